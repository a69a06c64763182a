import {
  type GradedSet,
  type Gradus,
  type NotationOptions,
  type Rule,
  readRule,
  readSet,
  type Semantics,
  spelledRule,
} from '../../../../wasm/src/internal.ts';

/** `attributes` are the only ones allowed. A theory allows any: it says nothing of new ones. */
type Terms = [
  semantics: Semantics,
  attributes: readonly string[] | undefined,
  known?: NotationOptions,
];

function typedRule(_gradus: Gradus, text: string, ...[semantics, attributes, known]: Terms): Rule {
  return spelledRule(readRule(text, { ...known, attributes, logic: semantics.logic }), semantics);
}

function typedSet(_gradus: Gradus, text: string, ...[semantics, attributes]: Terms): GradedSet {
  const antecedent = readSet(text, { attributes, logic: semantics.logic });
  return spelledRule({ antecedent, consequent: {} }, semantics).antecedent;
}

export const tasks = { typedRule, typedSet };
