import { cellAt, type Geometry } from './geometry.ts';
import { type Cell, holds, sameCell } from './selection.ts';
import type { Sheet } from './sheet.ts';

/** Milliseconds between the steps of a drag that rests beyond the grid's edge. */
const SCROLL_STEP = 60;

export function cellUnder({ target }: Event): Cell | undefined {
  if (!(target instanceof Element) || target instanceof HTMLInputElement) return undefined;
  const [row, column] = target.closest<HTMLElement>('[data-cell]')?.dataset.cell?.split(' ') ?? [];
  return column === undefined ? undefined : { row: Number(row), column: Number(column) };
}

/** A spreadsheet's mouse and touch. */
export class Pointer {
  /** A finger has come down on the active cell: on a phone, that is how an edit begins. */
  #again = false;

  constructor(private readonly sheet: Sheet) {}

  touch(event: PointerEvent): void {
    const { element, selection } = this.sheet;
    const at = cellUnder(event);
    const finger = event.pointerType !== 'mouse' && document.activeElement === element;
    this.#again = finger && at !== undefined && sameCell(at, selection.active);
  }

  press(event: MouseEvent, geometry: Geometry): void {
    const { sheet } = this;
    const at = cellUnder(event);
    if (!at) return;
    event.preventDefault();
    // Taking the focus ends an edit, before the selection leaves its cell.
    sheet.focus();
    getSelection()?.removeAllRanges();
    if (event.shiftKey) sheet.extendTo(at);
    else if (event.button === 0 || !holds(sheet.range, at)) sheet.select(at);
    if (event.button === 0) this.#drag(event, geometry);
  }

  click(event: MouseEvent): void {
    if (cellUnder(event) && (this.#again || event.detail === 2)) this.sheet.beginEdit();
  }

  #drag(start: MouseEvent, geometry: Geometry): void {
    const box = this.sheet.element as HTMLElement;
    const dragging = new AbortController();
    const options = { signal: dragging.signal };
    let latest: MouseEvent | undefined;
    const follow = (): void => {
      if (!latest) return;
      const { left, top } = box.getBoundingClientRect();
      const [x, y] = [latest.clientX - left - box.clientLeft, latest.clientY - top - box.clientTop];
      this.sheet.extendTo(cellAt(geometry, x + box.scrollLeft, y + box.scrollTop));
    };
    const timer = setInterval(follow, SCROLL_STEP);
    const end = (): void => {
      clearInterval(timer);
      dragging.abort();
    };
    const move = (event: MouseEvent): void => {
      const trembling =
        Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) < 5;
      if (event.buttons !== 1) end();
      else if (latest || !trembling) {
        latest = event;
        follow();
      }
    };
    addEventListener('mousemove', move, options);
    addEventListener('mouseup', end, options);
  }
}
