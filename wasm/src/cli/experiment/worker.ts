// One thread of an experiment: takes batches of tables until none is left.
import { parentPort, workerData } from 'node:worker_threads';
import { load } from '../../api/gradus.ts';
import { type ErrorCode, GradusError } from '../../model/errors.ts';
import type { Experiment, ExperimentOptions, ExperimentSums } from '../../model/experiments.ts';

export interface Assignment {
  readonly experiment: Experiment;
  readonly shard: ExperimentOptions['shard'];
  readonly batchSize: number;
  /** Shared by all threads: the number of batches taken, and whether to stop. */
  readonly taken: Int32Array;
  readonly stop: Int32Array;
}

/** An error loses its class between threads. */
export type Reply = ExperimentSums | { readonly code: ErrorCode; readonly message: string };

const { experiment, shard, batchSize, taken, stop }: Assignment = workerData;
const reply = (message: Reply): void => parentPort?.postMessage(message);
const onProgress = (): unknown => Atomics.load(stop, 0) !== 0 && 'stop';
const gradus = await load();

try {
  while (!onProgress()) {
    const from = Atomics.add(taken, 0, 1) * batchSize;
    if (from >= experiment.tables) break;
    const to = Math.min(from + batchSize, experiment.tables);
    reply(gradus.experiment(experiment, { from, to, shard, onProgress }));
  }
} catch (error) {
  if (!(error instanceof GradusError)) throw error;
  reply({ code: error.code, message: error.message });
}
