// Where to cut a measurement. Quantiles spread any column over its degrees, however skewed, but
// they are odd numbers and may split a cluster. So cuts are chosen together: for bands of about
// equal size, at round numbers, and in the gaps of the data.

import {
  add,
  compare,
  decimal,
  divide,
  nameOf,
  type Rational,
  rational,
  subtract,
} from '../degrees/rational.ts';
import { approximately, type Column } from './column.ts';

/** Against the unevenness of the bands, which is about 0.1 for a cut that is off by a tenth of the objects. */
const WORTH_OF_A_ZERO = 0.05;
const WORTH_OF_A_GAP = 0.12;
/** A long column is searched in this many stretches. */
const STRETCHES = 100;

function floorOf({ numerator, denominator }: Rational): bigint {
  return numerator / denominator - (numerator % denominator < 0n ? 1n : 0n);
}

/** The roundest number above `from` and at most `to`; of several, the one nearest the middle. */
function roundest(from: Rational, to: Rational): Rational {
  const width = subtract(to, from);
  const middle = divide(add(from, to), rational(2));
  for (
    let places = String(width.denominator).length - String(width.numerator).length - 2;
    ;
    places++
  ) {
    for (const digit of [5n, 1n]) {
      const unit = decimal(digit, places);
      const below = floorOf(divide(middle, unit));
      const found = [below + 1n, below]
        .map((k) => decimal(k * digit, places))
        .find((cut) => compare(cut, from) > 0 && compare(cut, to) <= 0);
      if (found) return found;
    }
  }
}

/** The power of ten that a number is a multiple of, and a part of one for a last 5 or even digit. */
function roundness(cut: Rational): number {
  const [whole = '', part = ''] = nameOf(cut).split('.');
  const digits = (whole + part).replace(/0+$/, '');
  if (digits === '') return Number.POSITIVE_INFINITY;
  const last = Number(digits.at(-1));
  return whole.length - digits.length + (last === 5 ? 0.6 : last % 2 === 0 ? 0.1 : 0);
}

interface Candidate {
  readonly cut: Rational;
  /** The share of the objects that are below the cut. */
  readonly share: number;
  readonly worth: number;
}

/** Places between neighbouring numbers: all of them, or each stretch's roundest and widest. */
function placesOf(
  numbers: readonly Rational[],
  sizes: readonly number[],
  shares: readonly number[],
): number[] {
  const all = numbers.map((_, i) => i).slice(1);
  if (all.length <= 2 * STRETCHES) return all;
  const stretches = Array.from({ length: STRETCHES }, (): number[] => []);
  for (const i of all) stretches[Math.floor((shares[i] as number) * STRETCHES)]?.push(i);
  const gap = (i: number): number => (sizes[i] as number) - (sizes[i - 1] as number);
  const places = stretches.flatMap((stretch) => {
    const [first, last] = [stretch[0], stretch.at(-1)];
    if (first === undefined || last === undefined) return [];
    const cut = roundest(numbers[first - 1] as Rational, numbers[last] as Rational);
    const widest = stretch.reduce((best, i) => (gap(i) > gap(best) ? i : best));
    return [widest, stretch.find((i) => compare(numbers[i] as Rational, cut) >= 0) ?? last];
  });
  return [...new Set(places)].sort((a, b) => a - b);
}

function candidatesOf({ numbers, weights }: Column): Candidate[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const shares = [0];
  for (const weight of weights) shares.push((shares.at(-1) as number) + weight / total);
  const sizes = numbers.map(approximately);
  const at = (share: number): number => sizes[shares.findIndex((one) => one > share) - 1] as number;
  const spread = at(0.9) - at(0.1) || at(0.999_999) - at(0);
  return placesOf(numbers, sizes, shares).map((i) => {
    const cut = roundest(numbers[i - 1] as Rational, numbers[i] as Rational);
    const gap = ((sizes[i] as number) - (sizes[i - 1] as number)) / spread;
    const zeros = Math.min(0, roundness(cut) - Math.log10(spread / 5));
    const share = shares[i] as number;
    // Every tail has gaps, and a cut there would part a few objects from the rest.
    const inTail = Math.min(share, 1 - share) < 0.1;
    const worth = WORTH_OF_A_ZERO * zeros + WORTH_OF_A_GAP * (inTail ? -1 : Math.min(1, 4 * gap));
    return { cut, share, worth: Number.isFinite(worth) ? worth : 0 };
  });
}

/** `count` ascending cuts, or as many as there are places between the column's numbers. */
export function proposedCuts(column: Column, count: number): string[] {
  const candidates = candidatesOf(column);
  const wanted = Math.min(count, candidates.length);
  type Plan = { readonly cost: number; readonly share: number; readonly cuts: readonly Rational[] };
  /** The best of `plans`, with one more band that ends at `share`. */
  const extended = (plans: readonly Plan[], share: number): Plan | undefined => {
    let best: Plan | undefined;
    for (const plan of plans) {
      if (plan.share >= share) break;
      const cost = plan.cost + (wanted + 1) * (share - plan.share) ** 2;
      if (!best || cost < best.cost) best = { cost, share, cuts: plan.cuts };
    }
    return best;
  };
  let plans: Plan[] = [{ cost: 0, share: 0, cuts: [] }];
  for (let k = 0; k < wanted; k++) {
    const before = plans;
    plans = candidates.flatMap(({ cut, share, worth }) => {
      const plan = extended(before, share);
      return plan ? { cost: plan.cost - worth, share, cuts: [...plan.cuts, cut] } : [];
    });
  }
  return (extended(plans, 1)?.cuts ?? []).map(nameOf);
}
