// What a graded set says of each original column, as it would stand in a cell: "≥ 215", "Gentoo".

import { readNumeral } from '../../degrees/numeral.ts';
import { compare, ZERO } from '../../degrees/rational.ts';
import type { Bound, Condition } from '../../scaling/meaning.ts';
import { conditionPhrase } from './conditions.ts';
import type { OwnWords } from './own-words.ts';
import { type Member, type Phrase, phraseText } from './phrase.ts';

type Interval = Extract<Condition, { readonly kind: 'within' | 'outside' }>;

/** `side` is 1 for lower bounds, and -1 for upper ones. */
function tightest(bounds: readonly (Bound | undefined)[], side: number): Bound | undefined {
  const numberIn = ({ value }: Bound) => readNumeral(value)?.value ?? ZERO;
  return bounds
    .filter((bound) => bound !== undefined)
    .sort((a, b) => side * compare(numberIn(b), numberIn(a)) || +a.closed - +b.closed)[0];
}

function overlap(intervals: readonly Interval[]): Phrase[] {
  const [first] = intervals;
  if (!first) return [];
  const [lowers, uppers] = [
    intervals.map(({ lower }) => lower),
    intervals.map(({ upper }) => upper),
  ];
  const all = { ...first, lower: tightest(lowers, 1), upper: tightest(uppers, -1) };
  return [conditionPhrase([all], { verb: true, column: String, value: String }) ?? []];
}

/** The heading above the cell has named the column already. */
function withoutName(phrase: Phrase): string {
  const rest = phrase.map((part, at) =>
    part.kind === 'name' ? { ...part, text: at === 0 ? '' : '…' } : part,
  );
  return phraseText(rest).replace(/^ (is |= )?/, '');
}

function valueFrom(words: OwnWords, members: readonly Member[]): string {
  const { conditionOf } = words.meaning;
  const conditions = members.map((member) => conditionOf(...member));
  const named = conditions.flatMap((one) => (one?.kind === 'is' ? one.value : []));
  if (named.length > 0) return [...new Set(named)].join(' and ');
  const intervals = conditions.filter((one): one is Interval => one?.kind === 'within');
  const others = members.filter((_, at) => conditions[at]?.kind !== 'within');
  const said = words
    .say(others, { verb: true, global: true, beside: [], saturated: false })
    .map((one) => {
      if ('phrase' in one) return withoutName(one.phrase);
      const [attribute, degree] = one.member;
      const amount = degree === '1' ? '' : `≥ ${degree} `;
      return words.meaning.columnOf(attribute) === attribute
        ? amount || degree
        : amount + attribute;
    });
  return [...overlap(intervals).map(withoutName), ...said].map((text) => text.trim()).join(' and ');
}

/** By the column's name. A column of which the members say nothing is left out. */
export function columnValues(words: OwnWords, members: readonly Member[]): Map<string, string> {
  const byColumn = new Map<string, Member[]>();
  for (const member of members) {
    const column = words.meaning.columnOf(member[0]) ?? member[0];
    byColumn.set(column, [...(byColumn.get(column) ?? []), member]);
  }
  return new Map([...byColumn].map(([column, own]) => [column, valueFrom(words, own)]));
}
