import type { ComponentChildren, JSX } from 'preact';
import {
  counted,
  formatSet,
  type Rule,
  type SimultaneousReduction,
  sameSet,
} from '../../../../wasm/src/internal.ts';
import { TheoryOrigin } from '../../components/document/starting-theory.tsx';
import { currentSubject } from '../../components/document/subject.tsx';
import { Breach, NamedRule, Notation, Verdict } from '../../components/evidence/figures.tsx';
import { GradedSetView, JobStatus, RuleList, Term } from '../../components/index.ts';
import { Exportable } from '../../files/exporting/offers.ts';
import { useJob } from '../../worker/use-job.ts';
import { NOT_YET, reportOf, startLines } from './report.ts';
import type { Starting } from './route.ts';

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
        The older method changes all if-parts at once, and here it loses nothing. Under{' '}
        <Term name="globalization" /> it never does; under other hedges that depends on the theory.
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

function olderReport({ start, rules, attributes, countermodel }: SimultaneousReduction) {
  const verdict = countermodel
    ? `Not equivalent to the start: ${formatSet(countermodel.set, { attributes })} obeys the result, yet breaks rule ${countermodel.rule + 1} of the start`
    : 'Equivalent to the start';
  const account = [...startLines({ attributes, rules: start }), verdict];
  return { rules: { attributes, rules }, account };
}

export function OlderMethod({ start: theory, semantics }: Starting): JSX.Element {
  const job = useJob(
    theory &&
      (async ({ gradus, onProgress }) => {
        const options = { ...semantics, onProgress };
        const older = await gradus.reduceSimultaneously(theory, options);
        const common = { attributes: older.attributes, rules: older.start };
        const newer = await gradus.reduce(common, options);
        return { older, newer, ...(await gradus.equivalence(common, newer, options)) };
      }),
    [theory],
  );
  const found = job.value;
  const about = 'What the older method makes of the theory, and whether that says the same.';
  const offer = found && semantics && reportOf(about, semantics, () => olderReport(found.older));
  return (
    <>
      <Exportable label="Older method" {...(offer ?? NOT_YET)} />
      <JobStatus job={job} />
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
          <section class="paper-section">
            <h2>
              Where both start{' '}
              <span class="count">{counted(found.older.start.length, 'rule')}</span>
            </h2>
            <p class="hint">
              The theory, <Term name="saturated" /> and without its <Term name="redundant" /> rules.
              A method is right if its result is <Term name="equivalent" /> to this.
            </p>
            <TheoryOrigin subject={currentSubject()} theory={theory} />
            <RuleList
              label="Where both start"
              rules={found.older.start}
              attributes={found.attributes}
              as="notation"
            />
          </section>
        </>
      )}
    </>
  );
}
