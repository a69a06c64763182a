// What a rule says beyond its sentence. A sentence speaks of objects that meet the if-part in full.
// The rule A ⇒ B also says c⊗A ⇒ c⊗B for each degree c that the hedge keeps.

import { degreeIn, gradedSet } from '../../model/graded-set.ts';
import type { LogicDescription } from '../../model/logics.ts';
import type { Degree, GradedSet, Rule } from '../../model/values.ts';

export interface FurtherRule {
  /** The degree to which an object meets the if-part. */
  readonly degree: Degree;
  /** What holds of such an object, to be read as a sentence. */
  readonly rule: Rule;
}

/**
 * The multiples that the sentence does not imply, the highest first. There are none exactly when
 * the sentence is all that the rule says. `logic` is what the core's `describeLogic` gives.
 */
export function furtherRules(rule: Rule, logic: LogicDescription): FurtherRule[] {
  const { degrees, multiplication, leq, kept } = logic;
  const at = (degree: Degree | undefined): number => Math.max(0, degrees.indexOf(degree ?? ''));
  const multiple = (factor: Degree, set: GradedSet): GradedSet =>
    gradedSet(
      Object.entries(set)
        .map(([name, degree]) => [name, multiplication[at(factor)]?.[at(degree)] ?? ''] as const)
        .filter(([, degree]) => at(degree) > 0),
    );
  const within = (set: GradedSet, other: GradedSet): boolean =>
    Object.entries(set).every(([name, degree]) => leq[at(degree)]?.[at(degreeIn(other, name))]);
  return [...kept].reverse().flatMap((degree) => {
    const antecedent = multiple(degree, rule.antecedent);
    const consequent = multiple(degree, rule.consequent);
    const isSaid = within(rule.antecedent, antecedent) || within(consequent, antecedent);
    return isSaid ? [] : [{ degree, rule: { antecedent, consequent } }];
  });
}
