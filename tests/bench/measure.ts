// Starts the measured programs, one fresh process for each measurement.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BaseOptions } from '../../wasm/src/index.ts';
import { type Matrix, matrixText } from './matrix.ts';
import type { Job, Measurement } from './probe.ts';
import type { Setting } from './tables.ts';

const PROBE = fileURLToPath(new URL('probe.js', import.meta.url));
const NATIVE = fileURLToPath(new URL('../release/gradus_bench', import.meta.url));

export function withFile<T>(text: string | Uint8Array, use: (path: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'gradus-bench-'));
  try {
    const path = join(folder, 'input');
    writeFileSync(path, text);
    return use(path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A child inherits its parent's peak memory on Linux, so a small shell stands between them. */
export function start(
  command: string,
  args: readonly (string | number)[],
  input = '',
): Measurement {
  const script = ['-c', `${command} "$@"; exit $?`, 'sh', ...args.map(String)];
  const output = execFileSync('sh', script, { input, encoding: 'utf8' });
  return JSON.parse(output.trim().split('\n').at(-1) ?? '');
}

export function probe(job: Job): Measurement {
  return withFile(JSON.stringify(job), (path) => start('', [process.execPath, PROBE, path]));
}

export function wasm(matrix: Matrix, { logic, hedge }: Setting, options: BaseOptions): Measurement {
  return probe({ work: 'base', matrix, options: { logic, hedge, ...options } });
}

export function native(
  route: 'automatic' | 'baseline',
  matrix: Matrix,
  { logic, hedge }: Setting,
  timeLimit: number,
): Measurement {
  return start('', [NATIVE, route, logic, matrix.degrees, hedge, timeLimit], matrixText(matrix));
}

export function peer(
  command: string,
  matrix: Matrix,
  { logic, hedge }: Setting,
  timeLimit: number,
): Measurement {
  return withFile(matrixText(matrix), (path) =>
    start(command, [path, logic, matrix.degrees, hedge, timeLimit]),
  );
}

export const faster = (a: Measurement, b: Measurement): Measurement => {
  if (a.complete !== b.complete) return a.complete ? a : b;
  // Of two stopped runs, the longer says more.
  return a.seconds < b.seconds === a.complete ? a : b;
};
