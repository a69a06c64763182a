import {
  cellText,
  type DataTable,
  type Degree,
  type LogicName,
  type PairOptions,
  type Similarity,
} from '../../../../wasm/src/internal.ts';
import { LOGICS } from '../../components/document/logic-controls.tsx';
import type { Saved } from '../../store/saved-state.ts';
import { isCount, isText, listOf, oneOf, optional, shaped, type Test } from '../../store/shapes.ts';

export const KINDS = [
  ['equality', 'Equal'],
  ['closeness', 'Close as numbers'],
  ['matrix', 'Alike by a matrix'],
  ['rank', 'The row’s rank'],
  ['ignore', 'Left out'],
] as const;

/** What is typed for one kind stays while another is tried. */
export interface ColumnSetting {
  readonly name: string;
  readonly kind: (typeof KINDS)[number][0];
  readonly range?: string;
  /** Two values and how alike they are, both ways. Pairs not listed are as under equality. */
  readonly alike?: readonly (readonly [string, string, Degree])[];
}

export interface Data {
  readonly table: DataTable;
  /** A column that is not listed is compared by equality. */
  readonly columns: readonly ColumnSetting[];
  readonly logic: LogicName;
  /** The size of an equidistant chain. Without it, the degrees follow the similarities. */
  readonly degrees?: number;
  readonly hedge: 'identity' | 'globalization';
}

const isTable: Test = (value) => {
  if (!shaped({ objects: listOf(isText), attributes: listOf(isText) })(value)) return false;
  const { objects, attributes, rows } = value as DataTable;
  return listOf(listOf(isText, attributes.length), objects.length)(rows);
};

const isSetting = shaped({
  name: isText,
  kind: oneOf(KINDS.map(([kind]) => kind)),
  range: optional(isText),
  alike: optional(listOf(listOf(isText, 3))),
});

/** Without `data`, the example is shown. */
export const SIMILARITY: Saved<{ readonly data?: Data }> = {
  id: 'similarity',
  initial: {},
  tests: {
    data: shaped({
      table: isTable,
      columns: listOf(isSetting),
      logic: oneOf(Object.keys(LOGICS)),
      degrees: optional(isCount),
      hedge: oneOf(['identity', 'globalization']),
    }),
  },
};

/** One for each column of the table, in order. */
export function settingsOf({ table, columns }: Data): ColumnSetting[] {
  const byName = new Map(columns.map((setting) => [setting.name, setting]));
  return table.attributes.map((name) => byName.get(name) ?? { name, kind: 'equality' });
}

/** A renamed column takes its setting along. */
export function withTable(data: Data, table: DataTable): Data {
  const [before, after] = [data.table.attributes, table.attributes];
  const isRenaming = before.length === after.length && after.some((name) => !before.includes(name));
  const columns = isRenaming
    ? settingsOf(data).map((setting, at) => ({ ...setting, name: after[at] as string }))
    : data.columns;
  return { ...data, table, columns };
}

/** A matrix for more values than this could not be typed. */
export const MOST_VALUES = 100;

export function valuesOf({ rows }: DataTable, column: number): string[] {
  return [...new Set(rows.map((row) => cellText(row[column])))].filter(Boolean);
}

export function matrixOf(
  values: readonly string[],
  alike: ColumnSetting['alike'] = [],
): Degree[][] {
  const matrix = values.map((a) => values.map((b): Degree => (a === b ? '1' : '0')));
  for (const [first, second, degree] of alike) {
    const [a, b] = [values.indexOf(first), values.indexOf(second)];
    if (a < 0 || b < 0) continue;
    (matrix[a] as Degree[])[b] = degree;
    (matrix[b] as Degree[])[a] = degree;
  }
  return matrix;
}

/** Pairs of values that are not in the table just now are kept. */
export function alikeOf(
  values: readonly string[],
  matrix: readonly (readonly Degree[])[],
  before: ColumnSetting['alike'] = [],
): ColumnSetting['alike'] {
  const absent = before.filter(([a, b]) => !values.includes(a) || !values.includes(b));
  const present = values.flatMap((first, a) =>
    values.flatMap((second, b) => {
      const degree = matrix[a]?.[b] || '0';
      return b < a || degree === (a === b ? '1' : '0') ? [] : [[first, second, degree] as const];
    }),
  );
  return [...absent, ...present];
}

export function pairOptionsOf(data: Data): PairOptions {
  const { logic, degrees, hedge } = data;
  const settings = settingsOf(data);
  const similarityOf = ({ kind, range = '', alike }: ColumnSetting, column: number): Similarity => {
    if (kind === 'closeness') return { kind, range };
    if (kind !== 'matrix') return { kind: kind === 'rank' ? 'ignore' : kind };
    const values = valuesOf(data.table, column).slice(0, MOST_VALUES);
    return { kind, values, matrix: matrixOf(values, alike) };
  };
  return {
    logic,
    degrees,
    hedge,
    similarities: Object.fromEntries(
      settings.map((setting, at) => [setting.name, similarityOf(setting, at)]),
    ),
    rank: settings.find(({ kind }) => kind === 'rank')?.name,
  };
}
