import type { JSX } from 'preact';
import type { Rule, Step, Theory } from '../../../../wasm/src/internal.ts';
import { DegreeChip, GradedSetView, Term } from '../index.ts';
import { NamedRule, Notation, SetTable } from './figures.tsx';

/** An elementary step, worked out. `theory` may stand before the step or after it. */
export function Absorption({ step, theory }: { step: Step; theory: Theory }): JSX.Element {
  const { attributes, rules } = theory;
  const { subsethood, firing, absorbed, before, after } = step;
  const { consequent } = rules[step.rule] as Rule;
  const using = rules[step.using] as Rule;
  return (
    <>
      <NamedRule
        name={`Rule ${step.rule + 1}, A ⇒ B`}
        rule={{ antecedent: before, consequent }}
        attributes={attributes}
      />
      <NamedRule name={`Rule ${step.using + 1}, C ⇒ D`} rule={using} attributes={attributes} />
      <p>
        The if-part A <Term name="subsethood">includes</Term> C to degree{' '}
        <DegreeChip degree={subsethood} />. Under the <Term name="hedge" />, rule {step.using + 1}{' '}
        applies to degree <DegreeChip degree={firing} />, and brings that much of its then-part:
      </p>
      <p class="equation math">
        <span>S(C,A)* ⊗ D =</span> {firing} ⊗{' '}
        <GradedSetView set={using.consequent} attributes={attributes} /> ={' '}
        <GradedSetView set={absorbed} attributes={attributes} />
      </p>
      <SetTable
        label="What changes"
        attributes={attributes}
        change={{ antecedent: before, consequent: after }}
        rows={[
          { words: 'If-part', symbol: 'A', set: before },
          { words: 'Brought', symbol: 'S(C,A)* ⊗ D', set: absorbed },
          { words: 'New if-part', symbol: 'A′', set: after, result: true },
        ]}
      />
      <p class="hint">
        The outlined degrees grew: <Notation>A′ = A ∪ (S(C,A)* ⊗ D)</Notation>
      </p>
    </>
  );
}
