// What to do with a column when nobody says.

import { add, divide, nameOf, rational } from '../degrees/rational.ts';
import { resolveScale } from '../degrees/scale.ts';
import { markOf } from '../input/cell-kinds.ts';
import type { Table } from '../model/values.ts';
import { listedChoices } from './choices.ts';
import { approximately, type Column, distinctValues, holdsDegrees, valueKey } from './column.ts';
import { proposedCuts } from './cuts.ts';
import { isSerial } from './identifiers.ts';
import { laddersOf } from './ladders.ts';
import type { Profile } from './profile.ts';
import { DEFAULT_DEGREES, MOST_PROPOSED_DEGREES } from './proposed-degrees.ts';
import { scalerFor } from './scales.ts';
import type { ColumnScale, ScaleKind } from './types.ts';

/** What a proposal for one column knows of the others. */
export interface Setting {
  readonly table: Table;
  /** No column needs scaling. */
  readonly allDegrees: boolean;
  /** How many columns hold ladders of words. */
  readonly ladders: number;
  /** The size of the chain, if it was chosen. */
  readonly degrees?: number;
  /** The ratings that the user has written out. */
  readonly ratings: readonly (readonly string[])[];
}

/** A column with no more different numbers than this keeps them all apart. */
const FEW_NUMBERS = 7;
/** In a table this small, quantiles mean little. */
const FEW_OBJECTS = 9;
/** An attribute for each of more values than this would bury the other columns. */
export const MOST_VALUES = 60;
const MOST_CHOICES = 1000;

function cutsOf(column: Column, degrees?: number): string[] | undefined {
  const { numbers } = column;
  if (numbers.length < 2) return undefined;
  const inTens = numbers.every((n) => approximately(n) % 10 === 0) && numbers.length <= 11;
  const bands =
    degrees ?? (numbers.length <= FEW_NUMBERS || inTens ? numbers.length : DEFAULT_DEGREES);
  return proposedCuts(column, Math.min(bands, MOST_PROPOSED_DEGREES) - 1);
}

/** The column's own values from lowest to highest, if their order is known. */
function orderedValues({ index, holds, values, answers }: Profile): readonly string[] | undefined {
  if (answers.numeric) return distinctValues(answers);
  const seen = new Set(answers.texts.map(valueKey));
  const ladder = holds === 'ladder' ? values : laddersOf([answers], []).ladders.get(index);
  if (ladder) return ladder.filter((level) => seen.has(valueKey(level)));
  if (!holdsDegrees(answers) && seen.size > 1) return undefined;
  const isYes = (value: string): number => Number(markOf(value)?.present ?? value === '1');
  return distinctValues(answers).sort((a, b) => isYes(a) - isYes(b));
}

/** The values that a kind of scale takes from a column; undefined if it has none to give. */
export function valuesFor(
  profile: Profile,
  kind: ScaleKind,
  degrees?: number,
): readonly string[] | undefined {
  const { column, answers } = profile;
  const { numbers } = column;
  const [least, most] = [numbers[0], numbers.at(-1)];
  switch (kind) {
    case 'nominal':
      return distinctValues(column);
    case 'choices':
      return listedChoices(answers.texts);
    case 'rating':
    case 'ordinal':
    case 'interordinal':
      return orderedValues(profile);
    case 'cuts':
      return cutsOf(answers, degrees);
    case 'thresholds': {
      const quartiles = [1, 2, 3].flatMap(
        (k) => numbers[Math.floor((k * numbers.length) / 4)] ?? [],
      );
      const cuts = quartiles.filter((cut) => cut !== least || numbers.length === 1);
      return least && [...new Set(cuts.map(nameOf))];
    }
    case 'range':
      if (holdsDegrees(column)) return ['0', '1'];
      return least && most && least !== most ? [least, most].map(nameOf) : undefined;
    case 'fuzzy':
      if (!least || !most || least === most) return undefined;
      return [least, divide(add(least, most), rational(2)), most].map(nameOf);
    default:
      return undefined;
  }
}

type Proposal = Omit<ColumnScale, 'column'>;

/** Numbers in 0…1 are degrees if they are on a short chain, or if the whole table is degrees. */
function asDegrees(
  { texts, numbers, numeric }: Column,
  { allDegrees }: Setting,
): Proposal | undefined {
  const scale = resolveScale({}, texts);
  const fits = texts.every((text) => markOf(text.trim()) || scale.indexOf(text) !== undefined);
  if (fits && (allDegrees || !numeric || scale.degrees.length <= MOST_PROPOSED_DEGREES))
    return { kind: 'as-is' };
  const sizes = numbers.map(approximately);
  const quartile = (k: number): number => sizes[Math.floor((k * sizes.length) / 4)] ?? 0;
  const isSpread = quartile(3) - quartile(1) > 0.25;
  return allDegrees && numeric && isSpread ? { kind: 'range', values: ['0', '1'] } : undefined;
}

function asMeasurement(profile: Profile, { table, degrees }: Setting): Proposal {
  const { name, values, answers } = profile;
  if (table.rows.length <= FEW_OBJECTS && values.every((value) => value.length < 20)) {
    const fuzzy = { column: name, kind: 'fuzzy', values: valuesFor(profile, 'fuzzy') } as const;
    const { degreesOf } = scalerFor(fuzzy, DEFAULT_DEGREES - 1);
    if (new Set(values.map((value) => degreesOf(value)?.join())).size === values.length)
      return fuzzy;
  }
  return { kind: 'cuts', values: cutsOf(answers, degrees) };
}

/** The first serial column names the objects, if they have only been counted so far. */
function namesObjects({ answers }: Profile, { objects }: Table): boolean {
  return (
    isSerial(answers, objects.length) &&
    objects.every((name, i) => name.replace(/^o/, '') === `${i + 1}`)
  );
}

/** "Good" and "bad" in the only such column of a long table are classes, and rules may conclude either. */
function isTwoKinds({ answers }: Profile, { ladders }: Setting): boolean {
  const values = distinctValues(answers);
  return (
    ladders === 1 && answers.filled >= 40 && values.length === 2 && !values.join('').includes(' ')
  );
}

function proposal(profile: Profile, setting: Setting): Proposal {
  const { holds, values, answers, span } = profile;
  if (answers.filled === 0) return { kind: setting.allDegrees ? 'as-is' : 'skip' };
  if (span) return { kind: 'range', values: span.map(String) };
  const degrees =
    holdsDegrees(answers) &&
    (holds !== 'identifier' || setting.allDegrees) &&
    asDegrees(answers, setting);
  if (degrees) return degrees;
  if (holds === 'identifier')
    return { kind: namesObjects(profile, setting.table) ? 'names' : 'skip' };
  if (holds === 'numbers' && values.length > 2) return asMeasurement(profile, setting);
  const rating = setting.ratings.find((levels) => {
    const keys = new Set(levels.map(valueKey));
    return (
      !answers.numeric &&
      values.length > 0 &&
      answers.texts.every((text) => keys.has(valueKey(text)))
    );
  });
  if (rating || (holds === 'ladder' && !isTwoKinds(profile, setting)))
    return { kind: 'rating', values: rating ?? values };
  if (holds === 'choices')
    return values.length > MOST_CHOICES ? { kind: 'skip' } : { kind: 'choices', values };
  const seen = distinctValues(answers);
  return seen.length > MOST_VALUES ? { kind: 'skip' } : { kind: 'nominal', values: seen };
}

export function proposedScale(profile: Profile, setting: Setting): ColumnScale {
  const { kind, values } = proposal(profile, setting);
  return { column: profile.name, kind, ...(values && { values }) };
}
