const TYPING =
  'input:not([type="checkbox"], [type="radio"], [type="range"]), textarea, .table-editor, dialog, [role="menu"]';

export const isWithin = ({ target }: Event, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;

/** Whether a key is the page's to use: it is no chord, and no field, table or dialog has it. */
export function isFreeKey(event: KeyboardEvent): boolean {
  const isChord = event.ctrlKey || event.metaKey || event.altKey;
  return !isChord && !event.defaultPrevented && !isWithin(event, TYPING);
}
