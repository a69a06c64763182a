// The rules on the first screen, in their order and through their filter. Export writes the same.
import { computed } from '@preact/signals';
import {
  type Arrangement,
  arrange,
  type BaseRule,
  counted,
  degreeIn,
  type GradedSet,
  grouped,
} from '../../../wasm/src/internal.ts';
import { focus } from './document.ts';
import { interim, showsInterim } from './interim.ts';
import { look } from './look.ts';
import { baseHidden, result } from './result.ts';
import { isCount, isText, oneOf } from './shapes.ts';
import type { Finding } from './tasks.ts';

export type Side = 'either' | 'if' | 'then';

export const SIDES: Record<Side, string> = {
  either: 'anywhere',
  if: 'in the if-part',
  // biome-ignore lint/suspicious/noThenProperty: a side of a rule, never awaited
  then: 'added by the then-part',
};

export const wantedAttribute = look<string | undefined>('attribute', isText, undefined);
export const wantedSide = look<Side | undefined>('side', oneOf(Object.keys(SIDES)), undefined);

/** Of ordinary data, people first ask what leads to something. */
export const side = computed(() => wantedSide.value ?? (focus.value?.ownWords ? 'then' : 'either'));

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

/** The base, or the bounded one that stands in for it. */
export const listed = computed<Finding | undefined>(() => {
  if (showsInterim.value) return interim.value;
  return result.value.status === 'done' && !baseHidden.value ? result.value : undefined;
});

/** The attribute that the list is narrowed to, if the rules have it. */
export const filter = computed(() =>
  listed.value?.base.attributes.find((name) => name === wantedAttribute.value),
);

/** The rules that the filter keeps, under the numbers that they have without it. */
export const shownOrder = computed((): Arrangement | undefined => {
  const [finding, attribute] = [listed.value, filter.value];
  const all = finding && arrangementOf(finding);
  if (!all || attribute === undefined) return all;
  const keep = (group: readonly number[]): number[] =>
    group.filter((index) => mentions(finding.base.rules[index] as BaseRule, attribute, side.value));
  const { full, partial, none } = all.groups;
  const groups = { full: keep(full), partial: keep(partial), none: keep(none) };
  return { ...all, groups, order: [...groups.full, ...groups.partial, ...groups.none] };
});

/** Says what the filter leaves, on the screen, on paper and in a file. */
export const narrowing = computed(() => {
  const [shown, all] = [shownOrder.value?.order.length ?? 0, listed.value?.base.rules.length ?? 0];
  const those = `those with “${filter.value}” ${SIDES[side.value]}`;
  return filter.value === undefined ? '' : `${grouped(shown)} of ${counted(all, 'rule')}, ${those}`;
});

/** By its number, so that it keeps its place while the table is edited. */
export const wantedRule = look('rule', isCount, 0);

/** The index of the rule whose witness is shown. One is always open, if there is any. */
export const openRule = computed(() => {
  const { order = [], numbers = [] } = shownOrder.value ?? {};
  return order.find((index) => numbers[index] === wantedRule.value) ?? order[0];
});

/** A rule of the base has the same number in every view. */
export const baseOrder = computed(() =>
  result.value.status === 'done' ? arrangementOf(result.value) : undefined,
);
