// Steps and countermodels as wasm/bindings/reasoning.cpp writes them.
import type { Codec } from '../core/codec.ts';
import type { Countermodel, Difference, Inference } from '../model/reasoning.ts';
import type { Evaluation, Step } from '../model/results.ts';

export interface PackedInference {
  readonly using: number;
  readonly subsethood: number;
  readonly firing: number;
  readonly absorbed: Uint8Array;
  readonly before: Uint8Array;
  readonly after: Uint8Array;
}

export interface PackedCountermodel {
  readonly set: Uint8Array;
  readonly evaluation: Uint8Array;
}

export type PackedStep = PackedInference & { readonly rule: number };
export type PackedDifference = PackedCountermodel & { readonly rule: number };

export interface PackedBreach {
  readonly rule: number;
  readonly object: number;
  readonly evaluation: Uint8Array;
}

export function inferenceOf(codec: Codec, packed: PackedInference): Inference {
  return {
    using: packed.using,
    subsethood: codec.degree(packed.subsethood),
    firing: codec.degree(packed.firing),
    absorbed: codec.set(packed.absorbed),
    before: codec.set(packed.before),
    after: codec.set(packed.after),
  };
}

export function stepOf(codec: Codec, packed: PackedStep): Step {
  return { rule: packed.rule, ...inferenceOf(codec, packed) };
}

export function evaluationOf(
  codec: Codec,
  [antecedent, firing, consequent, truth]: Uint8Array,
): Evaluation {
  return {
    antecedent: codec.degree(antecedent),
    firing: codec.degree(firing),
    consequent: codec.degree(consequent),
    truth: codec.degree(truth),
  };
}

export function countermodelOf(codec: Codec, packed: PackedCountermodel): Countermodel {
  return { set: codec.set(packed.set), evaluation: evaluationOf(codec, packed.evaluation) };
}

export function differenceOf(codec: Codec, packed: PackedDifference): Difference {
  return { rule: packed.rule, ...countermodelOf(codec, packed) };
}
