import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { counted, type Step, sameSet } from '../../../../wasm/src/internal.ts';
import { TheoryOrigin } from '../../components/document/starting-theory.tsx';
import { currentSubject } from '../../components/document/subject.tsx';
import { Verdict } from '../../components/evidence/figures.tsx';
import { Button, JobStatus, RuleList, Term } from '../../components/index.ts';
import { Exportable } from '../../files/exporting/offers.ts';
import { baseOrder } from '../../store/listing.ts';
import { printing } from '../../store/print.ts';
import { type Saved, type Update, useSaved } from '../../store/saved-state.ts';
import { isCount, listOf } from '../../store/shapes.ts';
import { useJob } from '../../worker/use-job.ts';
import { Change, type Film, titleOf } from './change.tsx';
import { Choices } from './choices.tsx';
import { Player } from './player.tsx';
import { changesUpTo, NOT_YET, reportOf } from './report.ts';
import { afterSteps, type Frame, frameAt, type Pick, type Starting } from './route.ts';

interface State {
  /** How many changes are shown as made, through all three stages. */
  readonly position: number;
  readonly picks: readonly Pick[];
}

const STEPS: Saved<State> = {
  id: 'steps',
  initial: { position: 0, picks: [] },
  tests: { position: isCount, picks: listOf(listOf(isCount, 3)) },
};

const MOST_PRINTED = 40;

const lastOf = ({ trace, route }: Film): number =>
  trace.grown.length + trace.removals.length + route.steps.length;

function Ending({ film, frame }: { film: Film; frame: Frame }): JSX.Element {
  const { trace, route } = film;
  const usual = afterSteps(trace.saturated, trace.steps);
  const differing = frame.theory.rules.filter(
    ({ antecedent }, index) => !sameSet(antecedent, usual[index]?.antecedent ?? {}),
  ).length;
  return (
    <Verdict yes>
      <strong>No step applies.</strong> The theory is{' '}
      <Term explanation="A theory is irreducible when no elementary step changes it.">
        irreducible
      </Term>
      , so each if-part is its own rule’s <Term name="witness" />.{' '}
      {route.picks.length > 0 &&
        (differing === 0
          ? 'Your steps led to the same theory as the usual order.'
          : `Your steps led to another theory than the usual order: it differs in ${counted(differing, 'rule')}.`)}
    </Verdict>
  );
}

/** On paper there is no Forward, so the elementary steps are all written out. */
function Handout({ film, from }: { film: Film; from: number }): JSX.Element {
  const { start, trace, route } = film;
  const frames = route.steps
    .slice(0, MOST_PRINTED)
    .map((_, index) => frameAt(start, trace, route.steps, from + index + 1));
  return (
    <div class="stack print-only">
      {frames.map((frame) => (
        <section key={frame.taken} class="paper-section steps-change">
          <h2>{titleOf(film, frame)}</h2>
          <Change film={film} frame={frame} />
        </section>
      ))}
      {frames.length < route.steps.length && (
        <p>And {counted(route.steps.length - frames.length, 'more step')}.</p>
      )}
    </div>
  );
}

/** The rules end as a table's base, but in an order of their own. */
function numberInBase({ theory }: Frame, index: number): string | undefined {
  const ifPart = theory.rules[index]?.antecedent ?? {};
  const at = currentSubject()?.base?.rules.findIndex((rule) => sameSet(rule.antecedent, ifPart));
  const number = baseOrder.value?.numbers[at ?? -1];
  return number && number !== index + 1 ? `rule ${number} of the base` : undefined;
}

function Offers({ film, position = 0 }: { film?: Film; position?: number }): JSX.Element {
  const upTo = (end: number, about: string) => {
    if (!film) return NOT_YET;
    const { start, trace, route, semantics } = film;
    return reportOf(about, semantics, () =>
      changesUpTo(film, frameAt(start, trace, route.steps, end)),
    );
  };
  const last = film ? lastOf(film) : 0;
  const now = Math.min(position, last);
  return (
    <>
      <Exportable
        label="Steps"
        {...upTo(
          last,
          `The starting theory, its ${counted(last, 'change')}, and the witnessed theory that results.`,
        )}
      />
      <Exportable
        label="The theory now"
        {...upTo(now, `The theory after ${now} of its ${counted(last, 'change')}.`)}
      />
    </>
  );
}

