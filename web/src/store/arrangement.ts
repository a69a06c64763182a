import { degreeIn, type Rule, type Support } from '../../../wasm/src/internal.ts';

/** How well a rule's antecedent is met by the best object. */
export type Standing = 'full' | 'partial' | 'none';

export interface Arrangement {
  /** Indexes of rules, the best-supported first. */
  readonly groups: Readonly<Record<Standing, readonly number[]>>;
  /** Each rule's place in that order, from 1. */
  readonly numbers: Uint32Array;
}

/** Without support, the rules are one group in their own order. */
export function arrange(count: number, support: readonly Support[] | undefined): Arrangement {
  // There are few different supports, so buckets are quicker than sorting all the rules.
  const PARTIAL_LIMIT = 2 ** 20;
  const buckets = new Map<number, number[]>();
  for (let index = 0; index < count; index++) {
    const { full, partial } = support?.[index] ?? { full: 1, partial: 0 };
    const key = full * PARTIAL_LIMIT + partial;
    const bucket = buckets.get(key);
    if (bucket) bucket.push(index);
    else buckets.set(key, [index]);
  }
  const groups: Record<Standing, number[]> = { full: [], partial: [], none: [] };
  const numbers = new Uint32Array(count);
  let place = 0;
  for (const [key, bucket] of [...buckets].sort(([a], [b]) => b - a)) {
    const group = groups[key >= PARTIAL_LIMIT ? 'full' : key > 0 ? 'partial' : 'none'];
    for (const index of bucket) {
      group.push(index);
      numbers[index] = ++place;
    }
  }
  return { groups, numbers };
}

export type Side = 'either' | 'if' | 'then';

/** A consequent counts only for what it adds. */
export function mentions({ antecedent, consequent }: Rule, attribute: string, side: Side): boolean {
  const given = degreeIn(antecedent, attribute);
  const concluded = degreeIn(consequent, attribute) ?? given;
  return (side !== 'then' && given !== undefined) || (side !== 'if' && concluded !== given);
}
