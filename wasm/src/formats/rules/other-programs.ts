// The lists of rules that other programs print. None of them quotes a name as the notation does.
//
//   ConExp      1 < 2 > fur barks ==> loyal;
//   fca4j       <1> fur,barks => loyal
//   conexp-clj  #{(#{fur barks} ⟶ #{"very loyal"}) …}

import { checkRuleCount } from '../../input/faults.ts';
import { Scanner } from '../../input/scanner.ts';
import { filledLines } from '../../input/text.ts';
import { gradedSet } from '../../model/graded-set.ts';
import type { Degree, GradedSet, Rule } from '../../model/values.ts';
import { counted } from '../../model/wording.ts';
import { Spellings } from '../spellings.ts';
import type { FoundTheory, NotationOptions } from '../types.ts';
import { SetReader } from './sets.ts';

const CONEXP = /^(?:\d+\s+)?<\s+\d+\s+>(.*?)(?:==>|=\[([\d.,]+)\s?%\]=>\s*<\s*\d+\s*>)(.*)$/;
const FCA4J = /^<\d+>(.*?)==?>(.*)$/;
const CLOJURE = /^(?:(?:#\{|[([])\s*)?\(#\{/;

/** The first line that is not a comment. */
function firstLine(text: string): string {
  for (const line of filledLines(text)) if (!/^(?:#(?!\{)|;)/.test(line.text)) return line.text;
  return '';
}

export function looksLikeListing(text: string): boolean {
  const line = firstLine(text);
  return [CONEXP, FCA4J, CLOJURE].some((pattern) => pattern.test(line));
}

/** Collects the rules of a listing, in which every attribute is had in full. */
class Listing {
  readonly scanner: Scanner;
  readonly notices: string[] = [];
  private readonly sets: SetReader;
  private readonly rules: Rule[] = [];
  private readonly lines: number[] = [];

  constructor(text: string, options: NotationOptions) {
    this.scanner = new Scanner(text);
    this.sets = new SetReader(options);
  }

  /** The rule stands where the scanner is. */
  add(premise: readonly string[], conclusion: readonly string[]): void {
    const side = (names: readonly string[]): GradedSet => {
      const members = new Map<string, Degree>();
      for (const name of names) this.sets.admit(this.scanner, members, { name }, this.scanner.at);
      return gradedSet(members);
    };
    this.lines.push(this.scanner.line);
    checkRuleCount(this.rules.push({ antecedent: side(premise), consequent: side(conclusion) }));
  }

  /** Each line that is not a comment, with the scanner at its start. */
  *filled(): Generator<string> {
    const { scanner } = this;
    for (scanner.take(/\s*/y); scanner.next !== undefined; scanner.take(/[^\r\n]*\s*/y)) {
      if (scanner.next !== '#') yield scanner.peek(/[^\r\n]*/y)?.[0].trim() ?? '';
    }
  }

  get found(): FoundTheory {
    const theory = { attributes: [...this.sets.attributes], rules: this.rules };
    return { theory, lines: this.lines, notices: this.notices };
  }
}

/** The most words in a name that spaces alone part from its neighbours. */
const LONGEST_NAME = 12;

/** Names between spaces. Known names may hold spaces themselves: the fewest names win. */
function spacedNames(known: readonly string[] | undefined): (words: string[]) => string[] {
  const names = new Set(known);
  const spellings = new Spellings(known);
  if (!known?.some((name) => /\s/.test(name))) return (words) => words;
  return (words) => {
    const best: (string[] | undefined)[] = [[]];
    for (let end = 1; end <= words.length; end++) {
      for (let start = Math.max(0, end - LONGEST_NAME); start < end; start++) {
        const [before, name] = [best[start], spellings.of(words.slice(start, end).join(' '))];
        const isShorter = before && before.length + 1 < (best[end]?.length ?? Infinity);
        if (isShorter && names.has(name)) best[end] = [...before, name];
      }
    }
    // What is left over is refused by its own name.
    return best[words.length] ?? [...(best.at(-1) ?? []), ...words.slice(best.length - 1)];
  };
}

function readConExp(listing: Listing, { attributes }: NotationOptions): void {
  const names = spacedNames(attributes);
  let [inexact, spaced] = [0, false];
  const side = (text: string): string[] => {
    const words = /^\s*(?:\{\s*\})?\s*$/.test(text) ? [] : text.trim().split(/\s+/);
    spaced ||= words.length > 1;
    return names(words);
  };
  for (const line of listing.filled()) {
    const [whole, premise = '', confidence = '100', conclusion = ''] = CONEXP.exec(line) ?? [];
    if (!whole) throw listing.scanner.expected('a rule as ConExp lists it, "1 < 2 > a b ==> c;"');
    if (Number.parseFloat(confidence) < 100) inexact++;
    else listing.add(side(premise), side(conclusion.replace(/;$/, '')));
  }
  if (inexact > 0) {
    listing.notices.push(`Left out ${counted(inexact, 'rule')} with a confidence below 100%.`);
  }
  if (spaced && !attributes) {
    listing.notices.push(
      'ConExp puts only spaces between names, so each word was read as an attribute. If names have spaces, check the rules against their table.',
    );
  }
}

function readFca4j(listing: Listing): void {
  const side = (text: string): string[] =>
    text.split(',').flatMap((name) => (name.trim() ? [name.trim()] : []));
  for (const line of listing.filled()) {
    const [whole, premise = '', conclusion = ''] = FCA4J.exec(line) ?? [];
    if (!whole) throw listing.scanner.expected('a rule as fca4j lists it, "<2> a,b => c"');
    listing.add(side(premise), side(conclusion));
  }
}

/** Clojure takes commas for spaces, and ; for a comment. */
const CLOJURE_SPACE = /(?:[\s,]+|;[^\r\n]*)*/y;

function readClojure(listing: Listing, { attributes }: NotationOptions): void {
  const { scanner } = listing;
  const names = spacedNames(attributes);
  const side = (): string[] => {
    if (!scanner.take(/\s*#\{/y)) throw scanner.expected('a set such as #{a b}');
    const words: string[] = [];
    let inQuotes = false;
    for (scanner.take(/[\s,]*/y); !scanner.takeCharacter('}'); scanner.take(/[\s,]*/y)) {
      inQuotes ||= scanner.next === '"';
      // A keyword loses its colon, and a vector such as [age 3] is one name.
      const word = scanner.takeQuoted() ?? scanner.take(/:?(\[[^\]\r\n]*\]|[^\s,{}⟶]+)/y)?.[1];
      if (word === undefined) throw scanner.expected('an attribute or }');
      words.push(word);
    }
    return inQuotes ? words : names(words);
  };
  const skip = (): void => {
    do scanner.take(CLOJURE_SPACE);
    while (scanner.take(/#\{(?=\s*\()|#(?!\{)[^\r\n]*|\((?=\s*\()|[[\])}]/y));
  };
  for (skip(); scanner.next !== undefined; skip()) {
    const start = scanner.at;
    if (!scanner.takeCharacter('(')) throw scanner.expected('a rule such as (#{a} ⟶ #{b})');
    const premise = side();
    if (!scanner.take(/\s*(?:⟶|==>)/y)) throw scanner.expected('the arrow ⟶');
    const conclusion = side();
    if (!scanner.take(/\s*\)/y)) throw scanner.expected('a closing )');
    const end = scanner.at;
    scanner.at = start;
    listing.add(premise, conclusion);
    scanner.at = end;
  }
}

/** For a text that `looksLikeListing`. */
export function readListing(text: string, options: NotationOptions): FoundTheory {
  const listing = new Listing(text, options);
  const line = firstLine(text);
  (CLOJURE.test(line) ? readClojure : FCA4J.test(line) ? readFca4j : readConExp)(listing, options);
  return listing.found;
}

/** knitr puts `##` or `#>` before each line of output. */
const KNITTED = /^[^\S\r\n]*(#>|##) ?(?:Implication set with \d|Rule \d+: \{)/m;

/** Without fcaR's heading, such lines may be rules that somebody has commented out. */
export function looksKnitted(text: string): boolean {
  return /^[^\S\r\n]*#[>#] ?Implication set with \d/m.test(text);
}

/**
 * fcaR's rules out of a knitted document, with all else blanked so that places stay as they are.
 * Undefined if the text has no such output.
 */
export function unknitted(text: string): string | undefined {
  const mark = KNITTED.exec(text)?.[1];
  if (mark === undefined) return undefined;
  let rule: string | undefined;
  return text.replace(/[^\r\n]+/g, (line) => {
    const output = line.trimStart().startsWith(mark) ? line.replace(mark, '  ') : '';
    if (/^\s*Implication set with \d/.test(output)) return output;
    if (/^\s*Rule \d+: \{/.test(output)) rule = '';
    if (rule === undefined || output === '') return '';
    // Only the arrow and the last line tell whether a wrapped rule has ended.
    rule = (rule.includes('->') ? '->' : '') + output.trimEnd();
    if (rule.includes('->') && rule.endsWith('}')) rule = undefined;
    return output;
  });
}
