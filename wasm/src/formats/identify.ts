// Formats are told by content, since names mislead: XML has been seen in files called .cxt.

import { isObject, looksLikeJson, parseJson } from '../input/json.ts';
import type { Source } from '../input/text.ts';
import { checkedSource, decode, isZip, sampleLines } from '../input/text.ts';
import { looksKnitted, looksLikeListing } from './rules/other-programs.ts';
import { looksLikeSentence } from './sentences/read-sentence.ts';
import { looksLikeCxt } from './tables/cxt.ts';

export type ContentKind = 'table' | 'rules' | 'logic' | 'project';

export function kindOfJson(json: unknown): ContentKind {
  const has = (value: unknown, ...keys: string[]): boolean =>
    isObject(value) && keys.some((key) => Object.hasOwn(value, key));
  if (Array.isArray(json)) return has(json[0], 'antecedent', 'premise') ? 'rules' : 'table';
  if (isObject(json) && json.format === 'gradus-project') return 'project';
  // pandas makes a field of each column, whatever it is called.
  const fields = isObject(json) ? Object.values(json) : [];
  if (fields.length > 1 && fields.every(isObject)) return 'table';
  if (has(json, 'rules', 'implications')) return 'rules';
  const isLogic = has(json, 'multiplication') || (has(json, 'order') && has(json, 'degrees'));
  return isLogic && !has(json, 'objects') ? 'logic' : 'table';
}

/** JSON Lines, with a record or a row on each line, is read as the list of them. */
export function parseJsonOrLines(text: string): unknown {
  const [first = '', second = ''] = text
    .trimStart()
    .slice(0, 1 << 20)
    .split(/[\r\n]+/, 2)
    .map((line) => line.trim());
  const isLines = ['{}{', '[]['].includes(`${first[0]}${first.at(-1)}${second[0]}`);
  return parseJson(isLines ? `[${text.replace(/(?<=[\]}])(?=[ \t]*[\r\n]\s*[[{])/g, ',')}]` : text);
}

export function looksLikeXml(text: string): boolean {
  return /^\s*<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?ConceptualSystem|Galicia_Document|[A-Za-z][\w:.-]*(?:\s+[\w:-]+=|>\s*<))/.test(
    text,
  );
}

export function looksLikeRulesCsv(text: string): boolean {
  return text
    .slice(0, 2000)
    .split(/[\r\n]/)
    .map((line) =>
      line
        .toLowerCase()
        .split(/[,;\t]/)
        .map((cell) => cell.replaceAll('"', '').trim()),
    )
    .some(
      (cells) => cells[0] !== '' && cells.includes('antecedent') && cells.includes('consequent'),
    );
}

export function looksLikeRuleText(text: string): boolean {
  if (looksLikeListing(text) || looksKnitted(text)) return true;
  const sample = sampleLines(text).filter((line) => !/^\s*#/.test(line));
  const sentences = sample.filter((line) => looksLikeSentence(line) || /^attributes:/.test(line));
  if (looksLikeSentence(sample[0] ?? '') && sentences.length > sample.length / 2) return true;
  const lines = sample
    .map((line) => line.split('#', 1)[0] as string)
    .filter((line) => line.trim() !== '');
  const [first = ''] = lines;
  if (/^\s*(?:attributes\s*:|implication\sset\swith|rule\s*\d+\s*:)/i.test(first)) return true;
  const hasArrow = (line: string): boolean => /[=-]>|[⇒→⟹⟶]/.test(line);
  if (/^\s*\{/.test(first) && lines.some(hasArrow)) return true;
  return (
    !/^[,;]/.test(first) && lines.filter(hasArrow).length > lines.length / 2 && hasArrow(first)
  );
}

export function kindOfText(text: string): 'table' | 'rules' {
  if (looksLikeXml(text) || looksLikeCxt(text)) return 'table';
  return looksLikeRulesCsv(text) || looksLikeRuleText(text) ? 'rules' : 'table';
}

/** Which reader a file is for. Throws for what none can read, such as broken JSON. */
export function identify(input: Source, options: { readonly encoding?: string } = {}): ContentKind {
  const source = checkedSource(input);
  if (isZip(source)) return 'table';
  const { text } = decode(source, options.encoding);
  return looksLikeJson(text) ? kindOfJson(parseJsonOrLines(text)) : kindOfText(text);
}

const DESCRIPTIONS = { table: 'a table', rules: 'rules', logic: 'a logic', project: 'a project' };

export function wrongKind(expected: ContentKind, found: ContentKind): string {
  return `expected ${DESCRIPTIONS[expected]}, but the file holds ${DESCRIPTIONS[found]}`;
}
