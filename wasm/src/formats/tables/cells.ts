// Brings the cells of a grid to one spelling: decimal points, and 1 and 0 for crosses and words.

import { type CellReader, markOf } from '../../input/cell-kinds.ts';
import { inputError } from '../../input/faults.ts';
import type { GradusError } from '../../model/errors.ts';
import { counted, quoted } from '../../model/wording.ts';
import type { Found, TableOptions } from '../types.ts';
import type { FoundGrid } from './grid.ts';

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

/** An error about the first cell that passes a test. */
function cellError(
  { table, lines, columns }: FoundGrid,
  test: (cell: string) => boolean,
  problem: string,
  option: string,
): GradusError {
  const object = table.rows.findIndex((row) => row.some(test));
  const attribute = table.rows[object]?.findIndex(test) ?? 0;
  const names = `object ${quoted(table.objects[object])}, attribute ${quoted(table.attributes[attribute])}`;
  const place = { line: lines?.[object], column: columns?.[attribute], object, attribute, option };
  return inputError(`${names}: ${quoted(table.rows[object]?.[attribute])} ${problem}`, place);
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
  found: FoundGrid,
  numbers: readonly string[],
  notices: string[],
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
        `The point in ${example} was read as a decimal point; if it marks thousands, set the decimal mark to a comma.`,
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

/** The degrees for a column's marks; none if they are just some of its many values. */
function readMarks(
  counts: Census[number],
  reader: CellReader,
  crosses: boolean,
): Map<string, string> {
  const degrees = new Map<string, string>();
  const letterFamilies = new Set<string>();
  let [strays, total] = [0, 0];
  for (const [cell, count] of counts) {
    const kind = reader.kindOf(cell);
    const mark = kind === 'mark' ? markOf(cell) : undefined;
    total += count;
    if (kind === 'word' || kind === 'number') strays += count;
    // Without crosses around it, a dash or a dot may as well be a missing value.
    if (!mark || (!mark.present && !crosses && !/\p{L}/u.test(cell))) continue;
    if (cell.length === 1) letterFamilies.add(mark.family);
    degrees.set(cell, mark.present ? reader.top : reader.bottom);
  }
  // A stray word among crosses is a bad cell, and should be the one that an error names.
  return letterFamilies.size > 1 || strays > Math.max(1, total / 20) ? new Map() : degrees;
}

function settleMissing(
  found: FoundGrid,
  options: TableOptions,
  isGap: (cell: string) => boolean,
): FoundGrid {
  const { table, lines, notices = [] } = found;
  const affected = table.rows.map((row) => row.some(isGap));
  if (options.missing === 'skip') {
    const keep = (_: unknown, object: number): boolean => !affected[object];
    const count = counted(affected.filter(Boolean).length, 'object');
    return {
      ...found,
      table: { ...table, objects: table.objects.filter(keep), rows: table.rows.filter(keep) },
      lines: lines?.filter(keep),
      notices: [...notices, `Skipped ${count} with missing values.`],
    };
  }
  if (options.missing !== 'zero') {
    const problem =
      'is a missing value, which is not the same as degree 0; fill it in, or choose to read missing values as zero or to skip their objects';
    throw cellError(found, isGap, problem, 'missing');
  }
  const count = table.rows.reduce((sum, row) => sum + row.filter(isGap).length, 0);
  const rows = table.rows.map((row) => row.map((cell) => (isGap(cell) ? '' : cell)));
  const notice = `Read ${counted(count, 'missing value')} as empty.`;
  return { ...found, table: { ...table, rows }, notices: [...notices, notice] };
}

/** `typed` are the texts that the file held as numbers, so that their marks need no guessing. */
export function tidyCells(
  found: FoundGrid,
  options: TableOptions,
  reader: CellReader,
  typed?: ReadonlySet<string>,
): FoundGrid {
  const { kindOf } = reader;
  const notices = [...(found.notices ?? [])];
  const census = takeCensus(found);
  const texts = census.flatMap((counts) => [...counts.keys()]);
  const isNumber = (cell: string): boolean =>
    !typed?.has(cell) &&
    (kindOf(cell) === 'number' || (kindOf(cell) === 'degree' && !reader.named));
  const decimal = options.decimal ?? guessDecimal(found, texts.filter(isNumber), notices);
  const crosses = texts.some((cell) => kindOf(cell) === 'mark' && markOf(cell)?.present);
  const numeric = texts.some((cell) => kindOf(cell) === 'degree');

  let manyValued = false;
  let marks = 0;
  const spellings = census.map((counts) => {
    const spelling = options.raw ? new Map<string, string>() : readMarks(counts, reader, crosses);
    for (const [cell, count] of counts) {
      const kind = kindOf(cell);
      if (spelling.has(cell)) marks += count;
      else if (kind === 'word' || kind === 'number') manyValued = true;
      if (isNumber(cell)) spelling.set(cell, withDecimalPoint(cell, decimal));
    }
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

  const isGap = (cell: string): boolean => kindOf(cell) === 'missing';
  const asked = options.missing === 'zero' || options.missing === 'skip';
  const forScaling = options.raw || manyValued;
  return texts.some(isGap) && (asked || !forScaling) ? settleMissing(tidy, options, isGap) : tidy;
}
