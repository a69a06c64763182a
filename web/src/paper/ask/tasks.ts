import type { Gradus } from '../../../../wasm/src/api/gradus.ts';
import { readRule, readSet } from '../../../../wasm/src/formats/index.ts';
import { GradusError } from '../../../../wasm/src/model/errors.ts';
import type { GradedSet, Rule, Semantics } from '../../../../wasm/src/model/values.ts';
import { spelled } from '../shared/tasks.ts';

/** `attributes` are the only ones allowed. A theory allows any: it says nothing of new ones. */
type Terms = [semantics: Semantics, attributes: readonly string[] | undefined];

function checked(rule: Rule, semantics: Semantics): Rule {
  const attributes = [...new Set([rule.antecedent, rule.consequent].flatMap(Object.keys))];
  try {
    return spelled({ attributes, rules: [rule] }, semantics).rules[0] as Rule;
  } catch (error) {
    // A question is no rule of a list.
    if (!(error instanceof GradusError)) throw error;
    throw new GradusError(error.code, error.message.replace(/^rule 1, /, ''));
  }
}

function typedRule(_gradus: Gradus, text: string, ...[semantics, attributes]: Terms): Rule {
  return checked(readRule(text, { attributes, logic: semantics.logic }), semantics);
}

function typedSet(_gradus: Gradus, text: string, ...[semantics, attributes]: Terms): GradedSet {
  const antecedent = readSet(text, { attributes, logic: semantics.logic });
  return checked({ antecedent, consequent: {} }, semantics).antecedent;
}

export const tasks = { typedRule, typedSet };
