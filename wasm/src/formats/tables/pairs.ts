// A list of pairs: one object and one of its attributes on each line.

import { optionError } from '../../degrees/option-error.ts';
import { type CellKind, type CellReader, markOf } from '../../input/cell-kinds.ts';
import { inputError, LIMITS } from '../../input/faults.ts';
import { counted } from '../../model/wording.ts';
import { type Row, unguarded } from '../csv.ts';
import type { Doubt, Found, TableOptions } from '../types.ts';
import { allDistinct, columnOf, extentOf, type KindOf, usualWidth } from './guesses.ts';
import { inRoleOrder, NAMES_HEADING, suggestsAttributes, suggestsObjects } from './headings.ts';
import { type ItemList, readItemLists } from './item-lists.ts';
import { doubt, noting } from './notes.ts';

/** How well rows fit a shape. A `usual` fit holds unless the user has hinted at a plain table. */
export type Fit = 'sure' | 'usual' | 'possible' | 'none';

/** pandas writes `7.0` in a column that has gaps. */
export const isWhole = (cell: string): boolean => /^\d+(?:\.0)?$/.test(cell);

function isPairHeading({ cells: [first = '', second = ''] }: Row): boolean {
  return NAMES_HEADING.test(first) && /^(?:attributes?|attr|merkmal|tags?|property)$/i.test(second);
}

function recurs([first, ...rest]: readonly Row[], columns: readonly number[]): boolean {
  return rest.some(({ cells }) => columns.some((i) => cells[i] === first?.cells[i]));
}

/** Names have no look of their own, so a header must have the usual words, or lack their digits. */
export function headsNames(
  rows: readonly Row[],
  [object = 0, attribute = 1]: readonly number[],
): boolean {
  const { cells = [] } = rows[0] ?? {};
  const hasDigit = (cell = ''): boolean => /\d/.test(cell);
  const standsOut = (i: number): boolean =>
    !hasDigit(cells[i]) && rows.length > 2 && columnOf(rows.slice(1), i).every(hasDigit);
  const fits = (i: number, suggests: typeof suggestsObjects): boolean =>
    standsOut(i) || (suggests(cells[i]) && !/(?<!^var)\d/i.test(cells[i] ?? ''));
  return (
    (fits(object, suggestsObjects) || fits(attribute, suggestsAttributes)) &&
    !recurs(rows, [object, attribute])
  );
}

/** Two columns whose second holds names, not degrees. */
function holdsNames(first: Row, rest: readonly Row[], kindOf: KindOf): boolean {
  const [corner = '', second = ''] = first.cells;
  const attributes = columnOf(rest, 1).filter((cell) => cell !== '');
  const count = (kind: CellKind): number => attributes.filter((a) => kindOf(a) === kind).length;
  if (isPairHeading(first)) return count('word') + count('number') > 0;
  if (corner === '' || second === '' || NAMES_HEADING.test(corner)) return false;
  const headsValues =
    kindOf(corner) === 'word' && columnOf(rest, 0).every((cell) => kindOf(cell) === 'degree');
  if (
    headsValues ||
    (rest.length === 1 && corner !== rest[0]?.cells[0] && second !== attributes[0])
  )
    return false;
  if (count('word') > attributes.length / 2) return true;
  if (allDistinct([corner, ...columnOf(rest, 0)])) return false;
  const isMarkColumn = new Set(attributes.map((cell) => markOf(cell)?.family)).size === 1;
  if (count('word') + count('mark') === attributes.length) return !isMarkColumn;
  return count('number') > 0 && [second, ...attributes].every(isWhole);
}

