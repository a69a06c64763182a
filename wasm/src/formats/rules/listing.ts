// What the writers of rules share: the lines above a list, and what stands beside each rule.

import type { Bounds, Support } from '../../model/results.ts';
import type { GradedSet } from '../../model/values.ts';
import { counted, grouped } from '../../model/wording.ts';
import type { WritableRule, WritableRules } from '../types.ts';

/** The rules that a bounded base is complete for; undefined where the bounds leave out none. */
export function boundsText({ minSupport, maxConditions }: Bounds = {}): string | undefined {
  const parts = [
    minSupport && `is met by at least ${counted(minSupport, 'object')}`,
    maxConditions !== undefined && `has at most ${counted(maxConditions, 'condition')}`,
  ].filter(Boolean);
  return parts.length > 0 ? `rules whose if-part ${parts.join(' and ')}` : undefined;
}

/** What a reader must know so as not to take the rules for the whole base. */
export function focusLines({ bounds, background }: WritableRules): string[] {
  const within = boundsText(bounds);
  return [
    ...(within ? [`bounds: only ${within}`] : []),
    ...(background ? [`background: ${counted(background.length, 'rule')} taken for granted`] : []),
  ];
}

/** Callers' rules may carry a field of this name with a meaning of their own. */
export function supportOf({ support }: WritableRule): Support | undefined {
  return typeof support?.full === 'number' ? support : undefined;
}

/** A rule's support and witness in a few words, or nothing. */
export function remarkOn(rule: WritableRule, written: (set: GradedSet) => string): string {
  const support = supportOf(rule);
  const parts = [
    support && `support: ${support.full} full, ${support.partial} partial`,
    rule.witness && `witness: ${written(rule.witness)}`,
  ];
  return parts.filter(Boolean).join('; ');
}

/** For a sentence. */
export function supportText({ full, partial }: Support): string {
  return `met by ${counted(full, 'object')}${partial > 0 ? `, and by ${grouped(partial)} in part` : ''}`;
}

const MOST_REMEMBERED = 1000;

/** In a wide table thousands of rules share the consequent "everything", as one object. */
export function oncePerSet(write: (set: GradedSet) => string): (set: GradedSet) => string {
  const known = new Map<GradedSet, string>();
  return (set) => {
    let text = known.get(set);
    if (text === undefined) {
      if (known.size === MOST_REMEMBERED) known.clear();
      text = write(set);
      known.set(set, text);
    }
    return text;
  };
}
