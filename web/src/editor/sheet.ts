import { signal } from '@preact/signals';
import { counted, type Degree, type Table } from '../../../wasm/src/internal.ts';
import type { Shading } from '../components/shading.ts';
import {
  bodyOf,
  type Cell,
  isName,
  NAMES,
  only,
  type Range,
  rangeOf,
  type Selection,
  sameCell,
  within,
} from './selection.ts';
import * as edits from './table-edits.ts';

/** What the editor was last rendered with. */
export interface Subject {
  readonly table: Table;
  readonly shading: Shading;
  readonly degrees?: readonly Degree[];
  /** The attributes are given: they cannot be renamed, added or deleted. */
  readonly fixedAttributes?: boolean;
  /** Likewise, except that objects can still be renamed. */
  readonly fixedObjects?: boolean;
  readonly readOnly?: boolean;
  /** Cells hold any text, such as raw data, rather than degrees. */
  readonly plain?: boolean;
  /** The table is yet to be typed, so the first name is selected. */
  readonly isNew?: boolean;
  onChange(table: Table): void;
  /** Takes a pasted text that is a whole table, names and all, rather than cells. */
  onPasteTable?(text: string): void;
}

export interface Draft {
  readonly cell: Cell;
  readonly text: string;
  /** Begun by typing over the cell: the arrow keys then leave it, rather than move in the text. */
  readonly overtyped: boolean;
}

/** The state of a table editor, and all that can be done in it. */
export class Sheet {
  readonly draft = signal<Draft | undefined>(undefined);
  /** What was just done, for screen readers. */
  readonly announcement = signal('');
  /** Changes whenever a cell should be scrolled into sight. */
  readonly sought = signal<Cell | undefined>(undefined);
  element: HTMLElement | null = null;
  readonly #selection = signal(only({ row: 0, column: 0 }));
  /** What the open cell held, once `keepEdit` has written over it. */
  #overwritten: string | undefined;

  /** One more row or column to type in. It joins the table only when something is typed there. */
  readonly #spare = signal<{ of: Table; table: Table } | undefined>(undefined);

  constructor(public subject: Subject) {
    if (subject.isNew) this.#selection.value = only({ row: 0, column: NAMES });
  }

  get table(): Table {
    const spare = this.#spare.value;
    return spare?.of === this.subject.table ? spare.table : this.subject.table;
  }

  offerSpare(axis: edits.Axis): void {
    const { table, shading } = this.subject;
    if (this.isFixed(axis) || this.table !== table) return;
    this.#spare.value = { of: table, table: edits.withSpare(table, axis, shading.bottom) };
  }

  dropSpare(): void {
    this.#spare.value = undefined;
  }

  /** Undo may have shrunk the table under the selection. */
  get selection(): Selection {
    const { active, far } = this.#selection.value;
    return { active: within(this.table, active), far: within(this.table, far) };
  }

  get range(): Range {
    return rangeOf(this.selection, this.table);
  }

  isFixed(axis: edits.Axis): boolean {
    const { readOnly, fixedObjects, fixedAttributes } = this.subject;
    return Boolean(readOnly || (axis === 'object' ? fixedObjects : fixedAttributes));
  }

  focus(): void {
    this.element?.focus({ preventScroll: true });
  }

  select(cell: Cell): void {
    const at = within(this.table, cell);
    if (sameCell(at, within(this.subject.table, at))) this.dropSpare();
    this.#selection.value = only(at);
    this.sought.value = at;
  }

  extendTo(cell: Cell): void {
    const { active, far } = this.selection;
    // A selection that began among the degrees stays among them.
    const row = active.row === NAMES ? NAMES : Math.max(0, cell.row);
    const column = active.column === NAMES ? NAMES : Math.max(0, cell.column);
    const next = within(this.table, { row, column });
    if (sameCell(next, far) || (active.row === NAMES && active.column === NAMES)) return;
    this.#selection.value = { active, far: next };
    this.sought.value = next;
  }

