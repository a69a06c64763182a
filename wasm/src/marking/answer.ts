// One answer: its check, its faults in words, and how far it has got.

import type { Gradus } from '../api/gradus.ts';
import { spelledTheory } from '../api/vocabulary.ts';
import { formatRule, formatSet } from '../formats/index.ts';
import type { NotationOptions } from '../formats/types.ts';
import { degreeIn, gradedSet } from '../model/graded-set.ts';
import type { Check, Options } from '../model/reasoning.ts';
import type { Rule, Table } from '../model/values.ts';
import { quoted } from '../model/wording.ts';
import { type Demand, demandsOf, type Goal } from './exercise.ts';

export interface CheckedAnswer {
  readonly rules: readonly Rule[];
  /** The line on which each rule starts. */
  readonly lines: readonly number[];
  readonly check: Check;
}

/** Throws, with the line, if the answer cannot be read. */
export function checkAnswer(
  gradus: Gradus,
  table: Table,
  answer: string,
  options: Options,
  notation?: NotationOptions,
): CheckedAnswer {
  const { attributes } = table;
  const { theory, lines } = gradus.typedTheory(answer, options, { ...notation, attributes });
  const check = gradus.check(table, theory.rules, options);
  const semantics = { ...options, degrees: check.degrees };
  return { rules: spelledTheory({ ...theory, attributes }, semantics).rules, lines, check };
}

export interface Fault {
  /** The names of a check's evidence, or `unreadable`. */
  readonly kind: keyof Check['evidence'] | 'unreadable';
  /** In the answer, from 1. A missing rule has none. */
  readonly line?: number;
  /** What is wrong, in the same words for every student who made this mistake. */
  readonly mistake: string;
  /** Why. */
  readonly evidence: string;
}

/** A sentence repeats its if-part in its then-part and notation need not, yet the mistake is one. */
function briefly({ antecedent, consequent }: Rule): Rule {
  const added = Object.entries(consequent).filter(
    ([name, degree]) => degreeIn(antecedent, name) !== degree,
  );
  return { antecedent, consequent: added.length > 0 ? gradedSet(added) : consequent };
}

/** What keeps an answer from the goal, the gravest first. */
export function faultsOf(answer: CheckedAnswer, table: Table, goal: Goal): Fault[] {
  const { rules, lines, check } = answer;
  const { broken, missing, redundant, unsaturated, unwitnessed } = check.evidence;
  const text = (rule: number): string => formatRule(briefly(rules[rule] as Rule), check);
  const fault = (kind: Fault['kind'], rule: number, wrong: string, evidence: string): Fault => ({
    kind,
    line: lines[rule],
    mistake: `${text(rule)} ${wrong}`,
    evidence,
  });
  const faults: Record<Demand, Fault[]> = {
    sound: broken.map(({ rule, object, evaluation: { antecedent, firing, consequent } }) => {
      const hedged = firing === antecedent ? '' : ` (${firing} after the hedge)`;
      const evidence = `${quoted(table.objects[object])} meets the if-part to ${antecedent}${hedged} and the then-part to ${consequent}`;
      return fault('broken', rule, 'is not true in the table', evidence);
    }),
    everyTrueRuleFollows: missing.map(({ rule, countermodel }) => ({
      kind: 'missing',
      mistake: `${formatRule(briefly(rule), check)} is true, but does not follow`,
      evidence: `${formatSet(countermodel.set, check)} obeys the answer and breaks this rule`,
    })),
    nonRedundant: redundant.map(({ rule, because }) => {
      const others = because.map(text).join(' and ');
      const evidence = others ? `it follows from ${others}` : 'it holds in any table';
      return fault('redundant', rule, 'can be left out', evidence);
    }),
    saturated: unsaturated.map(({ rule, saturated }) => {
      const evidence = `its then-part should be ${formatSet(saturated, check)}`;
      return fault('unsaturated', rule, 'does not conclude all that follows', evidence);
    }),
    witnessed: unwitnessed.map(({ rule, using }) =>
      fault('unwitnessed', rule, 'has no witness', `its if-part breaks ${text(using)}`),
    ),
  };
  return demandsOf(goal).flatMap((demand) => faults[demand]);
}

/** Of the conclusions that the base draws, how many the true rules of an answer reach. */
export interface Headway {
  readonly reached: number;
  readonly conclusions: number;
}

/** With more rules in the base or the answer, counting would hold up the check. */
const MOST_RULES = 300;

/** A conclusion is an attribute that a rule of the base raises. All are reached by a complete answer. */
export function headwayOf(
  gradus: Gradus,
  table: Table,
  { rules, check }: CheckedAnswer,
  options: Options,
): Headway | undefined {
  if (rules.length > MOST_RULES) return undefined;
  const base = gradus.base(table, { ...options, ruleLimit: MOST_RULES, timeLimit: 2 });
  if (!base.complete) return undefined;
  const isTrue = (rule: Rule): boolean =>
    check.sound || gradus.truthInTable(table, rule, options).degree === check.degrees.at(-1);
  const theory = { attributes: table.attributes, rules: rules.filter(isTrue) };
  const reached = base.rules.flatMap(({ antecedent, consequent }) => {
    const { leastModel } = gradus.leastModel(theory, antecedent, options);
    return Object.entries(consequent)
      .filter(([name, degree]) => degreeIn(antecedent, name) !== degree)
      .map(([name, degree]) => degreeIn(leastModel, name) === degree);
  });
  return { reached: reached.filter(Boolean).length, conclusions: reached.length };
}
