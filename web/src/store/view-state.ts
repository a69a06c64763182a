import { computed } from '@preact/signals';
import { useMemo } from 'preact/hooks';
import { currentDocument, setViewState } from './document.ts';
import { type Fields, fieldsOf } from './shapes.ts';

/** A view's state as stored, unchecked. */
export const viewFields = (view: string): Fields => fieldsOf(currentDocument.peek().views[view]);

export function setViewFields(view: string, change: Fields): void {
  setViewState(view, { ...viewFields(view), ...change });
}

/**
 * Like `useState`, but kept with the document. What is stored may come from a file or a link, so
 * `read` checks it all the way down. `update` takes the fields that change.
 */
export function useViewState<State>(
  view: string,
  read: (stored: unknown) => State,
): [state: State, update: (change: Partial<NonNullable<State>>) => void] {
  const stored = useMemo(() => computed(() => currentDocument.value.views[view]), [view]);
  const state = useMemo(() => read(stored.value), [stored.value]);
  return [state, (change) => setViewState(view, { ...read(stored.peek()), ...change })];
}
