import { useRef, useState } from 'preact/hooks';

/** Characters. A text field lays out all of its text at once, so a longer one is shown in parts. */
const PART = 20_000;

/** A stretch of a text, by its offsets. */
interface Part {
  readonly start: number;
  readonly end: number;
}

export interface TextWindow extends Part {
  /** What the field shows. */
  readonly text: string;
  readonly isWhole: boolean;
  /** The whole text, given what the field now holds. */
  replace(text: string): string;
  /** Shows the part that holds this offset, and returns where that part starts. */
  moveTo(offset: number): number;
}

/** The parts begin on whole lines, at fixed places. */
function partAround(text: string, offset: number): Part {
  let start = 0;
  for (;;) {
    const lineEnd = text.length - start > 1.5 * PART ? text.indexOf('\n', start + PART) : -1;
    if (lineEnd < 0 || offset <= lineEnd)
      return { start, end: lineEnd < 0 ? text.length : lineEnd };
    start = lineEnd + 1;
  }
}

/** The part of a text that is being edited. It stays in place while the user types in it. */
export function useTextWindow(whole: string): TextWindow {
  const [{ offset }, setSought] = useState({ offset: 0 });
  const typed = useRef<Part & { readonly whole: string }>();
  const kept = typed.current?.whole === whole && typed.current.end - typed.current.start < 3 * PART;
  const { start, end } = kept ? (typed.current as Part) : partAround(whole, offset);
  return {
    start,
    end,
    text: whole.slice(start, end),
    isWhole: end - start === whole.length,
    replace(text) {
      const next = whole.slice(0, start) + text + whole.slice(end);
      typed.current = { start, end: start + text.length, whole: next };
      return next;
    },
    moveTo(target) {
      if (start <= target && target <= end) return start;
      typed.current = undefined;
      setSought({ offset: target });
      return partAround(whole, target).start;
    },
  };
}

export const isLongText = (text: string): boolean => text.length > PART;
