import './tour.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button, JobStatus, ShadingContext, shadingOf } from '../../components/index.ts';
import { useJob } from '../../worker/use-job.ts';
import { changeTour, DEGREES, FRESH, RULE, tour } from './state.ts';
import { HEDGE_STEP, STEPS } from './steps.tsx';

/** Skipping keeps the place, to come back to. Finishing does not. */
function close(finished: boolean): void {
  changeTour(finished ? FRESH : { open: false });
  document.querySelector('main')?.focus();
}

function OpenTour(): JSX.Element {
  const { step, table, logic } = tour.value;
  // What the steps before the hedge's say is true only of the identity.
  const hedge = step < HEDGE_STEP ? 'identity' : tour.value.hedge;
  const job = useJob(
    ({ tasks }) => tasks.tourFacts(table, RULE, { logic, hedge, degrees: DEGREES }),
    [table, logic, hedge],
  );
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus(), [step]);
  const { title, Content } = STEPS[step] ?? STEPS[0];
  const last = step === STEPS.length - 1;
  return (
    <section
      class="tour stack no-print"
      aria-label="Tour"
      onKeyDown={(event) => event.key === 'Escape' && !event.defaultPrevented && close(false)}
    >
      <div class="tour-heading">
        <h2 ref={heading} class="catcher" tabIndex={-1}>
          <span class="hint">
            {step + 1} of {STEPS.length}
          </span>{' '}
          {title}
        </h2>
        <Button kind="quiet" onClick={() => close(false)}>
          Skip the tour
        </Button>
      </div>
      <ShadingContext.Provider value={shadingOf(logic)}>
        <Content facts={job.value} />
      </ShadingContext.Provider>
      <JobStatus job={job} />
      <div class="row">
        <Button disabled={step === 0} onClick={() => changeTour({ step: step - 1 })}>
          Back
        </Button>
        <Button
          kind="primary"
          onClick={() => (last ? close(true) : changeTour({ step: step + 1 }))}
        >
          {last ? 'Finish' : 'Next'}
        </Button>
      </div>
    </section>
  );
}

/** Stands between the navigation and the view, and covers neither. */
export function TourPanel(): JSX.Element | null {
  return tour.value.open ? <OpenTour /> : null;
}
