// A run on a pool of workers. It goes on while other views are shown. A table depends on its index
// alone and the sums are whole numbers, so it does not matter which worker takes which.

import { signal } from '@preact/signals';
import { type Experiment, mergeSums, type Outcome, sumsOf } from '../../../../wasm/src/internal.ts';
import { untilAnotherOpens } from '../../store/document.ts';
import { offerBack } from '../../store/offer-back.ts';
import { recall, save } from '../../store/saved-state.ts';
import { asError, connect, Pool } from '../../worker/client.ts';
import { EXPERIMENTS } from './state.ts';

/** Milliseconds that a worker's batch should take, and between two drawings of the plot. */
const BATCH_TIME = 200;
/** Milliseconds between two savings of what has arrived. */
const SAVING_TIME = 10_000;

export interface Running {
  readonly outcome: Outcome;
  readonly seconds: number;
  cancel(): void;
}

export const running = signal<Running | undefined>(undefined);
/** How the last run on this page ended. */
export const ended = signal<
  { outcome: Outcome; seconds: number; workers: number; error?: Error } | undefined
>(undefined);

/** The run belongs to the document on the page, and ends when another takes its place. */
export async function runExperiment(experiment: Experiment, workers: number): Promise<void> {
  const [tenure, earlier] = [untilAnotherOpens(), recall(EXPERIMENTS).outcome];
  const pool = new Pool(workers);
  const control = new AbortController();
  const { gradus } = connect(control.signal, pool);
  const start = performance.now();
  const seconds = (): number => (performance.now() - start) / 1000;
  const cancel = (): void => control.abort();
  let outcome: Outcome = { experiment, bins: [] };
  let next = 0;

  const work = async (): Promise<void> => {
    for (let batch = 1; next < experiment.tables; ) {
      const [from, began] = [next, performance.now()];
      next += batch;
      const part = await gradus.experiment(experiment, { from, to: next });
      outcome = { experiment, bins: mergeSums([sumsOf(outcome), part]).bins };
      const fitting = Math.floor((batch * BATCH_TIME) / (performance.now() - began + 1));
      batch = Math.max(1, Math.min(2 * batch, fitting));
    }
  };
  const show = (): void => {
    running.value = { outcome, seconds: seconds(), cancel };
  };
  const keep = (): void => {
    if (outcome.bins.length > 0 && !tenure.aborted) save(EXPERIMENTS, { outcome });
  };
  // A long run must not be lost to a short one.
  const isShorter = (): boolean => !!earlier && sumsOf(outcome).tables < sumsOf(earlier).tables;
  const leave = (): void => {
    cancel();
    if (outcome.bins.length > 0) save(EXPERIMENTS, { outcome: isShorter() ? earlier : outcome });
  };
  tenure.addEventListener('abort', leave, { signal: control.signal });
  show();
  const timers = [setInterval(show, BATCH_TIME), setInterval(keep, SAVING_TIME)];
  const error = await Promise.all(Array.from({ length: workers }, work)).then(
    () => undefined,
    (thrown) => (control.signal.aborted ? undefined : asError(thrown)),
  );
  cancel();
  pool.close();
  for (const timer of timers) clearInterval(timer);
  keep();
  ended.value = { outcome, seconds: seconds(), workers, error };
  running.value = undefined;
  if (outcome.bins.length > 0 && isShorter() && !tenure.aborted) {
    offerBack(EXPERIMENTS.id, { outcome: earlier }, 'A longer run was');
  }
}
