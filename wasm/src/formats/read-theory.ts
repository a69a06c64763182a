import { checkChoice, inputError } from '../input/faults.ts';
import { looksLikeJson, parseJson } from '../input/json.ts';
import { decode, type Source, sampleLines } from '../input/text.ts';
import { GradusError } from '../model/errors.ts';
import { projectAt } from '../project/validate.ts';
import { kindOfJson, looksLikeRulesCsv, looksLikeXml, wrongKind } from './identify.ts';
import { parseTheory } from './rule-text.ts';
import { readRulesCsv } from './rules/csv.ts';
import { readJsonRules } from './rules/json.ts';
import { INCOMPLETE_NOTICE } from './rules/notation.ts';
import { looksKnitted, looksLikeListing, readListing, unknitted } from './rules/other-programs.ts';
import { looksLikeSentence } from './sentences/read-sentence.ts';
import { looksLikeCxt } from './tables/cxt.ts';
import {
  type FoundTheory,
  THEORY_FORMATS,
  type TheoryFormat,
  type TheoryOptions,
  type TheoryReading,
} from './types.ts';

/** Text in the notation or in sentences, or else as another program lists rules. */
function parseText(text: string, options: TheoryOptions): FoundTheory {
  if (looksLikeListing(text)) return readListing(text, options);
  try {
    const found = parseTheory(text, options);
    const output = found.theory.rules.length === 0 ? unknitted(text) : undefined;
    return output === undefined ? found : parseTheory(output, options);
  } catch (error) {
    // The code and prose around knitted output are no rules.
    if (!(error instanceof GradusError) || !looksKnitted(text)) throw error;
    const found = parseTheory(unknitted(text) ?? '', options);
    const notice = 'Only the rules that fcaR printed were read, and the rest was left out.';
    return { ...found, notices: [...found.notices, notice] };
  }
}

/** A project's typed rules if they are what it works on, and else its base. */
function rulesOfProject(json: unknown, options: TheoryOptions): FoundTheory {
  const { active, theory, base, semantics, scaling } = projectAt(json);
  if (theory !== undefined && (active === 'theory' || !base)) {
    const own = { logic: semantics.logic, ...options, scaling: options.scaling ?? scaling };
    return { ...parseText(theory, own), lines: [], semantics };
  }
  if (!base) throw inputError('expected rules, but the project holds only a table');
  const { attributes, rules, degrees, complete } = base;
  const notices = complete ? [] : [INCOMPLETE_NOTICE];
  const saved = { degrees, semantics, ...(active === 'table' && scaling && { scaling }) };
  return { theory: { attributes, rules }, lines: [], notices, ...saved };
}

function readJson(text: string, options: TheoryOptions): FoundTheory {
  const json = parseJson(text);
  const kind = kindOfJson(json);
  if (kind === 'project') return rulesOfProject(json, options);
  if (kind === 'rules') return readJsonRules(json, options);
  throw inputError(
    kind === 'logic' ? wrongKind('rules', kind) : 'expected JSON with "rules" or "implications"',
  );
}

/** A table given in place of rules fails on its first line; say why. */
function readNotation(text: string, options: TheoryOptions): FoundTheory {
  try {
    return parseText(text, options);
  } catch (error) {
    const lines = sampleLines(text);
    const rows = lines.slice(1).filter((line) => /[,;\t] *[\dxX][\d.]*\s*(?:[,;\t]|$)/.test(line));
    const isGrid =
      rows.length > 0 && !lines.some((line) => /[{>⇒→]/.test(line) || looksLikeSentence(line));
    const isTable = isGrid || looksLikeXml(text) || looksLikeCxt(text);
    if (!isTable || !(error instanceof GradusError)) throw error;
    throw inputError(wrongKind('rules', 'table'), { line: error.place.line });
  }
}

function guessFormat(text: string): TheoryFormat {
  if (looksLikeListing(text)) return 'text';
  if (looksLikeJson(text)) return 'json';
  return looksLikeRulesCsv(text) ? 'csv' : 'text';
}

/** A fault in a file whose encoding was guessed may come from that guess, so its message tells. */
function doubting(notices: readonly string[], read: () => FoundTheory): FoundTheory {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof GradusError) || notices.length === 0) throw error;
    throw new GradusError(error.code, `${error.message}. ${notices.join(' ')}`, error.place);
  }
}

function emptyNotice(text: string): string {
  if (text.trim() === '') return 'The input is empty, so there are no rules.';
  const commented = /^\s*#.*(?:[=-]>|[⇒→⟹⟶])/m.test(text);
  return `The input holds no rule.${commented ? ' A line that starts with # is a comment.' : ''}`;
}

/** Reads rules as text, CSV or JSON, ours or those of fcaR, ConExp, fca4j and conexp-clj. */
export function readTheory(input: Source, given: TheoryOptions = {}): TheoryReading {
  const options = given ?? {};
  checkChoice('format', options.format, THEORY_FORMATS);
  const { text, encoding, notices } = decode(input, options.encoding);
  const format = options.format ?? guessFormat(text);
  const read = { json: readJson, csv: readRulesCsv, text: readNotation }[format];
  const found = doubting(notices, () => read(text, options));
  const understood = { format, ...(encoding && { encoding }) };
  const empty = found.theory.rules.length > 0 ? [] : [emptyNotice(text)];
  return { ...found, notices: [...notices, ...found.notices, ...empty], understood };
}
