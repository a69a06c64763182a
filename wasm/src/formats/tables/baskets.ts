// Baskets: each line lists the attributes that one object has, in cells of their own or in one cell.

import type { CellReader } from '../../input/cell-kinds.ts';
import { type Row, unguarded } from '../csv.ts';
import type { Found, Note, TableOptions } from '../types.ts';
import { allDistinct, columnOf, extentOf, type KindOf, SAMPLE_ROWS } from './guesses.ts';
import { isNumberedHeading, suggestsAttributes, suggestsObjects } from './headings.ts';
import { readItemLists } from './item-lists.ts';
import { doubt, noting } from './notes.ts';
import { type Fit, isWhole } from './pairs.ts';

const share = <T>(all: readonly T[], test: (one: T) => boolean): number =>
  all.filter(test).length / Math.max(1, all.length);

/** pandas writes `7` in a full column, and `7.0` in a padded one. */
const itemIn = (cell: string): string => (isWhole(cell) ? cell.replace('.0', '') : unguarded(cell));

/** The cells of a row, without the empty or missing ones that pad it. */
function itemsOf({ cells }: Row, kindOf: KindOf): readonly string[] {
  const isItem = (cell: string): boolean => cell !== '' && kindOf(cell) !== 'missing';
  return cells.slice(0, cells.findLastIndex(isItem) + 1).map(itemIn);
}

