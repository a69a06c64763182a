// What a scaling loses or distorts, said column by column.

import { grouped, listed, quoted } from '../model/wording.ts';
import { choicesReader } from './choices.ts';
import { distinctValues, strayWord, valueKey } from './column.ts';
import type { Profile } from './profile.ts';
import { MOST_VALUES } from './propose.ts';
import { type Planned, stepsOf } from './proposed-degrees.ts';
import type { ReadyScaler } from './scalers.ts';

export interface Loss {
  readonly column: string;
  readonly notice: string;
}

/** A range over no more whole numbers than this is a rating, whose levels should stay apart. */
const LONGEST_RATING = 20;

/** The values that a scale is meant to tell apart, and the degrees that it takes to. */
function levelsOf(
  { answers, values }: Profile,
  { scale }: ReadyScaler,
): [readonly string[], number] | undefined {
  const ends = (scale.values ?? []).map(Number);
  const whole = answers.numeric && answers.numbers.every(({ denominator }) => denominator === 1n);
  const steps = stepsOf(answers, scale) ?? (whole ? Math.abs((ends[1] ?? 0) - (ends[0] ?? 0)) : 0);
  if (scale.kind === 'rating') return [scale.values ?? [], steps + 1];
  if (scale.kind !== 'range' || !(steps > 0 && steps <= LONGEST_RATING)) return undefined;
  const inside = (value: string): boolean =>
    Number(value) >= Math.min(...ends) && Number(value) <= Math.max(...ends);
  return [values.filter(inside), Math.ceil(steps) + 1];
}

function merging(profile: Profile, scaler: ReadyScaler, degrees: number): string | undefined {
  const { kind, values: cuts = [] } = scaler.scale;
  if (kind === 'cuts' && cuts.length >= degrees)
    return `has more cuts than ${degrees} degrees can tell apart; ${cuts.length + 1} degrees would keep them all`;
  const [levels = [], needed] = levelsOf(profile, scaler) ?? [];
  const rows = levels.map((level) => scaler.rowOf(level)?.join());
  const at = rows.findIndex((row, i) => row === rows[i + 1]);
  if (at < 0) return undefined;
  return `merges the levels ${quoted(levels[at])} and ${quoted(levels[at + 1])} on ${degrees} degrees; ${needed} degrees would keep them apart`;
}

function flattening({ answers }: Profile, scalers: readonly ReadyScaler[]): string | undefined {
  const values = distinctValues(answers);
  if (values.length < 2) return undefined;
  // A sample is enough to see whether most values fare alike.
  const stride = Math.ceil(values.length / 500);
  const sample = values.filter((_, i) => i % stride === 0 || i === values.length - 1);
  const counts = new Map<string, number>();
  for (const value of sample) {
    const row = scalers.map((scaler) => scaler.rowOf(value)).join();
    counts.set(row, (counts.get(row) ?? 0) + 1);
  }
  const spreads = scalers.every(({ scale }) => ['range', 'fuzzy'].includes(scale.kind));
  const advice = answers.numeric ? '; the cuts scale would spread them' : '';
  if (counts.size === 1 && scalers.some(({ scale }) => scale.kind !== 'as-is'))
    return `is flattened: all its values get the same degrees${advice}`;
  if (spreads && Math.max(...counts.values()) > 0.7 * sample.length && sample.length > 4)
    return `is nearly flattened: most of its values get the same degrees${advice}`;
  return undefined;
}

function oddity(profile: Profile, { scale }: ReadyScaler, ladders: number): string | undefined {
  const { kind, values = [] } = scale;
  const word = profile.holds !== 'ladder' && strayWord(profile.answers);
  if (word && kind === 'nominal')
    return `has ${quoted(word)} among its numbers, and each value became an attribute`;
  if (word && kind === 'skip')
    return `has ${quoted(word)} among its numbers, so it was taken for codes; if it is a measurement, correct or empty such cells`;
  if (kind === 'skip' && profile.holds === 'words' && profile.values.length > MOST_VALUES)
    return `has ${grouped(profile.values.length)} different values; the nominal scale would give an attribute for each`;
  if (kind === 'choices') {
    const read = choicesReader(values);
    const others = new Set(profile.answers.texts.flatMap((text) => read(text).others));
    return others.size > 0
      ? `also lists ${listed([...others].map(quoted), 5)}, which got no attribute`
      : undefined;
  }
  const keys = new Set(values.map(valueKey));
  const unlisted = profile.values.filter((level) => !keys.has(valueKey(level)));
  if (
    kind !== 'rating' ||
    profile.holds !== 'ladder' ||
    ladders < 2 ||
    unlisted.length === 0 ||
    values.length > profile.answers.texts.length
  )
    return undefined;
  return `is rated without ${listed(unlisted.map(quoted))}, so its degrees may not match those of other columns`;
}

/** A slip of the pen takes a whole column off its ladder. */
function offLadder(planned: Planned): Loss[] {
  const levels = new Set(
    planned.flatMap(([{ holds, values }]) => (holds === 'ladder' ? values.map(valueKey) : [])),
  );
  return planned.flatMap(([{ name, holds, values }, { kind }]) => {
    if (kind !== 'nominal' || holds !== 'words') return [];
    const strays = values.filter((value) => !levels.has(valueKey(value)));
    if (strays.length === 0 || 2 * strays.length >= values.length) return [];
    const notice = `Column ${quoted(name)} is no rating because of ${listed(strays.map(quoted), 3)}, so each value became an attribute. Correct such cells, or list the levels in a rating scale.`;
    return { column: name, notice };
  });
}

/** Columns of the same few words are probably a rating whose order only the user knows. */
function unordered(planned: Planned): Loss[] {
  const words = planned.filter(
    ([{ holds, answers }, { kind }]) => kind === 'nominal' && holds === 'words' && !answers.numeric,
  );
  const firstWith = new Map<string, string>();
  for (const [{ name, values }] of words) {
    const earlier = values.flatMap((value) => firstWith.get(valueKey(value)) ?? []);
    if (earlier.length >= 3 && earlier.length > values.length / 2 && values.length <= 11) {
      const column = earlier[0] as string;
      const notice = `Columns ${quoted(column)} and ${quoted(name)} hold the same words, in no known order. If they are ratings, give one column a rating scale that lists them from lowest to highest; the others follow it.`;
      return [{ column, notice }];
    }
    for (const value of values)
      if (!firstWith.has(valueKey(value))) firstWith.set(valueKey(value), name);
  }
  return [];
}

export function lossesOf(
  planned: Planned,
  scalers: readonly ReadyScaler[],
  degrees: number,
): Loss[] {
  const columns = new Map<Profile, ReadyScaler[]>();
  planned.forEach(([profile], i) => {
    columns.set(profile, [...(columns.get(profile) ?? []), scalers[i] as ReadyScaler]);
  });
  const ladders = [...columns.keys()].filter(({ holds }) => holds === 'ladder').length;
  const losses = [...columns].flatMap(([profile, own]) => {
    const used = own.filter(({ attributes, negates }) => attributes.length > 0 && !negates);
    const merged = used.flatMap((scaler) => merging(profile, scaler, degrees) ?? [])[0];
    const lost = used.length > 0 && (merged ?? flattening(profile, used));
    return [lost, ...own.map((scaler) => oddity(profile, scaler, ladders))].flatMap((what) =>
      what ? { column: profile.name, notice: `Column ${quoted(profile.name)} ${what}.` } : [],
    );
  });
  return [...losses, ...offLadder(planned), ...unordered(planned)];
}
