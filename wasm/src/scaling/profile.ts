// What each column of ordinary data is. Columns are judged together, since they share ladders.

import type { Table } from '../model/values.ts';
import { listedChoices, listsChoices } from './choices.ts';
import {
  answersOf,
  approximately,
  type Column,
  columnOf,
  distinctValues,
  holdsDegrees,
  isBlank,
  isDash,
  isNonAnswer,
} from './column.ts';
import { isCodeName, isMostlyUnique, isSerial, isTimestamp } from './identifiers.ts';
import { laddersOf } from './ladders.ts';
import type { Span } from './spans.ts';

export interface ColumnProfile {
  readonly name: string;
  readonly index: number;
  /**
   * `numbers` includes degrees and ratings in plain numbers; a `ladder` is words with an order;
   * an `identifier` (serial number, timestamp, name, free text) says nothing that a rule could use.
   */
  readonly holds: 'numbers' | 'ladder' | 'words' | 'choices' | 'identifier';
  /** Numbers ascending, a whole ladder from its lowest level, words or choices as they appear. */
  readonly values: readonly string[];
}

export interface Profile extends ColumnProfile {
  /** The column with all its cells, and with those that are answers. */
  readonly column: Column;
  readonly answers: Column;
  /** The ends of the ladder, for a rating in plain numbers. */
  readonly span?: Span;
}

/** Empty, `NA`, "Don't know" and their like. A dash is missing in a column that has no such value. */
export function isMissingCell(cell: string, profile?: ColumnProfile): boolean {
  const isGap = !!profile && isDash(cell) && !profile.values.includes(cell.trim());
  return isGap || isBlank(cell) || isNonAnswer(cell);
}

/** The step between the levels of a rating: whole numbers from −5 to 10, or half stars up to 5. */
export function ratingStep({ numeric, numbers }: Column): 1 | 0.5 | undefined {
  if (!numeric || numbers.length > 16) return undefined;
  const sizes = numbers.map(approximately);
  const [least = 0, most = 0] = [sizes[0], sizes.at(-1)];
  if (sizes.every(Number.isInteger))
    return least >= -5 && most <= (least < 0 ? 5 : 10) ? 1 : undefined;
  const halves = sizes.every((size) => Number.isInteger(2 * size));
  return halves && least >= 0 && most <= 5 && most > 2 ? 0.5 : undefined;
}

export function profilesOf(table: Table): Profile[] {
  const profiles = table.attributes.map((name, index): Profile => {
    const column = columnOf(table, index);
    const answers = answersOf(column);
    const names = isSerial(answers, table.rows.length) || isTimestamp(answers);
    const holds = names
      ? 'identifier'
      : answers.numeric && !(isCodeName(name) && !holdsDegrees(answers))
        ? 'numbers'
        : 'words';
    return { name, index, holds, values: distinctValues(answers), column, answers };
  });
  const holding = (what: Profile['holds']): Column[] =>
    profiles.filter(({ holds }) => holds === what).map(({ answers }) => answers);
  const { ladders, spans } = laddersOf(
    holding('words').filter((column) => !holdsDegrees(column)),
    holding('numbers')
      .filter((column) => column.filled > 0 && ratingStep(column))
      .map((column) => ({ ...column, levels: column.numbers.map(approximately) })),
  );
  return profiles.map((profile): Profile => {
    const { index, holds, answers } = profile;
    const ladder = ladders.get(index);
    if (ladder) return { ...profile, holds: 'ladder', values: ladder };
    if (holds !== 'words') return { ...profile, span: spans.get(index) };
    if (listsChoices(answers.texts))
      return { ...profile, holds: 'choices', values: listedChoices(answers.texts) };
    return isMostlyUnique(answers) ? { ...profile, holds: 'identifier' } : profile;
  });
}

export function profileColumns(table: Table): ColumnProfile[] {
  return profilesOf(table).map(({ name, index, holds, values }) => ({
    name,
    index,
    holds,
    values,
  }));
}
