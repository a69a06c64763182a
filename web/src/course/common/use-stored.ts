import { computed } from '@preact/signals';
import { useMemo } from 'preact/hooks';
import { currentDocument, setViewState } from '../../store/document.ts';

/** Like `useViewState`, but `read` checks what is stored, all the way down. */
export function useStored<State>(
  view: string,
  read: (stored: unknown) => State,
): [state: State, update: (change: Partial<NonNullable<State>>) => void] {
  const stored = useMemo(() => computed(() => currentDocument.value.views[view]), [view]);
  const state = useMemo(() => read(stored.value), [stored.value]);
  return [state, (change) => setViewState(view, { ...read(stored.peek()), ...change })];
}