/** `tea, jam`, also as Python and R print it: `['tea', 'jam']` and `{tea,jam}`. */
function splitCell(cell: string, separator: string | RegExp): string[] {
  const items = cell.replace(/^[[{(](.*)[\]})]$/s, '$1').split(separator);
  return items.map((item) => item.trim().replace(/^(["'])(.*)\1$/s, '$2')).filter(Boolean);
}

function countsOf(lists: readonly (readonly string[])[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const list of lists) {
    for (const item of new Set(list)) counts.set(item, (counts.get(item) ?? 0) + 1);
  }
  return counts;
}

/** The mark that parts the items, where each row is one cell that lists them, or a name and that. */
function separatorIn(rows: readonly Row[], kindOf: KindOf): string | undefined {
  const column = Math.max(...rows.map(extentOf)) - 1;
  if (column > 1 || (column === 1 && !allDistinct(columnOf(rows, 0)))) return undefined;
  const cells = columnOf(rows, column);
  const words = cells.filter((cell) => kindOf(cell) === 'word');
  const isPlural = suggestsAttributes(cells[0]) && /^\S+s$/i.test(cells[0] ?? '');
  return [';', '|', ',', ...(isPlural ? ' ' : '')].find((mark) => {
    if (share(words, (cell) => cell.includes(mark)) < 0.1) return false;
    // "Smith, A." and "Paris, France" have two parts each, and the first is never the second.
    const lists = cells.map((cell) => splitCell(cell, mark));
    if (share(lists.flat(), (item) => item.split(' ', 5).length > 4) > 0.1) return false;
    const firsts = new Set(lists.map(([first]) => first));
    const mixes = lists.some((list) => list.length > 2 || firsts.has(list[1] ?? '?'));
    const varies = lists.some(
      ([item], i) =>
        i > 0 &&
        lists[i]?.length === 1 &&
        lists.some((other) => other.length > 1 && other.includes(item ?? '')),
    );
    return (mixes || varies) && [...countsOf(lists).values()].some((count) => count > 1);
  });
}

/** Names that stand side by side, none twice in a row. */
export function couldBeBaskets(all: readonly Row[], kindOf: KindOf): boolean {
  const lists = all.slice(0, SAMPLE_ROWS).map((row) => itemsOf(row, kindOf));
  const items = lists.flat();
  const isName = (item: string): boolean => kindOf(item) === 'word' || isWhole(item);
  return (
    share(lists, (list) => allDistinct(list) && !list.includes('')) >= 0.9 &&
    items.every((item) => isName(item) || !['degree', 'number'].includes(kindOf(item))) &&
    share(items, isName) > 0.7 &&
    share(items, (item) => kindOf(item) === 'degree') < 0.5
  );
}

/** `Item 1, Item 2, …`, or `receipt, items` above rows that go on. */
function isBasketHeader(cells: readonly string[], kindOf: KindOf): boolean {
  const names = cells.slice(1).filter(Boolean);
  const numbers = cells[0] === '' ? cells.slice(1) : cells;
  if (numbers.every((cell, i) => cell === String(i))) return numbers.length > 2;
  if (names.length > 1)
    return names.every((name) => isNumberedHeading(name) && kindOf(name) === 'word');
  return suggestsAttributes(names[0] ?? cells[0]) && !/\d/.test(cells.join(''));
}

/** In a table a value keeps to its column. In baskets it moves, and the rows differ in length. */
export function basketsFit(all: readonly Row[], kindOf: KindOf): Fit {
  const rows = all.slice(0, SAMPLE_ROWS);
  const { cells: top = [] } = rows[0] ?? {};
  const headed = isBasketHeader(top, kindOf);
  if (rows.length < 2 || (top[0] === '' && !headed)) return 'none';
  if (separatorIn(rows, kindOf)) {
    const heading = rows[0]?.cells[extentOf(rows[0]) - 1] ?? '';
    return suggestsAttributes(heading) || /[;|,]/.test(heading) ? 'sure' : 'usual';
  }
  const body = rows.slice(headed ? 1 : 0);
  if (!couldBeBaskets(body, kindOf)) return 'none';
  const lists = body.map((row) => itemsOf(row, kindOf));
  const counts = countsOf(lists);
  const isShared = (list: readonly string[]): boolean =>
    list.some((item) => counts.get(item) !== 1);
  const places = new Set(lists.flatMap((list) => list.map((item, i) => `${i} ${item}`)));
  const moves = places.size > counts.size;
  const sizes = lists.map(({ length }) => length);
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  // Titles and notes are short rows too, but share nothing with the rows between them.
  const inner = sizes.slice(lists.findIndex(isShared), lists.findLastIndex(isShared) + 1);
  const usual = Math.max(0, ...inner.map((size) => inner.filter((one) => one === size).length));
  const odd = inner.length - usual;
  const areWords = lists.flat().every((item) => !isWhole(item));

  const wide = lists.findIndex(({ length }) => length >= most - 1 && length > 1);
  const hasTableHeader =
    !headed &&
    wide >= 0 &&
    !lists.slice(0, wide + 1).some(isShared) &&
    (sizes[wide] === most || new Set(sizes.slice(wide + 1)).size === 1);
  if (share(lists.flat(), (item) => counts.get(item) !== 1) < 0.25) return 'none';
  if (hasTableHeader) return moves && odd > 1 && areWords ? 'possible' : 'none';
  if (odd === 0) return moves && areWords && most > 2 ? 'possible' : 'none';
  // A list of pairs with a bad line has no name on both sides.
  const seconds = new Set(lists.map((list) => list[1]));
  const isPaired =
    share(sizes, (size) => size === 2) > 0.6 &&
    !lists.some(([first]) => seconds.has(first)) &&
    !allDistinct(columnOf(body, 0));
  if (isPaired || (headed && most <= 2 && top.length === 2)) return 'none';
  if (odd < inner.length / 10 || (odd === 1 && lists.length > 6)) return 'none';
  const isRagged = new Set(body.map(({ cells }) => cells.length)).size > 1;
  const isVaried = most - least > 1 || odd >= inner.length / 4;
  // Among pairs, a name stands alone only if its object has no attribute.
  const hasLoneItem = lists.some((list) => list.length === 1 && isShared(list));
  if (most === 2 && !isRagged && !headed && !hasLoneItem) return 'none';
  if (isRagged) return moves || isVaried ? 'sure' : 'possible';
  return headed || (areWords ? moves || most - least > 1 : moves && isVaried) ? 'sure' : 'possible';
}

/** Do the first cells name the objects? Each is then new, and is no item elsewhere. */
function startWithNames(lists: readonly (readonly string[])[], heading?: string): boolean {
  const counts = countsOf(lists);
  const firsts = lists.map(([first = '']) => first);
  if (heading === '' || (suggestsObjects(heading) && allDistinct(firsts))) return true;
  if (lists.length < 3 || firsts.some((first) => counts.get(first) !== 1)) return false;
  const hasDigit = (cell: string): boolean => /\d/.test(cell);
  const areSerial = firsts.every((first, i) => Number(first) === Number(firsts[0]) + i);
  if (firsts.every(isWhole)) return areSerial || !lists.every((list) => list.every(isWhole));
  return firsts.every(hasDigit) || lists.length > 9 || lists.every(({ length }) => length > 1);
}

export function readBaskets(all: readonly Row[], options: TableOptions, reader: CellReader): Found {
  const { kindOf } = reader;
  const { headerRow, objectColumn, format } = options;
  const separator = separatorIn(all.slice(0, SAMPLE_ROWS), kindOf);
  const named =
    separator !== undefined && all.slice(0, SAMPLE_ROWS).some((row) => extentOf(row) > 1);
  const listOf = ({ cells }: Row): string[] =>
    separator
      ? [...cells.slice(0, named ? 1 : 0), ...splitCell(cells[named ? 1 : 0] ?? '', separator)]
      : cells.map(itemIn);
  const sample = all.slice(0, SAMPLE_ROWS).map((row) => listOf(row).filter(Boolean));
  const counts = countsOf(sample);
  const [first, top = []] = [all[0] as Row, sample[0]];
  const isAlone = top.every((item) => counts.get(item) === 1);
  const looksHeaded = separator
    ? isAlone && top.length === (named ? 2 : 1) && !/\d/.test(top.join(''))
    : isBasketHeader(first.cells, kindOf) && (isAlone || ['0', ''].includes(first.cells[0] ?? ''));
  const headed = headerRow === undefined ? looksHeaded : headerRow > 0;
  const heading = headed ? first.cells[0] : undefined;
  const guessed = named || (!separator && startWithNames(sample.slice(headed ? 1 : 0), heading));
  const column = (objectColumn ?? (guessed ? 1 : 0)) - 1;

  const lists = all.slice(headed ? 1 : 0).map((row) => {
    const items = listOf(row);
    return {
      object: column < 0 ? undefined : (items.splice(column, 1)[0] ?? ''),
      items,
      line: row.line,
    };
  });
  const notices: Note[] = [];
  if (format !== 'baskets') {
    const notice =
      "Each line was read as the list of one object's attributes. If this is a table with a column for each attribute, set the format to csv.";
    const isRagged = all.some(({ cells }) => cells.length !== first.cells.length);
    const table: TableOptions = { format: 'csv', ...(isRagged && { ragged: 'pad', headerRow: 0 }) };
    notices.push(
      doubt(
        isRagged ? notice.replace(/\.$/, ', the header row to 0, and pad ragged rows.') : notice,
        ['A plain table', table],
      ),
    );
  }
  if (guessed && !named && !headed && objectColumn === undefined) {
    const notice =
      "The first cell of each line was read as the object's name. If it is an attribute, set the format to baskets and the object column to 0.";
    notices.push(doubt(notice, ['It is an attribute', { format: 'baskets', objectColumn: 0 }]));
  }
  if (headed && headerRow === undefined) {
    const notice = `Line ${first.line} was read as a header. If it is an object, set the format to baskets and the header row to 0.`;
    notices.push(doubt(notice, ['There is no header', { format: 'baskets', headerRow: 0 }]));
  }
  const understood = {
    format: 'baskets',
    headerRow: headed ? first.line : 0,
    objectColumn: column + 1,
  } as const;
  return noting(readItemLists(lists, options, reader), understood, notices);
}
