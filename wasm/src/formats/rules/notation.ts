// The notation of a rule, `{0.5/p} => {q}`, and what all its containers share.

import { readNumeral } from '../../degrees/numeral.ts';
import { Scanner } from '../../input/scanner.ts';
import { decode } from '../../input/text.ts';
import type { GradedSet, Rule } from '../../model/values.ts';
import type { NotationOptions } from '../types.ts';
import { ARROW, SetReader } from './sets.ts';

const LABEL = /rule\s*\d+[^\S\r\n]*:|\d+[.:)](?=[^\S\r\n]+\{)/iy;

export const INCOMPLETE_NOTICE = 'These rules were saved from a computation that was cut short.';

/** The degrees that a writer noted; undefined for any other text. */
export function savedDegrees(text: string): string[] | undefined {
  const degrees = text.split(',', 300).map((degree) => degree.trim());
  const plain = degrees.length > 1 && degrees.every((degree) => readNumeral(degree));
  return plain && degrees[0] === '0' && degrees.at(-1) === '1' ? degrees : undefined;
}

export function takeRule(scanner: Scanner, sets: SetReader, fromFcaR = false): Rule {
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
  return { antecedent, consequent: sets.takeEverything(scanner) ?? sets.read(scanner) };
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

/** Reads one typed graded set, such as `{0.5/p, q}`. The braces may be left out. */
export function readSet(text: string, options: NotationOptions = {}): GradedSet {
  const sets = new SetReader(options ?? {});
  return whole(decode(text).text, 'one set', (scanner) => sets.read(scanner));
}
