// Rules in JSON: our own results, and conexp-clj's implications.

import { quoted } from '../../degrees/wording.ts';
import { gradedSet } from '../../model/graded-set.ts';
import type { Degree, GradedSet, Theory } from '../../model/values.ts';
import { checkRuleCount, checkSize, inputError } from '../faults.ts';
import {
  checkFormatField,
  type JsonObject,
  jsonText,
  keysOf,
  listAt,
  objectAt,
  textAt,
  textsAt,
} from '../json.ts';
import { cellReader } from '../tables/cell-kinds.ts';
import { indexOfNames } from '../tables/incidence.ts';
import type { FoundTheory, NotationOptions } from '../types.ts';
import { membersOf } from './format.ts';
import { INCOMPLETE_NOTICE } from './notation.ts';

/** `attributes` and `rules`. A side given as a list of names has them to the degree `top`. */
export function theoryAt(json: JsonObject, prefix = '', top: Degree = '1'): Theory {
  const declared =
    json.attributes === undefined ? undefined : textsAt(json.attributes, `${prefix}attributes`);
  const attributes = new Set(indexOfNames(declared ?? [], `${prefix}attributes`).keys());
  checkSize(0, attributes.size);
  const side = (value: unknown, path: string): GradedSet => {
    const members: [string, Degree][] = Array.isArray(value)
      ? textsAt(value, path).map((name) => [name, top])
      : keysOf(objectAt(value, path)).map((name) => [
          name,
          textAt((value as JsonObject)[name], path),
        ]);
    for (const [name] of members) {
      if (declared && !attributes.has(name)) {
        throw inputError(`${path}: ${quoted(name)} is not among the attributes`);
      }
      checkSize(0, attributes.add(name).size);
    }
    return gradedSet(members);
  };

  const key = 'implications' in json ? 'implications' : 'rules';
  const list = listAt(json[key], prefix + key);
  checkRuleCount(list.length);
  const rules = list.map((item, index) => {
    const path = `${prefix}${key}[${index}]`;
    const rule = objectAt(item, path);
    const [left, right] =
      'premise' in rule ? ['premise', 'conclusion'] : ['antecedent', 'consequent'];
    return {
      antecedent: side(rule[left], `${path}.${left}`),
      consequent: side(rule[right], `${path}.${right}`),
    };
  });
  return { attributes: [...attributes], rules };
}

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