  /** What is `typed` in a spare line makes it part of the table, even if it is the bottom degree. */
  #change(changed: Table, announcement?: string, typed = false): void {
    if (changed === (typed ? this.subject.table : this.table) || this.subject.readOnly) return;
    const table = this.table === this.subject.table ? changed : edits.spareNamed(changed);
    this.dropSpare();
    // The next command may come before the next render.
    this.subject = { ...this.subject, table };
    this.subject.onChange(table);
    if (announcement) this.announcement.value = announcement;
  }

  /** A cross, as on a blackboard, is the top degree; nothing is the bottom. */
  #spelled(text: string, cell: Cell): string {
    const { shading } = this.subject;
    if (isName(cell)) return text;
    if (text.trim() === '') return shading.bottom;
    return /^[x×]$/i.test(text.trim()) && shading.level(text) === undefined ? shading.top : text;
  }

  /** With `typed`, that text replaces the cell's. */
  beginEdit(typed?: string): void {
    const cell = this.selection.active;
    const locked = cell.row === NAMES && (cell.column === NAMES || this.isFixed('attribute'));
    if (locked || this.subject.readOnly) return;
    const text = typed ?? edits.textAt(this.table, cell);
    this.draft.value = { cell, text, overtyped: typed !== undefined };
    this.#overwritten = undefined;
    this.sought.value = { ...cell };
  }

  #write({ row, column }: Cell, text: string, typed = false): void {
    const range = { top: row, bottom: row, left: column, right: column };
    this.#change(
      edits.write(this.table, range, () => text),
      undefined,
      typed,
    );
  }

  /** Puts the text so far into the table. The edit stays open, and can still be dropped. */
  keepEdit(text: string): void {
    const cell = this.draft.peek()?.cell;
    if (!cell) return;
    this.#overwritten ??= edits.textAt(this.table, cell);
    this.#write(cell, this.#spelled(text, cell));
  }

  /** Ends the edit with this text, or without one drops it. `everywhere` fills the selection. */
  endEdit(text?: string, everywhere = false): void {
    const { cell, overtyped } = this.draft.peek() ?? {};
    this.draft.value = undefined;
    if (!cell) return;
    const final = text === undefined ? this.#overwritten : this.#spelled(text, cell);
    if (final === undefined) return;
    if (everywhere) this.fill(final);
    else this.#write(cell, final, overtyped && Boolean(text?.trim()));
  }

  fill(degree: Degree): void {
    const filled = edits.write(this.table, bodyOf(this.range), () => degree);
    this.#change(filled, `Set to ${degree}`);
  }

  /** Copies the selection's first row down, or its first column to the right. */
  spread(direction: 'down' | 'right'): void {
    const range = bodyOf(this.range);
    const from = ({ row, column }: Cell): Cell =>
      direction === 'down' ? { row: range.top, column } : { row, column: range.left };
    const filled = edits.write(this.table, range, (cell) => edits.textAt(this.table, from(cell)));
    this.#change(filled, `Filled ${direction}`);
  }

  /** Steps to the next degree, and from the top round to the bottom. Plain cells have none. */
  cycle(): void {
    const { shading, degrees = [shading.bottom, shading.top] } = this.subject;
    const { active } = this.selection;
    if (isName(active) || shading.bottom === shading.top) return;
    const text = edits.textAt(this.table, active);
    const distance = (degree: Degree): number =>
      degree === text ? -1 : Math.abs((shading.level(degree) ?? 0) - (shading.level(text) ?? 0));
    const nearest = degrees.reduce((best, next) => (distance(next) < distance(best) ? next : best));
    this.fill(degrees[(degrees.indexOf(nearest) + 1) % degrees.length] as Degree);
  }

  /** The selected rows or columns. */
  span(axis: edits.Axis): { at: number; count: number } {
    const { top, bottom, left, right } = bodyOf(this.range);
    return axis === 'object'
      ? { at: top, count: bottom - top + 1 }
      : { at: left, count: right - left + 1 };
  }

  /** Adds a row or column, and asks for its name. */
  insert(axis: edits.Axis, wanted = Infinity): void {
    this.dropSpare();
    const at = Math.min(wanted, edits.namesOf(this.table, axis).length);
    this.#change(edits.insert(this.table, axis, at, 1, this.subject.shading.bottom));
    this.rename(axis, at);
  }

  rename(axis: edits.Axis, at: number): void {
    this.select(axis === 'object' ? { row: at, column: NAMES } : { row: NAMES, column: at });
    this.beginEdit();
  }

  remove(axis: edits.Axis): void {
    const { at, count } = this.span(axis);
    this.#change(edits.remove(this.table, axis, at, count), `Deleted ${counted(count, axis)}`);
    this.select(this.selection.active);
  }

  move(axis: edits.Axis, step: 1 | -1): void {
    const { at } = this.span(axis);
    this.#change(edits.swap(this.table, axis, Math.min(at, at + step)), `Moved the ${axis}`);
    this.select({ ...this.selection.active, [axis === 'object' ? 'row' : 'column']: at + step });
  }

  /** A block that divides the selection evenly fills it; any other begins at its first cell. */
  paste(block: readonly (readonly string[])[]): void {
    const { active } = this.selection;
    const [height, width] = [block.length, edits.widthOf(block)];
    const { top, left, ...end } = this.range;
    const tiles = (end.bottom - top + 1) % height === 0 && (end.right - left + 1) % width === 0;
    let { bottom, right } =
      tiles && !isName(active) ? end : { bottom: top + height - 1, right: left + width - 1 };
    if (this.isFixed('object')) bottom = Math.min(bottom, this.table.objects.length - 1);
    if (this.isFixed('attribute')) right = Math.min(right, this.table.attributes.length - 1);
    if (top === NAMES && this.isFixed('attribute')) return;
    const spelled = Array.from({ length: height }, (_, down) =>
      Array.from({ length: width }, (_, across) =>
        this.#spelled(block[down]?.[across] ?? '', { row: top + down, column: left + across }),
      ),
    );
    const range = { top, bottom, left, right };
    const pasted = edits.lay(this.table, range, spelled, this.subject.shading.bottom);
    this.#change(
      pasted,
      `Pasted ${counted((bottom - top + 1) * (right - left + 1), 'cell')}`,
      true,
    );
    this.select({ row: top, column: left });
    if (!isName(active)) this.extendTo({ row: bottom, column: right });
  }
}
