import {
  applyScaling,
  type ColumnScale,
  columnOf,
  distinctValues,
  equidistantNames,
  type Gradus,
  GradusError,
  type Project,
  proposeColumn,
  proposeScaling,
  roundTable,
  type ScaleKind,
  type Scaling,
  type Semantics,
  type Table,
} from '../../../../wasm/src/internal.ts';
import { byNameOnly, onDegrees } from '../semantics.ts';

/** What is done to a table's values to make degrees of them. */
export type Treatment =
  | { readonly method: 'keep' }
  | { readonly method: 'round'; readonly degrees: number }
  | { readonly method: 'scale'; readonly scaling: Partial<Scaling> };

export type Change = Exclude<Treatment, { readonly method: 'keep' }>;

export interface Treated {
  readonly parts: {
    readonly table: Table;
    readonly semantics: Semantics;
    readonly scaling?: Project['scaling'];
  };
  readonly notices: readonly string[];
}

/** Rows of a preview: of the whole result, and of one column's values. */
const ROWS = 6;
const SAMPLES = 7;

export function treatTable(_: Gradus, source: Table, change: Change, current: Semantics): Treated {
  const kept = byNameOnly(current);
  if (change.method === 'round') {
    const { table, notices } = roundTable(source, change.degrees);
    return { parts: { table, semantics: { ...kept, degrees: change.degrees } }, notices };
  }
  const { table, scaling, notices } = applyScaling(source, change.scaling);
  const semantics = onDegrees(kept, equidistantNames(scaling.degrees), table);
  return { parts: { table, semantics, scaling: { ...scaling, source } }, notices };
}

export interface Trial {
  /** With its first rows only. Absent if the treatment fails. */
  readonly table?: Table;
  readonly notices: readonly string[];
  readonly problem?: string;
  /** With every column and value filled in. */
  readonly scaling?: Scaling;
}

function problemOf(error: unknown): string {
  if (error instanceof GradusError) return error.message;
  throw error;
}

export function tryTreatment(gradus: Gradus, source: Table, change: Change): Trial {
  let scaling: Scaling | undefined;
  try {
    if (change.method === 'scale') scaling = proposeScaling(source, change.scaling);
    const { parts, notices } = treatTable(gradus, source, change, {});
    return { table: { ...parts.table, rows: parts.table.rows.slice(0, ROWS) }, notices, scaling };
  } catch (error) {
    return { notices: [], problem: problemOf(error), scaling };
  }
}

export interface Sample {
  /** Some of the column's values, spread over their range, as objects with their degrees. */
  readonly table?: Table;
  readonly problem?: string;
  readonly values: number;
  readonly numeric: boolean;
}

function spread<Item>(items: readonly Item[]): readonly Item[] {
  if (items.length <= SAMPLES) return items;
  const step = (items.length - 1) / (SAMPLES - 1);
  return Array.from({ length: SAMPLES }, (_, i) => items[Math.round(i * step)] as Item);
}

function sampleOf(source: Table, scale: ColumnScale, degrees: number): Sample {
  const column = columnOf(source, source.attributes.indexOf(scale.column));
  const values = distinctValues(column);
  const rank = (value: string): number => scale.values?.indexOf(value) ?? 0;
  if (!column.numeric) values.sort((a, b) => rank(a) - rank(b));
  const facts = { values: values.length, numeric: column.numeric };
  const scaled = (objects: readonly string[], cells: readonly string[]): Table =>
    applyScaling(
      { objects, attributes: [scale.column], rows: cells.map((cell) => [cell]) },
      { degrees, columns: [scale] },
    ).table;
  try {
    // The whole column first, so that a value which the scale misses is named with its object.
    const cells = source.rows.map((row) => row[column.index] as string);
    scaled(source.objects, cells);
    return { ...facts, table: scaled(spread(values), spread(values)) };
  } catch (error) {
    return { ...facts, problem: problemOf(error) };
  }
}

export function sampleScales(_: Gradus, source: Table, { degrees, columns }: Scaling): Sample[] {
  return columns.map((scale) => sampleOf(source, scale, degrees));
}

/** Words in no known order are listed as they come, for the user to put in order. */
export function proposeScale(_: Gradus, source: Table, name: string, kind: ScaleKind): ColumnScale {
  const scale = proposeColumn(source, name, kind);
  if (scale.values || !['rating', 'ordinal', 'interordinal'].includes(kind)) return scale;
  return { ...proposeColumn(source, name, 'nominal'), kind };
}

/** Has the table been edited since it came from this scaling? */
export function departsFromScaling(
  _: Gradus,
  table: Table,
  { source, ...scaling }: NonNullable<Project['scaling']>,
): boolean {
  const textOf = ({ objects, attributes, rows }: Table): string =>
    JSON.stringify([objects, attributes, rows]);
  return textOf(applyScaling(source, scaling).table) !== textOf(table);
}
