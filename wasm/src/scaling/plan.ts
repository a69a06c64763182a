// From what the user said about some columns to a filled-in scale for every column.

import { MAX_DEGREES, optionError } from '../degrees/option-error.ts';
import { objectAt } from '../input/json.ts';
import { tableAt } from '../input/values.ts';
import type { Table } from '../model/values.ts';
import { listed, quoted } from '../model/wording.ts';
import { asDegree, type Column, distinctValues, holdsDegrees } from './column.ts';
import { type Profile, profilesOf } from './profile.ts';
import { proposedScale, type Setting, valuesFor } from './propose.ts';
import { type Planned, proposedDegrees, stepsOf, writtenDegrees } from './proposed-degrees.ts';
import { scalerFor } from './scales.ts';
import type { ColumnScale, ScaleKind, Scaling } from './types.ts';
import { columnScalesAt, missingAt } from './validate.ts';

export function checkedChainSize(degrees: unknown): number {
  const size = Number.isInteger(degrees) ? (degrees as number) : 0;
  if (size >= 2 && size <= MAX_DEGREES) return size;
  const expected = `a whole number from 2 to ${MAX_DEGREES}`;
  throw optionError('degrees', `degrees: expected ${expected}, found ${quoted(degrees)}`);
}

function filledIn(
  profile: Profile,
  { kind, values: given }: Omit<ColumnScale, 'column'>,
  degrees?: number,
): ColumnScale {
  const values = given ?? valuesFor(profile, kind, degrees);
  return { column: profile.name, kind, ...(values && { values }) };
}

function unknownColumn(table: Table, name: string): Error {
  const problem = `there is no column ${quoted(name)}; expected one of ${listed(table.attributes)}`;
  return optionError('scaling', `scaling: ${problem}`);
}

/** The scales given for each column. `*` stands for the columns not named. */
function chosenScales(table: Table, scales: readonly ColumnScale[]): ColumnScale[][] {
  const byColumn = new Map(table.attributes.map((name): [string, ColumnScale[]] => [name, []]));
  const others: ColumnScale[] = [];
  for (const scale of scales) {
    const own = byColumn.get(scale.column) ?? (scale.column === '*' ? others : undefined);
    if (!own) throw unknownColumn(table, scale.column);
    own.push(scale);
  }
  return table.attributes.map((name) => {
    const own = byColumn.get(name) ?? [];
    // An opposite says nothing of the scale that it is the opposite of.
    return own.some(({ kind }) => kind !== 'opposite')
      ? own
      : [...others.filter(({ kind }) => kind !== 'opposite' || own.length === 0), ...own];
  });
}

/** Where a proposal would give two attributes one name, the column says which is which. */
function withoutClashes(
  planned: [Profile, ColumnScale][],
  guessed: ReadonlySet<ColumnScale>,
): Planned {
  const names = new Set(
    planned.flatMap(([, { kind, column }]) =>
      ['as-is', 'range', 'rating'].includes(kind) ? column : [],
    ),
  );
  let named = planned.some(([, scale]) => scale.kind === 'names' && !guessed.has(scale));
  return planned.map(([profile, scale]) => {
    if (!guessed.has(scale)) return [profile, scale];
    if (scale.kind === 'names') {
      const kind = named ? 'skip' : 'names';
      named = true;
      return [profile, { ...scale, kind }];
    }
    if (scale.kind !== 'cuts' && scale.kind !== 'fuzzy') return [profile, scale];
    const clashes = scalerFor(scale, 1).attributes.some((name) => names.has(name));
    return [profile, clashes ? filledIn(profile, { kind: 'thresholds' }) : scale];
  });
}

/** The column's own words for no and yes, if it has one of each. Beside a cross, no is an empty cell. */
function noAndYes(answers: Column): string[] | undefined {
  const values = distinctValues(answers);
  const [no, yes] = ['0', '1'].map((degree) => values.find((value) => asDegree(value) === degree));
  if (yes === undefined || values.length > (no === undefined ? 1 : 2)) return undefined;
  return [no ?? '', yes];
}

/**
 * On a longer chain, a range over a rating's numbers or a column of yes and no could also give the
 * degrees between its levels. Rules would point out that no object has them, so the levels are listed.
 */
function onLevels({ span, answers }: Profile, scale: ColumnScale, degrees: number): ColumnScale {
  const two = scale.kind === 'as-is' && degrees > 2 && noAndYes(answers);
  if (two) return { ...scale, kind: 'rating', values: two };
  const steps = span && stepsOf(answers, scale);
  if (!steps || steps >= degrees - 1) return scale;
  const [from, to] = span;
  const values = Array.from({ length: steps + 1 }, (_, k) =>
    String(from + (k * (to - from)) / steps),
  );
  return { ...scale, kind: 'rating', values };
}

function settingOf(
  table: Table,
  profiles: readonly Profile[],
  scales: readonly ColumnScale[],
  degrees?: number,
): Setting {
  const ratings = scales.flatMap(({ kind, values }) =>
    kind === 'rating' && values ? [values] : [],
  );
  return {
    table,
    degrees,
    ratings,
    ladders: profiles.filter(({ holds }) => holds === 'ladder').length,
    allDegrees: profiles.every(({ column }) => holdsDegrees(column)),
  };
}

/** Every column with its scales, in the table's order, and the scaling that they make. */
export function plan(
  table: Table,
  given: Partial<Scaling>,
  profiles = profilesOf(table),
): { planned: Planned; scaling: Scaling } {
  const scales = columnScalesAt(objectAt(given, 'scaling').columns ?? [], 'scaling.columns');
  const degrees = given.degrees == null ? undefined : checkedChainSize(given.degrees);
  const setting = settingOf(table, profiles, scales, degrees);
  const chosen = chosenScales(table, scales);
  const guessed = new Set<ColumnScale>();
  const all = profiles.flatMap((profile) => {
    const own = (chosen[profile.index] ?? []).map((scale) => filledIn(profile, scale, degrees));
    if (own.every(({ kind }) => kind === 'opposite')) {
      own.unshift(proposedScale(profile, setting));
      guessed.add(own[0] as ColumnScale);
    }
    return own.map((scale): [Profile, ColumnScale] => [profile, scale]);
  });
  const clear = withoutClashes(all, guessed);
  const written = guessed.size === 0 && all.every(([, { kind }]) => kind !== 'cuts');
  const size = degrees ?? (written ? writtenDegrees : proposedDegrees)(clear);
  const planned = clear.map(
    ([profile, scale]) =>
      [
        profile,
        guessed.has(scale) && !setting.allDegrees ? onLevels(profile, scale, size) : scale,
      ] as const,
  );
  const columns = planned.map(([, scale]) => scale);
  return { planned, scaling: { degrees: size, columns, ...missingAt(given.missing, 'scaling') } };
}

/** A scale for every column: those in `given` with their values filled in, and proposals. */
export function proposeScaling(table: Table, given: Partial<Scaling> = {}): Scaling {
  return plan(tableAt(table), given).scaling;
}

/** One column's scale of a chosen kind, or of the proposed kind, with values from its cells. */
export function proposeColumn(
  table: Table,
  name: string,
  kind?: ScaleKind,
  profiles = profilesOf(table),
): ColumnScale {
  const profile = profiles.find((one) => one.name === name);
  if (!profile) throw unknownColumn(table, name);
  const proposed = proposedScale(profile, settingOf(table, profiles, []));
  return kind === undefined || kind === proposed.kind ? proposed : filledIn(profile, { kind });
}
