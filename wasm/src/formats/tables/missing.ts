// Cells such as NA. Missing is not the same as degree 0, so the user says what becomes of them.

import { type CellReader, isMissing } from '../../input/cell-kinds.ts';
import { inputError } from '../../input/faults.ts';
import type { GradusError } from '../../model/errors.ts';
import { counted, quoted } from '../../model/wording.ts';
import type { Found, TableOptions } from '../types.ts';

export const IS_MISSING =
  'is a missing value, which is not the same as degree 0; fill it in, or choose to read missing values as zero or to skip their objects';

/** Na and Nan are names. */
export function isMissingName(name: string): boolean {
  return isMissing(name) && !/^[A-Z][a-z]+$/.test(name);
}

export function skipped(count: number): string {
  return `Skipped ${counted(count, 'object')} with missing values.`;
}

/** An error about the first cell that passes a test. */
export function cellError(
  { table, lines, columns, placeOf }: Found,
  test: (cell: string) => boolean,
  problem: string,
  option: string,
): GradusError {
  const object = table.rows.findIndex((row) => row.some(test));
  const attribute = table.rows[object]?.findIndex(test) ?? 0;
  const names = `object ${quoted(table.objects[object])}, attribute ${quoted(table.attributes[attribute])}`;
  const where = placeOf?.(object, attribute) ?? {
    line: lines?.[object],
    column: columns?.[attribute],
  };
  const place = { ...where, object, attribute, option };
  return inputError(`${names}: ${quoted(table.rows[object]?.[attribute])} ${problem}`, place);
}

/** A table that will be transposed still has its objects in columns. */
function withoutObjects(
  found: Found,
  isGap: (cell: string) => boolean,
  inColumns?: boolean,
): Found {
  const { objects, attributes, rows } = found.table;
  const affected = inColumns
    ? attributes.map((_, i) => rows.some((row) => isGap(row[i] as string)))
    : rows.map((row) => row.some(isGap));
  const keep = (_: unknown, index: number): boolean => !affected[index];
  const table = inColumns
    ? { objects, attributes: attributes.filter(keep), rows: rows.map((row) => row.filter(keep)) }
    : { objects: objects.filter(keep), attributes, rows: rows.filter(keep) };
  const notices = [...(found.notices ?? []), skipped(affected.filter(Boolean).length)];
  return { ...found, table, notices, lines: found.lines?.filter(keep) };
}

/** Unless there is a choice, the gaps of raw or many-valued data are left for scaling to settle. */
export function settleMissing(
  found: Found,
  options: TableOptions,
  { kindOf }: CellReader,
  manyValued = false,
): Found {
  const { table, notices = [] } = found;
  const isGap = (cell: string): boolean => kindOf(cell) === 'missing';
  const choice = options.missing ?? (options.raw || manyValued ? undefined : 'refuse');
  if (!choice || !table.rows.some((row) => row.some(isGap))) return found;
  if (choice === 'refuse') throw cellError(found, isGap, IS_MISSING, 'missing');
  if (choice === 'skip') return withoutObjects(found, isGap, options.transpose);
  const count = table.rows.reduce((sum, row) => sum + row.filter(isGap).length, 0);
  const rows = table.rows.map((row) => row.map((cell) => (isGap(cell) ? '' : cell)));
  const notice = `Read ${counted(count, 'missing value')} as empty.`;
  return { ...found, table: { ...table, rows }, notices: [...notices, notice] };
}
