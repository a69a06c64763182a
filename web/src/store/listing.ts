// The rules on the first screen, in their order and through their filter. Export writes the same.
import { computed, signal } from '@preact/signals';
import {
  type Arrangement,
  arrange,
  type BaseRule,
  degreeIn,
  type GradedSet,
} from '../../../wasm/src/internal.ts';
import { focus } from './document.ts';
import { interim, showsInterim } from './interim.ts';
import { baseHidden, result } from './result.ts';
import type { Finding } from './tasks.ts';

export type Side = 'either' | 'if' | 'then';

export interface Filter {
  readonly attribute?: string;
  readonly side: Side;
}

export const SIDES: Record<Side, string> = {
  either: 'anywhere',
  if: 'in the if-part',
  // biome-ignore lint/suspicious/noThenProperty: a side of a rule, never awaited
  then: 'added by the then-part',
};

export const chosenFilter = signal<Partial<Filter>>({});

/** Of ordinary data, people first ask what leads to something. */
export const filter = computed<Filter>(() => ({
  attribute: chosenFilter.value.attribute,
  side: chosenFilter.value.side ?? (focus.value?.ownWords ? 'then' : 'either'),
}));

function adds({ antecedent }: BaseRule, set: GradedSet, attribute: string): boolean {
  const given = degreeIn(antecedent, attribute);
  return (degreeIn(set, attribute) ?? given) !== given;
}

/** Whether a short rule adds the attribute, but only through other rules. */
export function leadsOnTo(rule: BaseRule, attribute: string): boolean {
  if (!rule.closure || adds(rule, rule.consequent, attribute)) return false;
  // The scales raise an if-part's own degrees, as from 0.25 to all of a category. That is no news.
  const isGiven = focus.peek()?.scales && degreeIn(rule.antecedent, attribute) !== undefined;
  return !isGiven && adds(rule, rule.closure, attribute);
}

/** A then-part counts only for what it adds. */
function mentions(rule: BaseRule, attribute: string, side: Side): boolean {
  return (
    (side !== 'then' && degreeIn(rule.antecedent, attribute) !== undefined) ||
    (side !== 'if' && (adds(rule, rule.consequent, attribute) || leadsOnTo(rule, attribute)))
  );
}

const arrangements = new WeakMap<object, Arrangement>();

export function arrangementOf({ base: { rules }, support }: Finding): Arrangement {
  const arrangement = arrangements.get(support ?? rules) ?? arrange(rules.length, support);
  arrangements.set(support ?? rules, arrangement);
  return arrangement;
}

/** The rules that the filter keeps, under the numbers that they have without it. */
export function filtered(finding: Finding, { attribute, side }: Filter): Arrangement {
  const all = arrangementOf(finding);
  const { rules, attributes } = finding.base;
  if (attribute === undefined || !attributes.includes(attribute)) return all;
  const keep = (group: readonly number[]): number[] =>
    group.filter((index) => mentions(rules[index] as BaseRule, attribute, side));
  const { full, partial, none } = all.groups;
  const groups = { full: keep(full), partial: keep(partial), none: keep(none) };
  return { ...all, groups, order: [...groups.full, ...groups.partial, ...groups.none] };
}

/** The base, or the bounded one that stands in for it. */
export const listed = computed<Finding | undefined>(() => {
  if (showsInterim.value) return interim.value;
  return result.value.status === 'done' && !baseHidden.value ? result.value : undefined;
});

/** A rule of the base has the same number in every view. */
export const baseOrder = computed(() =>
  result.value.status === 'done' ? arrangementOf(result.value) : undefined,
);
