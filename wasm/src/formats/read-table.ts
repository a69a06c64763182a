import { optionError } from '../degrees/option-error.ts';
import { type CellReader, cellReader, needsScaling } from '../input/cell-kinds.ts';
import { checkChoice, checkSize, inputError } from '../input/faults.ts';
import { looksLikeJson } from '../input/json.ts';
import { checkedSource, decode, isZip, type Source } from '../input/text.ts';
import type { Table } from '../model/values.ts';
import { counted, quoted } from '../model/wording.ts';
import { projectAt } from '../project/validate.ts';
import { kindOfJson, parseJsonOrLines, wrongKind } from './identify.ts';
import { readJsonTable } from './read-table-json.ts';
import { guessFormat, readText } from './read-table-text.ts';
import { isShape, longTest, readGrid } from './tables/grid.ts';
import { settleMissing } from './tables/missing.ts';
import { noting } from './tables/notes.ts';
import {
  type Found,
  type Layout,
  TABLE_FORMATS,
  type TableOptions,
  type TableReading,
} from './types.ts';
import { readSheet } from './workbook/index.ts';

function checkOptions(options: TableOptions): void {
  checkChoice('format', options.format, TABLE_FORMATS);
  checkChoice('decimal', options.decimal, ['.', ',']);
  checkChoice('missing', options.missing, ['refuse', 'zero', 'skip']);
  checkChoice('ragged', options.ragged, ['refuse', 'pad']);
  checkChoice('duplicates', options.duplicates, ['refuse', 'number']);
  for (const option of [
    'headerRow',
    'dataRow',
    'objectColumn',
    'attributeColumn',
    'valueColumn',
  ] as const) {
    const words = option.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`);
    const value = options[option];
    if (value === undefined || (Number.isInteger(value) && value >= 0)) continue;
    throw optionError(
      option,
      `${words}: expected a number from 1, or 0 for none, found ${quoted(value)}`,
    );
  }
}

function readJson(text: string, options: TableOptions, reader: CellReader): Found {
  const json = parseJsonOrLines(text);
  const kind = kindOfJson(json);
  if (kind === 'table') return readJsonTable(json, options, reader);
  if (kind !== 'project') throw inputError(wrongKind('table', kind));
  const { table, semantics } = projectAt(json);
  if (!table) throw inputError('expected a table, but the project holds only rules');
  // A project keeps unfinished work as it was typed.
  return settleMissing({ table, semantics }, options, reader, true);
}

function readWorkbook(source: Source, options: TableOptions, reader: CellReader): Found {
  const { rows, format, name, sheets, numbers, notices } = readSheet(
    source,
    options.sheet,
    longTest(options, reader),
  );
  const guessed = sheets.length > 1 && options.sheet === undefined;
  const choice = guessed ? [`Of ${sheets.length} sheets, ${quoted(name)} was read.`] : [];
  const found = readGrid(rows, options, reader, { typed: numbers });
  return { ...noting(found, { format, sheet: name }, [...choice, ...notices]), sheets };
}

function readDecoded(text: string, options: TableOptions, reader: CellReader): Found {
  const asked = options.format;
  // A shape says how to read the cells, wherever they come from.
  const isOpen =
    asked === undefined || (isShape(asked) && /^\s*(?:<\?xml|[[{][\s\S]*[\]}]\s*$)/.test(text));
  if (asked === 'json' || (isOpen && looksLikeJson(text))) {
    return { ...readJson(text, options, reader), understood: { format: 'json' } };
  }
  const format =
    asked === undefined || (isOpen && text.includes('opendocument'))
      ? guessFormat(text, options, reader)
      : asked;
  if (format === 'ods' && text.includes('opendocument')) return readWorkbook(text, options, reader);
  if (format === 'xlsx' || format === 'ods') {
    throw inputError(`the file is not an .${format} workbook`, { option: 'format' });
  }
  return readText(text, format, options, reader);
}

function readSource(source: Source, options: TableOptions, reader: CellReader): Found {
  if (isZip(source)) return readWorkbook(source, options, reader);
  const { text, encoding, notices } = decode(source, options.encoding);
  return noting(readDecoded(text, options, reader), encoding ? { encoding } : {}, notices);
}

function transposed({ objects, attributes, rows }: Table): Table {
  checkSize(attributes.length, objects.length);
  const columns = attributes.map((_, i) => rows.map((row) => row[i] as string));
  return { objects: attributes, attributes: objects, rows: columns };
}

/** Rules tell attributes by name alone, so each needs one of its own. */
function withDistinctAttributes(found: Found, options: TableOptions): Found {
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
  if (options.transpose && !read.isTransposed)
    read = { ...read, table: transposed(read.table), lines: [], columns: [] };
  const {
    table,
    notices: notes = [],
    lines = [],
    understood,
    sheets,
    degrees,
    semantics,
  } = withDistinctAttributes(read, options);
  const manyValued = needsScaling(table, options.logic ?? semantics?.logic);
  const notices = notes.map((note) => (typeof note === 'string' ? note : note.notice));
  const doubts = notes.filter((note) => typeof note !== 'string');
  return {
    table,
    notices: manyValued || options.raw ? notices : [...notices, ...emptyCellsNotice(table, reader)],
    understood: understood as Layout,
    ...(doubts.length > 0 && { doubts }),
    lines,
    needsScaling: manyValued,
    ...(sheets && { sheets }),
    ...(degrees && { degrees }),
    ...(semantics && { semantics }),
  };
}
