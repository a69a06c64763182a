// The degrees of a logic that is given by its tables. The core checks the axioms.

import type { Degree, LogicTables } from '../model/values.ts';
import { listed, quoted } from '../model/wording.ts';
import { readNumeral, textOf } from './numeral.ts';
import { MAX_DEGREES, optionError, tooManyDegrees } from './option-error.ts';
import { nameOf } from './rational.ts';

export type DegreeFinder = (text: string) => number | undefined;

function numericName(text: string): string | undefined {
  const numeral = readNumeral(text);
  return numeral && nameOf(numeral.value);
}

/** Finds a degree by its name, else by its value; failing both, 0 is the bottom and 1 the top. */
export function degreeFinder(degrees: readonly Degree[]): DegreeFinder {
  const byName = new Map(degrees.map((name, index) => [name, index]));
  const byValue = new Map([
    ['0', 0],
    ['1', degrees.length - 1],
  ]);
  for (const [index, name] of [...degrees.entries()].reverse()) {
    const value = numericName(name);
    if (value !== undefined) byValue.set(value, index);
  }
  return (text) => {
    const named = byName.get(text) ?? byName.get(text.trim());
    if (named !== undefined) return named;
    return text.trim() === '' ? 0 : byValue.get(numericName(text) ?? '');
  };
}

function fail(problem: string): never {
  throw optionError('logic', `logic: ${problem}`);
}

function checkedNames(degrees: unknown): Degree[] {
  if (!Array.isArray(degrees) || degrees.length < 2) {
    fail('"degrees" must list at least two names, the bottom first and the top last');
  }
  if (degrees.length > MAX_DEGREES) throw tooManyDegrees('logic', degrees.length);
  const names = new Set<Degree>();
  for (const entry of degrees) {
    const name = textOf(entry);
    if (!name?.trim()) fail(`degree ${names.size + 1} must be a name, found ${quoted(entry)}`);
    if (names.has(name)) fail(`the degree ${quoted(name)} is listed twice`);
    names.add(name);
  }
  return [...names];
}

/** Checks the shape of a logic's tables, and spells every entry as `degrees` does. */
export function checkedTables(logic: unknown): LogicTables {
  if (typeof logic !== 'object' || logic === null || Array.isArray(logic)) {
    fail(`expected an object with "degrees" and "multiplication", found ${quoted(logic)}`);
  }
  const given = logic as Record<string, unknown>;
  const degrees = checkedNames(given.degrees);
  const size = degrees.length;
  const find = degreeFinder(degrees);
  const degree = (entry: unknown, place: string): Degree => {
    const text = textOf(entry);
    const name = text?.trim() ? degrees[find(text) ?? -1] : undefined;
    return name ?? fail(`${place}: expected one of ${listed(degrees)}, found ${quoted(entry)}`);
  };

  if (!Array.isArray(given.multiplication) || given.multiplication.length !== size) {
    fail(`"multiplication" must have ${size} rows, one for each degree`);
  }
  const multiplication = Array.from(given.multiplication, (row: unknown, i) => {
    const place = `row ${i + 1} of "multiplication"`;
    if (!Array.isArray(row) || row.length !== size) fail(`${place} must have ${size} entries`);
    return Array.from(row, (entry: unknown, j) => degree(entry, `${place}, entry ${j + 1}`));
  });
  if (given.order === undefined || given.order === null) {
    // Under another key the order would be lost, and the lattice taken for a chain.
    const stray = Object.keys(given).find(
      (key) => key !== 'order' && /order|leq|covers/i.test(key),
    );
    if (stray !== undefined) fail(`expected the key "order", found ${quoted(stray)}`);
    return { degrees, multiplication };
  }

  if (!Array.isArray(given.order)) fail('"order" must list pairs [lower, higher]');
  const order = Array.from(given.order, (pair: unknown, i): [Degree, Degree] => {
    const place = `pair ${i + 1} of "order"`;
    if (!Array.isArray(pair) || pair.length !== 2) fail(`${place} must be [lower, higher]`);
    return [degree(pair[0], place), degree(pair[1], place)];
  });
  return { degrees, order, multiplication };
}
