import { call } from '../core/call.ts';
import type { Core } from '../core/module.ts';
import type { PackedTheory } from '../core/packed.ts';
import { checkTheory } from '../core/shapes.ts';
import { GradusError } from '../model/errors.ts';
import type { CounterexampleCheck, Exploration, Options } from '../model/reasoning.ts';
import type { Evaluation } from '../model/results.ts';
import type { GradedSet, Rule, Semantics, Table, Theory } from '../model/values.ts';
import { quoted } from '../model/wording.ts';
import {
  type BackgroundOptions,
  type Breach,
  backgroundOf,
  type PackedBackground,
  withBackground,
} from './background.ts';
import { truthInSet } from './truth.ts';

export function explore(
  core: Core,
  examples: Table,
  accepted: readonly Rule[],
  options: Options & BackgroundOptions = {},
): Exploration {
  type Reply = {
    background: PackedBackground;
    refuted?: Breach;
    theory: PackedTheory;
    open: number[];
  };
  const { codec, request } = withBackground(examples, options, accepted);
  const asked = { ...request, theory: codec.packRules(accepted) };
  const { background, refuted, theory, open } = call<Reply>(core, codec, 'explore', asked, options);
  const granted = backgroundOf(codec, examples, options, background);
  if (refuted) {
    const { object, rule } = refuted;
    const problem = `object ${quoted(examples.objects[object])} breaks accepted rule ${rule + 1}; change the object or withdraw the rule`;
    throw new GradusError('input', problem, { object, rule });
  }
  const rules = codec.rules(theory);
  const question = open[0] === undefined ? undefined : rules[open[0]];
  return {
    ...codec.vocabulary,
    ...(question && { question }),
    done: !question,
    rules,
    open,
    ...granted,
  };
}

export function checkCounterexample(
  core: Core,
  accepted: Theory,
  question: Rule,
  object: GradedSet,
  semantics: Semantics = {},
): CounterexampleCheck {
  checkTheory(accepted);
  const all = { attributes: accepted.attributes, rules: [...accepted.rules, question] };
  const { degrees, attributes, notices, evaluations } = truthInSet(core, all, object, semantics);
  const isBroken = ({ truth }: Evaluation): boolean => truth !== degrees.at(-1);
  const asked = evaluations.at(-1) as Evaluation;
  const conflicts = evaluations
    .slice(0, -1)
    .flatMap((evaluation, rule) => (isBroken(evaluation) ? [{ rule, evaluation }] : []));
  return {
    degrees,
    attributes,
    notices,
    valid: isBroken(asked) && conflicts.length === 0,
    breaksQuestion: isBroken(asked),
    question: asked,
    conflicts,
  };
}
