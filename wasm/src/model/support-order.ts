// The one order and numbering of a base by support, for the page and for `sort: 'support'`.
import type { Support } from './results.ts';

/** How well a rule's antecedent is met by the best object. */
export type Standing = 'full' | 'partial' | 'none';

export interface Arrangement {
  /** Indexes of rules: most objects in full first, then most in part, then as they were. */
  readonly order: readonly number[];
  /** The same indexes, in three runs. */
  readonly groups: Readonly<Record<Standing, readonly number[]>>;
  /** Each rule's place in that order, from 1. */
  readonly numbers: Uint32Array;
}

const PARTIAL_LIMIT = 2 ** 26;

/** Without support, the rules are one group in their own order. */
export function arrange(
  count: number,
  support: readonly (Support | undefined)[] | undefined,
): Arrangement {
  // There are few different supports, so buckets are quicker than sorting all the rules.
  const buckets = new Map<number, number[]>();
  for (let index = 0; index < count; index++) {
    const { full, partial } = support?.[index] ?? { full: 1, partial: 0 };
    const key = full * PARTIAL_LIMIT + partial;
    const bucket = buckets.get(key);
    if (bucket) bucket.push(index);
    else buckets.set(key, [index]);
  }
  const order: number[] = [];
  const groups: Record<Standing, number[]> = { full: [], partial: [], none: [] };
  const numbers = new Uint32Array(count);
  for (const [key, bucket] of [...buckets].sort(([a], [b]) => b - a)) {
    const group = groups[key >= PARTIAL_LIMIT ? 'full' : key > 0 ? 'partial' : 'none'];
    for (const index of bucket) {
      group.push(index);
      numbers[index] = order.push(index);
    }
  }
  return { order, groups, numbers };
}
