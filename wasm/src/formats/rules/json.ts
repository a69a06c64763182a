// Rules in JSON: our own results, and conexp-clj's implications.

import { cellReader } from '../../input/cell-kinds.ts';
import { checkFormatField, jsonText, objectAt, textsAt } from '../../input/json.ts';
import { theoryAt } from '../../input/values.ts';
import type { GradedSet, Theory } from '../../model/values.ts';
import type { FoundTheory, NotationOptions } from '../types.ts';
import { membersOf } from './format.ts';
import { INCOMPLETE_NOTICE } from './notation.ts';

export function readJsonRules(value: unknown, options: NotationOptions): FoundTheory {
  const json = Array.isArray(value) ? { rules: value } : objectAt(value, 'the file');
  checkFormatField(json);
  const degrees = json.degrees === undefined ? undefined : textsAt(json.degrees, 'degrees');
  const theory = theoryAt(json, '', degrees?.at(-1) ?? cellReader(options.logic).top);
  const notices = json.complete === false ? [INCOMPLETE_NOTICE] : [];
  return { theory, lines: [], notices, ...(degrees && { degrees }) };
}

/** Each rule as one line of JSON, with its members in the attributes' order. */
export function* jsonRuleLines({ attributes, rules }: Theory): Generator<string> {
  const literals = new Map<string, string>();
  const literal = (text: string): string => {
    const known = literals.get(text) ?? jsonText(text);
    literals.set(text, known);
    return known;
  };
  const side = (set: GradedSet): string =>
    membersOf(set, attributes)
      .map(([name, degree]) => `${literal(name)}: ${literal(degree)}`)
      .join(', ');
  for (const { antecedent, consequent } of rules) {
    yield `{"antecedent": {${side(antecedent)}}, "consequent": {${side(consequent)}}}`;
  }
}
