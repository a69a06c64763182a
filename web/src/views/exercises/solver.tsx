import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { counted, EXERCISE, helpTaken, isSolved } from '../../../../wasm/src/internal.ts';
import { NeedsTable } from '../../components/document/readiness.tsx';
import { useFocusCatcher } from '../../components/focus.ts';
import { Button, ErrorMessage, JobStatus, Message, RuleEditor } from '../../components/index.ts';
import { input, table } from '../../store/document.ts';
import { fault } from '../../store/fault.ts';
import { putAway } from '../../store/offer-back.ts';
import { forReading } from '../../store/own-words.ts';
import { settledSemantics, vocabulary } from '../../store/result.ts';
import { useJob } from '../../worker/use-job.ts';
import { LESSONS } from './course.ts';
import { lessonIndex, openLesson } from './course-list.tsx';
import { Checklist } from './goals.tsx';
import { type ExerciseProps, HandIn } from './hand-in.tsx';
import { hintsOf } from './hints.tsx';
import { AnswerSpace } from './paper.tsx';
import { FaultyLines, HeadwayBar } from './verdict.tsx';

/** In letters: a sample in the table's own names could be the answer. */
function Sample(): JSX.Element {
  const degrees = vocabulary.value?.degrees ?? [];
  const partly = degrees.length > 2 ? `at least ${degrees[degrees.length >> 1]} ` : '';
  return (
    <>
      One rule a line, like <code class="sample">If a and b, then {partly}c</code>.
    </>
  );
}

function Solved({ rules }: { readonly rules: number }): JSX.Element {
  const next = lessonIndex.value < 0 ? undefined : LESSONS[lessonIndex.value + 1];
  const goOn = (): void => {
    if (next) void openLesson(next);
    scrollTo(0, 0);
  };
  return (
    <Message tone="success">
      <span>
        <strong>Solved,</strong> with {counted(rules, 'rule')}.
      </span>
      {next && <Button onClick={goOn}>Next exercise</Button>}
    </Message>
  );
}

/** The student's side: the task, the answer, its hints and the solution. */
export function Solver({ exercise, update }: ExerciseProps): JSX.Element {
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
  const [wantsHint, setWantsHint] = useState(false);

  const current = checked === answer;
  const marking = current ? job.value : undefined;
  const solved = marking && isSolved(marking.check, goal);
  const inWords = !/[=-]>|[⇒→]/.test(checked ?? '');
  const hints = job.value ? hintsOf(job.value, table.value, goal, inWords) : [];
  const shown = hints.slice(0, exercise.hints);
  const exhausted = marking !== undefined && shown.length === hints.length;
  const taken = helpTaken(exercise);

  // A hint counts once it is shown, and only the check tells whether there is one.
  useLayoutEffect(() => {
    if (solved && !exercise.solved) update({ solved });
    if (!wantsHint || job.status === 'running') return;
    setWantsHint(false);
    if (marking && !exhausted) update({ hints: shown.length + 1, hintsTaken: taken.hints + 1 });
  });
  if (input.value !== 'table') return <NeedsTable>The exercise is about a table.</NeedsTable>;

  const check = (text: string): void => {
    if (text !== checked)
      update({ answer: text, checked: text, hints: 0, hintsTaken: taken.hints });
    else if (text !== answer) update({ answer: text });
  };
  const hint = (): void => {
    check(answer);
    setWantsHint(true);
  };
  const reveals = taken.reveals + (revealed ? 0 : 1);
  const reveal = (): void => {
    update({ revealed: !revealed, reveals });
    // The solution stands under the table, which on a phone is out of sight.
    if (!revealed) scrollTo(0, 0);
  };
  const end = (): void => {
    // Ending it shows the base, which counts if the exercise is brought back.
    update({ reveals });
    putAway(EXERCISE, 'The exercise has ended.');
  };

  return (
    <section class="stack solver" aria-label="Exercise">
      <h2 ref={heading} class="catcher" tabIndex={-1}>
        Find the rules of this table
      </h2>
      {note && <p class="exercise-note">{note}</p>}
      <div aria-live="polite">
        <Checklist goal={goal} check={marking?.check} />
      </div>
      {fault.value && fault.value.in !== 'base' && <ErrorMessage error={fault.value.error} />}
      <div class="no-print">
        <RuleEditor
          label="Your rules"
          rows={3}
          value={answer}
          error={current ? job.error : undefined}
          hint={<Sample />}
          onInput={(text) => update({ answer: text })}
        />
      </div>
      <AnswerSpace answer={answer} />
      <div class="row no-print">
        <Button kind="primary" disabled={!semantics} onClick={() => check(answer)}>
          Check my rules
        </Button>
        <Button disabled={!semantics || exhausted} onClick={hint}>
          {current && shown.length > 0 ? 'Another hint' : 'Give me a hint'}
        </Button>
        <Button onClick={reveal}>{revealed ? 'Hide the solution' : 'Reveal the solution'}</Button>
      </div>
      {!job.error && <JobStatus job={job} describe={() => 'Checking…'} />}
      <div aria-live="polite" class="stack outcome no-print">
        {solved && <Solved rules={marking.rules.length} />}
        {marking && (
          <FaultyLines {...{ marking, goal, answer }} table={table.value} onChange={check} />
        )}
        {marking?.headway && <HeadwayBar {...marking.headway} />}
        {shown.length > 0 && (
          <div class="hints">
            <h3>{current ? 'Hints' : 'Hints on your answer as it was last checked'}</h3>
            <ol aria-label="Hints">
              {shown.map((text, at) => (
                <li key={at}>{text}</li>
              ))}
            </ol>
          </div>
        )}
      </div>
      <HandIn exercise={exercise} update={update} />
      <p class="hint no-print edits">
        <Button kind="link" onClick={end}>
          End the exercise
        </Button>{' '}
        to see its base, or to change the table or its logic.
      </p>
    </section>
  );
}
