// What the readers of workbooks share: a sheet's rows, and the choice among the sheets.

import { checkSize, inputError, sheetIndex } from '../../input/faults.ts';
import { listed } from '../../model/wording.ts';
import { type LongTest, type Row, RowCollector } from '../csv.ts';
import { type Range, unmerged } from './merged.ts';

export interface Cells {
  readonly rows: readonly Row[];
  readonly notices: readonly string[];
  /** The texts of the cells that hold numbers, whose point is a decimal point in any language. */
  readonly numbers: ReadonlySet<string>;
}

export interface Book {
  readonly format: 'xlsx' | 'ods';
  readonly sheets: readonly {
    readonly name: string;
    readonly hidden: boolean;
    read(into: SheetBuilder): void;
  }[];
}

export interface Sheet extends Cells {
  readonly format: Book['format'];
  readonly name: string;
  readonly sheets: readonly string[];
}

/** `A` for 0. */
export function columnName(index: number): string {
  return (
    (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) +
    String.fromCharCode(65 + (index % 26))
  );
}

/** Without the noise of floating point, which makes 1 − 0.94 differ from 0.06. */
export function numberText(value: number, isComputed: boolean): string {
  const short = Number(value.toFixed(10));
  const isNoise = Math.abs(value - short) < 2e-15 && (short !== 0 || isComputed);
  // A spreadsheet shows 15 digits of the 17 that it stores.
  return String(isNoise ? short : Number(value.toPrecision(15)));
}

export class SheetBuilder {
  readonly numbers = new Set<string>();
  readonly merges: Range[] = [];
  /** From 0, both ends included. */
  readonly hiddenColumns: [number, number][] = [];
  private readonly hiddenLines: string[] = [];
  private readonly collector: RowCollector;
  private width = 0;

  constructor(isLong?: LongTest) {
    this.collector = new RowCollector(undefined, isLong);
  }

  /** `cells` may have holes. */
  add(cells: string[], line: number, hidden: boolean): void {
    if (cells.length === 0) return;
    this.width = Math.max(this.width, cells.length);
    if (hidden) this.hiddenLines.push(String(line));
    this.collector.add(cells, line);
  }

  finish(): Cells {
    const { width, collector, numbers, hiddenLines } = this;
    // A sheet does not store empty cells, so none of its rows is ragged.
    checkSize(width > 10 ? collector.rows.length - 100 : 0, width - 1);
    const padded = collector.rows.map((row) => ({
      ...row,
      cells: row.cells.concat(new Array<string>(width - row.cells.length).fill('')),
    }));
    const { rows, notices } = unmerged(padded, this.merges);
    const isHidden = (i: number): boolean =>
      this.hiddenColumns.some(([from, to]) => from <= i && i <= to) &&
      rows.some(({ cells }) => cells[i]);
    const hidden = {
      rows: hiddenLines,
      columns: [...Array(width).keys()].filter(isHidden).map(columnName),
    };
    for (const [what, names] of Object.entries(hidden)) {
      if (names.length > 0)
        notices.push(
          `Hidden ${what} were read like the others: ${listed(names, 6)}. To leave them out, delete them.`,
        );
    }
    return { rows, notices, numbers };
  }
}

/** The sheet asked for, or else the first visible one with a table's worth of rows. */
export function chosenSheet(
  { format, sheets: all }: Book,
  asked: string | number | undefined,
  isLong?: LongTest,
): Sheet {
  const sheets = all.map(({ name }) => name);
  const sheetAt = (index: number): Sheet => {
    const builder = new SheetBuilder(isLong);
    all[index]?.read(builder);
    return { ...builder.finish(), format, name: sheets[index] as string, sheets };
  };
  if (asked !== undefined) return sheetAt(sheetIndex(sheets, asked));

  let fallback: Sheet | undefined;
  for (const [index, { hidden }] of all.slice(0, 20).entries()) {
    if (hidden) continue;
    const sheet = sheetAt(index);
    if (sheet.rows.length > 1 && (sheet.rows[0]?.cells.length ?? 0) > 1) return sheet;
    if (sheet.rows.length > (fallback?.rows.length ?? 0)) fallback = sheet;
  }
  if (fallback) return fallback;
  throw inputError('the workbook is empty; expected a table');
}
