// How a column's values are distributed, and where a scale cuts them.

import { readNumeral } from '../degrees/numeral.ts';
import { choicesReader } from './choices.ts';
import { approximately, valueKey } from './column.ts';
import { type Profile, ratingStep } from './profile.ts';
import type { ColumnScale } from './types.ts';

export interface Histogram {
  readonly bars: readonly { readonly label: string; readonly count: number }[];
  /** The scale's numbers, each with its place from 0 at the left edge to 1 at the right. */
  readonly cuts: readonly { readonly label: string; readonly at: number }[];
  /** What stands at the two edges. */
  readonly ends: readonly [string, string];
}

const BINS = 28;

function ofLevels(bars: Histogram['bars']): Histogram {
  const shown = bars.slice(0, BINS);
  const [first = '', last = ''] = [shown[0]?.label, shown.length > 1 ? shown.at(-1)?.label : ''];
  return { bars: shown, cuts: [], ends: [first, last] };
}

function countsBy(
  { answers }: Profile,
  keysOf: (text: string) => Iterable<string | number>,
): Map<string | number, number> {
  const counts = new Map<string | number, number>();
  for (const [text, count] of answers.counts)
    for (const key of keysOf(text)) counts.set(key, (counts.get(key) ?? 0) + count);
  return counts;
}

/** A long tail is gathered in the outermost bar, so that it does not squeeze the rest. */
function ofNumbers(
  { answers: { numbers, weights }, values }: Profile,
  labels: readonly string[],
): Histogram {
  const sizes = numbers.map(approximately);
  const cuts = labels.flatMap((label) => {
    const value = readNumeral(label)?.value;
    return value ? { label, size: approximately(value) } : [];
  });
  const inner = [0.1, 0.9].map((share) => sizes[Math.floor(share * (sizes.length - 1))] as number);
  const core = [...inner, ...cuts.map(({ size }) => size)];
  const [low, high] = [Math.min(...core), Math.max(...core)];
  const [least, most] = [sizes[0] as number, sizes.at(-1) as number];
  const from = Math.min(low, Math.max(least, low - (high - low) / 2));
  const to = Math.max(high, Math.min(most, high + (high - low) / 2));
  // Bins as wide as a whole number of the data's own steps have no false gaps between them.
  const grain = sizes.reduce(
    (step, size, i) => (i > 0 ? Math.min(step, size - (sizes[i - 1] as number)) : step),
    to - from || 1,
  );
  const width = grain * Math.ceil(((to - from) / grain + 1) / BINS);
  const placeOf = (size: number): number => (size - from) / width + 1e-6;
  const counts = Array<number>(Math.min(BINS, Math.floor(placeOf(to)) + 1) || 1).fill(0);
  sizes.forEach((size, i) => {
    const bin = Math.max(0, Math.min(counts.length - 1, Math.floor(placeOf(size)) || 0));
    counts[bin] = (counts[bin] as number) + (weights[i] as number);
  });
  return {
    bars: counts.map((count) => ({ label: '', count })),
    cuts: cuts.map(({ label, size }) => ({ label, at: placeOf(size) / counts.length })),
    ends: [values[0] ?? '', values.at(-1) ?? ''],
  };
}

export function histogramOf(
  profile: Profile,
  { kind, values = [] }: ColumnScale,
): Histogram | undefined {
  const { answers, holds } = profile;
  if (answers.filled === 0 || (holds === 'identifier' && values.length === 0)) return undefined;
  if (kind === 'choices') {
    const read = choicesReader(values);
    const counts = countsBy(profile, (text) => read(text).chosen);
    return ofLevels(values.map((label, i) => ({ label, count: counts.get(i) ?? 0 })));
  }
  const step = kind === 'range' && ratingStep(answers);
  const [from = 0, to = 0] = values.map(Number).sort((a, b) => a - b);
  const rated =
    step &&
    to - from <= 20 &&
    answers.numbers
      .map(approximately)
      .every((n) => n >= from && n <= to && (n - from) % step === 0);
  const takesNumbers = ['range', 'fuzzy', 'cuts', 'thresholds'].includes(kind);
  if (answers.numeric && !rated && (takesNumbers || answers.numbers.length > BINS))
    return ofNumbers(profile, takesNumbers ? values : []);
  const own = takesNumbers || values.length === 0 ? profile.values : values;
  const levels = rated
    ? Array.from({ length: (to - from) / step + 1 }, (_, k) => String(from + k * step))
    : own;
  const counts = countsBy(profile, (text) => [valueKey(text)]);
  return ofLevels(levels.map((label) => ({ label, count: counts.get(valueKey(label)) ?? 0 })));
}
