import type { JSX } from 'preact';
import { counted } from '../../../../wasm/src/internal.ts';
import { BasePanel } from '../../components/base/base-panel.tsx';
import { NotationHint } from '../../components/document/notation-hint.tsx';
import { NeedsTable } from '../../components/document/readiness.tsx';
import { useFocusCatcher } from '../../components/focus.ts';
import { Button, ErrorMessage, JobStatus, Message, RuleEditor } from '../../components/index.ts';
import { input, table } from '../../store/document.ts';
import { fault } from '../../store/fault.ts';
import { putAway } from '../../store/offer-back.ts';
import { forReading } from '../../store/own-words.ts';
import { settledSemantics } from '../../store/result.ts';
import { useJob } from '../../worker/use-job.ts';
import { Checklist, isSolved } from './goals.tsx';
import { hintsOf } from './hints.tsx';
import { EXERCISE, type Exercise } from './state.ts';

interface Props {
  readonly exercise: Exercise;
  update(change: Partial<Exercise>): void;
}

/** The student's side: the task, the answer, its hints and the solution. */
export function Solver({ exercise, update }: Props): JSX.Element {
  const { goal, note, answer, checked, revealed } = exercise;
  const semantics = input.value === 'table' ? settledSemantics.value : undefined;
  const job = useJob(
    semantics && checked !== undefined
      ? ({ tasks, onProgress }) =>
          tasks.markAnswer(table.value, checked, { ...semantics, onProgress }, forReading())
      : undefined,
    [table.value, semantics, checked],
  );
  const heading = useFocusCatcher<HTMLHeadingElement>();
  if (input.value !== 'table') return <NeedsTable>The exercise is about a table.</NeedsTable>;

  const current = checked === answer;
  const check = current ? job.value?.check : undefined;
  const solved = check && isSolved(check, goal);
  const hints = job.value ? hintsOf(job.value, table.value, goal) : [];
  const shown = hints.slice(0, exercise.hints);
  const exhausted = check !== undefined && shown.length === hints.length;
  const mark = (wanted: number): void =>
    update({ checked: answer, hints: wanted + (current ? shown.length : 0) });

  return (
    <section class="stack solver" aria-label="Exercise">
      <h2 ref={heading} class="catcher" tabIndex={-1}>
        Find the rules of this table
      </h2>
      {note && <p class="exercise-note">{note}</p>}
      <div aria-live="polite" class="stack">
        <Checklist goal={goal} check={check} />
        {solved && (
          <Message tone="success">
            <span>
              <strong>Solved,</strong> with {counted(job.value?.rules.length ?? 0, 'rule')}.
            </span>
          </Message>
        )}
      </div>
      {fault.value && fault.value.in !== 'base' && <ErrorMessage error={fault.value.error} />}
      <div class="no-print">
        <RuleEditor
          label="Your rules"
          rows={5}
          value={answer}
          error={current ? job.error : undefined}
          hint={<NotationHint many />}
          onInput={(text) => update({ answer: text })}
        />
      </div>
      <pre class="print-only printed-answer">{answer}</pre>
      <div class="row no-print">
        <Button kind="primary" disabled={!semantics} onClick={() => mark(0)}>
          Check my rules
        </Button>
        <Button disabled={!semantics || exhausted} onClick={() => mark(1)}>
          {current && shown.length > 0 ? 'Another hint' : 'Give me a hint'}
        </Button>
        <Button onClick={() => update({ revealed: !revealed })}>
          {revealed ? 'Hide the solution' : 'Reveal the solution'}
        </Button>
      </div>
      {!job.error && <JobStatus job={job} describe={() => 'Checking…'} />}
      <div aria-live="polite" class="hints">
        {shown.length > 0 && (
          <>
            <h3>{current ? 'Hints' : 'Hints on your answer as it was last checked'}</h3>
            <ol aria-label="Hints">
              {shown.map((hint, at) => (
                <li key={at}>{hint}</li>
              ))}
            </ol>
          </>
        )}
      </div>
      {revealed && (
        <section class="stack solution" aria-label="Solution">
          <p class="hint">One solution. Other sets of rules can be right too.</p>
          <BasePanel />
        </section>
      )}
      <p class="hint no-print">
        <Button kind="link" onClick={() => putAway(EXERCISE, 'The exercise has ended.')}>
          End the exercise
        </Button>{' '}
        to change the table or its logic, or to make another.
      </p>
    </section>
  );
}
