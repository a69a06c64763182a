import {
  type Gradus,
  GradusError,
  type Options,
  type Reduction,
  type Rule,
  type Step,
  sameSet,
  type Theory,
} from '../../../../wasm/src/internal.ts';
import { afterSteps, keptIndexes, type Pick, type Route, type Trace } from './route.ts';

function traced(gradus: Gradus, theory: Theory, options: Options): Required<Reduction> {
  const reduction = gradus.reduce(theory, { ...options, trace: true });
  if (reduction.complete) return reduction as Required<Reduction>;
  throw new GradusError('too-large', 'this theory takes more steps than fit in memory');
}

/** The API numbers only the rules that are kept. Here a rule keeps its number to the end. */
function renumbered(steps: readonly Step[], kept: readonly number[]): Step[] {
  return steps.map((step) => ({
    ...step,
    rule: kept[step.rule] as number,
    using: kept[step.using] as number,
  }));
}

function keptOf(trace: Trace, steps: readonly Step[]): { kept: number[]; theory: Theory } {
  const [kept, all] = [keptIndexes(trace), afterSteps(trace.saturated, steps)];
  const rules = kept.map((index) => all[index] as Rule);
  return { kept, theory: { attributes: trace.attributes, rules } };
}

function traceTheory(gradus: Gradus, theory: Theory, options: Options): Trace {
  const { attributes, saturated, removals, steps } = traced(gradus, theory, options);
  const grown = [...saturated.entries()]
    .filter(
      ([index, { consequent }]) => !sameSet(consequent, theory.rules[index]?.consequent ?? {}),
    )
    .map(([index]) => index);
  const kept = keptIndexes({ saturated, removals });
  return { attributes, saturated, grown, removals, steps: renumbered(steps, kept) };
}

/** The steps with the student's picks among them. A pick that does not apply ends the picking. */
function followPicks(
  gradus: Gradus,
  trace: Trace,
  picks: readonly Pick[],
  options: Options,
): Route {
  const { attributes } = trace;
  const onward = (taken: readonly Step[]): Step[] => {
    const { kept, theory } = keptOf(trace, taken);
    return [...taken, ...renumbered(traced(gradus, theory, options).steps, kept)];
  };
  const isKept = new Set(keptIndexes(trace));
  let steps = trace.steps;
  const followed: Pick[] = [];
  for (const pick of picks) {
    const [at, rule, using] = pick;
    if (at <= (followed.at(-1)?.[0] ?? -1) || !isKept.has(rule) || !isKept.has(using)) break;
    if (at > steps.length && followed.length > 0) steps = onward(steps);
    const taken = steps.slice(0, at);
    const all = afterSteps(trace.saturated, taken);
    const pair = { attributes, rules: [all[rule], all[using]] as Rule[] };
    const step = gradus.nextSteps(pair, options).steps.find((found) => found.rule === 0);
    if (at > steps.length || rule === using || !step) break;
    steps = [...taken, { ...step, rule, using }];
    followed.push(pick);
  }
  return { steps: followed.length > 0 ? onward(steps) : steps, picks: followed };
}

function stepsThatApply(
  gradus: Gradus,
  trace: Trace,
  taken: readonly Step[],
  options: Options,
): { steps: Step[]; more: boolean } {
  const { kept, theory } = keptOf(trace, taken);
  const { steps, more } = gradus.nextSteps(theory, options);
  return { steps: renumbered(steps, kept), more };
}

export const tasks = { traceTheory, followPicks, stepsThatApply };
