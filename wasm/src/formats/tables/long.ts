// A long table: an object, an attribute and a value on each line.

import type { CellKind, CellReader } from '../../input/cell-kinds.ts';
import { checkSize, inputError, LIMITS } from '../../input/faults.ts';
import { counted, quoted } from '../../model/wording.ts';
import { type Row, unguarded } from '../csv.ts';
import { Spellings } from '../spellings.ts';
import type { Found, Note, TableOptions } from '../types.ts';
import {
  columnOf,
  extentOf,
  hasIndex,
  isHeader,
  type KindOf,
  SAMPLE_ROWS,
  usualWidth,
} from './guesses.ts';
import {
  inRoleOrder,
  isTimeHeading,
  suggestsAttributes,
  suggestsObjects,
  suggestsValues,
} from './headings.ts';
import { enlist } from './incidence.ts';
import { checkMissingName, twinNotice } from './item-lists.ts';
import { isMissingName } from './missing.ts';
import { doubt } from './notes.ts';
import { columnAt, type Fit, headsNames, isWhole } from './pairs.ts';

/** The columns but for row numbers under no heading, and for the time of each line. */
function dataColumns(rows: readonly Row[]): number[] {
  const [header = [], first = []] = rows.slice(0, 2).map(({ cells }) => cells);
  const all = [...Array(usualWidth(rows)).keys()];
  const isIndex = hasIndex(rows);
  const isExtra = (i: number): boolean =>
    i === 0
      ? isIndex || isTimeHeading(header[0] ?? '')
      : isTimeHeading(header[i] ?? '') || (i === 3 && /^\d{9,13}$/.test(first[i] ?? ''));
  if (header[0] === '' && !isIndex) return [];
  const kept = all.filter((i) => !isExtra(i));
  return inRoleOrder(kept.length >= 3 || isIndex ? kept : all, header);
}

function isHeaded(rows: readonly Row[], columns: readonly number[], kindOf: KindOf): boolean {
  const [heading = '', ...values] = columnOf(rows.slice(0, SAMPLE_ROWS), columns[2] ?? 2);
  const isWord = (cell: string): boolean => kindOf(cell) === 'word';
  if (!isWord(heading)) return false;
  if (!values.some(isWord) || headsNames(rows, columns)) return true;
  return isHeader(rows, 0, kindOf);
}

/**
 * Objects and attributes come again, but no pair of them does. A small table of three attributes
 * can be like that by chance, so the headings or the values must speak for it too.
 */
export function longFit(all: readonly Row[], kindOf: KindOf): Fit {
  const columns = dataColumns(all);
  if (columns.length !== 3 || all.length < 2) return 'none';
  const rows = all.slice(0, LIMITS.objects);
  const headed = isHeaded(rows, columns, kindOf);
  const body = rows.slice(headed ? 1 : 0);
  const [objects = [], items = [], values = []] = columns.map((i) => columnOf(body, i));
  const headings = columns.map((i) => (headed ? (rows[0]?.cells[i] ?? '') : ''));
  const hints = [suggestsObjects, suggestsAttributes, suggestsValues].map((test, i) =>
    test(headings[i]),
  );
  const are = (cells: readonly string[], ...kinds: CellKind[]): boolean =>
    cells.slice(0, SAMPLE_ROWS).every((cell) => [...kinds, 'missing'].includes(kindOf(cell)));
  const areWords = (cells: readonly string[]): boolean =>
    cells.slice(0, SAMPLE_ROWS).some((cell) => kindOf(cell) === 'word');
  const areNames = (cells: readonly string[]): boolean =>
    areWords(cells) ||
    cells.slice(0, SAMPLE_ROWS).every((cell) => isWhole(cell) || isMissingName(cell));
  if (
    /^object,attribute,(?:degree|value)$/i.test(headings.join()) &&
    !are(items, 'degree', 'mark', 'empty')
  )
    return 'sure';
  if (!areNames(objects) || !areNames(items) || are([...new Set(items)], 'degree')) return 'none';

  const share = (cells: readonly string[]): number => new Set(cells).size / body.length;
  const unique = share(objects.map((object, i) => `${object}\n${items[i]}`));
  const named = [objects, items].every((cells, i) => areWords(cells) || hints[i]);
  const hinted = hints.filter(Boolean).length;
  if (hinted < 3 && (objects.includes('') || items.includes(''))) return 'none';
  if (share(objects) > (hinted > 1 ? 0.99 : 0.85)) return 'none';
  if (named && hinted > 1 && unique > (hinted === 3 ? 0.7 : 0.95)) return 'sure';
  if (unique < 1 || share(items) > 0.85) return 'none';
  const numeric = are(values, 'degree', 'number', 'empty');
  const graded = are(values, 'degree', 'empty') && values.some((cell) => /[.,/%]/.test(cell));
  if (named && (graded || (numeric && (hinted > 0 || !headed)))) return 'sure';
  // Numbers of items are larger than ratings.
  const areItems = areWords(items) || items.some((cell) => Number(cell) > 10);
  if (!numeric || !areItems || body.length < 4) return 'none';
  return !headed && share(objects) <= 0.6 && new Set(values).size <= 11 ? 'sure' : 'possible';
}

