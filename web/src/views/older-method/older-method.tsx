import './older-method.css';
import type { ComponentChildren, JSX } from 'preact';
import {
  counted,
  type Rule,
  type SimultaneousReduction,
  sameSet,
} from '../../../../wasm/src/internal.ts';
import { TheoryOrigin, useStartingTheory } from '../../components/document/starting-theory.tsx';
import { currentSubject, PaperExample, SubjectStatus } from '../../components/document/subject.tsx';
import { Breach, NamedRule, Notation, Verdict } from '../../components/evidence/figures.tsx';
import { GradedSetView, RuleList, Term } from '../../components/index.ts';
import { WorkStatus } from '../../components/status.tsx';
import { useJob } from '../../worker/use-job.ts';

function Method(props: {
  readonly title: string;
  readonly rules: readonly Rule[];
  /** The other method's result. */
  readonly other: readonly Rule[];
  readonly attributes: readonly string[];
  readonly equivalent: boolean;
  readonly children: ComponentChildren;
}): JSX.Element {
  const { title, rules, other, attributes, equivalent } = props;
  const differs = (index: number): boolean =>
    !sameSet(rules[index]?.antecedent ?? {}, other[index]?.antecedent ?? {});
  return (
    <section class="paper-section" aria-label={title}>
      <h2>{title}</h2>
      <p class="hint">{props.children}</p>
      <Verdict yes={equivalent}>
        <strong>{equivalent ? 'Equivalent' : 'Not equivalent'}</strong> to the start
        {equivalent ? '.' : ': it says less.'}
      </Verdict>
      <RuleList
        label={`${title}: its rules`}
        rules={rules}
        attributes={attributes}
        as="notation"
        mark={(index) => (differs(index) ? 'current' : undefined)}
        note={(index) => differs(index) && 'differs'}
      />
    </section>
  );
}

function Loss({ older }: { readonly older: SimultaneousReduction }): JSX.Element {
  const { countermodel, attributes, start, rules } = older;
  if (!countermodel) {
    return (
      <p class="prose">
        Here the older method loses nothing. Under <Term name="globalization" /> it never does;
        under other hedges that depends on the theory.
      </p>
    );
  }
  const { rule, set } = countermodel;
  return (
    <section class="paper-section card" aria-label="What the older method loses">
      <h2>What the older method loses</h2>
      <div class="columns">
        <div class="paper-section">
          <p>
            The graded set <GradedSetView set={set} attributes={attributes} /> is a{' '}
            <Term name="model" /> of the older method’s result, yet it breaks rule {rule + 1} of the
            start.
          </p>
          <NamedRule name="It breaks" rule={start[rule] as Rule} attributes={attributes} />
          <NamedRule name="It obeys" rule={rules[rule] as Rule} attributes={attributes} />
          <p>
            This rule gave something up because other rules still said it. But those gave it up at
            the same moment. A step of the new method relies only on rules that are still there.
          </p>
        </div>
        <Breach
          words="The model"
          model={countermodel}
          rule={start[rule] as Rule}
          attributes={attributes}
        />
      </div>
    </section>
  );
}

export function OlderMethod(): JSX.Element {
  const subject = currentSubject();
  const starting = useStartingTheory(subject);
  const theory = starting.value;
  const job = useJob(
    theory &&
      (async ({ gradus, onProgress }) => {
        const options = { ...subject?.semantics, onProgress };
        const older = await gradus.reduceSimultaneously(theory, options);
        const common = { attributes: older.attributes, rules: older.start };
        const newer = await gradus.reduce(common, options);
        return { older, newer, ...(await gradus.equivalence(common, newer, options)) };
      }),
    [theory],
  );
  const found = job.value;
  const start = found && (
    <section class="paper-section">
      <h2>
        Where both start <span class="count">{counted(found.older.start.length, 'rule')}</span>
      </h2>
      <p class="hint">
        The theory, <Term name="saturated" /> and without its <Term name="redundant" /> rules. A
        method is right if its result is <Term name="equivalent" /> to this.
      </p>
      <TheoryOrigin subject={subject} theory={theory} />
      <RuleList
        label="Where both start"
        rules={found.older.start}
        attributes={found.attributes}
        as="notation"
      />
    </section>
  );
  return (
    <>
      <p class="hint sample-hint no-print">
        The paper’s <PaperExample number={1} /> shows the failure in two rules.
      </p>
      <SubjectStatus needsBase />
      <WorkStatus job={starting} />
      <WorkStatus job={job} />
      {found && (
        <>
          <Loss older={found.older} />
          <div class="columns methods">
            <Method
              title="The older method"
              rules={found.older.rules}
              other={found.newer.rules}
              attributes={found.attributes}
              equivalent={found.older.equivalent}
            >
              All at once, each if-part A becomes its <Term name="least model" />{' '}
              <Notation>[A]</Notation> under the other rules.
            </Method>
            <Method
              title="The new method"
              rules={found.newer.rules}
              other={found.older.rules}
              attributes={found.attributes}
              equivalent={found.equivalent}
            >
              The if-parts grow one at a time, and each step uses the rules as the earlier steps
              left them.
            </Method>
          </div>
          {start}
        </>
      )}
    </>
  );
}
