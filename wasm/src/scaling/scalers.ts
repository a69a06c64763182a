// A whole scaling made ready for use. Opposites and the names of choices depend on other scales.

import { readNumeral } from '../degrees/numeral.ts';
import { nameOf, ONE, subtract, ZERO } from '../degrees/rational.ts';
import type { Degree } from '../model/values.ts';
import { quoted } from '../model/wording.ts';
import { asDegree, isBlank, isDash, isNonAnswer, valueKey } from './column.ts';
import { type Scaler, scaleError, scalerFor } from './scales.ts';
import type { ColumnScale, Scaling } from './types.ts';

export interface ReadyScaler extends Scaler {
  readonly scale: ColumnScale;
  /** Of an opposite: the scalers whose attributes it negates, in the order of its own. */
  readonly negates?: readonly ReadyScaler[];
  /** Does the cell say nothing? `NA` is a value like any other where a scale lists it. */
  isMissing(cell: string): boolean;
  /** As `degreesOf`, with zeros for a missing cell. */
  rowOf(cell: string): readonly Degree[] | undefined;
}

function ready(scale: ColumnScale, scaler: Scaler): ReadyScaler {
  const zeros = scaler.attributes.map(() => '0');
  const listed = new Set(scale.values?.map(valueKey));
  const isMissing = (cell: string): boolean => {
    if (isBlank(cell)) return !scale.values?.includes(cell);
    const saysNothing =
      isNonAnswer(cell) || (isDash(cell) && (scale.kind !== 'as-is' || !asDegree(cell)));
    return saysNothing && !listed.has(valueKey(cell));
  };
  const rowOf: ReadyScaler['rowOf'] = (cell) => (isMissing(cell) ? zeros : scaler.degreesOf(cell));
  return { ...scaler, scale, isMissing, rowOf };
}

const negated = (degree: Degree): Degree =>
  nameOf(subtract(ONE, readNumeral(degree)?.value ?? ZERO));

function opposite(scale: ColumnScale, negates: readonly ReadyScaler[]): ReadyScaler {
  const rowOf: ReadyScaler['rowOf'] = (cell) => {
    const parts = negates.map((one) =>
      one.isMissing(cell) ? one.rowOf(cell) : one.rowOf(cell)?.map(negated),
    );
    return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
  };
  return {
    scale,
    negates,
    attributes: negates.flatMap(({ attributes }) => attributes.map((name) => `not ${name}`)),
    expected: negates[0]?.expected ?? 'anything',
    isMissing: (cell) => negates.every((one) => one.isMissing(cell)),
    degreesOf: rowOf,
    rowOf,
  };
}

/** Choices go by their own names, unless one of them is taken. */
function withClearNames(scalers: readonly ReadyScaler[]): ReadyScaler[] {
  const uses = new Map<string, number>();
  for (const name of scalers.flatMap(({ attributes }) => attributes))
    uses.set(name, (uses.get(name) ?? 0) + 1);
  return scalers.map((scaler) => {
    const { scale, attributes } = scaler;
    const unclear = (name: string): boolean => uses.get(name) !== 1 || !!readNumeral(name);
    if (scale.kind !== 'choices' || !attributes.some(unclear)) return scaler;
    return { ...scaler, attributes: attributes.map((name) => `${scale.column}: ${name}`) };
  });
}

/** The scalers of each column, in the scaling's order. */
export function byColumn(scalers: readonly ReadyScaler[]): Map<string, ReadyScaler[]> {
  const groups = new Map<string, ReadyScaler[]>();
  for (const scaler of scalers) {
    const { column } = scaler.scale;
    groups.set(column, [...(groups.get(column) ?? []), scaler]);
  }
  return groups;
}

/** One scaler for each of the scales, which must be filled in. */
export function scalersOf({ columns, degrees }: Scaling): ReadyScaler[] {
  const own = withClearNames(columns.map((scale) => ready(scale, scalerFor(scale, degrees - 1))));
  const groups = byColumn(own.filter(({ attributes }) => attributes.length > 0));
  const scalers = own.map((scaler) => {
    const { scale } = scaler;
    return scale.kind === 'opposite' ? opposite(scale, groups.get(scale.column) ?? []) : scaler;
  });
  const names = new Set<string>();
  for (const { scale, attributes } of scalers) {
    for (const name of attributes) {
      if (names.has(name))
        throw scaleError(scale, `it makes a second attribute called ${quoted(name)}`);
      names.add(name);
    }
  }
  return scalers;
}
