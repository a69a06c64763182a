// JavaScript callers can pass anything, so the shape of each input is checked before it is packed.

import { isObject } from '../input/json.ts';
import { GradusError, type Place } from '../model/errors.ts';
import type { GradedSet, Rule, Table, Theory } from '../model/values.ts';
import { quoted } from '../model/wording.ts';

export function checkAttributes(attributes: readonly string[]): void {
  if (!Array.isArray(attributes)) {
    throw new GradusError('input', 'expected `attributes` to be a list of names');
  }
  const seen = new Map<string, number>();
  for (const [attribute, name] of attributes.entries()) {
    const twin = seen.get(name);
    if (typeof name !== 'string' || twin !== undefined) {
      const problem =
        twin === undefined
          ? `expected a name for attribute ${attribute + 1}, found ${quoted(name)}`
          : `attributes ${twin + 1} and ${attribute + 1} are both called ${quoted(name)}; rename one`;
      throw new GradusError('input', problem, { attribute });
    }
    seen.set(name, attribute);
  }
}

export function checkTable(table: Table): void {
  if (!isObject(table) || !Array.isArray(table.objects) || !Array.isArray(table.rows)) {
    throw new GradusError('input', 'expected a table with `objects`, `attributes` and `rows`');
  }
  checkAttributes(table.attributes);
  if (table.rows.length !== table.objects.length) {
    const problem = `the table has ${table.objects.length} objects but ${table.rows.length} rows`;
    throw new GradusError('input', problem);
  }
  for (const [object, row] of table.rows.entries()) {
    if (Array.isArray(row) && row.length === table.attributes.length) continue;
    throw new GradusError(
      'input',
      `object ${quoted(table.objects[object])}: expected a row of ${table.attributes.length} degrees`,
      { object },
    );
  }
}

export function checkSet(set: GradedSet, place: Place = {}): void {
  if (isObject(set)) return;
  const where = place.rule === undefined ? '' : `rule ${place.rule + 1}: `;
  const problem = `${where}expected a graded set such as { p: '0.5' }, found ${quoted(set)}`;
  throw new GradusError('input', problem, place);
}

export function checkRules(rules: readonly Rule[]): void {
  if (!Array.isArray(rules)) throw new GradusError('input', 'expected a list of rules');
  for (const [rule, sides] of rules.entries()) {
    checkSet(sides?.antecedent, { rule });
    checkSet(sides?.consequent, { rule });
  }
}

export function checkTheory(theory: Theory): void {
  if (!isObject(theory)) {
    throw new GradusError('input', 'expected a theory with `attributes` and `rules`');
  }
  checkAttributes(theory.attributes);
  checkRules(theory.rules);
}
