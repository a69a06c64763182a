import type { Removal, Rule, Semantics, Step, Theory } from '../../../../wasm/src/internal.ts';

/** Where either method starts, once that is known. */
export interface Starting {
  readonly start?: Theory;
  readonly semantics?: Semantics;
}

/** All indexes are into the starting theory. */
export interface Trace {
  readonly attributes: readonly string[];
  readonly saturated: readonly Rule[];
  /** The rules that saturation changes. */
  readonly grown: readonly number[];
  readonly removals: readonly Removal[];
  readonly steps: readonly Step[];
}

/** After `at` elementary steps, the student let `rule` absorb from `using`. */
export type Pick = readonly [at: number, rule: number, using: number];

export interface Route {
  readonly steps: readonly Step[];
  readonly picks: readonly Pick[];
}

export interface Frame {
  /** How many changes of each stage have been made. */
  readonly grown: number;
  readonly dropped: number;
  readonly taken: number;
  /** The stage of the last change, and the rule that it changed. */
  readonly stage: 'start' | 'saturate' | 'drop' | 'reduce';
  readonly rule?: number;
  /** Dropped rules keep their place, so that indexes hold. */
  readonly theory: Theory;
  /** The rules to show: those that are left, and one that is just being dropped. */
  readonly shown: readonly number[];
}

export function keptIndexes(trace: {
  saturated: readonly Rule[];
  removals: readonly Removal[];
}): number[] {
  const dropped = new Set(trace.removals.map(({ rule }) => rule));
  return [...trace.saturated.keys()].filter((index) => !dropped.has(index));
}

export function afterSteps(start: readonly Rule[], steps: readonly Step[]): Rule[] {
  const rules = [...start];
  for (const { rule, after } of steps)
    rules[rule] = { ...(rules[rule] as Rule), antecedent: after };
  return rules;
}

export function frameAt(
  start: Theory,
  trace: Trace,
  steps: readonly Step[],
  position: number,
): Frame {
  const grown = Math.min(position, trace.grown.length);
  const dropped = Math.min(position - grown, trace.removals.length);
  const taken = position - grown - dropped;
  const pending = new Set(trace.grown.slice(grown));
  const saturated = trace.saturated.map((rule, index) =>
    pending.has(index) ? (start.rules[index] as Rule) : rule,
  );
  const rules = afterSteps(saturated, steps.slice(0, taken));
  const gone = trace.removals.slice(0, taken > 0 ? dropped : Math.max(0, dropped - 1));
  const shown = keptIndexes({ saturated, removals: gone });
  const frame = { grown, dropped, taken, theory: { attributes: trace.attributes, rules }, shown };
  if (taken > 0) return { ...frame, stage: 'reduce', rule: steps[taken - 1]?.rule };
  if (dropped > 0) return { ...frame, stage: 'drop', rule: trace.removals[dropped - 1]?.rule };
  return grown > 0
    ? { ...frame, stage: 'saturate', rule: trace.grown[grown - 1] }
    : { ...frame, stage: 'start' };
}
