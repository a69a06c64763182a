// A file of new cases. Its few rows tell little about its layout, and a row that says almost
// nothing looks like a note. But here the columns to expect are known, so less has to be guessed.
import { cellReader } from '../input/cell-kinds.ts';
import { inputError } from '../input/faults.ts';
import { looksLikeJson } from '../input/json.ts';
import { numbered } from '../input/names.ts';
import { decode, isZip, type Source } from '../input/text.ts';
import type { Semantics } from '../model/values.ts';
import { counted } from '../model/wording.ts';
import { guessDelimiter, parseRows, type Row, unguarded } from './csv.ts';
import { readTable } from './read-table.ts';
import { tidyCells } from './tables/cells.ts';
import type { TableReading } from './types.ts';

type Cases = Pick<TableReading, 'table' | 'lines' | 'notices'>;

/** Rows of nothing but delimiters, which a table's reader drops. */
function emptyRows(text: string, delimiter: string, after: number): Row[] {
  return text.split(/\r\n?|\n/).flatMap((written, index) => {
    const isEmpty = written.split(delimiter).every((cell) => /^\s*(?:"")?\s*$/.test(cell));
    const isRow = written.includes(delimiter) || written.includes('""');
    return isEmpty && isRow && index >= after ? { cells: [], line: index + 1 } : [];
  });
}

/** Undefined unless the first line names one of the columns. */
function readDelimited(
  text: string,
  columns: readonly string[],
  logic: Semantics['logic'],
): Cases | undefined {
  if (looksLikeJson(text) || /^\s*</.test(text)) return undefined;
  const delimiter = guessDelimiter(text);
  const [header, ...filled] = parseRows(text, delimiter);
  const names = header?.cells.map(unguarded) ?? [];
  if (!header || !names.some((name) => columns.includes(name))) return undefined;
  // R writes no heading for the rows' names.
  const isShort =
    filled.length > 0 &&
    filled.every(({ cells }) => cells.length === names.length + 1 && cells.at(-1));
  if (isShort && columns.includes(names[0] as string)) names.unshift('');
  const long = filled.find(({ cells }) => cells.slice(names.length).some(Boolean));
  if (long) {
    const problem = `the row has ${counted(long.cells.length, 'cell')}, but the header has ${names.length}`;
    throw inputError(problem, { line: long.line });
  }
  const body = [...filled, ...emptyRows(text, delimiter, header.line)].sort(
    (a, b) => a.line - b.line,
  );
  const first = columns.includes(names[0] as string) ? 0 : 1;
  const places = [...names.keys()].filter((place) => place >= first && names[place]);
  const table = {
    objects: numbered(body.length).map(
      (number, i) => (first && unguarded(body[i]?.cells[0] ?? '')) || number,
    ),
    attributes: places.map((place) => names[place] as string),
    rows: body.map(({ cells }) => places.map((place) => unguarded(cells[place] ?? ''))),
  };
  const found = { table, lines: body.map(({ line }) => line), understood: { delimiter } };
  const tidy = tidyCells(found, { raw: true }, cellReader(logic));
  const notices = tidy.notices?.map((note) => (typeof note === 'string' ? note : note.notice));
  return { table: tidy.table, lines: found.lines, notices: notices ?? [] };
}

/** The first column names the cases, unless it is one of the `columns`. */
export function readCases(
  source: Source,
  columns: readonly string[],
  logic?: Semantics['logic'],
): Cases {
  const delimited = isZip(source) ? undefined : readDelimited(decode(source).text, columns, logic);
  if (delimited) return delimited;
  const guessed = readTable(source, { logic, raw: true });
  if (!guessed.understood.objectColumn) return guessed;
  const unnamed = readTable(source, { logic, raw: true, objectColumn: 0, duplicates: 'number' });
  const known = ({ table }: Cases): number =>
    table.attributes.filter((name) => columns.includes(name)).length;
  return known(unnamed) > known(guessed) ? unnamed : guessed;
}
