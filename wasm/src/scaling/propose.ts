// What to do with a column when nobody says.

import { add, divide, nameOf, type Rational, rational } from '../degrees/rational.ts';
import { resolveScale } from '../degrees/scale.ts';
import { markOf } from '../input/cell-kinds.ts';
import { asDegree, type Column, distinctValues, orderedValues, strayWord } from './column.ts';
import type { ColumnScale, ScaleKind } from './types.ts';

const DEFAULT_DEGREES = 5;
const MOST_PROPOSED_DEGREES = 13;
/** Whole numbers up to this are taken for a rating or a count. */
const HIGHEST_RATING = 10n;
/** A column with more words than this, most of them used once, names things rather than sorts them. */
const MOST_CATEGORIES = 20;

function holdsDegrees({ texts }: Column): boolean {
  const letterFamilies = new Set(texts.flatMap((t) => (t.length === 1 && markOf(t)?.family) || []));
  return letterFamilies.size < 2 && texts.every((text) => asDegree(text) !== undefined);
}

function isRating({ numeric, numbers }: Column): boolean {
  const small = (n: Rational): boolean =>
    n.denominator === 1n && n.numerator >= 0n && n.numerator <= HIGHEST_RATING;
  return numeric && numbers.every(small);
}

export function proposedKind(column: Column, objects: number): ScaleKind {
  if (holdsDegrees(column)) {
    const scale = resolveScale({}, column.texts);
    const fits = column.texts.every((text) => markOf(text) || scale.indexOf(text) !== undefined);
    return fits ? 'as-is' : 'range';
  }
  const count = column.numeric ? column.numbers.length : distinctValues(column).length;
  if (count < (column.numeric ? 3 : 2)) return 'nominal';
  if (column.numeric) return isRating(column) ? 'range' : 'fuzzy';
  // The scale then refuses the word by name, where a nominal one would bury it.
  if (strayWord(column) && count > MOST_CATEGORIES) return 'fuzzy';
  if (orderedValues(column)) return 'rating';
  return count > MOST_CATEGORIES && count > objects / 2 ? 'skip' : 'nominal';
}

/** The values that a kind of scale takes from a column; undefined if it has none to give. */
export function proposedValues(column: Column, kind: ScaleKind): string[] | undefined {
  const { numbers } = column;
  const [least, most] = [numbers[0], numbers.at(-1)];
  switch (kind) {
    case 'as-is':
    case 'skip':
      return undefined;
    case 'nominal':
      return distinctValues(column);
    case 'rating':
    case 'ordinal':
    case 'interordinal':
      return orderedValues(column);
    case 'thresholds': {
      const quartiles = [1, 2, 3].flatMap(
        (k) => numbers[Math.floor((k * numbers.length) / 4)] ?? [],
      );
      const cuts = quartiles.filter((cut) => cut !== least || numbers.length === 1);
      return least && [...new Set(cuts.map(nameOf))];
    }
    case 'range':
      if (holdsDegrees(column)) return ['0', '1'];
      return least && most && least !== most ? [least, most].map(nameOf) : undefined;
    case 'fuzzy':
      if (!least || !most || least === most) return undefined;
      return [least, divide(add(least, most), rational(2)), most].map(nameOf);
  }
}

/** The shortest chain that loses nothing of the degrees and ratings, if it is a short one. */
export function proposedDegrees(scales: readonly (readonly [Column, ColumnScale])[]): number {
  const exact = scales.flatMap(([column, { kind, values = [] }]) => {
    if (kind === 'as-is') return column.texts;
    if (kind === 'rating') return [`1/${Math.max(1, values.length - 1)}`];
    const span = Math.abs(Number(values[1]) - Number(values[0]));
    return kind === 'range' && isRating(column) && Number.isInteger(span) ? [`1/${span}`] : [];
  });
  const continuous = scales.some(
    ([c, { kind }]) => kind === 'fuzzy' || (kind === 'range' && !isRating(c)),
  );
  let steps = resolveScale({}, exact).degrees.length - 1;
  while (continuous && steps + 1 < DEFAULT_DEGREES) steps *= 2;
  return steps < MOST_PROPOSED_DEGREES ? steps + 1 : DEFAULT_DEGREES;
}
