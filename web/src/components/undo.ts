import { useMemo } from 'preact/hooks';
import { opening } from '../store/document.ts';

const STEPS = 100;

/**
 * A key handler that gives the spreadsheets in a view Ctrl+Z and Ctrl+Y, since the document's undo
 * leaves a view's state alone.
 */
export function useUndoKeys<Value>(
  value: Value,
  restore: (value: Value) => void,
): (event: KeyboardEvent) => void {
  const history = useMemo(() => ({ versions: [value], at: 0 }), [opening.value]);
  if (history.versions[history.at] !== value) {
    history.versions = [...history.versions.slice(0, history.at + 1), value].slice(-STEPS);
    history.at = history.versions.length - 1;
  }
  return (event) => {
    const key = (event.ctrlKey || event.metaKey) && !event.altKey && event.key.toLowerCase();
    if ((key !== 'z' && key !== 'y') || (event.target as Element).matches('input, textarea'))
      return;
    event.preventDefault();
    const next = history.at + (key === 'y' || event.shiftKey ? 1 : -1);
    if (!(next in history.versions)) return;
    history.at = next;
    restore(history.versions[next] as Value);
  };
}
