// Where the header and the objects' names are in rows of cells. A wrong guess here would be a
// silent misread, so doubt is settled towards "this is data": a bad cell is then refused by name.

import { type CellKind, type CellReader, markOf } from '../../input/cell-kinds.ts';
import type { Row } from '../csv.ts';
import { NAMES_HEADING } from './headings.ts';

export type KindOf = CellReader['kindOf'];

export const SAMPLE_ROWS = 200;
const MOST_TITLE_ROWS = 30;

/** The number of cells up to the last filled one. */
export function extentOf({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

export function filledCount({ cells }: Row): number {
  return cells.filter((cell) => cell !== '').length;
}

export function allDistinct(cells: readonly string[]): boolean {
  return new Set(cells).size === cells.length;
}

/** Objects are often called x, y and z, which are no crosses then. */
function areLetters(cells: readonly string[]): boolean {
  return allDistinct(cells) && cells.every((cell) => /^\p{L}$/u.test(cell));
}

export function columnOf(rows: readonly Row[], index: number): string[] {
  return rows.map(({ cells }) => cells[index] ?? '');
}

function kindsAfterFirstColumn(rows: readonly Row[], kindOf: KindOf): Set<CellKind> {
  const kinds = new Set<CellKind>();
  for (const { cells } of rows.slice(0, SAMPLE_ROWS)) {
    for (let i = 1; i < cells.length; i++) kinds.add(kindOf(cells[i] as string));
  }
  return kinds;
}

/** Row numbers under no heading. */
export function hasIndex(rows: readonly Row[]): boolean {
  const [heading, ...cells] = columnOf(rows.slice(0, SAMPLE_ROWS), 0);
  return heading === '' && cells.every((cell) => /^\d+$/.test(cell));
}

/** The number of cells that most rows have. */
export function usualLength(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].reduce((a, b) => (b[1] > a[1] || (b[1] === a[1] && b[0] > a[0]) ? b : a))[0];
}

/** How many columns the table has, whatever its titles and ragged rows say. */
export function usualWidth(rows: readonly Row[]): number {
  const sample = rows.slice(0, SAMPLE_ROWS);
  return Math.min(usualLength(sample), Math.max(...sample.map(extentOf)));
}

/** Words have no look of their own, but a header's do not come again in the columns below it. */
export function repeatsItsColumns(row: Row, below: readonly Row[], kindOf: KindOf): boolean {
  const [corner = ''] = row.cells;
  if (corner === '' || NAMES_HEADING.test(corner)) return false;
  // A header may stand again further down, where files were joined.
  const others = below.filter(({ cells }) => cells.some((cell, i) => cell !== row.cells[i]));
  let [words, balance] = [0, 0];
  for (const [i, cell] of row.cells.slice(0, SAMPLE_ROWS).entries()) {
    const column = columnOf(others, i);
    const values = new Set(column.filter((text) => text !== ''));
    const kinds = new Set([...values].map(kindOf));
    const isNumeric = kinds.has('number') || kinds.has('degree');
    if (kindOf(cell) !== 'word') {
      if (kinds.has(kindOf(cell)) || (isNumeric && kindOf(cell) === 'number')) balance++;
    } else if (isNumeric && !kinds.has('word')) return false;
    // A ticked box is often exported as the name of its column.
    else if (values.has(cell) && (values.size > 1 || !column.includes(''))) {
      words++;
      balance++;
    } else if (values.size <= others.length / 2) balance--;
  }
  return words > 0 && balance > 0;
}

/** Numbers that head columns of numbers run in order, as years do, or lie outside the values. */
function areMeasurements([, ...names]: readonly string[], below: readonly Row[]): boolean {
  const numbers = names.filter((name) => name !== '').map(Number);
  const steps = new Set(numbers.slice(1).map((next, i) => Math.sign(next - (numbers[i] ?? 0))));
  if (numbers.length > 1 && numbers.every((number, i) => number === (numbers[0] ?? 0) + i))
    return false;
  const inRange = (number: number, i: number): boolean => {
    const column = columnOf(below, i + 1).map(Number.parseFloat);
    return column.some((value) => value <= number) && column.some((value) => value >= number);
  };
  const within = numbers.filter((number, i) => number > 1 && inRange(number, i)).length;
  return within > 0 && (steps.size > 1 || numbers.length < 3) && within >= numbers.length / 4;
}

/** Is the row at `index` unlike the data below it? */
export function isHeader(rows: readonly Row[], index: number, kindOf: KindOf): boolean {
  const row = rows[index];
  if (!row) return false;
  const [corner = '', ...names] = row.cells.slice(0, extentOf(row));
  const below = rows.slice(index + 1, index + 1 + SAMPLE_ROWS);
  if (repeatsItsColumns(row, below, kindOf)) return false;
  if (names.some((name) => kindOf(name) === 'word') || NAMES_HEADING.test(corner)) return true;

  const values = new Set(columnOf(below, 0));
  const isOneColumn = [row, ...below].every((one) => extentOf(one) === 1);
  if (isOneColumn && kindOf(corner) === 'word' && values.size < below.length)
    return !values.has(corner);

  const firstKinds = new Set(columnOf(below, 0).map(kindOf));
  const plausible = !names.includes('') && allDistinct(names);
  if (corner === '') return firstKinds.has('word') || (plausible && !firstKinds.has('empty'));
  if (!plausible) return false;
  const areDegrees = names.length > 0 && names.every((name) => kindOf(name) === 'degree');
  if (below.length === 0) return kindOf(corner) === 'word' && !areDegrees;
  const namesBelow = firstKinds.has('word') || (names.length > 0 && areLetters(columnOf(below, 0)));
  if (kindOf(corner) === 'word' && !namesBelow) return true;
  // R's header is one cell short, unlike an object's row that ends in an empty cell.
  const isShort = (other: Row): boolean => extentOf(other) === names.length + 2;
  if (row.cells.length === names.length + 1 && below.every(isShort)) return true;

  const kinds = kindsAfterFirstColumn(below, kindOf);
  const families = new Set(
    below.flatMap(({ cells }) => cells.slice(1).map((cell) => markOf(cell)?.family)),
  );
  const foreign = (name: string): boolean =>
    kindOf(name) === 'number'
      ? /^\d+$/.test(name)
      : kindOf(name) === 'mark' &&
        (kinds.has('mark') ? !families.has(markOf(name)?.family) : kinds.has('degree'));
  return names.some(foreign) && !areMeasurements(row.cells, below);
}

/** A header with degrees in it may be the first object, with a slip in one cell. */
export function isDoubtfulHeader({ cells: [corner = '', ...names] }: Row, kindOf: KindOf): boolean {
  if (corner === '' || NAMES_HEADING.test(corner)) return false;
  const degrees = [corner, ...names].filter((name) => kindOf(name) === 'degree').length;
  return degrees > 0 && degrees >= names.filter((name) => name !== '').length / 2;
}

/** A full row of new words over a column that has none, or with `orClasses`, that repeats its own. */
export function headsValues(
  rows: readonly Row[],
  index: number,
  kindOf: KindOf,
  orClasses = false,
): boolean {
  const below = rows.slice(index + 1, index + 1 + SAMPLE_ROWS);
  if (below.length === 0) return false;
  const names = rows[index]?.cells.slice(1, usualWidth(below)) ?? [];
  if (!allDistinct(names) || names.some((name) => kindOf(name) !== 'word')) return false;
  if (names.some((name, i) => below.some(({ cells }) => cells[i + 1] === name))) return false;
  const isOverValues = (_: string, i: number): boolean => {
    const kinds = new Set(columnOf(below, i + 1).map(kindOf));
    if (orClasses && names.length > 1 && !allDistinct(columnOf(below, i + 1).filter(Boolean)))
      return true;
    return !kinds.has('word') && (kinds.has('degree') || kinds.has('number') || kinds.has('mark'));
  };
  return names.slice(0, SAMPLE_ROWS).some(isOverValues);
}

/** How many rows of titles, notes and comments stand above the table. */
export function titleCount(rows: readonly Row[], kindOf: KindOf): number {
  const count = narrowTitleCount(rows, kindOf);
  const hasDegree = ({ cells }: Row): boolean => cells.some((cell) => kindOf(cell) === 'degree');
  // Where that would leave no object, rows with degrees are objects of uneven length.
  if (count === rows.length - 1 && rows.slice(0, count).some(hasDegree)) return 0;
  // Notes may spread over several cells, but leave gaps where a header has names.
  const width = usualWidth(rows);
  const isNote = ({ cells }: Row): boolean =>
    (cells.length < width || cells.slice(1, width).includes('')) &&
    !cells.some((cell) => kindOf(cell) === 'mark');
  const header = rows.slice(0, MOST_TITLE_ROWS).findIndex((row, i) => i >= count && !isNote(row));
  const isBetter =
    header > count &&
    headsValues(rows, header, kindOf, true) &&
    !lacksCorner(rows[count] as Row, rows.slice(count + 1, SAMPLE_ROWS), kindOf);
  return isBetter ? header : count;
}

function narrowTitleCount(rows: readonly Row[], kindOf: KindOf): number {
  const width = usualWidth(rows);
  const head = rows.slice(0, MOST_TITLE_ROWS);
  const isText = (row?: Row): boolean => kindOf(row?.cells[0] ?? '') === 'word';
  if (rows.every((row) => extentOf(row) === 1)) {
    const heading = rows.findLastIndex(isText);
    const listsNames = NAMES_HEADING.test(rows[0]?.cells[0] ?? '');
    return !listsNames && heading < head.length - 1 && head.slice(0, heading).every(isText)
      ? Math.max(0, heading)
      : 0;
  }
  const spans = (row: Row): boolean =>
    filledCount(row) >= Math.max(1, width - 1) && extentOf(row) <= Math.max(2, width);
  const standsApart = (index: number): boolean =>
    (rows[index + 1]?.line ?? 0) > (rows[index] as Row).line + 1;

  // A title may happen to be nearly as wide as the table. A better header below gives it away.
  const outdone = (row: Row, index: number): boolean => {
    const next = rows[index + 1];
    if (!next || row.cells[0] === '' || !isText(row)) return false;
    if (filledCount(row) === 1 && filledCount(next) === 1 && isText(next)) return true;
    const [corner = '', nextCorner = ''] = [row.cells[0], next.cells[0]];
    const isProse = /[ \d]/.test(row.cells.join(''));
    const givesWay =
      !NAMES_HEADING.test(corner) && (nextCorner === '' ? isProse : NAMES_HEADING.test(nextCorner));
    if (filledCount(row) >= width && !standsApart(index) && !/^#./.test(corner) && !givesWay)
      return false;
    const names = next.cells.slice(1, width);
    if (names.includes('') || !isHeader(rows, index + 1, kindOf)) return false;
    if (filledCount(row) === 1) return true;
    if (!names.every((name) => kindOf(name) === 'word')) return false;
    const below = kindsAfterFirstColumn(rows.slice(index + 2, index + 3), kindOf);
    return next.cells[0] === '' || (below.size > 0 && !below.has('word'));
  };

  const opensTable = (row: Row): boolean =>
    row.cells[0] === '' && row.cells.length >= width && filledCount(row) > width / 2;
  const first = head.findIndex((row, i) => opensTable(row) || (spans(row) && !outdone(row, i)));
  if (first <= 0) return 0;
  const onlyText = head
    .slice(0, first)
    .every((row) => !row.cells.slice(1).some((cell) => kindOf(cell) === 'mark'));
  const hidesHeader = head
    .slice(0, first)
    .some((row) => row.cells[0] === '' && extentOf(row) > width);
  if (onlyText && !hidesHeader && isHeader(rows, first, kindOf)) return first;
  const isTitle = (row: Row, index: number): boolean =>
    isText(row) && filledCount(row) === 1 && (row.cells.length < width || standsApart(index));
  return Math.max(
    0,
    head.findIndex((row, index) => !isTitle(row, index)),
  );
}

/** R leaves the heading of its row names out, so that the header is one cell short. */
export function lacksCorner(header: Row, body: readonly Row[], kindOf: KindOf): boolean {
  const width = extentOf(header) + 1;
  const corner = header.cells[0] ?? '';
  if (corner === '' || NAMES_HEADING.test(corner)) return false;
  if (body.some((row) => row.cells.length < width || extentOf(row) > width)) return false;
  const reaching = body.filter((row) => extentOf(row) === width).length;
  const names = columnOf(body, 0);
  return (
    reaching > (header.cells.length < width ? 0 : body.length / 2) &&
    allDistinct(names) &&
    names.every((name) => kindOf(name) !== 'degree' || /^\d+$/.test(name))
  );
}

/** R's short header above an empty last column looks like rows that end in a needless delimiter. */
export function mayLackCorner(
  { cells: header }: Row,
  body: readonly Row[],
  kindOf: KindOf,
): boolean {
  const corner = header[0] ?? '';
  const isLonger = ({ cells }: Row): boolean =>
    cells.length === header.length + 1 && kindOf(cells[0] ?? '') === 'word';
  return corner !== '' && !NAMES_HEADING.test(corner) && body.length > 0 && body.every(isLonger);
}

/** `likely` and `classes`, a column of a few repeated words, deserve a notice. */
export type Verdict = 'yes' | 'likely' | 'classes' | 'no';

export function firstColumnNamesObjects(
  heading: string | undefined,
  body: readonly Row[],
  kindOf: KindOf,
): Verdict {
  if (heading === '' || heading === 'objects') return 'yes';
  const cells = columnOf(body, 0).filter((cell) => cell !== '');
  const count = (...kinds: CellKind[]): number =>
    cells.filter((cell) => kinds.includes(kindOf(cell))).length;
  const distinct = allDistinct(cells);
  const whole = cells.every((cell) => /^\d+$/.test(cell));
  const values = count('degree', 'mark', 'missing');
  const kinds = new Set(cells).size;
  const areClasses = kinds > 1 && kinds <= 0.6 * cells.length && count('word') > cells.length / 2;
  if (areClasses && /^labels?$/i.test(heading ?? '')) return 'classes';
  if (NAMES_HEADING.test(heading ?? '')) {
    if (values < cells.length || areLetters(cells)) return 'yes';
    if (distinct && (whole || count('degree') === 0)) return 'likely';
  }
  if (cells.length === 0 || body.every((row) => row.cells.length < 2)) return 'no';

  const others = kindsAfterFirstColumn(body, kindOf);
  const othersAreDegrees = !others.has('word') && !others.has('number');
  if (count('word') === 0 && count('number') > 0) {
    const start = Number(cells[0]);
    const counting = start <= 1 && cells.every((cell, index) => Number(cell) === start + index);
    const identifiers =
      distinct && othersAreDegrees && count('number') > Math.max(1, cells.length / 2);
    return whole && (counting || identifiers) ? 'likely' : 'no';
  }
  const loneCross = count('mark') > 0 && (others.has('mark') || !others.has('degree'));
  if (areLetters(cells) && count('degree') === 0 && (cells.length > 1 || !loneCross)) {
    return count('word') > 0 ? 'yes' : 'likely';
  }
  if (values >= cells.length / 2) return 'no';
  if (distinct) return count('degree', 'missing') === 0 ? 'yes' : 'likely';
  if (areClasses && othersAreDegrees) return 'classes';
  return othersAreDegrees || kinds > 0.9 * cells.length ? 'likely' : 'no';
}

/** Some tables have their names at the far end, as the only words in them. */
export function namesObjectsLast(body: readonly Row[], last: number, kindOf: KindOf): boolean {
  const names = columnOf(body, last);
  const isValue = (cell: string): boolean => kindOf(cell) !== 'word' && kindOf(cell) !== 'number';
  return (
    last > 0 &&
    names.length > 2 &&
    allDistinct(names) &&
    names.every((name) => kindOf(name) === 'word') &&
    body.every(({ cells }) => cells.slice(0, last).every(isValue))
  );
}
