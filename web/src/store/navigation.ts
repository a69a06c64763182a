import { signal } from '@preact/signals';
import type { ComponentType } from 'preact';
import type { Rule } from '../../../wasm/src/internal.ts';

/** What a person came to do. Each is a menu of the navigation. */
export const GROUPS = ['Find rules', 'Use rules', 'Understand', 'Practise'] as const;

export interface View {
  readonly id: string;
  /** A word or two, for the navigation and the heading. */
  readonly title: string;
  readonly group: (typeof GROUPS)[number];
  /** One sentence, shown in the navigation and under the heading. */
  readonly summary: string;
  readonly component: ComponentType;
  /** It would give away a hidden base, so it is withheld during an exercise. */
  readonly revealsBase?: boolean;
  /** It does not work on the document, whose title and logic are then not shown above it. */
  readonly standalone?: boolean;
  /** The document's logic changes nothing in it, so only the title is shown above it. */
  readonly ignoresLogic?: boolean;
  /** Takes an opened rule of the base to this view. It is rendered among that rule's actions. */
  readonly ruleAction?: RuleAction;
}

type RuleAction = ComponentType<{ readonly rule: Rule }>;

/** The id of the first screen. */
export const HOME = 'base';
/** The id of the view that a hidden base points to. */
export const EXERCISES = 'exercises';
/** The id of the view for rules with exceptions, which the first screen points to. */
export const EXPLAIN = 'explain';

let registered: readonly View[] = [];

/** The views themselves need this list, so it is handed in rather than imported. */
export function registerViews(views: readonly View[]): void {
  registered = views;
}

export const ruleActions = (): RuleAction[] => registered.flatMap((view) => view.ruleAction ?? []);

/** A stored id, or the first screen's if no view has it. */
export const knownView = (stored: unknown): string =>
  registered.find(({ id }) => id === stored)?.id ?? HOME;

// The view is kept in the history entry's state: the URL's fragment belongs to share links.
const viewInHistory = (): string => history.state?.view ?? HOME;

export const currentView = signal(viewInHistory());

addEventListener('popstate', () => {
  currentView.value = viewInHistory();
});

export function showView(id: string): void {
  if (id === currentView.peek()) return;
  history.pushState({ view: id }, '');
  currentView.value = id;
  scrollTo(0, 0);
}
