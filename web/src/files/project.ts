// The page's document as a project, which is what files, links and saved work all hold.

import type { Base, Project } from '../../../wasm/src/internal.ts';
import { BLANK, type Document, type Opening, openDocument } from '../store/document.ts';
import { FOCUS, readFocus } from '../store/focus.ts';
import { HOME, knownView, showView } from '../store/navigation.ts';
import { fieldsOf } from '../store/shapes.ts';

/** What only the page knows of a project. It is kept like a view's state, under the name `page`. */
interface PageState {
  readonly description?: unknown;
  /** The view to open it in. */
  readonly view?: unknown;
}

/**
 * Concepts starts with the limit `auto`, but in a project that has set that view or opens in it, no
 * limit means 200. So the limit is spelled out when such a project is opened, and when it is saved.
 */
function withLimit(views: Project['views'], view: unknown, limit: 'auto' | 200): Project['views'] {
  if (view !== 'concepts' && views.concepts === undefined) return views;
  return { ...views, concepts: { limit, ...fieldsOf(views.concepts) } };
}

export function projectOf(document: Document, base?: Base, view: string = HOME): Project {
  const { title, description, input, table, theory, semantics, scaling, focus } = document;
  const page: PageState = { description, view: view === HOME ? undefined : view };
  return {
    title,
    active: input,
    table: input === 'table' || table !== BLANK.table ? table : undefined,
    theory: input === 'theory' || theory ? theory : undefined,
    semantics,
    scaling,
    base,
    views: {
      ...withLimit(document.views, view, 'auto'),
      ...(focus && { [FOCUS]: focus }),
      ...(page.description || page.view ? { page } : {}),
    },
  };
}

const pageStateOf = (project: Project): PageState => project.views.page ?? {};

/** Puts a project on the page, and leaves the view as it is. */
export function takeProject(project: Project, origin: Opening['origin']): void {
  const { title, active, table = BLANK.table, theory = '', semantics, scaling, base } = project;
  const { page: _, [FOCUS]: focus, ...states } = project.views;
  const { description, view } = pageStateOf(project);
  openDocument(
    {
      title,
      description: typeof description === 'string' ? description : undefined,
      input: active,
      table,
      theory,
      semantics,
      scaling,
      focus: readFocus(focus),
      views: withLimit(states, view, 200),
    },
    { origin, base },
  );
}

/** Opens a project in the view that it was saved from. */
export function openProject(project: Project, origin: Opening['origin']): void {
  const { view } = pageStateOf(project);
  showView(knownView(view));
  takeProject(project, origin);
}
