// Text that is no table. Almost anything splits into cells, so it is looked at before it is read.

import { inputError } from '../../input/faults.ts';
import { sampleLines } from '../../input/text.ts';
import type { Row } from '../csv.ts';
import type { Found } from '../types.ts';
import { columnOf, type KindOf, SAMPLE_ROWS, usualLength } from './guesses.ts';
import { NAMES_HEADING } from './headings.ts';

/** By how they start, after any comments. */
const FOREIGN: readonly (readonly [string, RegExp])[] = [
  [
    'an HTML page; copy its table in a browser and paste that',
    /^<(?:!doctype html|html|head|body|table|div|p|meta)[\s>]/i,
  ],
  [
    'a JSON list of single values; a table is a list of rows or of records',
    /^\[\s*(?:"[^"]*"|[\d.]+)\s*,[^\]]*(?:\]$|\n)/,
  ],
  ['an RTF document', /^\{\\rtf/],
  ['LaTeX', /^\\(?:documentclass|begin|usepackage|section|input|newcommand)\b/],
  ['BibTeX', /^@\w+\s*\{/],
  [
    'SQL',
    /^(?:create (?:table|database)|insert into|drop table|begin transaction|pragma \w+=|select .* from )/i,
  ],
  [
    'a script',
    /^(?:import [\w.{*]|from [\w.]+ import |def \w+\(|function \w+\(|library\(|package [\w.]+;|(?:const|let|var) \w+ =|\w+ <- |\((?:ns|def|defn) )/,
  ],
  ['a Graphviz graph', /^(?:strict )?(?:di)?graph\b.*\{/],
  ['a GML or Pajek graph', /^(?:graph\s*\[|\*vertices \d)/i],
  ['RDF', /^(?:@prefix |<https?:\S+> <)/],
  ['a ConScript (.csc) file', /^FORMAL_CONTEXT\b/],
  ['a Galicia family (.rcf)', /^\[(?:Relational Context|Binary Relation)\]/],
  ['an INI or TOML file', /^\[[\w .-]+\]\n[\w .-]+=/],
  ['in the format of LIBSVM', /^[+-]?[\d.]+(?: +\d+:[-\d.e]+)+ *(?:\n|$)/],
  ['a calendar or address card', /^BEGIN:V/],
  ['YAML', /^(?:---\n|%YAML|[\w-]+:\n\s*(?:- |[\w-]+:)|- [\w-]+: |(?:[\w-]+: .*\n){2}[\w-]+:)/],
];

export function notRead(what: string): never {
  const advice = what.includes(';') ? '' : ', which is not read; save the table as CSV';
  throw inputError(`the file is ${what}${advice}`);
}

/** Refuses another kind of file by its name. */
export function checkNotForeign(text: string): void {
  if (/^%%MatrixMarket/.test(text)) notRead('a Matrix Market file');
  if (/^(?:#!\/|#include )/.test(text)) notRead('a script');
  const lines = sampleLines(text).filter(
    (line) => !/^\s*(?:#|%(?!YAML)|\/\/|-- |\/?\*(?!v))/i.test(line),
  );
  const head = lines
    .slice(0, 3)
    .map((line) => line.slice(0, 500))
    .join('\n')
    .trimStart();
  const [what] = FOREIGN.find(([, start]) => start.test(head)) ?? [];
  // A header may start with any words, but goes on like the rows below it.
  const isEven = (mark: string): boolean => {
    const counts = new Set(lines.map((line) => line.split(mark).length));
    return (
      counts.size === 1 && !counts.has(1) && lines.length > 1 && !/[<(]|;$/.test(lines[0] ?? '')
    );
  };
  if (what && ![',', ';', '\t'].some(isEven)) notRead(what);
}

export const SENTENCE_WORD =
  /(?:^| )(?:the|and|of|to|is|are|was|that|with|for|in|der|die|und|le|la|et)(?= )|\w[.!?:](?: |$)/i;
const CODE = /[{}\\`]|^[<#%@:/]|\w\(|\w = |[=(;:]$|^[-*] \S|^[-=*]{3}/;

const NO_TABLE = 'expected a table, but the lines read as running text or code';

function isCode(cell: string): boolean {
  return CODE.test(cell.slice(0, 200));
}

function isSentence(cell: string): boolean {
  return cell.split(' ', 4).length === 4 || /\p{Lo}[。，]/u.test(cell.slice(0, 200));
}

/** Refuses rows that are mostly sentences or code, unless even columns hold values beside them. */
export function checkRowsPlausible(all: readonly Row[], kindOf: KindOf, delimiter: string): void {
  const rows = all.slice(0, SAMPLE_ROWS);
  const corner = rows[0]?.cells[0] ?? '';
  if (corner === '' || NAMES_HEADING.test(corner)) return;
  const isText = (cell: string): boolean =>
    kindOf(cell) === 'word' && (isCode(cell) || isSentence(cell));
  const isProse = ({ cells }: Row): boolean =>
    delimiter === ' '
      ? SENTENCE_WORD.test(cells.join(' ')) || cells.some(isText)
      : cells.filter(isText).join('').length > cells.join('').length / 2;
  if (rows.length < 2 || rows.filter(isProse).length < 0.4 * rows.length) return;

  const hasValues = ({ cells }: Row): boolean =>
    cells.filter((cell) => cell && kindOf(cell) !== 'word').length >=
    Math.max(1, (cells.length - 1) / 2);
  if (rows.slice(-3).every(hasValues) || rows.filter(hasValues).length >= 0.4 * rows.length) return;
  const width = usualLength(rows);
  const even = rows.filter(({ cells }) => cells.length === width);
  const holdsValues = (i: number): boolean => {
    const cells = columnOf(even, i).filter(Boolean);
    const short = cells.filter((cell) => !isText(cell) && cell.split(' ').length < 3);
    return (
      cells.length > 0 &&
      (new Set(cells).size <= 0.6 * cells.length || (width > 1 && short.length >= cells.length / 2))
    );
  };
  const columns = [...Array(Math.min(width, SAMPLE_ROWS)).keys()];
  if (even.length < 0.7 * rows.length || !columns.some(holdsValues)) throw inputError(NO_TABLE);
}

/** Refuses what was read, if it has nothing that objects could have in common. */
export function checkTablePlausible({ table, understood }: Found, kindOf: KindOf): void {
  const { objects, attributes, rows } = table;
  const areCode = (texts: readonly string[]): boolean =>
    texts.slice(0, SAMPLE_ROWS).filter(isCode).length > Math.min(texts.length, SAMPLE_ROWS) / 8;
  const isNamed = understood?.objectColumn !== 0;
  if (understood?.format === 'baskets' || objects.length === 0) {
    if (areCode(attributes)) throw inputError(NO_TABLE);
  } else if (attributes.length === 0 || (attributes.length === 1 && !isNamed)) {
    const words = rows.map(([cell = '']) => cell).filter((cell) => kindOf(cell) === 'word');
    const areValues =
      words.length <= rows.length / 2 ||
      (new Set(words).size < words.length &&
        !areCode(words) &&
        (understood?.headerRow || new Set(words).size <= 0.7 * words.length));
    if (attributes.length === 1 && areValues) return;
    const problem =
      'expected a table, but found only lines of text; if an unusual mark parts the cells, name it as the delimiter';
    throw inputError(problem, { option: 'delimiter' });
  }
}
