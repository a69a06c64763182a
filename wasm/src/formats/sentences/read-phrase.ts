// One condition of a sentence: a name, a degree and a name, or the data's own words.

import { readNumeral } from '../../degrees/numeral.ts';
import type { CellReader } from '../../input/cell-kinds.ts';
import type { Degree } from '../../model/values.ts';
import { escapeControls, quoted } from '../../model/wording.ts';
import { nearest, suggesting } from '../rules/nearest.ts';
import { CUT_SHORT, isOdd, LEADING_DEGREE, Names, QUOTED, unquoted } from './lexicon.ts';
import type { OwnWords } from './own-words.ts';
import { type Member, phraseText } from './phrase.ts';
import { readYesNo } from './yes-no.ts';

export interface Meant {
  readonly members: readonly Member[];
  /** It names an attribute that nothing has named before. */
  readonly isNew?: boolean;
}

export interface Vocabulary {
  /** The attributes so far. */
  readonly names: Names;
  /** No other attributes may be named. */
  readonly closed: boolean;
  /** The names were given beforehand, so odd ones can be recognised without their quotes. */
  readonly given: boolean;
  readonly cells: CellReader;
  /** The degrees of a logic that is given by its tables. */
  readonly degrees?: readonly Degree[];
  readonly ownWords?: OwnWords;
}

const FULLY = /^fully\s+/i;
const AT_LEAST = /^at\s+least\s+/i;
const DEGREE = new RegExp(String.raw`^(${QUOTED}|\d+ %|\d+ / \d+|\S+)\s+`);

const withoutStop = (text: string): string => text.replace(/\.$/, '').trimEnd();

/** A degree, and the name that stands `offset` characters into the phrase. */
interface Split {
  readonly degree: Degree;
  readonly offset: number;
}

export class PhraseReader {
  private readonly vocabulary: Vocabulary;
  private readonly degrees: Names;

  constructor(vocabulary: Vocabulary) {
    this.vocabulary = vocabulary;
    this.degrees = new Names(vocabulary.degrees);
  }

  get knowsOddNames(): boolean {
    return this.vocabulary.given;
  }

  /** `isLast` allows a full stop. Only a phrase `isSingle` between two joints can be a new name. */
  read(text: string, isLast: boolean, isSingle: boolean): Meant | undefined {
    const trimmed = isLast ? withoutStop(text) : text;
    const known = this.known(text) ?? (trimmed === text ? undefined : this.known(trimmed));
    if (known) return { members: known };
    if (this.vocabulary.closed || !isSingle) return undefined;
    if (this.isOnColumn(trimmed)) return undefined;
    const [{ degree, offset }] = this.splits(trimmed);
    const written = trimmed.slice(offset).replace(/\s+/g, ' ');
    const name = unquoted(trimmed.slice(offset)) ?? (isOdd(written) ? undefined : written);
    return name === undefined ? undefined : { members: [[name, degree]], isNew: true };
  }

