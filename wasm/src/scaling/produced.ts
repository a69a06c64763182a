// The rows of degrees that a column's scales can produce, whatever the data.

import { equidistantNames } from '../degrees/chain.ts';
import { nameOf } from '../degrees/rational.ts';
import type { Degree } from '../model/values.ts';
import { breaksOf, levelsOf, numbersAround } from './samples.ts';
import { byColumn, type ReadyScaler, scalersOf } from './scalers.ts';
import type { Scaling } from './types.ts';

export interface Produced {
  readonly column: string;
  readonly attributes: readonly string[];
  /** All different, with the zeros of a missing cell among them. */
  readonly rows: readonly (readonly Degree[])[];
}

/**
 * n choices have 2ⁿ rows, but each is an intersection of rows that lack at most one choice, and a
 * rule that holds in some rows holds in their intersection. Opposites spoil that, so with them
 * each choice stands alone.
 */
function ofChoices({ scale: { column }, attributes }: ReadyScaler, negated: boolean): Produced[] {
  if (negated) {
    const rows = ['00', '01', '10'].map((row) => [...row]);
    return attributes.map((name) => ({ column, attributes: [name, `not ${name}`], rows }));
  }
  const without = (lacking?: string): Degree[] =>
    attributes.map((a) => (a === lacking ? '0' : '1'));
  const zeros = attributes.length > 1 ? [attributes.map(() => '0')] : [];
  return [{ column, attributes, rows: [...zeros, ...attributes.map(without), without()] }];
}

function cellsFor(scalers: readonly ReadyScaler[], degrees: readonly Degree[]): readonly string[] {
  const levels = levelsOf(scalers);
  if (scalers.some(({ scale }) => scale.kind === 'as-is')) return [...levels, ...degrees];
  return [...levels, ...numbersAround(breaksOf(scalers)).map(nameOf)];
}

function ofColumn(column: string, all: ReadyScaler[], degrees: readonly Degree[]): Produced[] {
  const choices = all.filter(({ scale }) => scale.kind === 'choices');
  const negated = all.some(({ negates }) => negates);
  const separate = choices.flatMap((scaler) => ofChoices(scaler, negated));
  const taken = new Set(separate.flatMap(({ attributes }) => attributes));
  const names = all.flatMap(({ attributes }) => attributes);
  const attributes = names.filter((name) => !taken.has(name));
  if (attributes.length === 0) return separate;

  const zeros = attributes.map(() => '0');
  const rows = new Map([[zeros.join(' '), zeros]]);
  for (const cell of ['', ...cellsFor(all, degrees)]) {
    const parts = all.map((scaler) => scaler.rowOf(cell));
    if (!parts.every((part) => part !== undefined)) continue;
    const row = parts.flat().filter((_, i) => !taken.has(names[i] as string));
    rows.set(row.join(' '), row);
  }
  return [{ column, attributes, rows: [...rows.values()] }, ...separate];
}

/**
 * What each column's scales can produce together. A rule about an entry's attributes that holds in
 * its rows holds in every table that the scaling makes. Each attribute is in one entry; only a
 * column of choices can have several. `degrees` are those that an `as-is` cell may hold.
 */
export function producedRows(
  scaling: Scaling,
  degrees: readonly Degree[] = equidistantNames(scaling.degrees),
): Produced[] {
  return [...byColumn(scalersOf(scaling))].flatMap(([column, scalers]) =>
    ofColumn(column, scalers, degrees),
  );
}
