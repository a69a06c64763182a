// Rules as text, in notation or as sentences: one a line or between semicolons, with # for comments.

import { checkRuleCount } from '../input/faults.ts';
import { Scanner } from '../input/scanner.ts';
import { decode } from '../input/text.ts';
import type { Rule } from '../model/values.ts';
import { counted, listed, quoted } from '../model/wording.ts';
import { INCOMPLETE_NOTICE, savedDegrees, takeRule, whole } from './rules/notation.ts';
import { SetReader } from './rules/sets.ts';
import { SentenceReader } from './sentences/sentence-reader.ts';
import type { FoundTheory, NotationOptions } from './types.ts';

const FCAR_HEADING = /implication\sset\swith\s(\d+)\simplications?\.?/iy;
const DEGREES_COMMENT = /#[ \t]*degrees:([^\r\n]*)/iy;
const INCOMPLETE_COMMENT = /# incomplete:/y;

/** What was assumed about the names. */
function* noticesOn(sets: SetReader, { attributes }: NotationOptions): Generator<string> {
  const some = (names: Iterable<string>): string => listed([...names].map(quoted), 5);
  if (sets.doubtful.size > 0) {
    yield `Read as single names, though not in quotes: ${some(sets.doubtful)}.`;
  }
  if (sets.cutShort.size > 0) {
    yield `The # in ${some(sets.cutShort)} starts a comment. If it is part of a name, put the name in quotes.`;
  }
  if (sets.everythingAsName) {
    yield '"everything" after an arrow was read as an attribute. For it to mean all attributes, list them above it, in a line "attributes: …".';
  }
  if (sets.everythingAt !== undefined && !sets.declared && !attributes) {
    yield `"Everything" and "No object has" were read as speaking of the ${counted(sets.attributes.size, 'attribute')} named here. If there are more, list them in a line "attributes: …".`;
  }
}

export function parseTheory(text: string, options: NotationOptions): FoundTheory {
  const scanner = new Scanner(text);
  const sets = new SetReader(options);
  // Sentences that are checked against a table must not fail to be saturated for being sentences.
  const sentences = new SentenceReader(scanner, sets, options, options.attributes !== undefined);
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
      const rule = sentences.take() ?? takeRule(scanner, sets, announced !== undefined);
      checkRuleCount(rules.push(rule));
    }
    scanner.skipSpace();
    if (!scanner.peek(/[;\r\n]|$/y)) throw scanner.expected('a new line or a semicolon');
  }
  if (announced !== undefined && announced !== rules.length) {
    notices.add(
      `The heading announces ${counted(announced, 'rule')}, but the file has ${rules.length}.`,
    );
  }
  sets.settle();
  for (const notice of noticesOn(sets, options)) notices.add(notice);
  const theory = { attributes: [...sets.attributes], rules };
  const { scaling } = sentences;
  const saved = { ...(degrees && { degrees }), ...(scaling && { scaling }) };
  return { theory, lines, notices: [...notices], ...saved };
}

/** Reads one typed rule, such as `{0.5/p} => {q}` or `If at least 0.5 p, then fully q`. */
export function readRule(text: string, given: NotationOptions = {}): Rule {
  const options = given ?? {};
  const sets = new SetReader(options);
  return whole(decode(text).text, 'one rule', (scanner) => {
    const rule = new SentenceReader(scanner, sets, options).take() ?? takeRule(scanner, sets);
    if (sets.everythingAt !== undefined && !(options.attributes ?? options.mentioned)) {
      const problem = 'this rule speaks of all attributes, so it needs a list of them';
      throw scanner.error(problem, sets.everythingAt);
    }
    sets.settle();
    return rule;
  });
}
