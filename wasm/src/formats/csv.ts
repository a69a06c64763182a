// Delimited text to rows of cells and back. What the rows mean is decided elsewhere.

import Papa from 'papaparse';
import { optionError } from '../degrees/option-error.ts';
import { counted, quoted } from '../degrees/wording.ts';
import { checkSize, inputError, LIMITS, tooLarge } from './faults.ts';
import { sampleLines } from './text.ts';

/** A row that is not blank. Its cells come without padding. */
export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

/** In order of preference: a file with tabs or semicolons has commas as text or decimal marks. */
const DELIMITERS = ['\t', ';', ',', '|'];
const DECIMAL_COMMA = /^[+-]?[\d.]*,\d+\s*%?$/;
const EXCEL_HINT = /^"?sep=(.)"?[,;\t]*(?=[\r\n])/i;

/** A good delimiter is on most lines, and leaves no other delimiter inside the cells. */
function fitness(lines: readonly string[], delimiter: string): number {
  const split = lines.filter((line) => line.includes(delimiter));
  if (split.length === 0) return 0;
  const cells = split.flatMap((line) => line.split(delimiter, 50)).map((cell) => cell.trim());
  const clean = cells.filter((cell) => !/[\t;,]/.test(cell) || DECIMAL_COMMA.test(cell));
  const filled = cells.filter((cell) => cell !== '').length;
  return split.length / lines.length + 1 - (cells.length - clean.length) / Math.max(1, filled);
}

export function guessDelimiter(text: string): string {
  const hint = EXCEL_HINT.exec(text)?.[1];
  if (hint !== undefined) return hint;
  const lines = sampleLines(text);
  const [first = '', ...rest] = lines.map((line) => line.trim());
  const oneColumnOfDecimals =
    !/[,\t]/.test(first) &&
    rest.every((line) => /^(?:0(?:,\d+)?|1(?:,0+)?)$/.test(line)) &&
    rest.some((line) => /,(?![01]$)/.test(line));
  if (oneColumnOfDecimals) return ';';

  const spaced = (line: string): boolean => /\S +(?:[\d.,/%]+|"")$/.test(line);
  const parted = (line: string): boolean => /[\t;|]|(?<!\d),|,(?!\d)/.test(line);
  if (rest.length > 0 && rest.every(spaced) && ![first, ...rest].some(parted)) return ' ';

  const scores = DELIMITERS.map((delimiter) => fitness(lines, delimiter));
  const best = Math.max(...scores);
  return best > 0 ? (DELIMITERS[scores.indexOf(best)] as string) : ',';
}

