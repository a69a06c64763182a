import { optionError } from '../degrees/option-error.ts';
import { type CellReader, cellReader, needsScaling } from '../input/cell-kinds.ts';
import { checkChoice, checkSize, inputError } from '../input/faults.ts';
import { isObject, looksLikeJson, parseJson } from '../input/json.ts';
import { checkedSource, decode, isZip, type Source } from '../input/text.ts';
import type { Table } from '../model/values.ts';
import { counted, quoted } from '../model/wording.ts';
import { projectAt } from '../project/validate.ts';
import { checkedDelimiter, guessDelimiter, parseRows } from './csv.ts';
import { kindOfJson, kindOfText, looksLikeXml, wrongKind } from './identify.ts';
import { tidyCells } from './tables/cells.ts';
import { readCex } from './tables/cex.ts';
import { looksLikeCxt, readCxt } from './tables/cxt.ts';
import { looksLikeFimi, readFimi } from './tables/fimi.ts';
import { type FoundGrid, readGrid } from './tables/grid.ts';
import { numbersIn, readJsonTable, rowsOfList } from './tables/json.ts';
import { readSheet } from './tables/xlsx.ts';
import {
  type Found,
  type Layout,
  TABLE_FORMATS,
  type TableFormat,
  type TableOptions,
  type TableReading,
} from './types.ts';

function checkOptions(options: TableOptions): void {
  checkChoice('format', options.format, TABLE_FORMATS);
  checkChoice('decimal', options.decimal, ['.', ',']);
  checkChoice('missing', options.missing, ['refuse', 'zero', 'skip']);
  checkChoice('ragged', options.ragged, ['refuse', 'pad']);
  checkChoice('duplicates', options.duplicates, ['refuse', 'number']);
  for (const [option, words] of [
    ['headerRow', 'header row'],
    ['objectColumn', 'object column'],
  ] as const) {
    const value = options[option];
    if (value === undefined || (Number.isInteger(value) && value >= 0)) continue;
    throw optionError(
      option,
      `${words}: expected a number from 1, or 0 for none, found ${quoted(value)}`,
    );
  }
}

function guessFormat(text: string, options: TableOptions): TableFormat {
  if (looksLikeJson(text)) return 'json';
  if (looksLikeXml(text)) return 'cex';
  if ((options.delimiter ?? options.headerRow ?? options.objectColumn) !== undefined) return 'csv';
  if (looksLikeCxt(text)) return 'cxt';
  if (kindOfText(text) === 'rules')
    throw inputError(wrongKind('table', 'rules'), { option: 'format' });
  return looksLikeFimi(text) ? 'fimi' : 'csv';
}

function noting(
  found: FoundGrid,
  understood: Partial<Layout>,
  notices: readonly string[] = [],
): FoundGrid {
  return {
    ...found,
    understood: { ...understood, ...found.understood },
    notices: [...notices, ...(found.notices ?? [])],
  };
}

function readJson(text: string, options: TableOptions, reader: CellReader): FoundGrid {
  const json = parseJson(text);
  const kind = kindOfJson(json);
  if (kind === 'project') {
    const { table, semantics } = projectAt(json);
    if (!table) throw inputError('expected a table, but the project holds only rules');
    return { table, semantics };
  }
  if (kind !== 'table') throw inputError(wrongKind('table', kind));
  if (!Array.isArray(json)) return readJsonTable(json, reader);
  const { table, notices } = tidyCells(
    {
      ...readGrid(
        rowsOfList(json),
        isObject(json[0]) ? { ...options, headerRow: 1 } : options,
        reader,
      ),
      lines: [],
      columns: [],
    },
    options,
    reader,
    numbersIn(json),
  );
  return { table, notices };
}

function readText(text: string, options: TableOptions, reader: CellReader): FoundGrid {
  const format = options.format ?? guessFormat(text, options);
  if (format === 'xlsx')
    throw inputError('the file is not an .xlsx workbook', { option: 'format' });
  if (format === 'json') return noting(readJson(text, options, reader), { format });
  if (format === 'cex') return noting(readCex(text, options, reader), { format });
  if (format === 'cxt') return noting(readCxt(text, reader), { format });
  if (format === 'fimi') return noting(readFimi(text, reader), { format });
  const delimiter = checkedDelimiter(options.delimiter ?? guessDelimiter(text));
  const grid = noting(readGrid(parseRows(text, delimiter), options, reader), { format, delimiter });
  return grid.understood?.format === 'pairs' ? grid : tidyCells(grid, options, reader);
}

