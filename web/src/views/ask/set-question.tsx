import type { JSX } from 'preact';
import { Derivation, SetTable } from '../../components/evidence/figures.tsx';
import { GradedSetView, RuleEditor, Term } from '../../components/index.ts';
import { WorkStatus } from '../../components/status.tsx';
import { useJob } from '../../worker/use-job.ts';
import { numbering, type QuestionProps, Suggestion, theoryName } from './question.tsx';

export function SetQuestion({ subject, state, update }: QuestionProps): JSX.Element {
  const { table, theory, semantics } = subject ?? {};
  const reading = useJob(
    semantics && state.set.trim()
      ? ({ tasks }) => tasks.typedSet(state.set, semantics, table?.attributes)
      : undefined,
    [state.set, semantics, table],
  );
  const set = reading.value;
  const job = useJob(
    set &&
      theory &&
      (({ gradus, onProgress }) => gradus.leastModel(theory, set, { ...semantics, onProgress })),
    [set, theory],
  );
  const { leastModel, chain = [], attributes = [] } = job.value ?? {};
  const setText = (text: string): void => update({ set: text });
  return (
    <div class="stack paper-column">
      <RuleEditor
        label="Your graded set"
        rows={1}
        holds="set"
        value={state.set}
        error={reading.error}
        hint={set ? undefined : <Suggestion of="set" onTake={setText} />}
        onInput={setText}
      />
      <WorkStatus job={job} />
      {set && theory && leastModel && (
        <section class="paper-section" aria-label="Least model">
          <h2>Least model</h2>
          <p role="status">
            Under {theoryName.value}, the <Term name="least model" /> of your{' '}
            <Term name="graded set" /> is{' '}
            <GradedSetView set={leastModel} over={set} attributes={attributes} whole />.
            {chain.length === 0 && ' No rule adds anything: your set obeys them all already.'}
          </p>
          <SetTable
            label="The set and its least model"
            attributes={attributes}
            change={{ antecedent: set, consequent: leastModel }}
            rows={[
              { words: 'Your set', symbol: 'M', set },
              { words: 'Least model', symbol: '[M]', set: leastModel, result: true },
            ]}
          />
          {chain.length > 0 && (
            <>
              <h3>How it grows</h3>
              <Derivation
                chain={chain}
                theory={{ ...theory, attributes }}
                number={numbering.value}
              />
            </>
          )}
        </section>
      )}
    </div>
  );
}
