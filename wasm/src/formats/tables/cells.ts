// Brings the cells of a grid to one spelling: decimal points, and 1 and 0 for crosses and words.

import { type CellKind, type CellReader, markOf } from '../../input/cell-kinds.ts';
import { counted } from '../../model/wording.ts';
import type { Found, Note, TableOptions } from '../types.ts';
import { cellError, settleMissing } from './missing.ts';
import { doubt } from './notes.ts';

type DecimalMark = '.' | ',';

/** For each column, how often each text stands in it. */
type Census = readonly ReadonlyMap<string, number>[];

function takeCensus({ table }: Found): Census {
  const census = table.attributes.map(() => new Map<string, number>());
  for (const row of table.rows) {
    census.forEach((counts, i) => {
      counts.set(row[i] as string, (counts.get(row[i] as string) ?? 0) + 1);
    });
  }
  return census;
}

/** `1,234` is either a little over one or over a thousand. */
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = {
  '.': /^[+-]?[1-9]\d{0,2}(?:[, '\u00a0\u202f]\d{3}){1,9}(?:\.\d+)?$/,
  ',': /^[+-]?[1-9]\d{0,2}(?:[. '\u00a0\u202f]\d{3}){1,9}(?:,\d+)?$/,
};

function markShownBy(cell: string): DecimalMark | undefined {
  if (EITHER_WAY.test(cell)) return undefined;
  const [point, comma] = [GROUPED['.'].test(cell), GROUPED[','].test(cell)];
  if (point || comma) return point === comma ? undefined : point ? '.' : ',';
  return cell.includes(',') ? ',' : cell.includes('.') ? '.' : undefined;
}

/** Undefined where a file uses both marks as decimal marks. */
function guessDecimal(
  found: Found,
  numbers: readonly string[],
  notices: Note[],
): DecimalMark | undefined {
  const shown = new Set(numbers.map(markShownBy));
  if (shown.has('.') && shown.has(',')) return undefined;
  if (shown.has('.') || shown.has(',')) return shown.has('.') ? '.' : ',';
  const doubtful = numbers.filter((cell) => EITHER_WAY.test(cell));
  const commas = doubtful.filter((cell) => cell.includes(','));
  const european = found.understood?.delimiter === ';';
  if (commas.length === 0) {
    const example = european ? doubtful.find((cell) => cell !== '1.000') : undefined;
    if (example)
      notices.push(
        doubt(
          `The point in ${example} was read as a decimal point; if it marks thousands, set the decimal mark to a comma.`,
          ['The point marks thousands', { decimal: ',' }],
        ),
      );
    return '.';
  }
  if (european || numbers.every((cell) => /^[01](?:,000)?$/.test(cell))) return ',';
  const problem = 'may have a decimal comma or a thousands separator; choose the decimal mark';
  throw cellError(found, (cell) => cell === commas[0], problem, 'decimal');
}

function withDecimalPoint(cell: string, decimal: DecimalMark | undefined): string {
  const mark = decimal ?? markShownBy(cell);
  if (mark === undefined || !GROUPED[mark].test(cell)) return cell.replace(',', '.');
  return cell.replace(mark === '.' ? /[^\d.+-]/g : /[^\d,+-]/g, '').replace(',', '.');
}

/** How many cells of a column are of these kinds. */
function countOf(counts: Census[number], { kindOf }: CellReader, ...kinds: CellKind[]): number {
  let total = 0;
  for (const [cell, count] of counts) if (kinds.includes(kindOf(cell))) total += count;
  return total;
}

/** The degrees for a column's marks; none if they are just some of its many values. */
function readMarks(
  counts: Census[number],
  reader: CellReader,
  { crosses, slips }: { readonly crosses: boolean; readonly slips: number },
): Map<string, string> {
  const degrees = new Map<string, string>();
  const letterFamilies = new Set<string>();
  for (const cell of counts.keys()) {
    const mark = reader.kindOf(cell) === 'mark' ? markOf(cell) : undefined;
    // Without crosses around it, a dash or a dot may as well be a missing value.
    if (!mark || (!mark.present && !crosses && !/\p{L}/u.test(cell))) continue;
    if (cell.length === 1) letterFamilies.add(mark.family);
    degrees.set(cell, mark.present ? reader.top : reader.bottom);
  }
  const allowed = [...degrees.values()].includes(reader.top) ? slips : 0;
  const strays = countOf(counts, reader, 'word', 'number');
  return letterFamilies.size > 1 || strays > allowed ? new Map() : degrees;
}

/** Among words, or beside `1,3,4`, the cell `1,3` is a code or a list and no number. */
function holdsNumbers(counts: Census[number], reader: CellReader): boolean {
  const words = [...counts.keys()].filter((cell) => reader.kindOf(cell) === 'word');
  return (
    !words.some((word) => /^\d+(?:, ?\d+){2,99}$/.test(word)) &&
    countOf(counts, reader, 'word') <= countOf(counts, reader, 'degree', 'number')
  );
}

/** The texts that a file held as numbers, so that their marks need no guessing. */
export type Typed = Pick<ReadonlySet<string>, 'has'>;

export function tidyCells(
  found: Found,
  options: TableOptions,
  reader: CellReader,
  typed?: Typed,
): Found {
  const { kindOf } = reader;
  const notices = [...(found.notices ?? [])];
  const census = takeCensus(found);
  const texts = census.flatMap((counts) => [...counts.keys()]);
  const isNumber = (cell: string): boolean =>
    !typed?.has(cell) &&
    (kindOf(cell) === 'number' || (kindOf(cell) === 'degree' && !reader.named));
  const numbers = census.map((counts) =>
    holdsNumbers(counts, reader) ? [...counts.keys()].filter(isNumber) : [],
  );
  const decimal = options.decimal ?? guessDecimal(found, numbers.flat(), notices);
  const crosses = texts.some((cell) => kindOf(cell) === 'mark' && markOf(cell)?.present);
  const numeric = texts.some((cell) => kindOf(cell) === 'degree');
  const strays = census.reduce((sum, counts) => sum + countOf(counts, reader, 'word', 'number'), 0);
  const manyValued = strays > 0;
  // A stray word in a table of crosses is a bad cell, and should be the one that an error names.
  const height = found.table.rows.length;
  const areSlips = !options.verbatim && strays <= Math.max(1, (height * census.length) / 50);
  const slips = areSlips ? Math.max(1, height / 20) : 0;

  let marks = 0;
  const spellings = census.map((counts, i) => {
    const spelling = readMarks(options.raw ? new Map() : counts, reader, { crosses, slips });
    for (const cell of spelling.keys()) marks += counts.get(cell) ?? 0;
    for (const cell of numbers[i] ?? []) spelling.set(cell, withDecimalPoint(cell, decimal));
    return spelling;
  });
  if (marks > 0 && numeric) {
    notices.push(
      `Read ${counted(marks, 'cell')} such as x, yes or no as ${reader.top} or ${reader.bottom}.`,
    );
  }
  const blank = marks > 0 && !numeric && !manyValued ? reader.bottom : '';
  const rows = found.table.rows.map((row) =>
    row.map((cell, i) => (cell === '' ? blank : (spellings[i]?.get(cell) ?? cell))),
  );
  const understood = { ...found.understood, decimal: decimal ?? '.' };
  const tidy = { ...found, table: { ...found.table, rows }, notices, understood };
  const hasGaps = texts.some((cell) => kindOf(cell) === 'missing');
  return hasGaps ? settleMissing(tidy, options, reader, manyValued) : tidy;
}
