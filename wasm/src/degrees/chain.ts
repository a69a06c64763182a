// Finds the chain of degrees in 0…1 that an input is on, or checks the one that was asked for.

import type { LogicName } from '../model/values.ts';
import { listed, quoted } from '../model/wording.ts';
import { type Numeral, readNumeral, standsFor, textOf } from './numeral.ts';
import { MAX_DEGREES, optionError, tooManyDegrees } from './option-error.ts';
import {
  compare,
  gcd,
  inUnitInterval,
  nameOf,
  nearestStep,
  ONE,
  type Rational,
  rational,
  subtract,
  ZERO,
} from './rational.ts';

/** Numerals by the text that they were written as. */
export type Numerals = ReadonlyMap<string, Numeral>;

export interface Chain {
  /** Ascending from 0 to 1. */
  readonly values: readonly Rational[];
  /** The texts that are taken for rounded fractions, and those fractions. */
  readonly rounded: ReadonlyMap<string, Rational>;
}

/** On longer chains nearly any two-place decimal is close to some degree by chance. */
const MOST_STEPS_TO_GUESS = 12;

function equidistant(size: number): Rational[] {
  return Array.from({ length: size }, (_, k) => rational(k, size - 1));
}

export const equidistantNames = (size: number): string[] => equidistant(size).map(nameOf);

const stepOf = ({ value }: Numeral, steps: number): Rational =>
  rational(nearestStep(value, steps), steps);

function fitSteps(numerals: Numerals, steps: number): boolean {
  for (const numeral of numerals.values())
    if (!standsFor(numeral, stepOf(numeral, steps))) return false;
  return true;
}

/** The steps of the shortest chain that all the numerals stand for, if it is short. */
function shortSteps(numerals: Numerals): number | undefined {
  for (let steps = 1; steps <= MOST_STEPS_TO_GUESS; steps++) {
    if (fitSteps(numerals, steps)) return steps;
  }
  return undefined;
}

/** The numerals that are multiples of 1/steps rounded. */
function roundedOnSteps(numerals: Numerals, steps: number | undefined): Map<string, Rational> {
  const rounded = new Map<string, Rational>();
  if (steps === undefined) return rounded;
  for (const [text, numeral] of numerals) {
    const fraction = stepOf(numeral, steps);
    const isRounded = compare(numeral.value, fraction) !== 0 && standsFor(numeral, fraction);
    if (isRounded) rounded.set(text, fraction);
  }
  return rounded;
}

/**
 * The least chain for the numerals. Those that would make it too long are left off it. `own` are
 * the table's or theory's: a question about it must not change how its rounded fractions are read.
 */
export function inferChain(logic: LogicName, numerals: Numerals, own: Numerals = numerals): Chain {
  const rounded = roundedOnSteps(numerals, shortSteps(numerals) ?? shortSteps(own));
  const present = Array.from(numerals, ([text, { value }]) => rounded.get(text) ?? value);
  if (logic === 'godel') {
    const distinct = new Map([ZERO, ONE].map((value) => [nameOf(value), value]));
    for (const value of present) {
      if (distinct.size < MAX_DEGREES) distinct.set(nameOf(value), value);
    }
    return { values: [...distinct.values()].sort(compare), rounded };
  }
  let steps = 1n;
  for (const { denominator } of present) {
    const finer = (steps * denominator) / gcd(steps, denominator);
    if (finer < MAX_DEGREES) steps = finer;
  }
  return { values: equidistant(Number(steps) + 1), rounded };
}

/** The degrees of a chain that a numeral may stand for: itself if it is there, else up to two. */
export function readingsOn(values: readonly Rational[], numeral: Numeral): Rational[] {
  let [low, high] = [0, values.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (compare(values[middle] as Rational, numeral.value) < 0) low = middle + 1;
    else high = middle;
  }
  const above = values[low] as Rational;
  if (compare(above, numeral.value) === 0) return [above];
  return values.slice(Math.max(0, low - 2), low + 2).filter((value) => standsFor(numeral, value));
}

