import { Codec } from '../core/codec.ts';
import type { Core } from '../core/module.ts';
import { checkTheory } from '../core/shapes.ts';
import type { ReduceOptions, Reduction } from '../model/results.ts';
import type { Theory } from '../model/values.ts';
import { computeBase } from './base.ts';

export function reduce(core: Core, theory: Theory, options: ReduceOptions = {}): Reduction {
  checkTheory(theory);
  const codec = new Codec(options, { attributes: theory.attributes, rules: theory.rules });
  return computeBase(core, codec, 'reduce', { theory: codec.packRules(theory.rules) }, options);
}
