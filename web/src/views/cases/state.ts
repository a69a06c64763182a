import type { Table } from '../../../../wasm/src/internal.ts';
import type { Saved } from '../../store/saved-state.ts';
import { isCount, isText, listOf, optional, shaped } from '../../store/shapes.ts';

export interface State {
  /** As typed or read. It has only the columns that something was said about. */
  readonly cases: Table | undefined;
  /** The case that is being shown. */
  readonly chosen: number;
}

export const ONE_EMPTY_CASE: Table = { objects: ['1'], attributes: [], rows: [[]] };

function isCases(value: unknown): boolean {
  const texts = listOf(isText);
  if (!shaped({ objects: texts, attributes: texts })(value)) return false;
  const { objects, attributes, rows } = value as Table;
  return objects.length > 0 && listOf(listOf(isText, attributes.length), objects.length)(rows);
}

export const SAVED: Saved<State> = {
  id: 'cases',
  initial: { cases: undefined, chosen: 0 },
  tests: { cases: optional(isCases), chosen: isCount },
};

export function withCell(cases: Table, chosen: number, column: string, cell: string): Table {
  const isNew = !cases.attributes.includes(column);
  const attributes = isNew ? [...cases.attributes, column] : cases.attributes;
  const place = attributes.indexOf(column);
  const rows = isNew ? cases.rows.map((row) => [...row, '']) : [...cases.rows];
  rows[chosen] = attributes.map((_, at) => (at === place ? cell : (rows[chosen]?.[at] ?? '')));
  return { ...cases, attributes, rows };
}

export function withAnotherCase({ objects, attributes, rows }: Table): Table {
  return {
    objects: [...objects, String(objects.length + 1)],
    attributes,
    rows: [...rows, attributes.map(() => '')],
  };
}