  /** Why a phrase cannot be read, and how far into it the fault lies. */
  faultIn(phrase: string): { readonly problem: string; readonly offset: number } {
    const { names, closed, ownWords } = this.vocabulary;
    const text = withoutStop(phrase);
    const [{ offset }] = this.splits(text);
    const name = text.slice(offset);
    const at = (problem: string): { problem: string; offset: number } => ({ problem, offset });
    if (ownWords && this.isOnColumn(text)) return { problem: offScale(text, ownWords), offset: 0 };
    if (/^(?:|fully|at\s+least(?:\s+\S+)?)$/i.test(name)) {
      return at(
        `expected ${/least$/i.test(name) ? 'a degree and ' : ''}an attribute`.concat(
          name && ` after ${quoted(name)}`,
        ),
      );
    }
    if (CUT_SHORT.test(name)) {
      return at(`the sentence is cut short at ${quoted(name)}; open the rule to copy all of it`);
    }
    if (/^["“„]/.test(name) && unquoted(name) === undefined) {
      return at('expected one name in quotes, then a comma, "and" or "then"');
    }
    if (/^at\s+most\s/i.test(name))
      return at('a rule can ask for "at least" a degree, not "at most"');
    if (/(?:^|\s)or(?:\s|$)/i.test(name) && unquoted(name) === undefined) {
      return at(
        'conditions are joined by "and", not "or"; write two rules, or put a name in quotes',
      );
    }
    if (!closed)
      return at(`expected an attribute, found ${quoted(name)}; an odd name needs quotes`);
    const columns = ownWords?.meaning.columns ?? [];
    const meant = unquoted(name) ?? name;
    if (ownWords && columns.includes(meant)) return at(offScale(text, ownWords, meant));
    const near = nearest(meant, new Set([...names.all, ...columns]));
    return at(`${quoted(meant)} is not among the attributes${suggesting(near)}`);
  }

  private isOnColumn(text: string): boolean {
    const [first] = this.vocabulary.ownWords?.conditionsIn(text) ?? [];
    return first !== undefined;
  }

  private known(text: string): readonly Member[] | undefined {
    const { names, cells, ownWords, given } = this.vocabulary;
    const whole = names.find(text);
    if (whole !== undefined && !isOdd(text)) return [[whole, cells.top]];
    const own = ownWords?.read(text);
    if (own) return own;
    for (const { degree, offset } of this.splits(text)) {
      const name = this.named(text.slice(offset));
      if (name !== undefined) return [[name, degree]];
    }
    return whole !== undefined && given ? [[whole, cells.top]] : undefined;
  }

  /** Where new names are welcome, quotes tell `"A"` from an `a` that came before. */
  private named(text: string): string | undefined {
    const { names, closed, given } = this.vocabulary;
    const inQuotes = unquoted(text);
    if (inQuotes === undefined) return given || !isOdd(text) ? names.find(text) : undefined;
    return closed || names.all.has(inQuotes) ? names.find(inQuotes) : undefined;
  }

  /** The ways to part a degree from a name, the likeliest first. */
  private splits(text: string): [Split, ...Split[]] {
    const { top } = this.vocabulary.cells;
    const opening = AT_LEAST.exec(text)?.[0].length ?? 0;
    const rest = text.slice(opening);
    const match = opening > 0 ? DEGREE.exec(rest) : LEADING_DEGREE.exec(rest);
    if (!match) return [{ degree: top, offset: FULLY.exec(text)?.[0].length ?? 0 }];
    const written = unquoted(match[1] as string);
    const word = written ?? (match[1] as string).replace(/^\((.*)\)$/, '$1');
    const numeral = written === undefined && readNumeral(word) && word.replace(',', '.');
    const degree = this.degrees.find(word) ?? (numeral || word);
    const first = { degree, offset: opening + match[0].length };
    if (opening === 0 || this.degrees.all.size === 0) return [first];
    // A degree of several words, such as "so so", need not be in quotes.
    const longer = [...rest.matchAll(/\s+/g)].slice(1, 6).flatMap(({ index, 0: space }) => {
      const degree = this.degrees.find(rest.slice(0, index));
      return degree === undefined ? [] : [{ degree, offset: opening + index + space.length }];
    });
    return (this.degrees.all.has(degree) ? [first, ...longer] : [...longer, first]) as [Split];
  }
}

/** A bound that the scale has no cut for is never rounded to one that it has. */
function offScale(text: string, ownWords: OwnWords, named?: string): string {
  const [[condition] = []] = ownWords.conditionsIn(text);
  const column = named ?? condition?.column ?? '';
  const choices = ownWords.choicesOn(column, readYesNo(text).word !== '');
  const said = choices.map(({ phrase }) => phraseText(phrase));
  const apart = (a?: { value: string }, b?: { value: string }): number =>
    a && b ? Math.abs(magnitude(a.value) - magnitude(b.value)) : Infinity;
  const ranked = choices
    .map(({ condition: other }, at) => ({
      text: said[at] as string,
      distance:
        condition?.kind === 'within' && other.kind === 'within'
          ? Math.min(apart(condition.lower, other.lower), apart(condition.upper, other.upper))
          : Infinity,
    }))
    .filter(({ distance }) => distance < Infinity)
    .sort((a, b) => a.distance - b.distance);
  const near = ranked.length > 0 ? ranked.slice(0, 2).map((one) => one.text) : nearest(text, said);
  const problem = named
    ? 'is a column, and needs a condition'
    : `is not on the scale of ${escapeControls(column)}`;
  return `${quoted(text)} ${problem}${suggesting(near)}`;
}

function magnitude(text: string): number {
  const value = readNumeral(text)?.value;
  return value ? Number(value.numerator) / Number(value.denominator) : Number.NaN;
}
