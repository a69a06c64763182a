// The bounds of a base, from the way they are typed.
import { readNumeral, textOf } from '../degrees/numeral.ts';
import { optionError } from '../degrees/option-error.ts';
import { inUnitInterval } from '../degrees/rational.ts';
import type { BaseOptions, Bounds } from '../model/results.ts';
import { quoted } from '../model/wording.ts';
import { MAX_UINT32 } from './settings.ts';

function countOf(asked: unknown): number | undefined {
  const text = textOf(asked)?.trim() ?? '';
  return /^\d+$/.test(text) ? Math.min(Number(text), MAX_UINT32) : undefined;
}

/** A number of objects, or a percentage of them rounded up; undefined for anything else. */
export function objectsMeant(asked: unknown, objects: number): number | undefined {
  const text = textOf(asked)?.trim() ?? '';
  const share = text.endsWith('%') ? readNumeral(text)?.value : undefined;
  if (!share || !inUnitInterval(share)) return countOf(asked);
  // In whole numbers, as 7% of 100 is a little over 7 in floating point.
  return Number((share.numerator * BigInt(objects) + share.denominator - 1n) / share.denominator);
}

export function leastSupport(asked: unknown, objects: number): number {
  const count = objectsMeant(asked, objects);
  if (count !== undefined) return count;
  const expected = 'a number of objects, or a share of them from 0% to 100%';
  throw optionError('minSupport', `min support: expected ${expected}, found ${quoted(asked)}`);
}

function mostConditions(asked: unknown): number {
  const count = countOf(asked);
  if (count !== undefined) return count;
  const problem = `max conditions: expected a whole number such as 3, found ${quoted(asked)}`;
  throw optionError('maxConditions', problem);
}

/** Undefined where neither bound is set. */
export function boundsOf(options: BaseOptions, objects: number): Bounds | undefined {
  const { minSupport, maxConditions } = options ?? {};
  if (minSupport === undefined && maxConditions === undefined) return undefined;
  return {
    ...(minSupport !== undefined && { minSupport: leastSupport(minSupport, objects) }),
    ...(maxConditions !== undefined && { maxConditions: mostConditions(maxConditions) }),
  };
}