function readSource(source: Source, options: TableOptions, reader: CellReader): FoundGrid {
  if (!isZip(source)) {
    const { text, encoding, notices } = decode(source, options.encoding);
    return noting(readText(text, options, reader), encoding ? { encoding } : {}, notices);
  }
  const { rows, name, sheets, numbers, notices: merges } = readSheet(source, options.sheet);
  const guessed = sheets.length > 1 && options.sheet === undefined;
  const choice = guessed ? [`Of ${sheets.length} sheets, ${quoted(name)} was read.`] : [];
  const notices = [...choice, ...merges];
  const grid = noting(readGrid(rows, options, reader), { format: 'xlsx', sheet: name }, notices);
  return {
    ...(grid.understood?.format === 'pairs' ? grid : tidyCells(grid, options, reader, numbers)),
    sheets,
  };
}

function transposed({ objects, attributes, rows }: Table): Table {
  checkSize(attributes.length, objects.length);
  const columns = attributes.map((_, i) => rows.map((row) => row[i] as string));
  return { objects: attributes, attributes: objects, rows: columns };
}

/** Rules tell attributes by name alone, so each needs one of its own. */
function withDistinctAttributes(found: FoundGrid, options: TableOptions): Found {
  const { table, columns, understood, notices = [] } = found;
  const taken = new Set(table.attributes);
  const seen = new Map<string, number>();
  const position = (i: number): number => columns?.[i] ?? i + 1;
  const renamed: string[] = [];
  const attributes = table.attributes.map((name, i) => {
    const earlier = seen.get(name);
    seen.set(name, i);
    if (earlier === undefined && name !== '') return name;
    if (options.duplicates !== 'number') {
      const noun = columns?.length ? 'column' : 'attribute';
      const problem =
        earlier === undefined
          ? `${noun} ${position(i)} has no name; name it`
          : `${noun}s ${position(earlier)} and ${position(i)} are both called ${quoted(name)}; rename one`;
      const line = columns?.length ? understood?.headerRow || undefined : undefined;
      throw inputError(`${problem}, or choose to number duplicates`, {
        line,
        attribute: i,
        option: 'duplicates',
      });
    }
    let number = name === '' ? position(i) : 2;
    const numberedName = (): string => (name === '' ? `column ${number}` : `${name} (${number})`);
    while (taken.has(numberedName())) number++;
    taken.add(numberedName());
    renamed.push(numberedName());
    return numberedName();
  });
  if (renamed.length === 0) return found;
  const notice = `Numbered ${counted(renamed.length, 'attribute')} without a name of its own, first ${quoted(renamed[0])}.`;
  return { ...found, table: { ...table, attributes }, notices: [...notices, notice] };
}

/** In a table of crosses an empty cell plainly means no; among degrees it may be an oversight. */
function emptyCellsNotice({ rows }: Table, { bottom, top }: CellReader): string[] {
  let empty = 0;
  let graded = false;
  for (const row of rows) {
    for (const cell of row) {
      if (cell === '') empty++;
      else if (cell !== bottom && cell !== top) graded ||= !/^[01]\.0+$/.test(cell);
    }
  }
  if (empty === 0 || !graded) return [];
  return [
    `${counted(empty, 'empty cell')} ${empty === 1 ? 'was' : 'were'} read as degree ${bottom}.`,
  ];
}

/** Reads a table in any known format, and says what it understood. */
export function readTable(input: Source, given: TableOptions = {}): TableReading {
  const options = given ?? {};
  checkOptions(options);
  const reader = cellReader(options.logic);
  let read = readSource(checkedSource(input), options, reader);
  if (options.transpose) read = { ...read, table: transposed(read.table), lines: [], columns: [] };
  const {
    table,
    notices = [],
    lines = [],
    understood,
    sheets,
    degrees,
    semantics,
  } = withDistinctAttributes(read, options);
  const manyValued = needsScaling(table, options.logic ?? semantics?.logic);
  return {
    table,
    notices: manyValued || options.raw ? notices : [...notices, ...emptyCellsNotice(table, reader)],
    understood: understood as Layout,
    lines,
    needsScaling: manyValued,
    ...(sheets && { sheets }),
    ...(degrees && { degrees }),
    ...(semantics && { semantics }),
  };
}
