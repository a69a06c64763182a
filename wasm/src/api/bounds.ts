// The bounds of a base, from the way they are typed.
import { optionError } from '../degrees/option-error.ts';
import type { BaseOptions, Bounds } from '../model/results.ts';
import { quoted } from '../model/wording.ts';
import { MAX_UINT32 } from './settings.ts';

function countOf(asked: unknown): number | undefined {
  const count = typeof asked === 'string' && /^\s*\d+\s*$/.test(asked) ? Number(asked) : asked;
  const isCount = typeof count === 'number' && Number.isInteger(count) && count >= 0;
  return isCount && count <= MAX_UINT32 ? count : undefined;
}

/** In whole numbers, as 7% of 100 is a little over 7 in floating point. */
function shareOf(asked: unknown, objects: number): number | undefined {
  const typed = typeof asked === 'string' && /^\s*(?=[.,]?\d)(\d*)[.,]?(\d*)\s*%\s*$/.exec(asked);
  if (!typed) return undefined;
  const [, whole = '', places = ''] = typed;
  const [share, all] = [BigInt(whole + places), 100n * 10n ** BigInt(places.length)];
  return share > all ? undefined : Number((share * BigInt(objects) + all - 1n) / all);
}

/** A number of objects, or a percentage of them rounded up. */
export function leastSupport(asked: unknown, objects: number): number {
  const count = countOf(asked) ?? shareOf(asked, objects);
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
