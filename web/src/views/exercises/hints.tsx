import type { JSX } from 'preact';
import {
  type CheckedAnswer,
  demandsOf,
  type Goal,
  type GradedSet,
  type Rule,
  type Table,
} from '../../../../wasm/src/internal.ts';
import { Fares } from '../../components/evidence/evaluation.tsx';
import { objectName } from '../../components/evidence/object-table.tsx';
import { GradedSetView, RuleView } from '../../components/index.ts';

/** The checker's evidence, the gravest first. Each fault gives a nudge, and then its reason. */
export function hintsOf(
  { rules, check }: CheckedAnswer,
  table: Table,
  goal: Goal,
  inWords: boolean,
): JSX.Element[] {
  const { attributes } = table;
  const { broken, missing, redundant, unsaturated, unwitnessed } = check.evidence;
  const rule = (shown: Rule): JSX.Element =>
    inWords ? (
      <q>
        <RuleView rule={shown} attributes={attributes} as="words" />
      </q>
    ) : (
      <RuleView rule={shown} attributes={attributes} as="notation" />
    );
  const own = (index: number): JSX.Element => rule(rules[index] as Rule);
  const set = (shown: GradedSet): JSX.Element => (
    <GradedSetView set={shown} attributes={attributes} />
  );
  // biome-ignore-start lint/correctness/useJsxKeyInIterable: each hint is put in a keyed item
  const hints = {
    sound: broken.flatMap(({ rule: index, object, evaluation }) => [
      <>Your rule {own(index)} is not true in the table. Try it on each object.</>,
      <>
        Look at <i class="math">{objectName(table, object)}</i>. It{' '}
        {check.degrees.length > 2 ? (
          <Fares evaluation={evaluation} />
        ) : (
          'has all of the if-part, but not all of the then-part.'
        )}
      </>,
    ]),
    everyTrueRuleFollows: missing.flatMap(({ rule: absent, countermodel }) => [
      <>
        An object with just {set(countermodel.set)} would obey all your rules, yet it breaks a rule
        that holds in the table. What else would the table expect of it?
      </>,
      <>The rule {rule(absent)} is true in the table, and does not follow from yours.</>,
    ]),
    nonRedundant: redundant.flatMap(({ rule: index, because }) => [
      <>Your rule {own(index)} can be left out. Why?</>,
      because.length === 0 ? (
        <>Its then-part asks for no more than its if-part, so it holds in any table.</>
      ) : (
        <>It follows from {because.flatMap((other, at) => [at > 0 && ' and ', own(other)])}.</>
      ),
    ]),
    saturated: unsaturated.flatMap(({ rule: index, saturated }) => [
      <>The then-part of {own(index)} should hold all that follows, its if-part included.</>,
      <>All that follows from that if-part is {set(saturated)}.</>,
    ]),
    witnessed: unwitnessed.flatMap(({ rule: index, using, after }) => [
      <>The if-part of {own(index)} breaks another of your rules, so it is no witness.</>,
      <>
        It breaks {own(using)}. Apply that rule to it, which gives the if-part {set(after)}.
      </>,
    ]),
  };
  // biome-ignore-end lint/correctness/useJsxKeyInIterable: as above
  return demandsOf(goal).flatMap((demand) => hints[demand]);
}
