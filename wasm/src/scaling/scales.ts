// Each kind of scale: the attributes that it makes of a column, and a cell's degrees in them.

import { equidistantNames } from '../degrees/chain.ts';
import { readNumeral } from '../degrees/numeral.ts';
import { optionError } from '../degrees/option-error.ts';
import {
  add,
  compare,
  multiply,
  nameOf,
  nearestStep,
  type Rational,
  rational,
  subtract,
  ZERO,
} from '../degrees/rational.ts';
import type { GradusError } from '../model/errors.ts';
import type { Degree } from '../model/values.ts';
import { listed, quoted } from '../model/wording.ts';
import { choicesReader } from './choices.ts';
import { asDegree, valueKey } from './column.ts';
import type { ColumnScale } from './types.ts';

export interface Scaler {
  readonly attributes: readonly string[];
  /** What a cell must be, for the message about one that is not. */
  readonly expected: string;
  /** Of a scale of numbers: its degrees change at these numbers and nowhere else. */
  breaks?(): Rational[];
  /** One degree for each attribute; undefined for a cell that the scale does not cover. */
  degreesOf(cell: string): readonly Degree[] | undefined;
}

const FUZZY_LABELS = new Map([
  [2, ['low', 'high']],
  [3, ['low', 'medium', 'high']],
  [4, ['very low', 'low', 'high', 'very high']],
  [5, ['very low', 'low', 'medium', 'high', 'very high']],
]);

export function scaleError({ column, kind }: ColumnScale, problem: string): GradusError {
  return optionError('scaling', `column ${quoted(column)}, ${kind} scale: ${problem}`);
}

const crisp = (holds: boolean): Degree => (holds ? '1' : '0');

/** How many of the chain's steps `value` is on the way from `from` to `to`, to the nearest. */
function ramp(from: Rational, to: Rational, steps: number): (value: Rational) => number {
  const span = subtract(to, from);
  const sign = span.numerator < 0n ? -1n : 1n;
  return (value) => {
    // (value − from) / span, left unreduced: this runs for every cell.
    const offset = value.numerator * from.denominator - from.numerator * value.denominator;
    const numerator = sign * offset * span.denominator;
    const denominator = sign * span.numerator * value.denominator * from.denominator;
    return numerator <= 0n
      ? 0
      : Math.min(steps, Number(nearestStep({ numerator, denominator }, steps)));
  };
}

/** Where a ramp is half-way between two degrees. */
function halfSteps(from: Rational, to: Rational, steps: number): Rational[] {
  const span = subtract(to, from);
  return Array.from({ length: steps }, (_, k) =>
    add(from, multiply(span, rational(2 * k + 1, 2 * steps))),
  );
}

function numericScaler(scale: ColumnScale, steps: number): Scaler {
  const { column, kind, values = [] } = scale;
  const points = values.map((text) => {
    const numeral = readNumeral(text);
    if (!numeral) throw scaleError(scale, `expected numbers, found ${quoted(text)}`);
    return numeral.value;
  });
  const chain = equidistantNames(steps + 1);
  const scaler = (attributes: string[], degrees: (value: Rational) => Degree[]): Scaler => ({
    attributes,
    expected: 'a number',
    breaks: () =>
      kind === 'thresholds' || kind === 'cuts'
        ? points
        : points.slice(1).flatMap((to, i) => halfSteps(points[i] as Rational, to, steps)),
    degreesOf: (cell) => {
      const numeral = readNumeral(cell);
      return numeral && degrees(numeral.value);
    },
  });

  if (kind === 'thresholds') {
    if (points.length === 0) throw scaleError(scale, 'expected at least one number');
    const attributes = points.map((point) => `${column} ≥ ${nameOf(point)}`);
    return scaler(attributes, (value) => points.map((point) => crisp(compare(value, point) >= 0)));
  }
  if (kind === 'range') {
    const [from, to] = points;
    if (!from || !to || points.length > 2 || compare(from, to) === 0) {
      throw scaleError(scale, 'expected two different numbers, those that become 0 and 1');
    }
    const rise = ramp(from, to, steps);
    return scaler([column], (value) => [chain[rise(value)] as Degree]);
  }
  const ascending = points.slice(1).every((to, i) => compare(points[i] as Rational, to) < 0);
  if (kind === 'cuts') {
    if (points.length === 0 || !ascending) throw scaleError(scale, 'expected ascending numbers');
    return scaler([`low ${column}`, `high ${column}`], (value) => {
      const passed = points.filter((point) => compare(value, point) >= 0).length;
      const step = Number(nearestStep(rational(passed, points.length), steps));
      return [chain[steps - step] as Degree, chain[step] as Degree];
    });
  }
  const labels = FUZZY_LABELS.get(points.length);
  if (!labels || !ascending) {
    throw scaleError(scale, 'expected two to five ascending numbers, the peaks from low to high');
  }
  const ramps = points.slice(1).map((to, i) => ramp(points[i] as Rational, to, steps));
  return scaler(
    labels.map((label) => `${label} ${column}`),
    (value) => {
      // Each slope is rounded once for both of its sets, so that a value's degrees add up to 1.
      const slopes = ramps.map((rise) => rise(value));
      return points.map((_, i) => chain[(slopes[i - 1] ?? steps) - (slopes[i] ?? 0)] as Degree);
    },
  );
}

