import { computed, effect } from '@preact/signals';
import type { ComponentType } from 'preact';
import type { Rule } from '../../../wasm/src/internal.ts';
import { currentDocument, setScreen } from './document.ts';

/** Each tab, with the views that lie in it. The views' ids are stored, so they stay. */
export const TABS = {
  Rules: ['base', 'explain', 'similarity'],
  Concepts: ['concepts'],
  Ask: ['ask', 'check', 'cases'],
  'The paper': ['steps', 'older-method', 'pseudo-intents', 'logics', 'experiments'],
  Practise: ['exercises', 'exploration'],
} as const;

export type Tab = keyof typeof TABS;
export type ViewId = (typeof TABS)[Tab][number];

/** The first screen. */
export const HOME = 'base';
export const EXERCISES = 'exercises';
/** Rules with exceptions. */
export const EXPLAIN = 'explain';

const among = (ids: readonly ViewId[], stored: unknown): ViewId | undefined =>
  ids.find((id) => id === stored);

export const knownView = (stored: unknown): ViewId =>
  among(Object.values(TABS).flat(), stored) ?? HOME;

export const tabOf = (view: ViewId): Tab =>
  (Object.keys(TABS) as Tab[]).find((tab) => among(TABS[tab], view)) as Tab;

/** These work on data of their own, and not on the document's table or theory. */
export const isStandalone = (view: ViewId): boolean =>
  among(['similarity', 'experiments', EXERCISES, 'exploration'], view) !== undefined;

export const currentView = computed(() => knownView(currentDocument.value.screen.view));

const lastIn = (tab: Tab): string => `last:${TABS[tab][0]}`;

/** Changes the view in place, with no step for the browser's Back button. */
export function turnTo(view: ViewId): void {
  const left = currentView.peek();
  const tab = tabOf(left);
  const isKept = tab !== tabOf(view) && left !== TABS[tab][0];
  setScreen({ view: view === HOME ? undefined : view, [lastIn(tab)]: isKept ? left : undefined });
}

export function showView(view: ViewId): void {
  if (view === currentView.peek()) return;
  history.pushState({ view }, '');
  turnTo(view);
  scrollTo(0, 0);
}

/** A tab opens where it was left. Pressed again, it goes to its start. */
export function showTab(tab: Tab): void {
  const last = among(TABS[tab], currentDocument.peek().screen[lastIn(tab)]);
  showView((tab !== tabOf(currentView.peek()) && last) || TABS[tab][0]);
}

/** Back and Forward go by the history's state: the URL's fragment belongs to share links. */
export function followHistory(): void {
  effect(() => history.replaceState({ view: currentView.value }, ''));
  addEventListener('popstate', ({ state }) => state && turnTo(knownView(state.view)));
}

/** Takes the open rule to another view. The shell fills this list, since no view imports another. */
export const ruleActions: ComponentType<{ readonly rule: Rule }>[] = [];
