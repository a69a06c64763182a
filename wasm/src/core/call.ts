// Calls into the core with a codec's logic, and with the caller's time limit and progress callback.

import { GradusError } from '../model/errors.ts';
import type { Progress } from '../model/results.ts';
import { quoted } from '../model/wording.ts';
import type { Codec } from './codec.ts';
import { type Core, callCore } from './module.ts';
import type { PackedTheory } from './packed.ts';
import type { Call } from './requests.ts';

const PHASES = ['searching', 'reducing', 'minimizing'] as const;

type Report = (
  phase: number,
  rules: number,
  revision: number,
  lowerBound: number,
  fraction: number,
) => Progress;

function checkedTimeLimit(timeLimit: unknown = Number.POSITIVE_INFINITY): number {
  if (typeof timeLimit === 'number' && timeLimit >= 0) return timeLimit;
  const problem = `time limit: expected a number of seconds, found ${quoted(timeLimit)}`;
  throw new GradusError('option', problem, { option: 'timeLimit' });
}

/** Operations that know how far they are in every phase. */
const MEASURED: readonly string[] = ['explain', 'apply'];

function reporter(core: Core, codec: Codec, isMeasured: boolean): Report {
  const start = performance.now();
  let taken = { revision: 0, rules: 0 };
  return (phase, rules, revision, lowerBound, fraction) => ({
    phase: PHASES[phase] ?? 'searching',
    rules,
    ...(PHASES[phase] === 'minimizing' && { lowerBound }),
    ...((isMeasured || PHASES[phase] === 'reducing') && fraction >= 0 && { fraction }),
    seconds: (performance.now() - start) / 1000,
    takeRules: () => {
      const keep = revision === taken.revision ? taken.rules : 0;
      taken = { revision, rules };
      const packed = callCore<PackedTheory>(core, 'rulesSoFar', { from: keep }, []);
      return { keep, rules: codec.rules(packed) };
    },
  });
}

export function call<Reply>(core: Core, codec: Codec, ...[name, request, limits]: Call): Reply {
  const listener = limits?.onProgress;
  const report = reporter(core, codec, MEASURED.includes(name));
  // An exception must not unwind through C++, so the callback's stops the work and waits.
  const thrown: unknown[] = [];
  const onProgress = (...state: Parameters<Report>): boolean => {
    try {
      return listener?.(report(...state)) !== 'stop';
    } catch (error) {
      thrown.push(error);
      return false;
    }
  };
  const whole = {
    ...request,
    logic: codec.logic,
    timeLimit: checkedTimeLimit(limits?.timeLimit),
    onProgress: listener && onProgress,
  };
  let reply: Reply;
  try {
    reply = callCore<Reply>(core, name, whole, codec.vocabulary.degrees);
  } catch (error) {
    throw thrown.length > 0 ? thrown[0] : error;
  }
  if (thrown.length > 0) throw thrown[0];
  return reply;
}
