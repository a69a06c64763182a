// Runs an experiment on several threads. A table depends on the seed and its index alone, and the
// sums are whole numbers, so it does not matter which thread takes which.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { load } from '../../api/gradus.ts';
import { mergeSums } from '../../figures/curves.ts';
import { GradusError } from '../../model/errors.ts';
import type { Experiment, ExperimentSums } from '../../model/experiments.ts';
import type { StopReason } from '../../model/results.ts';
import { interruptibly } from '../interrupt.ts';
import { showProgress } from '../io/terminal.ts';
import type { Assignment, Reply } from './worker.ts';

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

export interface PoolOptions {
  readonly shard: Shard;
  readonly workers: number;
  readonly timeLimit?: number;
}

const BATCHES_PER_WORKER = 200;
const LARGEST_BATCH = 50;

const sharedNumber = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));

export async function runExperiment(
  experiment: Experiment,
  { shard, workers, timeLimit = Infinity }: PoolOptions,
): Promise<ExperimentSums> {
  const start = performance.now();
  // A run of no tables checks the settings.
  let sums = (await load()).experiment(experiment, { from: 0, to: 0, shard });
  const total = Math.max(0, Math.ceil((experiment.tables - shard.index + 1) / shard.count));
  const perBatch = Math.min(LARGEST_BATCH, Math.ceil(total / workers / BATCHES_PER_WORKER));
  const stop = sharedNumber();
  const batchSize = perBatch * shard.count;
  const workerData: Assignment = { experiment, shard, batchSize, stop, taken: sharedNumber() };

  let stoppedBy: StopReason | undefined;
  let refusal: GradusError | undefined;
  const work = (): Promise<unknown> => {
    const worker = new Worker(new URL('experiment-worker.js', import.meta.url), { workerData });
    worker.on('message', (reply: Reply) => {
      if ('code' in reply) refusal ??= new GradusError(reply.code, reply.message);
      else sums = mergeSums([sums, reply]);
    });
    return once(worker, 'exit');
  };
  await interruptibly(async (isInterrupted) => {
    const watch = setInterval(() => {
      const seconds = (performance.now() - start) / 1000;
      showProgress(`${sums.tables} of ${total} tables, ${seconds.toFixed(1)} s (Ctrl-C stops)`);
      if (isInterrupted()) stoppedBy ??= 'cancelled';
      if (seconds > timeLimit) stoppedBy ??= 'time-limit';
      if (stoppedBy || refusal) Atomics.store(stop, 0, 1);
    }, 100).unref();
    await Promise.all(Array.from({ length: Math.min(workers, total) }, work));
    clearInterval(watch);
  });
  if (refusal) throw refusal;
  return { ...sums, stoppedBy: sums.tables < total ? (stoppedBy ?? sums.stoppedBy) : undefined };
}