function Screen(props: { film: Film; position: number; update: Update<State> }): JSX.Element {
  const { film, update } = props;
  const { start, trace, route } = film;
  const last = lastOf(film);
  const prepared = last - route.steps.length;
  const position = Math.min(props.position, last);
  const frame = useMemo(
    () => frameAt(start, trace, route.steps, position),
    [trace, route, position],
  );
  const heading = useRef<HTMLHeadingElement>(null);
  const pick = ({ rule, using }: Step): void => {
    const earlier = route.picks.filter(([at]) => at < frame.taken);
    update({ position: position + 1, picks: [...earlier, [frame.taken, rule, using]] });
    heading.current?.focus();
  };
  const mark = frame.stage === 'drop' ? 'dropped' : 'current';
  const note = (index: number): string | undefined => {
    if (index === frame.rule && mark === 'dropped') return mark;
    const inBase = position === last ? numberInBase(frame, index) : undefined;
    return inBase ?? (index === frame.rule ? 'changed' : undefined);
  };
  return (
    <>
      <Player
        trace={trace}
        frame={frame}
        position={position}
        last={last}
        onSeek={(to) => update({ position: to })}
      />
      <div class="columns steps-screen">
        <div class="stack">
          <section
            class={`paper-section card steps-change${frame.stage === 'reduce' ? ' no-print' : ''}`}
            aria-label="What happened"
          >
            <h2 ref={heading} tabIndex={-1} aria-live="polite">
              {titleOf(film, frame)}
            </h2>
            <Change film={film} frame={frame} />
            {position === 0 && <TheoryOrigin subject={currentSubject()} theory={start} />}
          </section>
          {position >= prepared && position < last && (
            <Choices film={film} taken={frame.taken} onPick={pick} />
          )}
          {position < prepared && route.steps.length > 0 && (
            <p class="hint no-print edits">
              After the first two stages you can choose each step.{' '}
              <Button kind="link" onClick={() => update({ position: prepared })}>
                Skip to there
              </Button>
            </p>
          )}
          {route.picks.length > 0 && (
            <p class="hint no-print">
              You chose {counted(route.picks.length, 'step')}.{' '}
              <Button kind="link" onClick={() => update({ position: prepared, picks: [] })}>
                Go back to the usual order
              </Button>
            </p>
          )}
        </div>
        <section class="paper-section">
          <h2>
            The theory now{' '}
            <span class="count">{counted(start.rules.length - frame.dropped, 'rule')}</span>
          </h2>
          <RuleList
            label="The theory now"
            rules={frame.theory.rules}
            attributes={trace.attributes}
            order={frame.shown}
            as="notation"
            mark={(index) => (index === frame.rule ? mark : undefined)}
            note={note}
          />
          {position === last && <Ending film={film} frame={frame} />}
        </section>
      </div>
      {printing.value && <Handout film={film} from={prepared} />}
    </>
  );
}

/** The paper's method, a change at a time. */
export function Replay({ start, semantics }: Starting): JSX.Element {
  const [{ position, picks }, update] = useSaved(STEPS);
  const tracing = useJob(
    start && (({ tasks, onProgress }) => tasks.traceTheory(start, { ...semantics, onProgress })),
    [start],
  );
  const trace = tracing.value;
  const following = useJob(
    trace &&
      (async ({ tasks, onProgress }) =>
        picks.length === 0
          ? { steps: trace.steps, picks }
          : tasks.followPicks(trace, picks, { ...semantics, onProgress })),
    [trace, picks],
  );
  // While a pick is being followed, the frame from which it was made stays, and the focus with it.
  const shown = useRef<{ film: Film; position: number }>();
  if (start && semantics && trace && following.value) {
    shown.current = { film: { start, semantics, trace, route: following.value }, position };
  } else if (shown.current?.film.trace !== trace || following.status !== 'running') {
    shown.current = undefined;
  }
  return (
    <>
      <Offers {...shown.current} />
      <JobStatus job={tracing} />
      <JobStatus job={following} />
      {shown.current && <Screen {...shown.current} update={update} />}
    </>
  );
}
