// Which cells of ordinary data are missing, and what becomes of their objects.

import { inputError } from '../input/faults.ts';
import type { Table } from '../model/values.ts';
import { counted, listed, quoted } from '../model/wording.ts';
import { asDegree } from './column.ts';
import type { ReadyScaler } from './scalers.ts';
import type { Scaling } from './types.ts';

/** An unticked box, or an empty cell among nothing but crosses, is a plain no. */
function emptyMeansNo({ scale, negates }: ReadyScaler, cells: ReadonlySet<string>): boolean {
  if (negates) return negates.every((scaler) => emptyMeansNo(scaler, cells));
  if (scale.kind !== 'as-is') return scale.kind === 'choices';
  return [...cells].every((cell) => (asDegree(cell) ?? '1') === '1');
}

/** For each scaler, the texts that are missing cells in its column. */
export function missingTexts(
  table: Table,
  scalers: readonly ReadyScaler[],
  places: readonly number[],
): Set<string>[] {
  return scalers.map((scaler, i) => {
    if (scaler.attributes.length === 0) return new Set();
    const cells = new Set(table.rows.map((row) => row[places[i] as number] as string));
    const isNo = emptyMeansNo(scaler, cells);
    return new Set(
      [...cells].filter((cell) => scaler.isMissing(cell) && !(isNo && cell.trim() === '')),
    );
  });
}

export interface Gaps {
  /** For each object, the columns in which it has a missing cell. */
  readonly columnsOf: readonly (readonly number[])[];
  readonly cells: number;
  readonly objects: number;
  readonly columns: readonly string[];
}

export function gapsOf(
  table: Table,
  missing: readonly ReadonlySet<string>[],
  places: readonly number[],
): Gaps {
  const gapped = places.flatMap((place, i) =>
    missing[i]?.size ? [[place, missing[i]] as const] : [],
  );
  const columnsOf = table.rows.map((row) => [
    ...new Set(gapped.flatMap(([place, texts]) => (texts?.has(row[place] as string) ? place : []))),
  ]);
  return {
    columnsOf,
    cells: columnsOf.reduce((sum, { length }) => sum + length, 0),
    objects: columnsOf.filter(({ length }) => length > 0).length,
    columns: [...new Set(gapped.map(([place]) => table.attributes[place] as string))],
  };
}

/** The objects that stay, and a notice. */
export function settle(
  table: Table,
  gaps: Gaps,
  { missing }: Scaling,
): { kept: number[]; notices: string[] } {
  const all = table.rows.map((_, object) => object);
  if (gaps.cells === 0) return { kept: all, notices: [] };
  const where = `in ${listed(gaps.columns.map(quoted))}`;
  if (missing === 'refuse') {
    const object = gaps.columnsOf.findIndex(({ length }) => length > 0);
    const attribute = gaps.columnsOf[object]?.[0] as number;
    const cell = table.rows[object]?.[attribute]?.trim();
    const names = `object ${quoted(table.objects[object])}, column ${quoted(table.attributes[attribute])}`;
    throw inputError(
      `${names}: ${cell ? quoted(cell) : 'the empty cell'} is a missing value; fill it in, or choose to read missing values as zero or to skip their objects`,
      { object, attribute, option: 'missing' },
    );
  }
  if (missing !== 'skip')
    return {
      kept: all,
      notices: [`Gave degree 0 to ${counted(gaps.cells, 'empty or missing cell')}, ${where}.`],
    };
  const kept = all.filter((object) => gaps.columnsOf[object]?.length === 0);
  if (kept.length > 0)
    return {
      kept,
      notices: [`Skipped ${counted(gaps.objects, 'object')} with missing values, ${where}.`],
    };
  throw inputError(
    `every object has a missing value, ${where}; leave such columns out, or read missing values as zero`,
    { option: 'missing' },
  );
}
