import type { Degree, Semantics, Table } from '../model/values.ts';
import { degreesOf } from './saved.ts';
import { resolveScale } from './scale.ts';

/**
 * The settings for a part of a table that had these degrees. They are the same object, unless the
 * part has lost the last cell of some degree and would be read on another chain.
 */
export function keepingDegrees(
  semantics: Semantics,
  { table, degrees }: { readonly table: Table; readonly degrees: readonly Degree[] },
): Semantics {
  const own = resolveScale(semantics, degreesOf(table)).degrees;
  const isSame = own.length === degrees.length && own.every((name, at) => name === degrees[at]);
  return isSame ? semantics : { ...semantics, degrees };
}
