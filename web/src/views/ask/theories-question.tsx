import type { JSX } from 'preact';
import type { Difference, Rule, Theory } from '../../../../wasm/src/internal.ts';
import {
  Breach,
  CountermodelTerm,
  inOrder,
  NamedRule,
  type Numbering,
  Verdict,
} from '../../components/evidence/figures.tsx';
import { RuleEditor, Term } from '../../components/index.ts';
import { WorkStatus } from '../../components/status.tsx';
import { forReading } from '../../store/own-words.ts';
import { type Job, useJob } from '../../worker/use-job.ts';
import { numbering, type QuestionProps, theoryName } from './question.tsx';

function Direction(props: {
  readonly names: readonly [own: string, other: string];
  readonly theory: Theory;
  readonly number: Numbering;
  readonly attributes: readonly string[];
  readonly difference: Difference | undefined;
}): JSX.Element {
  const { names, theory, number, attributes, difference } = props;
  const title = `Does the ${names[0]} follow from the ${names[1]}?`;
  const rule = theory.rules[difference?.rule ?? -1] as Rule;
  return (
    <section class="paper-section" aria-label={title}>
      <h2>{title}</h2>
      {difference ? (
        <>
          <p>
            No. A <CountermodelTerm /> obeys the {names[1]} theory, and breaks this rule of the{' '}
            {names[0]}:
          </p>
          <NamedRule name={`Rule ${number(difference.rule)}`} rule={rule} attributes={attributes} />
          <Breach words="Countermodel" model={difference} rule={rule} attributes={attributes} />
        </>
      ) : (
        <p>Yes, each of its rules does.</p>
      )}
    </section>
  );
}

export function TheoriesQuestion({ subject, state, update }: QuestionProps): JSX.Element {
  const semantics = subject?.semantics;
  const useTyped = (text: string): Job<Theory> =>
    useJob(
      semantics && text.trim()
        ? ({ tasks }) => tasks.typedTheory(text, semantics, undefined, forReading())
        : undefined,
      [text, semantics],
    );
  const [typedFirst, typedSecond] = [useTyped(state.first), useTyped(state.second)];
  const isOwn = state.first.trim() === '';
  const [first, second] = [isOwn ? subject?.theory : typedFirst.value, typedSecond.value];
  const job = useJob(
    first &&
      second &&
      (({ gradus, onProgress }) => gradus.equivalence(first, second, { ...semantics, onProgress })),
    [first, second],
  );
  const found = job.value;
  return (
    <>
      <div class="columns">
        <RuleEditor
          label="First theory"
          rows={4}
          value={state.first}
          error={typedFirst.error}
          hint={`While this is empty, the first theory is ${theoryName.value} that you are working on.`}
          onInput={(text) => update({ first: text })}
        />
        <RuleEditor
          label="Second theory"
          rows={4}
          value={state.second}
          error={typedSecond.error}
          hint={
            <>
              One rule a line, written like <code>{'{0.5/p, q} => {r}'}</code>.
            </>
          }
          onInput={(text) => update({ second: text })}
        />
      </div>
      <WorkStatus job={job} />
      <div role="status">
        {found && (
          <Verdict yes={found.equivalent}>
            <strong>{found.equivalent ? 'Equivalent.' : 'Not equivalent.'}</strong> The two theories{' '}
            {found.equivalent ? 'have' : 'do not have'} the same <Term name="model">models</Term>.
          </Verdict>
        )}
      </div>
      {first && second && found && !found.equivalent && (
        <div class="columns">
          <Direction
            names={['first', 'second']}
            theory={first}
            number={isOwn ? numbering.value : inOrder}
            attributes={found.attributes}
            difference={found.breaksFirst}
          />
          <Direction
            names={['second', 'first']}
            theory={second}
            number={inOrder}
            attributes={found.attributes}
            difference={found.breaksSecond}
          />
        </div>
      )}
    </>
  );
}
