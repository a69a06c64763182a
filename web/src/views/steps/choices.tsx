import type { JSX } from 'preact';
import { counted, type Step } from '../../../../wasm/src/internal.ts';
import { useFirst } from '../../components/controls.tsx';
import { GradedSetView, JobStatus } from '../../components/index.ts';
import { useJob } from '../../worker/use-job.ts';
import type { Film } from './change.tsx';

interface Props {
  readonly film: Film;
  /** How many elementary steps have been taken. */
  readonly taken: number;
  onPick(step: Step): void;
}

/** Every elementary step that applies, to pick from. */
export function Choices({ film, taken, onPick }: Props): JSX.Element {
  const { trace, route, semantics } = film;
  const job = useJob(
    ({ tasks, onProgress }) =>
      tasks.stepsThatApply(trace, route.steps.slice(0, taken), { ...semantics, onProgress }),
    [trace, route, taken],
  );
  const steps = job.value?.steps ?? [];
  const [shown, more] = useFirst(steps, 'step');
  const next = route.steps[taken];
  return (
    <section class="paper-section no-print" aria-label="Choose the next step">
      <h2>
        Choose the next step{' '}
        {job.value && (
          <span class="count">
            {job.value.more && 'the first '}
            {counted(steps.length, 'step')}
          </span>
        )}
      </h2>
      <p class="hint">Any order will do, but another order may end in another theory.</p>
      <JobStatus job={job} />
      <ul class="bare steps-choices">
        {shown.map((step) => (
          <li key={`${step.rule} ${step.using}`}>
            <button type="button" class="steps-choice" onClick={() => onPick(step)}>
              <span>
                Rule {step.rule + 1} absorbs from rule {step.using + 1}
                {step.rule === next?.rule && step.using === next.using && (
                  <span class="hint"> (as Forward does)</span>
                )}
              </span>{' '}
              <GradedSetView set={step.after} over={step.before} attributes={trace.attributes} />
            </button>
          </li>
        ))}
      </ul>
      {more}
    </section>
  );
}
