// Conditions on a column as words, and back: "age ≥ 40", "2 ≤ size < 5", "mood is at least Good".

import { readNumeral } from '../../degrees/numeral.ts';
import type { Bound, Condition } from '../../scaling/meaning.ts';
import { unquoted } from './lexicon.ts';
import { link, type Part, type Phrase } from './phrase.ts';

/** The words of each relation, after a subject and after "has". */
const RELATIONS = {
  'at-least': ['is at least', 'at least'],
  'at-most': ['is at most', 'at most'],
  is: ['is', '='],
  'is-not': ['is not', 'other than'],
  includes: ['includes', 'including'],
  lacks: ['lacks', 'without'],
} as const;

export interface Style {
  /** False after "has", where a phrase needs no verb. */
  readonly verb: boolean;
  column(name: string): string;
  value(name: string): string;
}

const below = ({ closed }: Bound): Part => link(closed ? ' ≤ ' : ' < ');
const above = ({ closed }: Bound): Part => link(closed ? ' ≥ ' : ' > ');
const number = ({ value }: Bound): Part => ({ kind: 'value', text: value });
const beyond = ({ value, closed }: Bound): Bound => ({ value, closed: !closed });

/** One condition, or a level's lower and upper one. Undefined if it has no bound at all. */
export function conditionPhrase(
  conditions: readonly Condition[],
  style: Style,
): Phrase | undefined {
  const [condition, second] = conditions as [Condition, Condition?];
  const column: Part = { kind: 'name', text: style.column(condition.column) };
  if ('value' in condition) {
    const level = (text: string): Part => ({ kind: 'value', text: style.value(text) });
    if (second && 'value' in second) {
      const from = link(style.verb ? ' is from ' : ' from ');
      return [column, from, level(condition.value), link(' to '), level(second.value)];
    }
    const relation = RELATIONS[condition.kind][style.verb ? 0 : 1];
    return [column, link(` ${relation} `), level(condition.value)];
  }
  const { lower, upper } = condition;
  if (!lower) return upper && [column, below(upper), number(upper)];
  if (!upper) return [column, above(lower), number(lower)];
  if (condition.kind === 'outside') {
    const [under, over] = [below(beyond(lower)), above(beyond(upper))];
    return [column, under, number(lower), link(' or'), over, number(upper)];
  }
  return lower.value === upper.value && lower.closed && upper.closed
    ? [column, link(' = '), number(lower)]
    : [number(lower), below(lower), column, below(upper), number(upper)];
}

const RELATION =
  /\s+(?:(?:is\s+)?(at\s+least|at\s+most|from|between|not|other\s+than)|(is|includes|including|lacks|without))\s+|\s*(<=|>=|!=|[≤≥<>=≠])\s*/gi;
/** Characters. Each relation in a phrase is tried, so the work grows with the square. */
const LONGEST = 2000;
const LOWER_FIRST = /^([^\s<≤]+)\s*(<=|[≤<])\s*/;
const OUTSIDE = /^(\S+)\s+or\s*(>=|[≥>])\s*(\S+)$/i;
const SIGNS = new Map<string, keyof typeof RELATIONS>([
  ...Object.entries(RELATIONS).flatMap(([kind, words]) =>
    words.map((word) => [word.replace(/^is /, ''), kind as keyof typeof RELATIONS] as const),
  ),
  ['≠', 'is-not'],
  ['!=', 'is-not'],
  ['≥', 'at-least'],
  ['>=', 'at-least'],
  ['≤', 'at-most'],
  ['<=', 'at-most'],
]);

function boundOf(text: string, sign: string): Bound | undefined {
  return readNumeral(text) && { value: text, closed: !/^[<>]$/.test(sign) };
}

/** What `column`, a relation and the rest of a phrase can mean. */
function* readings(column: string, sign: string, rest: string): Generator<Condition[]> {
  if (sign === 'from' || sign === 'between') {
    for (const { index, 0: word } of rest.matchAll(/\s+(?:to|and)\s+/gi)) {
      const ends = [rest.slice(0, index), rest.slice(index + word.length)];
      const [low = '', high = ''] = ends.map((end) => unquoted(end) ?? end);
      const [lower, upper] = [boundOf(low, '≤'), boundOf(high, '≤')];
      if (lower && upper) yield [{ column, kind: 'within', lower, upper }];
      yield [
        { column, kind: 'at-least', value: low },
        { column, kind: 'at-most', value: high },
      ];
    }
    return;
  }
  const bound = /^[<>≤≥]/.test(sign) ? boundOf(rest, sign) : undefined;
  if (bound) {
    yield [{ column, kind: 'within', [/^[<≤]/.test(sign) ? 'upper' : 'lower']: bound }];
    return;
  }
  const [, under = '', overSign = '', over = ''] = OUTSIDE.exec(rest) ?? [];
  const [lower, upper] = [boundOf(under, sign), boundOf(over, overSign)];
  if (lower && upper && /^[<≤]/.test(sign)) {
    yield [{ column, kind: 'outside', lower: beyond(lower), upper: beyond(upper) }];
  }
  const kind = SIGNS.get(sign);
  if (kind) yield [{ column, kind, value: unquoted(rest) ?? rest }];
  // The value may itself begin with "not".
  if (sign === 'not') yield [{ column, kind: 'is', value: `not ${rest}` }];
}

/** Each way to read a phrase as conditions on a column that `find` knows. */
export function* readConditions(
  text: string,
  find: (column: string) => string | undefined,
): Generator<Condition[]> {
  if (text.length > LONGEST) return;
  const [opening = '', first = '', firstSign = ''] = LOWER_FIRST.exec(text) ?? [];
  const lower = boundOf(first, firstSign);
  for (const { index, 0: whole, 1: words, 2: verb, 3: symbol } of text.matchAll(RELATION)) {
    const sign = (words ?? verb ?? symbol ?? '').toLowerCase().replace(/\s+/, ' ');
    const rest = text.slice(index + whole.length);
    const columnFrom = (start: number): string | undefined => {
      const name = text.slice(start, index);
      return find(unquoted(name) ?? name);
    };
    const column = columnFrom(0);
    if (column !== undefined) yield* readings(column, sign, rest);
    const upper = /^[<≤]/.test(sign) ? boundOf(rest, sign) : undefined;
    const between = lower && upper && columnFrom(opening.length);
    if (between !== undefined) yield [{ column: between, kind: 'within', lower, upper }];
  }
}
