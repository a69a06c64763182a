import { call } from '../core/call.ts';
import { Codec } from '../core/codec.ts';
import type { Core } from '../core/module.ts';
import type { PackedTheory } from '../core/packed.ts';
import type { OnTheory } from '../core/requests.ts';
import { checkTheory } from '../core/shapes.ts';
import type { NextSteps, Options, SimultaneousReduction } from '../model/reasoning.ts';
import type {
  Base,
  Limits,
  ReduceOptions,
  Reduction,
  Removal,
  StopReason,
} from '../model/results.ts';
import type { Rule, Semantics, Table, Theory } from '../model/values.ts';
import { checkedMinimal, computeBase } from './base.ts';
import { differenceOf, type PackedDifference, type PackedStep, stepOf } from './evidence.ts';
import { timeLeft } from './settings.ts';
import { rulesInTable } from './truth.ts';

const MOST_STEPS = 1000;

interface PackedTrace {
  readonly theory: PackedTheory;
  readonly saturated: PackedTheory;
  readonly removals: Removal[];
  readonly steps: PackedStep[];
  readonly stoppedBy?: StopReason;
}

function pack(theory: Theory, semantics: Semantics): { codec: Codec; request: OnTheory } {
  checkTheory(theory);
  const codec = new Codec(semantics, { attributes: theory.attributes, rules: theory.rules });
  return { codec, request: { theory: codec.packRules(theory.rules) } };
}

function traced(core: Core, codec: Codec, request: OnTheory, limits: Limits): Reduction {
  const start = performance.now();
  const trace = call<PackedTrace>(core, codec, 'trace', request, limits);
  const seconds = (performance.now() - start) / 1000;
  return {
    ...codec.vocabulary,
    rules: codec.rules(trace.theory),
    complete: !trace.stoppedBy,
    ...(trace.stoppedBy && { stoppedBy: trace.stoppedBy }),
    seconds,
    saturated: codec.rules(trace.saturated),
    removals: trace.removals,
    steps: trace.steps.map((step) => stepOf(codec, step)),
  };
}

export function reduce(core: Core, theory: Theory, options: ReduceOptions = {}): Reduction {
  const { codec, request } = pack(theory, options);
  const search = (limits: Limits): Base =>
    computeBase(
      core,
      codec,
      'reduce',
      { ...request, minimal: checkedMinimal(options?.minimal) },
      limits,
    );
  if (!options?.trace) return search(options);
  const start = performance.now();
  const trace = traced(core, codec, request, options);
  if (!options.minimal) return trace;
  if (!trace.complete) return { ...trace, minimal: false, lowerBound: 0 };

  const rest = { ...options, timeLimit: timeLeft(options.timeLimit, start) };
  const { rules, minimal, lowerBound, seconds, complete } = search(rest);
  const result = { ...trace, minimal, lowerBound, seconds: trace.seconds + seconds };
  if (!complete || rules.length === trace.rules.length) return result;
  const notice = `The steps end in ${trace.rules.length} rules; the smaller theory was found by search.`;
  return { ...result, rules, notices: [...trace.notices, notice] };
}

export function nextSteps(core: Core, theory: Theory, options: Options = {}): NextSteps {
  const { codec, request } = pack(theory, options);
  const steps = call<PackedStep[]>(
    core,
    codec,
    'nextSteps',
    { ...request, limit: MOST_STEPS + 1 },
    options,
  );
  return {
    ...codec.vocabulary,
    steps: steps.slice(0, MOST_STEPS).map((step) => stepOf(codec, step)),
    more: steps.length > MOST_STEPS,
  };
}

export function unreducedTheory(
  core: Core,
  table: Table,
  base: readonly Rule[],
  options: Options = {},
): Theory {
  const { codec, request } = rulesInTable(table, base, options);
  const rules = codec.rules(call<PackedTheory>(core, codec, 'unreducedTheory', request, options));
  return { attributes: codec.vocabulary.attributes, rules };
}

export function reduceSimultaneously(
  core: Core,
  theory: Theory,
  options: Options = {},
): SimultaneousReduction {
  type Reply = { start: PackedTheory; theory: PackedTheory; countermodel?: PackedDifference };
  const { codec, request } = pack(theory, options);
  const reply = call<Reply>(core, codec, 'simultaneous', request, options);
  return {
    ...codec.vocabulary,
    start: codec.rules(reply.start),
    rules: codec.rules(reply.theory),
    equivalent: !reply.countermodel,
    ...(reply.countermodel && { countermodel: differenceOf(codec, reply.countermodel) }),
  };
}
