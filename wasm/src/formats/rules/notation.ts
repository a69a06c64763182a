// Rules as text: one a line or between semicolons, with # for comments.

import { readNumeral } from '../../degrees/numeral.ts';
import { checkRuleCount } from '../../input/faults.ts';
import { Scanner } from '../../input/scanner.ts';
import { decode } from '../../input/text.ts';
import type { GradedSet, Rule } from '../../model/values.ts';
import { counted, listed, quoted } from '../../model/wording.ts';
import type { FoundTheory, NotationOptions } from '../types.ts';
import { ARROW, SetReader } from './sets.ts';

const LABEL = /rule\s*\d+[^\S\r\n]*:|\d+[.:)](?=[^\S\r\n]+\{)/iy;
const FCAR_HEADING = /implication\sset\swith\s(\d+)\simplications?\.?/iy;
const DEGREES_COMMENT = /#[ \t]*degrees:([^\r\n]*)/iy;
const INCOMPLETE_COMMENT = /# incomplete:/y;

export const INCOMPLETE_NOTICE = 'These rules were saved from a computation that was cut short.';

/** The degrees that a writer noted; undefined for any other text. */
export function savedDegrees(text: string): string[] | undefined {
  const degrees = text.split(',', 300).map((degree) => degree.trim());
  const plain = degrees.length > 1 && degrees.every((degree) => readNumeral(degree));
  return plain && degrees[0] === '0' && degrees.at(-1) === '1' ? degrees : undefined;
}

function takeRule(scanner: Scanner, sets: SetReader, fromFcaR = false): Rule {
  const label = scanner.take(LABEL)?.[0] ?? '';
  sets.fromFcaR = fromFcaR || /^rule/i.test(label);
  if (label) scanner.skipWraps();
  const antecedent = sets.read(scanner);
  const braced = scanner.text[scanner.at - 1] === '}';
  scanner.skipSpace();
  const end = scanner.at;
  if (braced) scanner.skipWraps();
  if (!scanner.take(ARROW)) {
    scanner.at = end;
    throw scanner.expected('an arrow (=>) between the two sides of a rule');
  }
  scanner.skipWraps();
  if (scanner.peek(/[;\r\n]|$/y) || scanner.peek(ARROW)) {
    throw scanner.expected('a consequent, or {} for an empty one');
  }
  return { antecedent, consequent: sets.read(scanner) };
}

export function parseTheory(text: string, options: NotationOptions): FoundTheory {
  const scanner = new Scanner(text);
  const sets = new SetReader(options);
  const rules: Rule[] = [];
  const lines: number[] = [];
  const notices = new Set<string>();
  let degrees: string[] | undefined;
  let announced: number | undefined;
  for (scanner.take(/[\s;]*/y); scanner.next !== undefined; scanner.take(/[\s;]*/y)) {
    const heading = scanner.take(FCAR_HEADING);
    if (heading) announced = (announced ?? 0) + Number(heading[1]);
    else if (scanner.next === '#') {
      degrees ??= savedDegrees(scanner.peek(DEGREES_COMMENT)?.[1] ?? '');
      if (scanner.peek(INCOMPLETE_COMMENT)) notices.add(INCOMPLETE_NOTICE);
    } else if (scanner.take(/attributes[^\S\r\n]*:/iy)) sets.declare(scanner);
    else {
      lines.push(scanner.line);
      checkRuleCount(rules.push(takeRule(scanner, sets, announced !== undefined)));
    }
    scanner.skipSpace();
    if (!scanner.peek(/[;\r\n]|$/y)) throw scanner.expected('a new line or a semicolon');
  }
  if (announced !== undefined && announced !== rules.length) {
    notices.add(
      `The heading announces ${counted(announced, 'rule')}, but the file has ${rules.length}.`,
    );
  }
  if (sets.doubtful.size > 0) {
    notices.add(
      `Read as single names, though not in quotes: ${listed([...sets.doubtful].map(quoted), 5)}.`,
    );
  }
  if (sets.cutShort.size > 0) {
    notices.add(
      `The # in ${listed([...sets.cutShort].map(quoted), 5)} starts a comment. If it is part of a name, put the name in quotes.`,
    );
  }
  const theory = { attributes: [...sets.attributes], rules };
  return { theory, lines, notices: [...notices], ...(degrees && { degrees }) };
}

/** Runs `take` on a text that holds nothing else. */
export function whole<T>(text: string, what: string, take: (scanner: Scanner) => T): T {
  const scanner = new Scanner(text);
  scanner.take(/\s*/y);
  const value = take(scanner);
  scanner.skipSpace();
  scanner.take(/[\s;]*/y);
  if (scanner.next !== undefined) throw scanner.expected(`just ${what}`);
  return value;
}

/** Reads one typed rule, such as `{0.5/p} => {q}`. */
export function readRule(text: string, options: NotationOptions = {}): Rule {
  const sets = new SetReader(options ?? {});
  return whole(decode(text).text, 'one rule', (scanner) => takeRule(scanner, sets));
}

/** Reads one typed graded set, such as `{0.5/p, q}`. The braces may be left out. */
export function readSet(text: string, options: NotationOptions = {}): GradedSet {
  const sets = new SetReader(options ?? {});
  return whole(decode(text).text, 'one set', (scanner) => sets.read(scanner));
}