/** The chain that the `degrees` option names, with the numerals that are its degrees rounded. */
export function givenChain(logic: LogicName, degrees: unknown, numerals: Numerals): Chain {
  const chain = Array.isArray(degrees) ? listedChain(logic, degrees) : sizedChain(degrees);
  const rounded = new Map(chain.rounded);
  for (const [text, numeral] of numerals) {
    const [reading, another] = readingsOn(chain.values, numeral);
    if (reading && !another && compare(reading, numeral.value) !== 0) rounded.set(text, reading);
  }
  return { values: chain.values, rounded };
}

function sizedChain(degrees: unknown): Chain {
  const size = typeof degrees === 'string' && /^\d+$/.test(degrees) ? Number(degrees) : degrees;
  if (typeof size !== 'number' || !Number.isInteger(size) || size < 2) {
    throw optionError(
      'degrees',
      `degrees: expected a whole number from 2 to ${MAX_DEGREES} or a list such as 0, 1/3, 2/3, 1, found ${quoted(degrees)}`,
    );
  }
  if (size > MAX_DEGREES) throw tooManyDegrees('degrees', size);
  return { values: equidistant(size), rounded: new Map() };
}

function listedNumerals(degrees: readonly unknown[]): Numerals {
  if (degrees.length > MAX_DEGREES) throw tooManyDegrees('degrees', degrees.length);
  const numerals = new Map<string, Numeral>();
  const names = new Set<string>();
  for (const entry of degrees) {
    const text = textOf(entry) ?? '';
    const numeral = readNumeral(text);
    if (!numeral || !inUnitInterval(numeral.value)) {
      throw optionError('degrees', `degrees: expected numbers from 0 to 1, found ${quoted(entry)}`);
    }
    const name = nameOf(numeral.value);
    if (names.has(name)) throw optionError('degrees', `degrees: ${name} is listed twice`);
    names.add(name);
    numerals.set(text, numeral);
  }
  if (!names.has('0') || !names.has('1')) {
    throw optionError('degrees', 'degrees: the list must hold both 0 and 1');
  }
  return numerals;
}

function listedChain(logic: LogicName, degrees: readonly unknown[]): Chain {
  const numerals = listedNumerals(degrees);
  const read = (rounded: Chain['rounded'] = new Map()): Chain => ({
    values: Array.from(numerals, ([text, { value }]) => rounded.get(text) ?? value).sort(compare),
    rounded,
  });
  const exact = read();
  const fault = whyNotClosed(logic, exact.values);
  if (fault === undefined) return exact;
  const steps = fitSteps(numerals, numerals.size - 1) ? numerals.size - 1 : shortSteps(numerals);
  const mended = read(roundedOnSteps(numerals, steps));
  const distinct = new Set(mended.values.map(nameOf)).size === numerals.size;
  if (distinct && whyNotClosed(logic, mended.values) === undefined) return mended;
  throw optionError('degrees', `degrees: ${fault}`);
}

function whyNotClosed(logic: LogicName, values: readonly Rational[]): string | undefined {
  if (logic === 'godel') return undefined;
  const names = values.map(nameOf);
  if (logic === 'lukasiewicz') {
    const even = equidistantNames(values.length);
    if (names.every((name, k) => name === even[k])) return undefined;
    return `Łukasiewicz logic needs equidistant degrees, such as ${listed(even)}, but found ${listed(names)}; Gödel logic takes any list`;
  }
  const present = new Set(names);
  const lone = values.find((value) => !present.has(nameOf(subtract(ONE, value))));
  if (lone === undefined) return undefined;
  return `the nilpotent minimum needs 1 − x with every degree x, but ${nameOf(lone)} comes without ${nameOf(subtract(ONE, lone))}`;
}