/** A pair without a line has the bottom degree among degrees, and is missing among other values. */
export function readLong(
  rows: readonly Row[],
  options: TableOptions,
  reader: CellReader,
  margin: number,
): Found {
  const asked = (['objectColumn', 'attributeColumn', 'valueColumn'] as const).map((option) =>
    columnAt(option, options, { rows, margin }),
  );
  const free = [...new Set([...dataColumns(rows), 0, 1, 2])].filter((i) => !asked.includes(i));
  const columns = asked.map((i) => i ?? free.shift() ?? -1);
  const [x, y, z] = columns as [number, number, number];
  const first = rows[0] as Row;
  const { headerRow } = options;
  const headed = headerRow === undefined ? isHeaded(rows, columns, reader.kindOf) : headerRow > 0;
  const width = Math.max(first.cells.length, usualWidth(rows));

  const [objects, attributes] = [new Map<string, number>(), new Map<string, number>()];
  const spellings = new Spellings();
  // For each object, the line of each of its attributes.
  const entries: Map<number, Row>[] = [];
  let [nameless, graded] = [0, true];
  for (const row of rows.slice(headed ? 1 : 0)) {
    const { cells, line } = row;
    const [object = '', attribute = '', value] = [cells[x], cells[y], cells[z]];
    if (
      !object ||
      !attribute ||
      extentOf(row) > width ||
      (value === undefined && options.ragged !== 'pad')
    ) {
      const found = counted(cells.filter(Boolean).length, 'cell');
      throw inputError(`expected an object, an attribute and a value, found ${found}`, { line });
    }
    const gap = [object, attribute].find(isMissingName);
    if (gap) {
      checkMissingName(gap, line, options);
      nameless++;
      continue;
    }
    const index = enlist(objects, spellings.of(unguarded(object)));
    const column = enlist(attributes, spellings.of(unguarded(attribute)));
    checkSize(objects.size, attributes.size);
    entries[index] ??= new Map();
    const earlier = entries[index].get(column) ?? row;
    if (earlier.cells[z] !== value) {
      const problem = `object ${quoted(object)} has ${quoted(value)} for ${quoted(attribute)}, but ${quoted(earlier.cells[z])} on line ${earlier.line}; delete one of these lines, or set the format to csv if each line is an object`;
      throw inputError(problem, { line, option: 'format' });
    }
    entries[index].set(column, earlier);
    graded &&= ['degree', 'empty', 'missing'].includes(reader.kindOf(value ?? ''));
  }

  const table = {
    objects: [...objects.keys()],
    attributes: [...attributes.keys()],
    rows: entries.map((entry) => {
      const cells = new Array<string>(attributes.size).fill(graded ? reader.bottom : '');
      for (const [column, row] of entry) cells[column] = unguarded(row.cells[z] ?? '');
      return cells;
    }),
  };
  const notices: Note[] = [table.objects, table.attributes].flatMap(twinNotice);
  if (options.format !== 'long') {
    const notice =
      'Each line was read as an object, an attribute and its value. If each line is an object, set the format to csv.';
    notices.unshift(doubt(notice, ['A plain table', { format: 'csv' }]));
  }
  if (nameless > 0) notices.push(`Left out ${counted(nameless, 'line')} with a missing name.`);
  const [objectColumn, attributeColumn, valueColumn] = columns.map((i) => i + 1 + margin);
  return {
    table,
    notices,
    placeOf: (object, attribute) => ({
      line: entries[object]?.get(attribute)?.line,
      column: valueColumn,
    }),
    understood: {
      format: 'long',
      headerRow: headed ? first.line : 0,
      objectColumn,
      attributeColumn,
      valueColumn,
    },
  };
}
