// Delimited text to rows of cells and back. What the rows mean is decided elsewhere.

import Papa from 'papaparse';
import { optionError } from '../degrees/option-error.ts';
import { isMissing, markOf } from '../input/cell-kinds.ts';
import { checkSize, inputError, LIMITS, tooLarge } from '../input/faults.ts';
import { sampleLines } from '../input/text.ts';
import { counted, quoted } from '../model/wording.ts';
import { fromLiteral, toLiteral } from './literal-names.ts';

/** A row that is not blank. Its cells come without padding. */
export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
  /** In a sheet: one text, merged across the columns. */
  readonly isHeading?: boolean;
}

/** In order of preference: a file with tabs or semicolons has commas as text or decimal marks. */
const DELIMITERS = ['\t', ';', ',', '|'];
/** One comma, as a decimal mark or as in "Smith, A." */
const TEXT_COMMA = /^[+-]?[\d.]*,\d+\s*%?$|^[^\t;,]+, [^\t;,]+$/;
const EXCEL_HINT = /^"?sep=(.)"?[,;\t]*(?=[\r\n])/i;

/** A good delimiter is on most lines, and leaves no other delimiter inside the cells. */
function fitness(lines: readonly string[], delimiter: string): number {
  const split = lines.filter((line) => line.includes(delimiter));
  if (split.length === 0) return 0;
  const cells = split.flatMap((line) => line.split(delimiter, 50)).map((cell) => cell.trim());
  const clean = cells.filter((cell) => !/[\t;,]/.test(cell) || TEXT_COMMA.test(cell));
  const filled = cells.filter((cell) => cell !== '').length;
  return split.length / lines.length + 1 - (cells.length - clean.length) / Math.max(1, filled);
}

export function guessDelimiter(text: string): string {
  const hint = EXCEL_HINT.exec(text)?.[1];
  if (hint !== undefined) return hint;
  const lines = sampleLines(text);
  const [first = '', ...rest] = lines.map((line) => line.trim());
  const isDegree = (line: string): boolean => /^(?:0(?:,\d+)?|1(?:,0+)?)$/.test(line);
  const oneColumnOfDecimals =
    (isDegree(first) || !/[,\t]/.test(first)) &&
    rest.every(isDegree) &&
    rest.some((line) => /,(?![01]$)/.test(line));
  if (oneColumnOfDecimals) return ';';

  const spaced = (line: string): boolean => {
    const last = /\S +("[^"]*"|\S+)$/.exec(line)?.[1] ?? '';
    return /^(?:[\d.,/%]+|".*")$/.test(last) || isMissing(last) || markOf(last) !== undefined;
  };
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

/** Papa Parse wants one kind of line end, no padding before a quote, and no runs of spaces. */
function tidied(given: string, delimiter: string): string {
  const text = `${given.replace(/\r\n?/g, '\n')}\n`;
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const pattern =
    delimiter === ' '
      ? /(?<=^|[ \n])"| +/g
      : new RegExp(`(?<=^|[${mark}\\n])(?:(?!${mark})[ \\t\\u00a0]){0,200}"`, 'g');
  const parts: string[] = [];
  let copied = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const after = pattern.lastIndex;
    const atEdge = (text[match.index - 1] ?? '\n') === '\n' || text[after] === '\n';
    const replacement = match[0].endsWith('"') ? '"' : atEdge ? '' : ' ';
    if (replacement !== match[0]) {
      parts.push(text.slice(copied, match.index), replacement);
      copied = after;
    }
    if (replacement !== '"') continue;
    let end = text.indexOf('"', after);
    while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
    if (end < 0) break;
    pattern.lastIndex = end + 1;
  }
  return parts.join('') + text.slice(copied);
}

/** Room for titles, a header and a column of names, before the exact limits apply. */
const SLACK = 100;
const NO_NAME = /^(?:[01]|0?[.,]\d+)$/;

/** Is this the start of a table that takes a line for each cell? */
export type LongTest = (rows: readonly Row[]) => boolean;

/** Gathers rows, and stops a file that is past the limits before it fills the memory. */
export class RowCollector {
  readonly rows: Row[] = [];
  private readonly mostRows: number;
  private readonly isLong?: LongTest;
  private long?: boolean;
  private readonly shared = new Map<string, string>();
  private wideRows = 0;
  private unpairedRows = 0;
  private cellCount = 0;

  constructor(mostRows: number = LIMITS.objects, isLong?: LongTest) {
    this.mostRows = mostRows;
    this.isLong = isLong;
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
    if (extent > 2 && ++this.wideRows > this.mostRows + SLACK) this.pastObjects();
    // A pair list has more rows than objects, and at most two of its attributes are 0 or 1.
    const isPair = extent === 2 && !NO_NAME.test(cells[1] as string);
    if (!isPair && ++this.unpairedRows > 2 * this.mostRows + SLACK) this.pastObjects();
    if (this.rows.length >= LIMITS.pairs) throw tooLarge('the file', counted(LIMITS.pairs, 'row'));
    this.rows.push({ cells, line });
  }

  private pastObjects(): void {
    this.long ??= this.isLong?.(this.rows) ?? false;
    if (!this.long) checkSize(Math.max(this.wideRows, this.unpairedRows), 0);
  }

  /** Equal cells become one string in memory. */
  private share(cell: string): string {
    if (cell.length < 2) return cell;
    const known = this.shared.get(cell);
    if (known === undefined && this.shared.size < 1 << 16) this.shared.set(cell, cell);
    return known ?? cell;
  }
}

/** Markdown underlines a table's header. Anywhere else, or without outer bars, a dash is a cell. */
function isRuler(given: readonly string[], line: number, above: readonly Row[]): boolean {
  const cells = given.map((cell) => cell.trim());
  if (
    cells.every((cell) =>
      /^(?::?-{3,}:?|[-+=]*(?:[-=]\+|\+[-=])[-+=]{2,})?$/.test(cell.slice(0, 500)),
    )
  )
    return true;
  const inner = cells[0] === '' && cells.at(-1) === '' ? cells.slice(1, -1) : cells;
  const isSecond = above.at(-1)?.line === line - 1 && (above.at(-2)?.cells.length ?? 0) < 2;
  return (
    isSecond &&
    inner.every((cell) => /^:?-+:?$/.test(cell)) &&
    (inner !== cells || cells.some((cell) => cell !== '-'))
  );
}

export function parseRows(
  text: string,
  delimiter: string,
  mostRows?: number,
  isLong?: LongTest,
): Row[] {
  const collector = new RowCollector(mostRows, isLong);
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
      if (delimiter !== '|' || !isRuler(data, line, collector.rows)) collector.add(data, line);
      for (; start < meta.cursor; start++) if (tidy.charCodeAt(start) === 10) line++;
    },
  });
  return collector.rows;
}

// A spreadsheet runs a cell that starts with = + - or @, unless an apostrophe stands before it.
// A name that already looks guarded is guarded once more, so that it reads back the same.
const FORMULA = /^'*[=+\-@]/;

export function guarded(name: string): string {
  const text = toLiteral(name, true);
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unguarded(cell: string): string {
  return cell[0] === "'" && FORMULA.test(cell) ? cell.slice(1) : fromLiteral(cell);
}

/** Also quotes whatever could be taken for another delimiter or for a rule. */
export function csvLine(cells: readonly string[], delimiter = ','): string {
  const quotes = (cell: string): boolean => /[\t;,|:>⇒→⟹{#]|^[[<]/.test(cell);
  return `${Papa.unparse([[...cells]], { delimiter, quotes })}\n`;
}
