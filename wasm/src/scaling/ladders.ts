// Finds the order of columns of words, and gives the columns that share a ladder all of its levels.

import { readNumeral } from '../degrees/numeral.ts';
import { type Column, distinctValues, valueKey } from './column.ts';
import { type Item, type Span, sharedSpans } from './spans.ts';
import { oneSided, type WordLadder, wordLadders } from './word-ladders.ts';

/** For columns by their index: the levels, lowest first, in the column's own spelling. */
export type Ladders = Map<number, string[]>;

/** A column's values by their places on a ladder. */
interface Placed {
  readonly column: Column;
  readonly levels: ReadonlyMap<number, string>;
}

const MOST_LEVELS = 21;

const wordsOf = (text: string): string =>
  valueKey(text)
    .replace(/[\s_.-]+/g, ' ')
    .trim();

/** Undefined unless every value has a place of its own. */
function placed(
  column: Column,
  placeOf: (value: string) => number | undefined,
): Placed | undefined {
  // Most ladders fail at the first cell, and that is quick to see.
  if (placeOf(column.texts[0]?.trim() ?? '') === undefined) return undefined;
  const levels = new Map<number, string>();
  for (const value of distinctValues(column)) {
    const place = placeOf(value);
    if (place === undefined || levels.has(place)) return undefined;
    levels.set(place, value);
  }
  return { column, levels };
}

/** Levels that nobody chose are spelt as in a column that agrees with this one, else as `unseen`. */
function fill(
  ladders: Ladders,
  group: readonly Placed[],
  one: Placed,
  places: readonly number[],
  unseen: (place: number) => string,
  borrows: (other: Placed) => boolean = () => true,
): void {
  const spelt = (place: number): string =>
    one.levels.get(place) ??
    group.find((other) => other.levels.has(place) && borrows(other))?.levels.get(place) ??
    unseen(place);
  ladders.set(one.column.index, places.map(spelt));
}

let known: (readonly [WordLadder, ReadonlyMap<string, number>])[] | undefined;

const indexed = (ladder: WordLadder): NonNullable<typeof known>[number] => [
  ladder,
  new Map(ladder.rungs.flatMap((words, rung) => words.map((word) => [word, rung] as const))),
];

function addWordLadders(ladders: Ladders, columns: readonly Column[]): void {
  known ??= wordLadders().map(indexed);
  const keys = new Map(columns.flatMap(distinctValues).map((value) => [value, wordsOf(value)]));
  const subjects = [...keys.values()].flatMap(
    (key) => /^not at all ([a-z ]+)$/.exec(key)?.[1] ?? [],
  );
  const offers = [...known, ...[...new Set(subjects)].map(oneSided).map(indexed)].map(
    ([ladder, rungs]) => ({
      ladder,
      fitting: columns.flatMap(
        (column) => placed(column, (value) => rungs.get(keys.get(value) ?? '')) ?? [],
      ),
    }),
  );
  // "Neutral" is on many ladders. The one that explains the most columns goes first.
  for (;;) {
    const open = offers.flatMap(({ ladder, fitting }) => {
      const group = fitting.filter(({ column }) => !ladders.has(column.index));
      const seen = [...new Set(group.flatMap(({ levels }) => [...levels.keys()]))];
      const answers = group.reduce((sum, { column }) => sum + column.filled, 0);
      const whole = seen.length < 2 ? [] : ladder.whole(seen, answers);
      return whole.length < 2 ? [] : { ladder, group, whole };
    });
    const [best] = open.sort(
      (a, b) => b.group.length - a.group.length || a.whole.length - b.whole.length,
    );
    if (!best) return;
    for (const one of best.group) {
      const capital = /^\p{Lu}/u.test(one.column.texts[0] ?? '');
      fill(ladders, best.group, one, best.whole, (rung) =>
        (best.ladder.rungs[rung]?.[0] ?? '').replace(/^./, (c) => (capital ? c.toUpperCase() : c)),
      );
    }
  }
}

