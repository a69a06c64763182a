import { computed } from '@preact/signals';
import { useMemo } from 'preact/hooks';
import { currentDocument, setViewState } from './document.ts';

const kindOf = (value: unknown): string => (Array.isArray(value) ? 'list' : typeof value);

/** Saved state may come from a file or an older version: what is of the wrong kind is ignored. */
function completed<State extends object>(saved: unknown, initial: State): State {
  if (kindOf(saved) !== 'object' || saved === null) return initial;
  const fitting = Object.entries(saved as object).filter(([key, value]) => {
    const model = Object.hasOwn(initial, key) ? Reflect.get(initial, key) : undefined;
    return (
      model === undefined || model === null || (value !== null && kindOf(value) === kindOf(model))
    );
  });
  return { ...initial, ...Object.fromEntries(fitting) };
}

/** A view's state, for use outside components. */
export function viewState<State extends object>(view: string, initial: State): State {
  return completed(currentDocument.value.views[view], initial);
}

/** Like `useState`, but kept with the document. `update` takes the fields that change. */
export function useViewState<State extends object>(
  view: string,
  initial: State,
): [state: State, update: (change: Partial<State>) => void] {
  const saved = useMemo(() => computed(() => currentDocument.value.views[view]), [view]);
  const state = useMemo(() => completed(saved.value, initial), [saved.value]);
  const update = (change: Partial<State>): void =>
    setViewState(view, { ...completed(saved.peek(), initial), ...change });
  return [state, update];
}
