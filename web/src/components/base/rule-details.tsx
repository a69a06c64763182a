import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { BaseRule } from '../../../../wasm/src/internal.ts';
import { look } from '../../store/look.ts';
import { ruleActions } from '../../store/navigation.ts';
import { shownWords } from '../../store/own-words.ts';
import { presenting } from '../../store/presenting.ts';
import { isFlag } from '../../store/shapes.ts';
import { source } from '../../store/source.ts';
import type { Verdicts } from '../../store/tasks.ts';
import { type Job, useJob } from '../../worker/use-job.ts';
import { useLatest } from '../../worker/use-latest.ts';
import { baseWording } from '../base-wording.ts';
import type { Judged } from '../evidence/other-rules.tsx';
import { RealObjects } from '../evidence/real-objects.tsx';
import { WitnessCheck, WitnessStory } from '../evidence/witness.tsx';
import { Fold } from '../fold.tsx';
import { HedgeNote } from '../hedge-note.tsx';
import { ErrorMessage } from '../message.tsx';
import { JobStatus } from '../progress.tsx';
import { RuleView } from '../rule.tsx';

const RESTFUL_FRAMES = 6;

const closer = look('closer', isFlag, false);

function Closer(props: Judged & { readonly verdicts: Verdicts }): JSX.Element {
  const { rules, attributes, degrees } = props.base;
  const rule = rules[props.index] as BaseRule;
  const from = source.value;
  const table = 'table' in from ? from.table : undefined;
  const semantics = { ...props.semantics, degrees };
  const job = useJob(table && (({ gradus }) => gradus.truthInTable(table, rule, semantics)), [
    rule,
  ]);
  const other = baseWording.value === 'words' ? 'notation' : 'words';
  return (
    <>
      <p class="named-rule">
        <span class="hint">In {other}</span>{' '}
        <RuleView rule={rule} attributes={attributes} as={other} />
      </p>
      <HedgeNote rule={rule} attributes={attributes} semantics={semantics} />
      <WitnessCheck {...props} />
      <JobStatus job={job} />
      {job.value && <RealObjects rule={rule} truth={job.value} />}
      <div class="row no-print">
        {ruleActions.map((Action, at) => (
          <Action key={at} rule={rule} />
        ))}
      </div>
    </>
  );
}

/** Rows that come into sight with it get their true heights and move it, so it is followed until it rests. */
function bringIntoSight(row: Element): () => void {
  let [frame, restful, height] = [0, 0, 0];
  const follow = (): void => {
    const now = document.documentElement.scrollHeight;
    if (now !== height) row.scrollIntoView({ block: 'nearest' });
    [restful, height] = [now === height ? restful + 1 : 0, now];
    if (restful < RESTFUL_FRAMES) frame = requestAnimationFrame(follow);
  };
  follow();
  return () => cancelAnimationFrame(frame);
}

/** The open rule: why it cannot be left out, and on request all that is behind it. */
export function RuleDetails(props: Judged & { job: Job<Verdicts>; current: boolean }): JSX.Element {
  const { job, current, index, numbers } = props;
  const verdicts = useLatest(job);
  const box = useRef<HTMLDivElement>(null);
  const isTold = verdicts !== undefined;
  // It may lie far down the list, or be pulled up by the one that closed. The first one stays put.
  useLayoutEffect(() => {
    const row = box.current?.closest('.rule-row');
    const isTyping = document.activeElement?.closest('[role="grid"], input[type="text"], textarea');
    const isSought =
      row?.contains(document.activeElement) || presenting.value || numbers[index] !== 1;
    return row && isSought && !isTyping ? bringIntoSight(row) : undefined;
  }, [isTold, presenting.value]);
  return (
    <div ref={box} class="stack close">
      {job.error && <ErrorMessage error={job.error} />}
      {verdicts && <WitnessStory {...props} verdicts={verdicts} words={shownWords.value} />}
      <Fold summary="Look closer" open={closer}>
        {current && job.value && <Closer {...props} verdicts={job.value} />}
      </Fold>
    </div>
  );
}
