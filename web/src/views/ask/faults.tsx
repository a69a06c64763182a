// The evidence for each "no" of a check or a comparison, one fault an item.
import type { JSX } from 'preact';
import {
  type Countermodel,
  type Evidence,
  gradedSet,
  type Rule,
  type Table,
} from '../../../../wasm/src/internal.ts';
import { Absorption } from '../../components/evidence/absorption.tsx';
import {
  Breach,
  CountermodelTerm,
  NamedRule,
  Premises,
} from '../../components/evidence/figures.tsx';
import { objectName } from '../../components/evidence/object-table.tsx';
import { GradedSetView } from '../../components/index.ts';
import type { TypedRules } from './tasks.ts';

/** A rule that does not follow `from` some others. Without a `name` it is in sight already. */
export function Unproved(props: {
  readonly name?: string;
  readonly rule: Rule;
  readonly from: string;
  readonly model: Countermodel;
  readonly attributes: readonly string[];
}): JSX.Element {
  return (
    <>
      {props.name && <NamedRule {...props} name={props.name} />}
      <p>
        This <CountermodelTerm /> obeys {props.from}, but breaks the rule.
      </p>
      <Breach words="Countermodel" {...props} />
    </>
  );
}

export function faultsOf(table: Table, typed: TypedRules, evidence: Evidence) {
  const { attributes, rows } = table;
  // The shared figures name a rule by its place, so each is put at the place of its number.
  const place = (index: number): number => (typed.numbers[index] as number) - 1;
  const theory = { attributes, rules: [] as Rule[] };
  for (const [index, rule] of typed.rules.entries()) theory.rules[place(index)] = rule;
  const ruleAt = (index: number) => ({ rule: typed.rules[index] as Rule, attributes });
  const named = (at: number) => <NamedRule name={`Rule ${place(at) + 1}`} {...ruleAt(at)} />;

  const sound = evidence.broken.map(({ rule, object, evaluation }) => {
    const set = gradedSet(attributes.map((name, at) => [name, rows[object]?.[at] ?? '']));
    return (
      <>
        {named(rule)}
        <p>
          The object <strong>{objectName(table, object)}</strong> breaks it.
        </p>
        <Breach words={objectName(table, object)} model={{ set, evaluation }} {...ruleAt(rule)} />
      </>
    );
  });
  const complete = evidence.missing.map(({ rule, countermodel: model }, at) => (
    <Unproved
      key={at}
      name="True, but missing"
      from="your rules"
      {...{ rule, model, attributes }}
    />
  ));
  const nonRedundant = evidence.redundant.map(({ rule, because }, _, all) => (
    <>
      <p>Rule {place(rule) + 1} can go.</p>
      {named(rule)}
      <Premises because={because.map(place)} theory={theory} />
      {all.length > 1 && <p class="hint">Drop one at a time: two may follow from each other.</p>}
    </>
  ));
  const saturated = evidence.unsaturated.map(({ rule, saturated: set }) => (
    <>
      {named(rule)}
      <p>
        Saturated, its then-part would be{' '}
        <GradedSetView
          set={set}
          over={ruleAt(rule).rule.consequent}
          attributes={attributes}
          whole
        />
        .
      </p>
    </>
  ));
  const witnessed = evidence.unwitnessed
    .map((step) => ({ ...step, rule: place(step.rule), using: place(step.using) }))
    .map((step) => (
      <>
        <p>
          The if-part of rule {step.rule + 1} breaks rule {step.using + 1}, so it is no witness.
          This step would bring it closer to being one:
        </p>
        <Absorption step={step} theory={theory} />
      </>
    ));
  return { sound, complete, nonRedundant, saturated, witnessed };
}
