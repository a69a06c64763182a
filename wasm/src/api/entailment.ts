import { call } from '../core/call.ts';
import { Codec } from '../core/codec.ts';
import type { Core } from '../core/module.ts';
import type { PackedTheory } from '../core/packed.ts';
import { checkSet, checkTheory } from '../core/shapes.ts';
import type { ProofLine } from '../model/proofs.ts';
import type {
  Entailment,
  EntailmentOptions,
  Equivalence,
  LeastModel,
  Options,
} from '../model/reasoning.ts';
import type { GradedSet, Rule, Semantics, Theory } from '../model/values.ts';
import {
  countermodelOf,
  differenceOf,
  inferenceOf,
  type PackedCountermodel,
  type PackedDifference,
  type PackedInference,
} from './evidence.ts';

/** A theory says nothing of attributes that it does not know, so a question may bring its own. */
function codecFor(theory: Theory, sets: readonly GradedSet[], semantics: Semantics): Codec {
  checkTheory(theory);
  for (const set of sets) checkSet(set);
  const attributes = [...new Set([...theory.attributes, ...sets.flatMap(Object.keys)])];
  return new Codec(semantics, { attributes, rules: theory.rules, sets });
}

interface PackedProof {
  readonly rules: PackedTheory;
  readonly reasons: readonly { by: number; from: number[]; degree: number; source: number }[];
}

/** By the core's codes. */
const JUSTIFICATIONS = ['given', 'axiom', 'cut', 'multiplication'] as const;

function proofOf(codec: Codec, { rules, reasons }: PackedProof): ProofLine[] {
  const lines = codec.rules(rules);
  return reasons.map(({ by: code, from, degree, source }, at) => {
    const by = JUSTIFICATIONS[code] as ProofLine['by'];
    return {
      ...(lines[at] as Rule),
      by,
      from,
      ...(by === 'multiplication' && { degree: codec.degree(degree) }),
      ...(by === 'given' && { rule: source }),
    };
  });
}

export function entails(
  core: Core,
  theory: Theory,
  rule: Rule,
  options: EntailmentOptions = {},
): Entailment {
  type Reply = {
    degree: number;
    chain: PackedInference[];
    model: PackedCountermodel;
    proof?: PackedProof;
  };
  const codec = codecFor(theory, [rule?.antecedent, rule?.consequent], options);
  const request = {
    theory: codec.packRules(theory.rules),
    antecedent: codec.packSet(rule.antecedent),
    consequent: codec.packSet(rule.consequent),
    proof: Boolean(options?.proof),
  };
  const reply = call<Reply>(core, codec, 'entails', request, options);
  const follows = reply.degree === codec.logic.size - 1;
  const model = countermodelOf(codec, reply.model);
  return {
    ...codec.vocabulary,
    degree: codec.degree(reply.degree),
    follows,
    leastModel: model.set,
    chain: reply.chain.map((link) => inferenceOf(codec, link)),
    ...(!follows && { countermodel: model }),
    ...(reply.proof && { proof: proofOf(codec, reply.proof) }),
  };
}

export function leastModel(
  core: Core,
  theory: Theory,
  set: GradedSet,
  options: Options = {},
): LeastModel {
  type Reply = { set: Uint8Array; chain: PackedInference[] };
  const codec = codecFor(theory, [set], options);
  const request = { theory: codec.packRules(theory.rules), set: codec.packSet(set) };
  const reply = call<Reply>(core, codec, 'leastModel', request, options);
  return {
    ...codec.vocabulary,
    leastModel: codec.set(reply.set),
    chain: reply.chain.map((link) => inferenceOf(codec, link)),
  };
}

export function equivalence(
  core: Core,
  first: Theory,
  second: Theory,
  options: Options = {},
): Equivalence {
  type Reply = { breaksFirst?: PackedDifference; breaksSecond?: PackedDifference };
  checkTheory(first);
  checkTheory(second);
  const attributes = [...new Set([...first.attributes, ...second.attributes])];
  const codec = new Codec(options, { attributes, rules: [...first.rules, ...second.rules] });
  const request = { theory: codec.packRules(first.rules), second: codec.packRules(second.rules) };
  const { breaksFirst, breaksSecond } = call<Reply>(core, codec, 'equivalence', request, options);
  return {
    ...codec.vocabulary,
    equivalent: !breaksFirst && !breaksSecond,
    ...(breaksFirst && { breaksFirst: differenceOf(codec, breaksFirst) }),
    ...(breaksSecond && { breaksSecond: differenceOf(codec, breaksSecond) }),
  };
}