/** `4 - Agree`, `(4) Agree`, `4 Agree`, `Agree (4)` and `4`, but not `4 weeks` or `4-door`. */
const NUMBERED =
  /^[([]?([+-]?\d\d?)(?:$|\s*[-–—=.:)\]]+\s+\p{L}|\s*[=:)\]]\p{L}|[\s.–—-]+[\p{Lu}\p{Lo}]|\s*\(\p{L})|\p{L}.{0,3}[([]([+-]?\d\d?)[)\]]$/u;

function numberOn(value: string): number | undefined {
  const [, before, after] = NUMBERED.exec(value) ?? [];
  const number = Number(before ?? after);
  return number >= -5 && number <= 11 ? number : undefined;
}

/** Gives the spans of the `plain` items, which may share a ladder whose ends alone have words. */
function addNumberedLadders(
  ladders: Ladders,
  columns: readonly Column[],
  plain: readonly Item[],
): Map<number, Span> {
  const group = columns.flatMap((column) => placed(column, numberOn) ?? []);
  const items = group.map(({ column, levels }) => ({
    ...column,
    levels: [...levels.keys()].sort((a, b) => a - b),
    labelled: true,
  }));
  const spans = sharedSpans([...items, ...plain].sort((a, b) => a.index - b.index));
  for (const one of group) {
    const [from, to] = spans.get(one.column.index) ?? [];
    if (from === undefined || to === undefined) continue;
    const places = Array.from({ length: to - from + 1 }, (_, k) => from + k);
    const agrees = ({ levels }: Placed): boolean =>
      [...one.levels].every(
        ([place, value]) => valueKey(levels.get(place) ?? value) === valueKey(value),
      );
    fill(ladders, group, one, places, String, agrees);
  }
  return spans;
}

const BAND =
  /^(?:(under|below|less than|fewer than|up to|[<≤]=?)|(over|above|more than|[>≥]=?))? ?[$€£]?(\d+(?:\.\d+)?)[k%]?(?: ?(?:[-–]|to) ?[$€£]?(\d+(?:\.\d+)?)[k%]?)?(\+| (?:or|and) (?:more|over|older|above|less|fewer|under|younger))?(?: [a-z ]+)?$/;

const bandOf = (value: string): RegExpExecArray | null =>
  BAND.exec(valueKey(value).replace(/,(?=\d{3})/g, ''));

/** Bands such as `under 18`, `18-24` and `65+` are in the order of their first numbers. */
function placeOfBand(value: string): number | undefined {
  const [, under, over, from, to] = bandOf(value) ?? [];
  if (from === undefined || Number(to) <= Number(from)) return undefined;
  return Number(from) * (/\dk/i.test(value) ? 1000 : 1) + (under ? -1e-6 : over ? 1e-6 : 0);
}

function addBands(ladders: Ladders, columns: readonly Column[]): void {
  const isBand = (value: string): boolean => [1, 2, 4, 5].some((part) => bandOf(value)?.[part]);
  // "2 days" is not more than "1 week".
  const units = ({ texts }: Column): Set<string> =>
    new Set(
      texts
        .join()
        .toLowerCase()
        .match(/minute|hour|day|week|month|year/g),
    );
  const group = columns
    .filter((column) => column.texts.some(isBand) && units(column).size < 2)
    .flatMap((column) => placed(column, placeOfBand) ?? []);
  for (const one of group) {
    const own = new Set(one.levels.values());
    const alike = group.filter(({ levels }) =>
      [...levels.values()].some((v) => own.has(v) && !readNumeral(v)),
    );
    const places = [...new Set(alike.flatMap(({ levels }) => [...levels.keys()]))];
    if (places.length > 1)
      fill(
        ladders,
        alike,
        one,
        places.sort((a, b) => a - b),
        String,
      );
  }
}

/** The ladders of those columns of words that have a known order, and the spans of `plain` ones. */
export function laddersOf(
  columns: readonly Column[],
  plain: readonly Item[],
): { ladders: Ladders; spans: Map<number, Span> } {
  const ladders: Ladders = new Map();
  const open = (): Column[] =>
    columns.filter(
      ({ index, texts, numeric }) =>
        !numeric && texts.length <= 3 * MOST_LEVELS && !ladders.has(index),
    );
  if (open().length > 0) addWordLadders(ladders, open());
  const spans = addNumberedLadders(ladders, open(), plain);
  addBands(ladders, open());
  return { ladders, spans };
}
