import { checkChoice, inputError } from '../input/faults.ts';
import { looksLikeJson, parseJson } from '../input/json.ts';
import { decode, type Source, sampleLines } from '../input/text.ts';
import { GradusError } from '../model/errors.ts';
import { projectAt } from '../project/validate.ts';
import { kindOfJson, looksLikeRulesCsv, looksLikeXml, wrongKind } from './identify.ts';
import { readRulesCsv } from './rules/csv.ts';
import { readJsonRules } from './rules/json.ts';
import { INCOMPLETE_NOTICE, parseTheory } from './rules/notation.ts';
import { looksLikeCxt } from './tables/cxt.ts';
import {
  type FoundTheory,
  THEORY_FORMATS,
  type TheoryFormat,
  type TheoryOptions,
  type TheoryReading,
} from './types.ts';

/** A project's typed rules if they are what it works on, and else its base. */
function rulesOfProject(json: unknown, options: TheoryOptions): FoundTheory {
  const { active, theory, base, semantics } = projectAt(json);
  if (theory !== undefined && (active === 'theory' || !base)) {
    return { ...parseTheory(theory, { logic: semantics.logic, ...options }), lines: [], semantics };
  }
  if (!base) throw inputError('expected rules, but the project holds only a table');
  const { attributes, rules, degrees, complete } = base;
  const notices = complete ? [] : [INCOMPLETE_NOTICE];
  return { theory: { attributes, rules }, lines: [], notices, degrees, semantics };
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
    return parseTheory(text, options);
  } catch (error) {
    const lines = sampleLines(text);
    const rows = lines.slice(1).filter((line) => /[,;\t] *[\dxX][\d.]*\s*(?:[,;\t]|$)/.test(line));
    const isGrid = rows.length > 0 && !lines.some((line) => /[{>⇒→]/.test(line));
    const isTable = isGrid || looksLikeXml(text) || looksLikeCxt(text);
    if (!isTable || !(error instanceof GradusError)) throw error;
    throw inputError(wrongKind('rules', 'table'), { line: error.place.line });
  }
}

function guessFormat(text: string): TheoryFormat {
  if (looksLikeJson(text)) return 'json';
  return looksLikeRulesCsv(text) ? 'csv' : 'text';
}

/** Reads rules as text, CSV or JSON, ours or those of fcaR and conexp-clj. */
export function readTheory(input: Source, given: TheoryOptions = {}): TheoryReading {
  const options = given ?? {};
  checkChoice('format', options.format, THEORY_FORMATS);
  const { text, encoding, notices } = decode(input, options.encoding);
  const format = options.format ?? guessFormat(text);
  const found = { json: readJson, csv: readRulesCsv, text: readNotation }[format](text, options);
  const understood = { format, ...(encoding && { encoding }) };
  const empty = text.trim() === '' ? ['The input is empty, so there are no rules.'] : [];
  return { ...found, notices: [...notices, ...found.notices, ...empty], understood };
}
