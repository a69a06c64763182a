// Runs one computation with its time limit, progress, Ctrl-C and timing.

import type { Limits, Progress } from '../model/results.ts';
import type { Vocabulary } from '../model/values.ts';
import { counted } from '../model/wording.ts';
import { locating, type Origins } from './faults.ts';
import { interruptibly } from './interrupt.ts';
import { clearProgress, showProgress, tell, tellNotices } from './io/terminal.ts';
import type { WorkFlags } from './options.ts';

export function progressText({ phase, rules, lowerBound, fraction, seconds }: Progress): string {
  const found = rules > 0 ? `${counted(rules, 'rule')}, ` : '';
  const bound = lowerBound === undefined ? '' : `at least ${lowerBound}, `;
  const done = fraction === undefined ? '' : `${Math.floor(100 * fraction)}% done, `;
  return `${phase}: ${found}${bound}${done}${seconds.toFixed(1)} s (Ctrl-C stops)`;
}

export function tellTiming(flags: WorkFlags, seconds: number): void {
  if (flags.timing) tell(`computed in ${seconds.toFixed(4)} s`);
}

export async function compute<
  Result extends Pick<Vocabulary, 'notices'> & { readonly seconds?: number },
>(origins: Origins, flags: WorkFlags, work: (limits: Limits) => Result): Promise<Result> {
  const start = performance.now();
  const result = await interruptibly((isInterrupted) => {
    const onProgress = (progress: Progress): unknown => {
      showProgress(progressText(progress));
      return isInterrupted() && 'stop';
    };
    return locating(origins, () => work({ timeLimit: flags.timeLimit, onProgress }));
  });
  const seconds = (performance.now() - start) / 1000;
  clearProgress();
  tellNotices(result.notices);
  tellTiming(flags, result.seconds ?? seconds);
  return result;
}
