// One measurement of the WebAssembly build, in a process of its own: a job in, a measurement out.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  type Base,
  type BaseOptions,
  load,
  type Progress,
  readTable,
  type Semantics,
  type Theory,
} from '../../wasm/src/index.ts';
import { type Matrix, tableOf } from './matrix.ts';

export interface Measurement {
  readonly rules: number;
  readonly complete: boolean;
  readonly seconds: number;
  /** The peak resident memory of the process; for reading, what the reading added to it. */
  readonly peakBytes?: number;
  readonly lowerBound?: number;
  readonly stoppedBy?: string;
  /** How far a watched run was after each minute. */
  readonly minutes?: readonly string[];
}

interface Timed {
  /** The dist folder of another build to measure. */
  readonly build?: string;
}

export type Job =
  | { readonly work: 'watch'; readonly matrix: Matrix; readonly options: BaseOptions }
  | (Timed & { readonly work: 'base'; readonly matrix: Matrix; readonly options: BaseOptions })
  | (Timed & {
      readonly work: 'reduce';
      readonly theory: Theory;
      readonly options: Semantics & { readonly timeLimit?: number };
    })
  | { readonly work: 'explain'; readonly path: string; readonly target: string }
  | { readonly work: 'read'; readonly path: string };

const WARM_UP_SECONDS = 0.2;
const REPEAT_SECONDS = 0.3;

const peakBytes = (): number => process.resourceUsage().maxRSS * 1024;
const now = (): number => performance.now() / 1000;

function summary({ rules, complete, seconds, lowerBound, stoppedBy }: Base): Measurement {
  return { rules: rules.length, complete, seconds, lowerBound, stoppedBy, peakBytes: peakBytes() };
}

/** The median time of the runs that fit, and the memory of one: repeats only add garbage. */
function warmedUp(run: (timeLimit?: number) => Measurement, timeLimit?: number): Measurement {
  const warmAt = now() + WARM_UP_SECONDS;
  const warmUp = run(WARM_UP_SECONDS);
  while (now() < warmAt) run(WARM_UP_SECONDS);
  const start = now();
  const first = run(timeLimit);
  const times = [first.seconds];
  while (now() - start < REPEAT_SECONDS) times.push(run(timeLimit).seconds);
  const seconds = times.sort((a, b) => a - b)[times.length >> 1] ?? first.seconds;
  return { ...first, seconds, peakBytes: (warmUp.complete ? warmUp : first).peakBytes };
}

async function loadBuild(folder?: string): ReturnType<typeof load> {
  if (folder === undefined) return load();
  const other = await import(pathToFileURL(resolve(folder, 'api/index.js')).href);
  return other.load();
}

function watched(work: (onProgress: (progress: Progress) => void) => Base): Measurement {
  const minutes: string[] = [];
  const base = work(({ phase, rules, seconds }) => {
    if (seconds >= 60 * (minutes.length + 1)) minutes.push(`${phase} ${rules}`);
  });
  return { ...summary(base), minutes };
}

async function measure(job: Job): Promise<Measurement> {
  if (job.work === 'read') {
    const before = peakBytes();
    const bytes = readFileSync(job.path);
    return warmedUp(() => {
      const start = now();
      readTable(bytes);
      return { rules: 0, complete: true, seconds: now() - start, peakBytes: peakBytes() - before };
    });
  }
  const gradus = await loadBuild('build' in job ? job.build : undefined);
  if (job.work === 'explain') {
    const data = readTable(readFileSync(job.path), { raw: true }).table;
    return warmedUp(() => {
      const start = now();
      const { rules, complete } = gradus.explain(data, { target: job.target });
      return { rules: rules.length, complete, seconds: now() - start, peakBytes: peakBytes() };
    });
  }
  if (job.work === 'reduce') {
    const run = (timeLimit?: number): Measurement =>
      summary(gradus.reduce(job.theory, { ...job.options, timeLimit }));
    return warmedUp(run, job.options.timeLimit);
  }
  const table = tableOf(job.matrix);
  const options = { ...job.options, degrees: job.matrix.degrees };
  if (job.work === 'watch') {
    return watched((onProgress) => gradus.base(table, { ...options, onProgress }));
  }
  // The search for a minimal base is judged by what it reaches in its time, cold start included.
  if (options.minimal) return summary(gradus.base(table, options));
  const run = (timeLimit?: number): Measurement =>
    summary(gradus.base(table, { ...options, timeLimit }));
  return warmedUp(run, options.timeLimit);
}

console.log(JSON.stringify(await measure(JSON.parse(readFileSync(process.argv[2] ?? '', 'utf8')))));