function levelScaler(scale: ColumnScale, steps: number): Scaler {
  const { column, kind, values: levels = [] } = scale;
  const ranks = new Map<string, number>();
  for (const level of levels) {
    if (ranks.has(valueKey(level))) throw scaleError(scale, `${quoted(level)} is listed twice`);
    ranks.set(valueKey(level), ranks.size);
  }
  const scaler = (attributes: string[], degrees: (rank: number) => Degree[]): Scaler => ({
    attributes,
    expected: `one of ${listed(levels)}`,
    degreesOf: (cell) => {
      const rank = ranks.get(valueKey(cell));
      return rank === undefined ? undefined : degrees(rank);
    },
  });

  if (kind === 'nominal') {
    const attributes = levels.map((level) => `${column} = ${level}`);
    return scaler(attributes, (rank) => levels.map((_, i) => crisp(rank === i)));
  }
  if (kind === 'rating') {
    if (levels.length < 2) throw scaleError(scale, 'expected at least two levels');
    const rise = ramp(ZERO, rational(levels.length - 1), steps);
    return scaler([column], (rank) => [nameOf(rational(rise(rational(rank)), steps))]);
  }
  // "≥ the lowest" and "≤ the highest" hold of every value, so they are left out.
  const upper = kind === 'interordinal' ? levels.slice(0, -1) : [];
  const lower = levels.slice(1);
  return scaler(
    [
      ...upper.map((level) => `${column} ≤ ${level}`),
      ...lower.map((level) => `${column} ≥ ${level}`),
    ],
    (rank) => [...upper.map((_, i) => crisp(rank <= i)), ...lower.map((_, i) => crisp(rank > i))],
  );
}

function choicesScaler(scale: ColumnScale): Scaler {
  const { values: choices = [] } = scale;
  if (choices.length === 0) throw scaleError(scale, 'expected at least one choice');
  const read = choicesReader(choices);
  return {
    attributes: choices,
    expected: 'a list of choices',
    degreesOf: (cell) => {
      const { chosen } = read(cell);
      return choices.map((_, i) => crisp(chosen.has(i)));
    },
  };
}

/** `steps` is one less than the size of the chain. */
export function scalerFor(scale: ColumnScale, steps: number): Scaler {
  const { column, kind, values } = scale;
  if (kind === 'range' || kind === 'fuzzy' || kind === 'thresholds' || kind === 'cuts')
    return numericScaler(scale, steps);
  if (kind === 'choices') return choicesScaler(scale);
  if (!['skip', 'as-is', 'opposite', 'names'].includes(kind)) {
    if (values) return levelScaler(scale, steps);
    throw scaleError(
      scale,
      'the order of its values is not known; list them from lowest to highest',
    );
  }
  if (values?.length) throw scaleError(scale, 'it takes no values');
  if (kind !== 'as-is') return { attributes: [], expected: 'anything', degreesOf: () => [] };
  const degreesOf = (cell: string): Degree[] | undefined => {
    const degree = asDegree(cell);
    return degree === undefined ? undefined : [degree];
  };
  return { attributes: [column], expected: 'a degree from 0 to 1', degreesOf };
}