/** In a list of pairs the objects come again and the lines do not. Two attributes do the reverse. */
export function pairsFit(all: readonly Row[], kindOf: KindOf): Fit {
  if (all.length < 2 || usualWidth(all) !== 2) return 'none';
  const sample = all.slice(0, LIMITS.objects);
  const isReversed = inRoleOrder([0, 1], all[0]?.cells ?? [])[0] === 1;
  const rows = isReversed
    ? sample.map(({ cells: [a = '', b = ''], line }) => ({ cells: [b, a], line }))
    : sample;
  const [first, ...rest] = rows as [Row, ...Row[]];
  const [corner = '', second = ''] = first.cells;
  const isNameless = ({ cells: [name = ''] }: Row): boolean => /^(?:|0\.\d+)$/.test(name);
  if (!isPairHeading(first) && rest.some(isNameless) && !recurs(rows, [0, 1])) return 'none';
  const isUsual = holdsNames(first, rest, kindOf);
  const repeats =
    new Set(columnOf(rows, 0)).size <= Math.max(0.85 * rows.length, 2) &&
    !allDistinct(columnOf(rows, 0));
  if (!repeats || corner === '') return isUsual ? 'usual' : 'none';

  const unique = new Set(rows.map(({ cells }) => `${cells[0]}\n${cells[1]}`)).size / rows.length;
  const items = columnOf(rest, 1).filter((cell) => cell !== '' && kindOf(cell) !== 'missing');
  const areWords = items.filter((cell) => kindOf(cell) === 'word').length > items.length / 2;
  const areCodes = items.every(isWhole) && items.some((cell) => kindOf(cell) === 'number');
  const isHeaded = !recurs(rows, [0, 1]) && kindOf(corner) === 'word';
  const [ofObjects, ofItems] = [suggestsObjects(corner), suggestsAttributes(second)];
  const starts = rest.filter(({ cells }, i) => cells[0] !== rest[i - 1]?.cells[0]);
  const isGrouped =
    allDistinct(columnOf(starts, 0)) && starts.length > 2 && new Set(items).size > 2;
  const isSure = areWords
    ? (isHeaded && ofObjects && (ofItems || unique > 0.7)) ||
      (unique === 1 &&
        (!isHeaded || (isGrouped && rest.length >= 5) || (ofItems && rest.length >= 12)))
    : areCodes && isHeaded && (ofItems || (ofObjects && /id$|code$/i.test(second)));
  if (isSure) return 'sure';
  if (isUsual && (unique > 0.85 || !isHeaded)) return 'usual';
  return isUsual || (unique === 1 && (areWords || (areCodes && ofObjects))) ? 'possible' : 'none';
}

/** The index of a column that an option may name. */
export function columnAt(
  option: 'objectColumn' | 'attributeColumn' | 'valueColumn',
  options: TableOptions,
  { rows, margin }: { readonly rows: readonly Row[]; readonly margin: number },
): number | undefined {
  const [column, width] = [options[option], usualWidth(rows) + margin];
  if (!column) return undefined;
  if (column > margin && column <= width) return column - 1 - margin;
  const problem =
    column > margin ? `the table has only ${counted(width, 'column')}` : 'it is empty';
  throw optionError(option, `${option.replace('C', ' c')}: ${problem}`);
}

function guessNotice(rows: readonly Row[], headed: boolean): Doubt {
  const notice = 'Each line was read as an object and one of its attributes.';
  const headerRow = rows[0]?.line;
  return headed || recurs(rows, [0, 1])
    ? doubt(`${notice} If this is a table with one attribute, set the format to csv.`, [
        'A plain table',
        { format: 'csv' },
      ])
    : doubt(
        `${notice} If line ${headerRow} is a header, set it as the header row, and the format to pairs or csv.`,
        ['Pairs under a header', { format: 'pairs', headerRow }],
        ['A plain table', { format: 'csv', headerRow }],
      );
}

/** An empty second cell adds just the object. Further columns are left out only when asked. */
export function readPairs(
  rows: readonly Row[],
  options: TableOptions,
  reader: CellReader,
  margin: number,
): Found {
  const object =
    columnAt('objectColumn', options, { rows, margin }) ??
    inRoleOrder(
      [0, 1],
      options.headerRow === 0 || options.attributeColumn ? [] : (rows[0]?.cells ?? []),
    )[0] ??
    0;
  const chosen = columnAt('attributeColumn', options, { rows, margin });
  const attribute = chosen ?? (object === 0 ? 1 : 0);
  const first = rows[0] as Row;
  const { headerRow } = options;
  const headed =
    headerRow === undefined
      ? isPairHeading(first) || headsNames(rows, [object, attribute])
      : headerRow > 0;
  function* lists(): Generator<ItemList> {
    for (const row of rows.slice(headed ? 1 : 0)) {
      const { line, cells } = row;
      const problem = 'expected an object and an attribute, found';
      if (cells.length < 2) throw inputError(`${problem} one cell`, { line });
      if (extentOf(row) > 2 && chosen === undefined) {
        const advice = usualWidth(rows) > 2 ? '; choose the attribute column' : '';
        const place = { line, ...(advice && { option: 'attributeColumn' }) };
        throw inputError(`${problem} ${extentOf(row)} cells${advice}`, place);
      }
      yield {
        object: unguarded(cells[object] ?? ''),
        items: [unguarded(cells[attribute] ?? '')],
        line,
      };
    }
  }
  const understood = { format: 'pairs', headerRow: headed ? first.line : 0 } as const;
  const notices = options.format === 'pairs' ? [] : [guessNotice(rows, headed)];
  return noting(readItemLists(lists(), options, reader), understood, notices);
}
