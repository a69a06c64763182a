// New rows under a scaling that was made for another table.

import { inputError } from '../input/faults.ts';
import type { Degree, Table } from '../model/values.ts';
import { quoted } from '../model/wording.ts';
import { type ReadyScaler, scalersOf } from './scalers.ts';
import type { Scaling } from './types.ts';

/** A cell's degrees, or an error that names the cell. */
export function scaledCell(
  scaler: ReadyScaler,
  table: Table,
  object: number,
  attribute: number,
): readonly Degree[] {
  const cell = table.rows[object]?.[attribute] ?? '';
  const degrees = scaler.rowOf(cell);
  if (degrees) return degrees;
  const { column, kind } = scaler.scale;
  const where = `object ${quoted(table.objects[object])}, column ${quoted(column)}`;
  const problem = `the ${kind} scale expects ${scaler.expected}, found ${quoted(cell)}`;
  throw inputError(`${where}: ${problem}`, { object, attribute });
}

/** The objects' names under a scaling. */
export function namesOf(
  { objects, attributes, rows }: Table,
  { columns }: Scaling,
): readonly string[] {
  const named = columns.find(({ kind }) => kind === 'names');
  const place = named ? attributes.indexOf(named.column) : -1;
  return place < 0 ? objects : objects.map((name, i) => rows[i]?.[place]?.trim() || name);
}

export interface ScaledCases {
  /** Has all the attributes of the scaling. */
  readonly table: Table;
  /** The cases' columns that the scaling does not know. */
  readonly unknown: readonly string[];
}

/** Columns are matched by name. An absent column or a missing cell claims nothing: it gives zeros. */
export function scaleCases(cases: Table, scaling: Scaling): ScaledCases {
  const scalers = scalersOf(scaling);
  const places = scalers.map(({ scale }) => cases.attributes.indexOf(scale.column));
  const rows = cases.rows.map((_, object) =>
    scalers.flatMap((scaler, i) => {
      const place = places[i] as number;
      return place < 0
        ? scaler.attributes.map(() => '0')
        : scaledCell(scaler, cases, object, place);
    }),
  );
  const attributes = scalers.flatMap((scaler) => scaler.attributes);
  const unknown = cases.attributes.filter((_, index) => !places.includes(index));
  return { table: { objects: namesOf(cases, scaling), attributes, rows }, unknown };
}
