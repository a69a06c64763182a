// A scale treats all numbers between two of its breaks alike, so a few cells stand for all.

import {
  add,
  compare,
  divide,
  ONE,
  type Rational,
  rational,
  subtract,
} from '../degrees/rational.ts';
import type { ReadyScaler } from './scalers.ts';

export function ascending(numbers: readonly Rational[]): Rational[] {
  const sorted = [...numbers].sort(compare);
  return sorted.filter((value, i) => i === 0 || compare(value, sorted[i - 1] as Rational) !== 0);
}

/** A number below the breaks, then each break and a number after it: the breaks are at odd places. */
export function numbersAround(breaks: readonly Rational[]): Rational[] {
  const points = ascending(breaks);
  const after = (point: Rational, next?: Rational): Rational =>
    next ? divide(add(point, next), rational(2)) : add(point, ONE);
  return points.flatMap((point, i) => [
    ...(i === 0 ? [subtract(point, ONE)] : []),
    point,
    after(point, points[i + 1]),
  ]);
}

export const breaksOf = (scalers: readonly ReadyScaler[]): Rational[] =>
  scalers.flatMap((scaler) => scaler.breaks?.() ?? []);

/** The values that the scales list, where they take no others. */
export const levelsOf = (scalers: readonly ReadyScaler[]): string[] =>
  scalers.flatMap(({ breaks, scale }) =>
    breaks || scale.kind === 'choices' ? [] : (scale.values ?? []),
  );
