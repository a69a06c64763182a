// How many degrees a scaling gets when nobody says.

import { MAX_DEGREES } from '../degrees/option-error.ts';
import { resolveScale } from '../degrees/scale.ts';
import type { Column } from './column.ts';
import { type Profile, ratingStep } from './profile.ts';
import type { ColumnScale } from './types.ts';

export const DEFAULT_DEGREES = 5;
export const MOST_PROPOSED_DEGREES = 13;

export type Planned = readonly (readonly [Profile, ColumnScale])[];

/** The steps from the lowest to the highest level of a scale that has levels to keep apart. */
export function stepsOf(column: Column, { kind, values = [] }: ColumnScale): number | undefined {
  const step =
    values.some((end) => end.endsWith('.5')) && ratingStep(column) ? 0.5 : ratingStep(column);
  if (kind === 'rating') return Math.max(1, values.length - 1);
  if (kind === 'cuts') return values.length;
  const steps = Math.abs(Number(values[1]) - Number(values[0])) / (step ?? Number.NaN);
  return kind === 'range' && Number.isInteger(steps) && steps > 0 ? steps : undefined;
}

const commonSteps = (degrees: readonly string[]): number =>
  resolveScale({}, degrees).degrees.length - 1;

const ownDegrees = (planned: Planned): string[] =>
  planned.flatMap(([{ answers }, { kind }]) => (kind === 'as-is' ? answers.texts : []));

/** The shortest chain that has every rating's levels evenly spread, and `least` steps or more. */
function evenSteps(planned: Planned, stepsOfRating: typeof stepsOf, least: number): number {
  const steps = planned.map(([{ answers }, scale]) => stepsOfRating(answers, scale));
  const even = planned.flatMap(([, { kind }], i) =>
    steps[i] && kind !== 'cuts' ? `1/${steps[i]}` : [],
  );
  const continuous = planned.some(
    ([, { kind }], i) => kind === 'fuzzy' || (kind === 'range' && !steps[i]),
  );
  const unit = commonSteps([...ownDegrees(planned), ...even]);
  return unit * Math.ceil(Math.max(least, continuous ? DEFAULT_DEGREES - 1 : 1) / unit);
}

/** A short chain on which no two levels merge; one that spreads all of them evenly, if that is short. */
export function proposedDegrees(planned: Planned): number {
  const needs = planned.map(([{ answers }, scale]) => {
    const steps = stepsOf(answers, scale) ?? 1;
    return scale.kind === 'range' && steps > 20 ? 1 : steps;
  });
  const needed = Math.min(MAX_DEGREES - 1, Math.max(1, ...needs));
  const even = evenSteps(planned, stepsOf, needed);
  if (even < MOST_PROPOSED_DEGREES) return even + 1;
  const least = Math.max(needed, DEFAULT_DEGREES - 1);
  const unit = commonSteps(ownDegrees(planned));
  return (
    1 +
    (unit < MOST_PROPOSED_DEGREES
      ? Math.min(MAX_DEGREES - 1, unit * Math.ceil(least / unit))
      : least)
  );
}

/**
 * Where the user has named every column's scale, the chain is part of what was said, and programs
 * rely on it: the even one if it is short, else five degrees. A notice tells if levels then merge.
 */
export function writtenDegrees(planned: Planned): number {
  const stepsOfRating: typeof stepsOf = (column, scale) => {
    const counts = ratingStep(column) === 1 && !column.numbers.some((n) => n.numerator < 0n);
    if (scale.kind !== 'range') return stepsOf(column, scale);
    const span = Math.abs(Number(scale.values?.[1]) - Number(scale.values?.[0]));
    return counts && Number.isInteger(span) ? span : undefined;
  };
  const even = evenSteps(planned, stepsOfRating, 1);
  return even < MOST_PROPOSED_DEGREES ? even + 1 : DEFAULT_DEGREES;
}
