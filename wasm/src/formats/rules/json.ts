// Rules in JSON: our own results, and conexp-clj's implications.

import { cellReader } from '../../input/cell-kinds.ts';
import { checkFormatField, jsonText, objectAt, textsAt } from '../../input/json.ts';
import { theoryAt } from '../../input/values.ts';
import type { GradedSet } from '../../model/values.ts';
import type { FoundTheory, NotationOptions, WritableRules } from '../types.ts';
import { membersWriter } from './format.ts';
import { oncePerSet, supportOf } from './listing.ts';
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
export function* jsonRuleLines({ attributes, rules }: WritableRules): Generator<string> {
  const members = membersWriter(
    attributes,
    (name, degree) => `${jsonText(name)}: ${jsonText(degree)}`,
  );
  const side = (set: GradedSet): string => `{${members(set).join(', ')}}`;
  const consequent = oncePerSet(side);
  for (const rule of rules) {
    const support = supportOf(rule);
    const more =
      (rule.witness ? `, "witness": ${side(rule.witness)}` : '') +
      (support ? `, "support": {"full": ${support.full}, "partial": ${support.partial}}` : '') +
      (rule.number === undefined ? '' : `, "number": ${jsonText(rule.number)}`);
    yield `{"antecedent": ${side(rule.antecedent)}, "consequent": ${consequent(rule.consequent)}${more}}`;
  }
}
