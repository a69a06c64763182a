import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { counted } from '../../../wasm/src/internal.ts';
import type { Job, Report } from '../worker/use-job.ts';
import { Button } from './button.tsx';
import { ErrorMessage, Message } from './message.tsx';

/** Milliseconds: work shorter than this is over before anyone could read about it. */
const NOTICEABLE = 200;

/** True once `waiting` has held long enough to be worth showing. */
export function useNoticeable(waiting: boolean): boolean {
  const [late, setLate] = useState(false);
  useEffect(() => {
    if (!waiting) return setLate(false);
    const timer = setTimeout(() => setLate(true), NOTICEABLE);
    return () => clearTimeout(timer);
  }, [waiting]);
  return waiting && late;
}

interface Props {
  readonly children: ComponentChildren;
  /** From 0 to 1, if the end is known. */
  readonly fraction?: number;
  readonly cancelLabel?: string;
  onCancel?(): void;
}

export function Progress({ children, fraction, cancelLabel, onCancel }: Props): JSX.Element {
  return (
    <div class="progress">
      <div>
        <p>{children}</p>
        <div
          class="progress-bar"
          role="progressbar"
          aria-label="Progress"
          aria-valuenow={fraction === undefined ? undefined : Math.round(100 * fraction)}
          style={{ '--done': fraction }}
        />
      </div>
      {onCancel && <Button onClick={onCancel}>{cancelLabel ?? 'Cancel'}</Button>}
    </div>
  );
}

export function describeProgress(report: Report | undefined, withRules = true): string {
  if (typeof report?.seconds !== 'number') return 'Computing…';
  const rules = counted(report.rules, 'rule');
  const done = report.fraction === undefined ? '' : `: ${Math.floor(100 * report.fraction)}% done`;
  const doing =
    report.phase === 'reducing' ? `Reducing ${rules}${done}` : `Searching: ${rules} so far`;
  return `${withRules ? doing : `Working it out${done}`} · ${Math.floor(report.seconds)} s`;
}

/** A job's progress, error or cancellation; nothing once it is done. */
export function JobStatus<Note>(props: {
  readonly job: Job<unknown, Note>;
  describe?(progress: Note | undefined): string;
}): JSX.Element | null {
  const { job, describe } = props;
  const slow = useNoticeable(job.status === 'running');
  if (job.status === 'failed') return <ErrorMessage error={job.error} />;
  if (job.status === 'cancelled') {
    return (
      <Message>
        <span>Cancelled.</span>
        <Button onClick={job.restart}>Start again</Button>
      </Message>
    );
  }
  if (!slow) return null;
  const report = job.progress as Report | undefined;
  return (
    <Progress onCancel={job.cancel} fraction={report?.fraction}>
      {describe ? describe(job.progress) : describeProgress(report, false)}
    </Progress>
  );
}