export function checkedDelimiter(given: unknown): string {
  const names = { tab: '\t', '\\t': '\t', comma: ',', semicolon: ';', space: ' ' };
  const delimiter = Object.entries(names).find(([name]) => name === given)?.[1] ?? given;
  if (typeof delimiter === 'string' && /^[^"\r\n\ufeff]$/.test(delimiter)) return delimiter;
  const expected = 'one character, or tab, comma, semicolon or space';
  throw optionError('delimiter', `delimiter: expected ${expected}, found ${quoted(given)}`);
}

/** Papa Parse wants one kind of line end, and no padding before an opening quote. */
function tidied(text: string, delimiter: string): string {
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const padding = delimiter === ' ' ? '' : `(?:(?!${mark})[ \\t\\u00a0]){0,200}`;
  const spaces = delimiter === ' ' ? '|( +)' : '';
  const pattern = new RegExp(`(?<=^|[${mark}\\r\\n])${padding}(")|\\r\\n?${spaces}`, 'g');
  const parts: string[] = [];
  let copied = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [found, quote, run] = match;
    const after = pattern.lastIndex;
    const edge = (character = '\n'): boolean => character === '\n' || character === '\r';
    const blank = run && (edge(text[match.index - 1]) || edge(text[after])) ? '' : ' ';
    const replacement = quote ?? (run ? blank : '\n');
    if (replacement !== found) {
      parts.push(text.slice(copied, match.index), replacement);
      copied = after;
    }
    if (!quote) continue;
    let end = text.indexOf('"', after);
    while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
    if (end < 0) break;
    pattern.lastIndex = end + 1;
  }
  return `${parts.join('')}${text.slice(copied)}\n`;
}

/** Room for titles, a header and a column of names, before the exact limits apply. */
const SLACK = 100;

/** Gathers rows, and stops a file that is past the limits before it fills the memory. */
export class RowCollector {
  readonly rows: Row[] = [];
  private readonly mostRows: number;
  private readonly shared = new Map<string, string>();
  private wideRows = 0;
  private cellCount = 0;

  constructor(mostRows: number = LIMITS.objects) {
    this.mostRows = mostRows;
  }

  add(cells: string[], line: number): void {
    let extent = 0;
    for (let i = 0; i < cells.length; i++) {
      const cell = this.share((cells[i] ?? '').trim());
      cells[i] = cell;
      if (cell !== '') extent = i + 1;
    }
    if (extent === 0) return;
    checkSize(0, extent - SLACK);
    cells.length = Math.min(cells.length, LIMITS.attributes + SLACK);
    this.cellCount += cells.length;
    if (this.cellCount > LIMITS.cells * 1.1) checkSize(LIMITS.objects, LIMITS.attributes);
    if (extent > 2 && ++this.wideRows > this.mostRows + SLACK) checkSize(this.wideRows, 0);
    if (this.rows.length >= LIMITS.pairs) throw tooLarge('the file', counted(LIMITS.pairs, 'row'));
    this.rows.push({ cells, line });
  }

  /** Equal cells become one string in memory. */
  private share(cell: string): string {
    if (cell.length < 2) return cell;
    const known = this.shared.get(cell);
    if (known === undefined && this.shared.size < 1 << 16) this.shared.set(cell, cell);
    return known ?? cell;
  }
}

export function parseRows(text: string, delimiter: string, mostRows?: number): Row[] {
  const collector = new RowCollector(mostRows);
  const tidy = tidied(text.replace(EXCEL_HINT, ''), delimiter);
  let [line, start] = [1, 0];
  Papa.parse<string[]>(tidy, {
    delimiter,
    newline: '\n',
    fastMode: false,
    step: ({ data, errors, meta }) => {
      if (errors.length > 0) {
        const problem =
          errors[0]?.code === 'MissingQuotes'
            ? 'a quote opens here and is never closed'
            : 'text follows a closing quote; a quote inside a quoted cell is written twice ("")';
        throw inputError(problem, { line });
      }
      collector.add(data, line);
      for (; start < meta.cursor; start++) if (tidy.charCodeAt(start) === 10) line++;
    },
  });
  return collector.rows;
}

// A spreadsheet runs a cell that starts with = + - or @, unless an apostrophe stands before it.
// Padding is trimmed on reading, unless apostrophes stand around it. A name that already looks
// guarded is guarded once more, so that reading always gives back what was written.

const FORMULA = /^'*[=+\-@]/;

function isPadded(name: string): boolean {
  let [start, end] = [0, name.length];
  while (name[start] === "'") start++;
  while (end > start && name[end - 1] === "'") end--;
  const core = name.slice(start, end);
  return core === '' || core !== core.trim();
}

export function guarded(name: string): string {
  if (isPadded(name)) return `'${name}'`;
  return FORMULA.test(name) ? `'${name}` : name;
}

export function unguarded(cell: string): string {
  if (cell[0] !== "'") return cell;
  if (cell.length > 1 && cell.endsWith("'") && isPadded(cell)) return cell.slice(1, -1);
  return FORMULA.test(cell) ? cell.slice(1) : cell;
}

/** Also quotes whatever could be taken for another delimiter or for a rule. */
export function csvLine(cells: readonly string[], delimiter = ','): string {
  const quotes = (cell: string): boolean => /[\t;,|>⇒→⟹{#]|^[[<]/.test(cell);
  return `${Papa.unparse([[...cells]], { delimiter, quotes })}\n`;
}
