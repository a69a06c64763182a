// Sentences as rules: "If fully cheap, then at least 0.75 green", "Always …", "No object has …".

import type { Scanner } from '../../input/scanner.ts';
import { EMPTY_RULE, QUOTED } from './lexicon.ts';
import type { Member } from './phrase.ts';
import type { Meant, PhraseReader } from './read-phrase.ts';

const SPACE = String.raw`[^\S\r\n]`;
const BREAK = String.raw`(?:\r\n?|\n)`;
const NUMBER = String.raw`(?:(?:rule${SPACE}*)?\d+(?:[.:)]${SPACE}*|${SPACE}+)|[-*•]${SPACE}+)?`;
const EMPTY = new RegExp(
  String.raw`${NUMBER}${EMPTY_RULE.replace(',', ',?').replaceAll(' ', `${SPACE}+`)}\.?(?=${SPACE}*(?:[;#\r\n]|$))`,
  'iy',
);
export const OPENING = new RegExp(
  String.raw`${NUMBER}(if|always|no${SPACE}+object${SPACE}+has)(?=[\s"“„;]|$)`,
  'iy',
);
const WORD_START = String.raw`(?<![\p{L}\p{N}])`;
const QUOTE = new RegExp(`${WORD_START}["“”„]`, 'uy');
const IN_QUOTES = new RegExp(QUOTED, 'y');
/** A word, or any other character of the line. */
const TOKEN = /[\p{L}\p{N}]+|[^;\r\n]/uy;
const COMMENT = /(?<=\s)#[^\r\n]*/y;
const ARROW = /[=-]>|[⇒→⟹⟶]/y;
/** A sentence goes on over an indented line if it cannot end here, and over one with "then". */
const WRAP = new RegExp(
  String.raw`(?=[\r\n])(?<=(?:,|\band|\bthen)${SPACE}*(?:#[^\r\n]*)?)${BREAK}(?=${SPACE})|${BREAK}(?=${SPACE}*then\b)`,
  'iy',
);
const JOINT = /(?:,\s*|(?<=[\s"”]))(and|then)(?![^\s"“„]):?|(?<!\d),|,(?!\d)/iy;

/** The most commas and words such as "and" that a name can hold without being in quotes. */
const MOST_JOINTS = 7;

/** The text between two joints. */
interface Piece {
  readonly start: number;
  readonly end: number;
  readonly followsThen: boolean;
}

export interface ReadSentence {
  readonly given: readonly Placed[];
  readonly added: readonly Placed[] | 'everything';
  /** Where the then-part starts. */
  readonly at: number;
}

export interface Placed {
  readonly member: Member;
  readonly at: number;
}

export function looksLikeSentence(line: string): boolean {
  OPENING.lastIndex = EMPTY.lastIndex = 0;
  if (EMPTY.test(line.trimStart())) return true;
  const opening = OPENING.exec(line.trimStart())?.[1];
  return opening !== undefined && (!/^if$/i.test(opening) || /\bthen\b/i.test(line));
}

/** Undefined if there is an arrow: `if a => b` is a rule about an attribute called "if a". */
function takePieces(scanner: Scanner): Piece[] | undefined {
  const pieces: Piece[] = [];
  let [start, end, followsThen] = [scanner.at, scanner.at, false];
  // After a quote that never closes, looking for the end of each later one would take ever longer.
  let quotesClose = true;
  for (;;) {
    if (scanner.peek(ARROW)) return undefined;
    const joint = scanner.take(JOINT);
    if (joint) {
      pieces.push({ start, end, followsThen });
      [start, end, followsThen] = [scanner.at, scanner.at, /^then$/i.test(joint[1] ?? '')];
    } else if (scanner.take(/[^\S\r\n]+/y) || scanner.take(COMMENT) || scanner.take(WRAP)) {
      if (start === end) [start, end] = [scanner.at, scanner.at];
    } else {
      const isQuote: boolean = quotesClose && scanner.peek(QUOTE) !== null;
      if (isQuote) quotesClose = scanner.take(IN_QUOTES) !== null;
      if (!(isQuote && quotesClose) && !scanner.take(TOKEN)) break;
      end = scanner.at;
    }
  }
  return [...pieces, { start, end, followsThen }];
}

/** A way to read the pieces so far. */
interface Reading {
  readonly before?: Reading;
  readonly meant?: Meant;
  readonly at: number;
  readonly concludes: boolean;
  /** Known names come before new ones, and then many short names before a long one. */
  readonly cost: number;
}

const NEW_NAME = 1e5;

/** The best readings of the first 0, 1, 2, … pieces, in the if-part and in the then-part. */
function readingsOf(
  text: string,
  pieces: readonly Piece[],
  phrases: PhraseReader,
  { concludes, hasThen, joints }: { concludes: boolean; hasThen: boolean; joints: number },
): (Reading | undefined)[][] {
  const best: (Reading | undefined)[][] = [[{ at: 0, concludes, cost: 0 }]];
  pieces.forEach(({ start, followsThen }, first) => {
    for (const before of best[first] ?? []) {
      if (!before || (followsThen && (before.concludes || !hasThen))) continue;
      const concludes = before.concludes || followsThen;
      for (let last = first; last <= first + joints && last < pieces.length; last++) {
        const phrase = text.slice(start, pieces[last]?.end).trimEnd();
        const meant = phrases.read(phrase, last === pieces.length - 1, last === first);
        if (!meant) continue;
        const cost = before.cost + last - first + (meant.isNew ? NEW_NAME : 0);
        const rivals = best[last + 1] ?? [];
        best[last + 1] = rivals;
        if (cost >= (rivals[+concludes]?.cost ?? Infinity)) continue;
        rivals[+concludes] = { before, meant, at: start, concludes, cost };
      }
    }
  });
  return best;
}

/** Reads a sentence if one starts here. Otherwise the scanner stays where it is. */
export function takeSentence(
  scanner: Scanner,
  reader: () => PhraseReader,
): ReadSentence | undefined {
  const { text, at: start } = scanner;
  if (scanner.take(EMPTY)) return { given: [], added: [], at: start };
  const opening = scanner.take(OPENING)?.[1]?.toLowerCase();
  let pieces = opening === undefined ? undefined : takePieces(scanner);
  if (!pieces) {
    scanner.at = start;
    return undefined;
  }
  const phrases = reader();
  const last = pieces.at(-1) as Piece;
  const stands = opening === 'if' ? last.followsThen : opening === 'always' && pieces.length === 1;
  const word = text.slice(last.start, last.end).replace(/\.$/, '').toLowerCase();
  const keyword = stands && /^(?:everything|nothing\s+more)$/.test(word) ? word : undefined;
  if (keyword) pieces = pieces.slice(0, -1);

  const hasThen = opening === 'if' && !keyword;
  const concludes = opening === 'always';
  const side = +(hasThen || (concludes && !keyword));
  let best = readingsOf(text, pieces, phrases, { concludes, hasThen, joints: 0 });
  if (best[pieces.length]?.[side]?.cost !== 0 && phrases.knowsOddNames) {
    best = readingsOf(text, pieces, phrases, { concludes, hasThen, joints: MOST_JOINTS });
  }
  const found = best[pieces.length]?.[side];
  if (!found) throw faultIn(scanner, pieces, best, phrases, hasThen);

  const sides: [Placed[], Placed[]] = [[], []];
  for (let step: Reading | undefined = found; step?.meant; step = step.before) {
    const { at, meant } = step;
    sides[step.concludes ? 1 : 0].push(
      ...meant.members.map((member) => ({ member, at })).reverse(),
    );
  }
  const isAll = keyword === 'everything' || opening?.startsWith('no');
  const [given, added] = [sides[0].reverse(), sides[1].reverse()];
  return { given, added: isAll ? 'everything' : added, at: keyword ? last.start : start };
}

/** The fault at the furthest piece that any reading came to. */
function faultIn(
  scanner: Scanner,
  pieces: readonly Piece[],
  best: readonly (Reading | undefined)[][],
  phrases: PhraseReader,
  hasThen: boolean,
): Error {
  const piece = pieces[best.length - 1];
  if (!piece) {
    const problem = 'expected "then" and what follows, as in "If cheap, then green"';
    return scanner.error(problem, pieces.at(-1)?.end);
  }
  const { start, end, followsThen } = piece;
  if (followsThen && !(hasThen && best.at(-1)?.[0])) {
    const problem = 'a sentence has one "then", after "If"; a name with "then" in it needs quotes';
    return scanner.error(problem, start);
  }
  const { problem, offset } = phrases.faultIn(scanner.text.slice(start, end));
  return scanner.error(problem, start + offset);
}
