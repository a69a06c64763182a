import { computed } from '@preact/signals';
import type { Support } from '../../../wasm/src/internal.ts';
import { arrange } from './arrangement.ts';
import { result } from './result.ts';

export interface Order {
  /** Indexes of rules, the best-supported first. */
  readonly order: readonly number[];
  /** Each rule's place in that order, from 1. */
  readonly numbers: Uint32Array;
}

export function bySupport(count: number, support: readonly Support[] | undefined): Order {
  const { groups, numbers } = arrange(count, support);
  return { order: [...groups.full, ...groups.partial, ...groups.none], numbers };
}

/** A rule of the base has the same number in every view. */
export const baseOrder = computed(() =>
  result.value.status === 'done'
    ? bySupport(result.value.base.rules.length, result.value.support)
    : undefined,
);
