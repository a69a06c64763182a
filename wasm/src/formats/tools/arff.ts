// Weka's ARFF: the attributes are declared one a line, and the objects follow `@data`.

import type { CellReader } from '../../input/cell-kinds.ts';
import { checkSize, inputError } from '../../input/faults.ts';
import { filledLines, type Line } from '../../input/text.ts';
import { counted, quoted } from '../../model/wording.ts';
import type { Row } from '../csv.ts';
import { tidyCells } from '../tables/cells.ts';
import { allDistinct, columnOf } from '../tables/guesses.ts';
import { NAMES_HEADING } from '../tables/headings.ts';
import { readWide } from '../tables/wide.ts';
import type { Found, TableOptions } from '../types.ts';

interface Attribute {
  readonly name: string;
  readonly type: string;
  /** What a sparse row leaves out: 0, or the first of the declared values. */
  readonly usual: string;
}

export function looksLikeArff(text: string): boolean {
  for (const line of filledLines(text)) {
    if (line.text[0] !== '%') return /^@(?:relation|attribute)\s/i.test(line.text);
  }
  return false;
}

const TOKEN =
  /[\s,]*(?:'((?:[^'\\]|\\.){0,9999})'|"((?:[^"\\]|\\.){0,9999})"|([{}])|([^\s,{}'"%][^\s,{}%]*)|%|$)/y;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };
// No text holds a zero byte, so these differ from braces in quotes.
const [OPEN, CLOSE] = ['\0{', '\0}'];

/** Commas and spaces both part the words, and `%` starts a comment. */
function tokensOf({ text, line }: Line): string[] {
  const tokens: string[] = [];
  for (TOKEN.lastIndex = 0; ; ) {
    const match = TOKEN.exec(text);
    if (!match) throw inputError('a quote opens here and is never closed', { line });
    const [, single, double, brace, bare] = match;
    const token = brace
      ? `\0${brace}`
      : (bare ?? (single ?? double)?.replace(/\\(.)/g, (_, c) => ESCAPES[c] ?? c));
    if (token === undefined) return tokens;
    tokens.push(token);
  }
}

/** A list of values may go on over several lines. */
function attributeOf(first: Line, lines: Iterator<Line>): Attribute {
  const tokens = tokensOf(first);
  while (tokens[2] === OPEN && tokens.at(-1) !== CLOSE) {
    const next = lines.next();
    if (next.done || next.value.text[0] === '@')
      throw inputError('a list of values opens here and is never closed', first);
    for (const token of tokensOf(next.value)) tokens.push(token);
  }
  const [, name, type = '', value = ''] = tokens;
  if (
    name === undefined ||
    !(type === OPEN || /^(?:numeric|real|integer|string|date)\b/i.test(type))
  ) {
    const expected = 'a name and then numeric, string, date or a list of values in braces';
    throw inputError(`expected ${expected}, found ${quoted(first.text)}`, { line: first.line });
  }
  return { name, type: type.toLowerCase(), usual: type === OPEN && value !== CLOSE ? value : '0' };
}

function cellsOf(row: Line, attributes: readonly Attribute[]): string[] {
  const tokens = tokensOf(row);
  const place = { line: row.line };
  // An object's weight, which means nothing to a rule.
  if (tokens.length > 3 && tokens.at(-3) === OPEN) tokens.length -= 3;
  if (tokens[0] !== OPEN) {
    if (tokens.length === attributes.length && !tokens.includes(OPEN) && !tokens.includes(CLOSE))
      return tokens;
    const problem = `the row has ${counted(tokens.length, 'value')}, but the file declares ${counted(attributes.length, 'attribute')}`;
    throw inputError(problem, place);
  }
  const cells = attributes.map(({ usual }) => usual);
  for (let i = 1; tokens[i] !== CLOSE; i += 2) {
    const [index = '', value = CLOSE] = [tokens[i], tokens[i + 1]];
    if (!/^\d+$/.test(index) || Number(index) >= cells.length || value[0] === '\0') {
      throw inputError(`expected {index value, …}, with indexes below ${cells.length}`, place);
    }
    cells[Number(index)] = value;
  }
  return cells;
}

export function readArff(text: string, options: TableOptions, reader: CellReader): Found {
  const attributes: Attribute[] = [];
  const lines = filledLines(text);
  for (let next = lines.next(); !/^@data\b/i.test(next.value?.text ?? ''); next = lines.next()) {
    if (next.done) throw inputError('expected a line @data below the attributes of an ARFF file');
    if (/^@attribute\s/i.test(next.value.text))
      checkSize(0, attributes.push(attributeOf(next.value, lines)));
    else if (!/^(?:%|@relation\b)/i.test(next.value.text)) {
      throw inputError(`expected @attribute or @data, found ${quoted(next.value.text)}`, {
        line: next.value.line,
      });
    }
  }
  const data: Line[] = [];
  for (const line of lines) if (line.text[0] !== '%') checkSize(data.push(line), attributes.length);
  const body = data.map((row): Row => ({ cells: cellsOf(row, attributes), line: row.line }));

  const [{ name = '', type = '' } = {}] = attributes;
  const mayName =
    NAMES_HEADING.test(name) || type === 'string' || (type === OPEN && body.length > 9);
  const objectColumn =
    options.objectColumn ?? (mayName && allDistinct(columnOf(body, 0)) ? undefined : 0);
  const header = { cells: attributes.map(({ name }) => name), line: 0 };
  const { understood, ...found } = readWide({ header, body }, { ...options, objectColumn }, reader);
  const tidy = tidyCells(found, options, reader, { has: () => true });
  return { ...tidy, understood: { objectColumn: understood?.objectColumn } };
}
