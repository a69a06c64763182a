import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  counted,
  type Degree,
  degreeIn,
  isEverything,
  type Rule,
} from '../../../../wasm/src/internal.ts';
import { SemanticsNote } from '../../components/document/semantics-note.tsx';
import { useFocusCatcher } from '../../components/focus.ts';
import { Fold } from '../../components/fold.tsx';
import { Button, JobStatus, RuleList, RuleView, useShading } from '../../components/index.ts';
import { TableEditor } from '../../editor/table-editor.tsx';
import { look } from '../../store/look.ts';
import { putAway } from '../../store/offer-back.ts';
import { isFlag } from '../../store/shapes.ts';
import { useJob } from '../../worker/use-job.ts';
import { Counterexample } from './counterexample.tsx';
import { Offers } from './offers.tsx';
import { Outcome } from './outcome.tsx';
import {
  type Answer,
  acceptedIn,
  EXPLORATION,
  type ExplorationState,
  examplesIn,
  undone,
} from './state.ts';

const showsGranted = look('exploration:background', isFlag, false);

function Question({ rule, attributes }: { rule: Rule; attributes: readonly string[] }) {
  const { top } = useShading();
  return (
    <>
      <p>Does this hold for every object there could be?</p>
      <div class="question-rule">
        <RuleView rule={rule} attributes={attributes} as="words" whole />
        <RuleView rule={rule} attributes={attributes} as="notation" whole />
      </div>
      {isEverything(rule.consequent, attributes, top) && (
        <p class="hint">
          “Everything” is every attribute in full. In most fields that means: no object meets the
          if-part.
        </p>
      )}
    </>
  );
}

interface Props {
  readonly state: ExplorationState;
  update(change: Partial<ExplorationState>): void;
}

/** An exploration under way: its question, and beside it the answers so far. */
export function Session({ state, update }: Props): JSX.Element {
  const { table, semantics, background, answers, draft } = state;
  const { attributes } = table;
  const examples = useMemo(() => examplesIn(table, answers), [table, answers]);
  const accepted = useMemo(() => ({ attributes, rules: acceptedIn(answers) }), [table, answers]);
  const known = useMemo(
    () => ({ attributes, rules: [...accepted.rules, ...(background ?? [])] }),
    [accepted, background],
  );
  const job = useJob(
    ({ gradus, onProgress }) =>
      gradus.explore(examples, accepted.rules, { ...semantics, background, onProgress }),
    [examples, accepted, semantics, background],
  );
  const { question, degrees = [], open = [], done } = job.value ?? {};
  const heading = useFocusCatcher<HTMLHeadingElement>();
  const answer = (next: Answer): void => update({ answers: [...answers, next], draft: undefined });
  const withdraw = (rule: Rule): void =>
    update({
      answers: answers.filter((given) => !('accepted' in given) || given.accepted !== rule),
    });
  const refute = (): void => {
    if (!question) return;
    const row = attributes.map(
      (name) => (degreeIn(question.antecedent, name) ?? degrees[0]) as Degree,
    );
    update({ draft: { name: '', row } });
  };
  const added = examples.objects.length - table.objects.length;

  return (
    <div class="worksheet">
      <Offers
        rules={job.value?.done ? job.value : accepted}
        done={done === true}
        {...{ examples, semantics }}
      />
      <div class="stack">
        <section
          class="card stack question"
          aria-label="Question"
          aria-busy={job.status === 'running'}
        >
          <div class="stack close question-text" aria-live="polite">
            <div class="row question-heading">
              <h2 ref={heading} class="catcher" tabIndex={-1}>
                {done ? 'No question is left' : `Question ${answers.length + 1}`}
              </h2>
              {question && <span class="hint">{counted(open.length, 'rule')} in doubt</span>}
            </div>
            {question && <Question rule={question} attributes={attributes} />}
          </div>
          <JobStatus job={job} />
          {job.value?.done && (
            <Outcome exploration={job.value} examples={examples} semantics={semantics} />
          )}
          {question && draft && (
            <Counterexample
              draft={draft}
              question={question}
              accepted={known}
              withdrawable={accepted.rules.length}
              semantics={semantics}
              degrees={degrees}
              usualName={`counterexample ${added + 1}`}
              onChange={(next) => update({ draft: next })}
              onAdd={(counterexample) => answer({ counterexample })}
              onWithdraw={withdraw}
            />
          )}
          {!draft && (question || job.status === 'running') && (
            // They stay while the next question is found, so that they keep the focus.
            <div class="row">
              <Button
                kind="primary"
                aria-disabled={!question}
                onClick={() => question && answer({ accepted: question })}
              >
                Yes, it always holds
              </Button>
              <Button aria-disabled={!question} onClick={refute}>
                No, give a counterexample
              </Button>
            </div>
          )}
        </section>
        <div class="row no-print edits">
          <Button disabled={answers.length === 0} onClick={() => update(undone(state))}>
            Undo the last answer
          </Button>
          <Button onClick={() => putAway(EXPLORATION, 'The exploration was cleared.')}>
            Start over
          </Button>
        </div>
        <p class="hint no-print edits">
          Your answers are kept with the project. To go on elsewhere, use Export or Share.
        </p>
      </div>
      <div class="stack close">
        <h2>Examples</h2>
        <p class="hint">
          {counted(table.objects.length, 'object')} to begin with, and{' '}
          {counted(added, 'counterexample')}.
        </p>
        {examples.objects.length > 0 && <TableEditor label="Examples" table={examples} />}
        <SemanticsNote
          semantics={semantics}
          degrees={Array.isArray(semantics.degrees) ? semantics.degrees : job.value?.degrees}
        />
        {background && (
          <Fold
            summary={`${counted(background.length, 'rule')} taken for granted`}
            open={showsGranted}
          >
            <RuleList label="Background rules" rules={background} attributes={attributes} />
          </Fold>
        )}
        <h2>Accepted rules</h2>
        {accepted.rules.length === 0 ? (
          <p class="hint">None yet.</p>
        ) : (
          <RuleList
            label="Accepted rules"
            rules={accepted.rules}
            attributes={attributes}
            note={(index) => (
              <Button
                kind="link"
                class="no-print edits"
                aria-label={`Withdraw rule ${index + 1}`}
                onClick={() => withdraw(accepted.rules[index] as Rule)}
              >
                Withdraw
              </Button>
            )}
          />
        )}
      </div>
    </div>
  );
}
