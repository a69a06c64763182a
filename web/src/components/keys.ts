const TYPING =
  'input:not([type="checkbox"], [type="radio"], [type="range"]), textarea, .table-editor, dialog, [role="menu"]';

export const isWithin = ({ target }: Event, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;

/** Whether a key is the page's to use: it is no chord, and no field, table or dialog has it. */
export function isFreeKey(event: KeyboardEvent): boolean {
  const isChord = event.ctrlKey || event.metaKey || event.altKey;
  return !isChord && !event.defaultPrevented && !isWithin(event, TYPING);
}

/** A clicker sends either the arrows or the page keys. */
const MOVES: Partial<Record<string, number>> = {
  ArrowRight: 1,
  PageDown: 1,
  ArrowLeft: -1,
  PageUp: -1,
};

/** 1 for forward, and -1 for back. */
export function clickerMove(event: KeyboardEvent): number | undefined {
  if (event.shiftKey || !isFreeKey(event)) return undefined;
  const needsArrows = isWithin(event, '.scroller, [type="radio"]');
  return needsArrows && event.key.startsWith('Arrow') ? undefined : MOVES[event.key];
}
