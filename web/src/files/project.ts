// The page's document as a project, which is what files, links and saved work all hold.

import type { Base, Project } from '../../../wasm/src/internal.ts';
import { BLANK, type Document, type Opening, openDocument } from '../store/document.ts';
import { FOCUS, readFocus } from '../store/focus.ts';
import type { ViewId } from '../store/navigation.ts';
import { fieldsOf } from '../store/shapes.ts';

/**
 * Concepts starts with the limit `auto`, but in a project that has set that view or opens in it, no
 * limit means 200. So the limit is spelled out when such a project is opened, and when it is saved.
 */
function withLimit(views: Project['views'], view: unknown, limit: 'auto' | 200): Project['views'] {
  if (view !== 'concepts' && views.concepts === undefined) return views;
  return { ...views, concepts: { limit, ...fieldsOf(views.concepts) } };
}

/** The description and the screen are kept like a view's state, under the name `page`. */
export function projectOf(document: Document, base?: Base, opensIn?: ViewId): Project {
  const { title, description, input, table, theory, semantics, scaling, focus } = document;
  const screen = opensIn ? { view: opensIn } : document.screen;
  const page = Object.entries({ description, ...screen }).filter(([, set]) => set !== undefined);
  return {
    title,
    active: input,
    table: input === 'table' || table !== BLANK.table ? table : undefined,
    theory: input === 'theory' || theory ? theory : undefined,
    semantics,
    scaling,
    base,
    views: {
      ...withLimit(document.views, screen.view, 'auto'),
      ...(focus && { [FOCUS]: focus }),
      ...(page.length > 0 && { page: Object.fromEntries(page) }),
    },
  };
}

export function openProject(project: Project, how: Opening): void {
  const { title, active, table = BLANK.table, theory = '', semantics, scaling, base } = project;
  const { page, [FOCUS]: focus, ...states } = project.views;
  const { description, ...screen } = fieldsOf(page);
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
      views: withLimit(states, screen.view, 200),
      screen,
    },
    { ...how, base },
  );
}
