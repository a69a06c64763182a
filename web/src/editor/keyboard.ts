import { type Cell, destination, isName, NAMES, neighbour } from './selection.ts';
import type { Draft, Sheet } from './sheet.ts';

/** Rows that Page Up and Page Down move by. */
const PAGE = 12;

/** A spreadsheet's keys. */
export class Keyboard {
  /** Tab moves among the cells only once the user works in them, so passing by is one press. */
  #engaged = false;
  /** Where a run of Tabs began: Enter returns to that column, as on a typewriter. */
  #margin: number | undefined;

  constructor(private readonly sheet: Sheet) {}

  set engaged(works: boolean) {
    this.#engaged = works;
    if (works) return;
    // A button that is being pressed must not move away from under the pointer.
    const drop = (): void => this.sheet.dropSpare();
    if (document.querySelector(':active'))
      addEventListener('click', drop, { capture: true, once: true });
    else drop();
  }

  /** The user has pointed at a cell. */
  pointed(): void {
    this.engaged = true;
    this.#margin = undefined;
  }

  press(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const field = event.target instanceof HTMLInputElement ? event.target : undefined;
    const taken = field ? this.#whileEditing(event, field) : this.#whileMoving(event);
    if (!taken) return;
    event.preventDefault();
    this.engaged = true;
  }

  #tab(from: Cell, backwards: boolean): boolean {
    const { objects, attributes } = this.sheet.table;
    if (!backwards && from.column === attributes.length - 1) {
      if (from.row === NAMES) this.sheet.offerSpare('attribute');
      else if (from.row === objects.length - 1) this.sheet.offerSpare('object');
    }
    const next = neighbour(this.sheet.table, from, backwards ? -1 : 1);
    if (!next) return false;
    this.#margin = next.row === from.row ? (this.#margin ?? from.column) : undefined;
    this.sheet.select(next);
    return true;
  }

  /** Where Enter leads from a cell that was typed in. */
  #enter({ cell: { row, column }, overtyped }: Draft, backwards: boolean): Cell {
    if (backwards) return { row: row - 1, column: this.#margin ?? column };
    if (row === this.sheet.table.objects.length - 1) {
      // A row that was added by its button is filled in from left to right.
      if (column === NAMES && !overtyped) return { row, column: 0 };
      this.sheet.offerSpare('object');
    }
    const endsHeadings = row === NAMES && this.#margin !== undefined;
    return { row: row + 1, column: endsHeadings ? NAMES : (this.#margin ?? column) };
  }

  #whileEditing(event: KeyboardEvent, field: HTMLInputElement): boolean {
    const { sheet } = this;
    const draft = sheet.draft.peek();
    if (!draft) return false;
    const { key, shiftKey } = event;
    const leaves = /^Arrow(Up|Down)$/.test(key) || (draft.overtyped && key.startsWith('Arrow'));
    if (!leaves && key !== 'Enter' && key !== 'Tab' && key !== 'Escape') return false;
    const everywhere = key === 'Enter' && (event.ctrlKey || event.metaKey) && !isName(draft.cell);
    sheet.endEdit(key === 'Escape' ? undefined : field.value, everywhere);
    sheet.focus();
    if (everywhere) return true;
    if (key === 'Tab') this.#tab(draft.cell, shiftKey);
    else if (key !== 'Escape') {
      sheet.select(destination(event, draft.cell, PAGE) ?? this.#enter(draft, shiftKey));
      this.#margin = undefined;
    }
    return true;
  }

  #whileMoving(event: KeyboardEvent): boolean {
    const { sheet } = this;
    const { key, shiftKey } = event;
    const { active, far } = sheet.selection;
    const composing = event.getModifierState('AltGraph');
    if (event.altKey && !composing && key.length > 1) return false;
    const next = destination(event, shiftKey ? far : active, PAGE);
    if (next) {
      this.#margin = undefined;
      if (shiftKey) sheet.extendTo(next);
      else sheet.select(next);
      return true;
    }
    if ((event.ctrlKey || event.metaKey) && !composing) return this.#command(key.toLowerCase());
    if (key === 'Tab') return this.#engaged && this.#tab(active, shiftKey);
    if (key === 'Escape') {
      this.engaged = false;
      sheet.select(active);
      return false;
    }
    if (key === 'Dead' || key === 'Process') {
      // The accent or input method needs a text field before the key takes effect.
      sheet.beginEdit('');
      return false;
    }
    const onName = (active.row === NAMES) !== (active.column === NAMES);
    if (key === 'Enter' || key === 'F2') sheet.beginEdit();
    else if (key === 'Delete' || key === 'Backspace') {
      if (onName) sheet.beginEdit('');
      else sheet.fill(sheet.subject.shading.bottom);
    } else if (key === ' ') sheet.cycle();
    else if ([...key].length === 1) sheet.beginEdit(key);
    else return false;
    return true;
  }

  #command(key: string): boolean {
    if (key === 'a') this.sheet.select({ row: NAMES, column: NAMES });
    else if (key === 'd') this.sheet.spread('down');
    else return false;
    return true;
  }
}
