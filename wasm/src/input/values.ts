// A table or a theory among plain JSON values, in a file of its own or inside a project.

import { gradedSet } from '../model/graded-set.ts';
import type { Degree, GradedSet, Table, Theory } from '../model/values.ts';
import { quoted } from '../model/wording.ts';
import { checkRuleCount, checkSize, inputError } from './faults.ts';
import { type JsonObject, keysOf, listAt, objectAt, textAt, textsAt, wrongShape } from './json.ts';
import { indexOfNames, numbered } from './names.ts';

/** `objects`, `attributes` and `rows`, with the cells as they stand. */
export function tableAt(value: unknown, prefix = ''): Table {
  const json = objectAt(value, prefix.slice(0, -1) || 'the table');
  const attributes = textsAt(json.attributes, `${prefix}attributes`);
  const given = listAt(json.rows, `${prefix}rows`);
  checkSize(given.length, attributes.length);
  const objects =
    json.objects === undefined ? numbered(given.length) : textsAt(json.objects, `${prefix}objects`);
  if (objects.length !== given.length) {
    wrongShape(`${prefix}rows`, `${objects.length} rows, one for each object`, given.length);
  }
  const rows = given.map((row, i) => {
    const cells = textsAt(row, `${prefix}rows[${i}]`);
    if (cells.length === attributes.length) return cells;
    const expected = `${attributes.length} cells, one for each attribute`;
    return wrongShape(`${prefix}rows[${i}]`, expected, cells.length);
  });
  return { objects, attributes, rows };
}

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
