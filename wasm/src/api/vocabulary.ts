// Reading an input without computing anything: its degrees, its attributes and its faults.
import { call } from '../core/call.ts';
import { Codec } from '../core/codec.ts';
import type { Core } from '../core/module.ts';
import { checkTable } from '../core/shapes.ts';
import { readTheory } from '../formats/read-theory.ts';
import type { NotationOptions } from '../formats/types.ts';
import { GradusError } from '../model/errors.ts';
import type { Rule, Semantics, Table, Theory, Vocabulary } from '../model/values.ts';

/** Throws `axiom` unless the codec's lattice and hedge obey theirs. */
export function checkLogic(core: Core, codec: Codec): void {
  call(core, codec, 'describeLogic', {});
}

export function vocabularyOf(core: Core, table: Table, semantics: Semantics = {}): Vocabulary {
  checkTable(table);
  const codec = new Codec(semantics, { attributes: table.attributes, table });
  codec.packTable(table);
  checkLogic(core, codec);
  return codec.vocabulary;
}

export interface TypedTheory {
  readonly theory: Theory;
  readonly vocabulary: Vocabulary;
  /** The line on which each rule starts. */
  readonly lines: readonly number[];
}

export function typedTheory(
  core: Core,
  text: string,
  semantics: Semantics,
  notation: Omit<NotationOptions, 'logic'> = {},
): TypedTheory {
  const { theory, lines } = readTheory(text, { ...notation, logic: semantics.logic });
  const codec = new Codec(semantics, theory);
  try {
    codec.packRules(theory.rules);
  } catch (error) {
    // The codec knows a rule by its number, and an editor by its line.
    const line = error instanceof GradusError ? lines[error.place.rule ?? -1] : undefined;
    if (line === undefined) throw error;
    const { code, message, place } = error as GradusError;
    throw new GradusError(code, `line ${line}, ${message}`, { ...place, line });
  }
  checkLogic(core, codec);
  return { theory, vocabulary: codec.vocabulary, lines };
}

/** The theory with its degrees spelled as in results, so that sets can be compared as they stand. */
export function spelledTheory({ attributes, rules }: Theory, semantics: Semantics): Theory {
  const codec = new Codec(semantics, { attributes, rules });
  return { attributes, rules: codec.rules(codec.packRules(rules)) };
}

/** The same for a rule that stands alone, so that a fault does not call it "rule 1". */
export function spelledRule(rule: Rule, semantics: Semantics): Rule {
  const attributes = [...new Set([rule.antecedent, rule.consequent].flatMap(Object.keys))];
  const codec = new Codec(semantics, { attributes, rules: [rule] });
  return {
    antecedent: codec.set(codec.packSet(rule.antecedent)),
    consequent: codec.set(codec.packSet(rule.consequent)),
  };
}
