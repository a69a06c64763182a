// The evidence for each "no" of a check.
import type { ComponentChildren, JSX } from 'preact';
import {
  type Evidence,
  gradedSet,
  type Rule,
  type Table,
  type Theory,
} from '../../../../wasm/src/internal.ts';
import { useFirst } from '../../components/controls.tsx';
import { Absorption } from '../../components/evidence/absorption.tsx';
import {
  Breach,
  CountermodelTerm,
  NamedRule,
  Premises,
} from '../../components/evidence/figures.tsx';
import { GradedSetView } from '../../components/index.ts';

export interface Checked {
  readonly table: Table;
  readonly theory: Theory;
  readonly evidence: Evidence;
}

const MOST_CASES = 20;

/** One case at first: it is the one to mend next. */
function Cases<Item>(props: {
  of: readonly Item[];
  show(item: Item): ComponentChildren;
}): JSX.Element {
  const [shown, more] = useFirst(props.of, 'case', 1);
  return (
    <>
      {shown.map((item, at) => (
        <div key={at} class="paper-section check-case">
          {props.show(item)}
        </div>
      ))}
      {more}
      {shown.length === MOST_CASES && (
        <p class="hint">The check lists no more than {MOST_CASES} cases.</p>
      )}
    </>
  );
}

function Own({ theory, index }: { theory: Theory; index: number }): JSX.Element {
  const { rules, attributes } = theory;
  return (
    <NamedRule name={`Rule ${index + 1}`} rule={rules[index] as Rule} attributes={attributes} />
  );
}

export function Broken({ table, theory, evidence }: Checked): JSX.Element {
  const { attributes, rows, objects } = table;
  return (
    <Cases
      of={evidence.broken}
      show={({ rule, object, evaluation }) => {
        const name = objects[object] || `Row ${object + 1}`;
        const set = gradedSet(
          attributes.map((attribute, at) => [attribute, rows[object]?.[at] ?? '']),
        );
        return (
          <>
            <Own theory={theory} index={rule} />
            <p>
              The object <strong>{name}</strong> breaks it.
            </p>
            <Breach
              words={name}
              model={{ set, evaluation }}
              rule={theory.rules[rule] as Rule}
              attributes={attributes}
            />
          </>
        );
      }}
    />
  );
}

export function Missing({ table: { attributes }, evidence }: Checked): JSX.Element {
  return (
    <Cases
      of={evidence.missing}
      show={({ rule, countermodel }) => (
        <>
          <NamedRule name="Missing" rule={rule} attributes={attributes} />
          <p>
            This is true in the table, but does not follow: a <CountermodelTerm /> obeys all your
            rules and breaks it.
          </p>
          <Breach words="Countermodel" model={countermodel} rule={rule} attributes={attributes} />
        </>
      )}
    />
  );
}

export function Redundant({ theory, evidence }: Checked): JSX.Element {
  return (
    <>
      <Cases
        of={evidence.redundant}
        show={({ rule, because }) => (
          <>
            <p>Rule {rule + 1} can go.</p>
            <Own theory={theory} index={rule} />
            <Premises because={because} theory={theory} />
          </>
        )}
      />
      {evidence.redundant.length > 1 && (
        <p class="hint">Drop one at a time: two rules may each follow from the other.</p>
      )}
    </>
  );
}

export function Unsaturated({ theory, evidence }: Checked): JSX.Element {
  return (
    <Cases
      of={evidence.unsaturated}
      show={({ rule, saturated }) => (
        <>
          <Own theory={theory} index={rule} />
          <p>
            Saturated, its then-part would be{' '}
            <GradedSetView
              set={saturated}
              over={theory.rules[rule]?.consequent}
              attributes={theory.attributes}
              whole
            />
            .
          </p>
        </>
      )}
    />
  );
}

export function Unwitnessed({ theory, evidence }: Checked): JSX.Element {
  if (evidence.unwitnessed.length === 0) return <p>A redundant rule can have no witness.</p>;
  return (
    <Cases
      of={evidence.unwitnessed}
      show={(step) => (
        <>
          <p>
            The if-part of rule {step.rule + 1} breaks rule {step.using + 1}, so it is no witness.
            This step would bring it closer to being one:
          </p>
          <Absorption step={step} theory={theory} />
        </>
      )}
    />
  );
}
