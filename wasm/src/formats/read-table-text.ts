// Tables in text: which format a text has, and its reader.

import type { CellReader } from '../input/cell-kinds.ts';
import { inputError } from '../input/faults.ts';
import { sampleLines } from '../input/text.ts';
import { quoted } from '../model/wording.ts';
import { checkedDelimiter, guessDelimiter, parseRows } from './csv.ts';
import { kindOfText, looksLikeXml, wrongKind } from './identify.ts';
import { basketsFit } from './tables/baskets.ts';
import { looksLikeCxt, readCxt } from './tables/cxt.ts';
import {
  checkNotForeign,
  checkRowsPlausible,
  checkTablePlausible,
  notRead,
  SENTENCE_WORD,
} from './tables/foreign.ts';
import { isShape, longTest, otherShape, readGrid } from './tables/grid.ts';
import { allDistinct, type KindOf } from './tables/guesses.ts';
import { longFit } from './tables/long.ts';
import { noting } from './tables/notes.ts';
import { pairsFit } from './tables/pairs.ts';
import { looksLikeArff, readArff } from './tools/arff.ts';
import { readCex } from './tools/cex.ts';
import { looksLikeClj, looksLikePrinted, readClj, readPrinted } from './tools/clj.ts';
import { looksLikeFimi, readFimi } from './tools/fimi.ts';
import { looksLikeSlf, readGalicia, readSlf } from './tools/galicia.ts';
import { looksLikeColibri, looksLikeOal, readColibri, readOal } from './tools/named-lists.ts';
import { looksLikeRcft, readRcft } from './tools/rcft.ts';
import type { Found, TableFormat, TableOptions } from './types.ts';
import { readXml, rootName } from './xml.ts';

type Reader = (text: string, options: TableOptions, reader: CellReader) => Found;

const READERS: Partial<Record<TableFormat, Reader>> = {
  arff: readArff,
  cex: readCex,
  clj: readClj,
  colibri: readColibri,
  cxt: readCxt,
  fimi: readNumbers,
  galicia: readGalicia,
  oal: readOal,
  printed: readPrinted,
  rcft: readRcft,
  slf: readSlf,
};

const XML_FORMATS = new Map<string, TableFormat>([
  ['ConceptualSystem', 'cex'],
  ['Galicia_Document', 'galicia'],
  ['BinaryContext', 'galicia'],
  ['document', 'ods'],
]);
const OTHER_XML = new Map([
  ['graphml', 'GraphML'],
  ['conceptualSchema', 'a ToscanaJ schema (.csx)'],
  ['Workbook', 'an Excel 2003 XML workbook'],
  ['svg', 'an SVG picture'],
]);

function formatOfXml(text: string): TableFormat {
  const root = rootName(text);
  const format = XML_FORMATS.get(root);
  if (format && (format !== 'ods' || text.includes('opendocument'))) return format;
  checkNotForeign(`<${root}>`);
  // A small file may be one of ours with a slip in its first tag, so its faults are told first.
  if (text.length < 1 << 16) readXml(text);
  return notRead(OTHER_XML.get(root) ?? `XML with the root ${quoted(root)}`);
}

export function guessFormat(text: string, options: TableOptions, reader: CellReader): TableFormat {
  if (looksLikeXml(text)) return formatOfXml(text);
  if (looksLikeArff(text)) return 'arff';
  if (looksLikeClj(text)) return 'clj';
  if (looksLikeSlf(text)) return 'slf';
  const { delimiter, headerRow, objectColumn, dataRow, attributeColumn, valueColumn } = options;
  if (
    (delimiter ?? headerRow ?? objectColumn ?? dataRow ?? attributeColumn ?? valueColumn) !==
    undefined
  )
    return 'csv';
  if (looksLikeCxt(text)) return 'cxt';
  if (looksLikeRcft(text)) return 'rcft';
  if (looksLikePrinted(text)) return 'printed';
  if (looksLikeColibri(text) && !/[=-]>|[⇒→]/.test(text.slice(0, 2000))) return 'colibri';
  if (kindOfText(text) === 'rules')
    throw inputError(wrongKind('table', 'rules'), { option: 'format' });
  if (looksLikeFimi(text)) return 'fimi';
  if (looksLikeOal(text, reader)) return 'oal';
  checkNotForeign(text);
  return 'csv';
}

const spacedRows = (text: string): { cells: string[]; line: number }[] =>
  sampleLines(text).map((content, i) => ({ cells: content.trim().split(/\s+/), line: i + 1 }));

/** Two or three numbers on every line may as well be an object, an attribute and a value. */
function readNumbers(text: string, options: TableOptions, reader: CellReader): Found {
  const found = readFimi(text, reader);
  const rows = spacedRows(text);
  if (options.format || new Set(rows.map(({ cells }) => cells.length)).size > 1) return found;
  const read = "Each line was read as the numbers of one object's attributes (FIMI).";
  if (rows[0]?.cells.length === 2) return noting(found, {}, [otherShape(read, 'pairs')]);
  return longFit(rows, reader.kindOf) === 'none'
    ? found
    : noting(found, {}, [otherShape(read, 'long')]);
}

/** Without another delimiter, spaces part cells if the words come again and make no sentences. */
function spacesPartWords(text: string, { format }: TableOptions, kindOf: KindOf): boolean {
  const lines = sampleLines(text).map((line) => line.trim());
  if (lines.some((line) => /[\t;,|]/.test(line)) || !lines.some((line) => line.includes(' ')))
    return false;
  if (isShape(format) && format !== 'csv') return true;
  if (lines.filter((line) => SENTENCE_WORD.test(line)).length > lines.length / 4) return false;
  const rows = spacedRows(text);
  const [first = [], ...rest] = rows.map(({ cells }) => cells);
  if (allDistinct([...first, ...rest.flat()])) return false;
  if (rest.every(({ length }) => length === first.length)) {
    return first.length > 2 || pairsFit(rows, kindOf) === 'sure';
  }
  // A column of answers such as "very good" stands under a heading, and repeats whole lines.
  const isHeaded = !rest.some((cells) => cells.some((cell) => first.includes(cell)));
  return basketsFit(rows, kindOf) === 'sure' && (!isHeaded || allDistinct(lines));
}

function readDelimited(given: string, options: TableOptions, reader: CellReader): Found {
  // MovieLens parts its cells with two colons.
  const text =
    !options.delimiter && /^(?:\w+::){2}[\d.:]+[\r\n]/.test(given)
      ? given.replaceAll('::', '\t')
      : given;
  const delimiter = checkedDelimiter(
    options.delimiter ??
      (spacesPartWords(text, options, reader.kindOf) ? ' ' : guessDelimiter(text)),
  );
  const isGuessed =
    !options.format &&
    (options.delimiter ?? options.headerRow ?? options.objectColumn) === undefined;
  if (isGuessed) {
    const rows = sampleLines(text).map((content, i) => ({
      cells: content.split(delimiter === ' ' ? / +/ : delimiter).map((cell) => cell.trim()),
      line: i + 1,
    }));
    checkRowsPlausible(rows, reader.kindOf, delimiter);
  }
  const found = readGrid(
    parseRows(text, delimiter, undefined, longTest(options, reader)),
    options,
    reader,
  );
  // A list of objects' names, with no attribute yet, is a table that Gradus writes.
  if (isGuessed && !/^\s*(?:[,;\t]|"?(?:objects?|names?|binary CSV)\b)/i.test(text))
    checkTablePlausible(found, reader.kindOf);
  return { ...found, understood: { delimiter, ...found.understood } };
}

export function readText(
  text: string,
  format: TableFormat,
  options: TableOptions,
  reader: CellReader,
): Found {
  const found = (READERS[format] ?? readDelimited)(text, options, reader);
  return noting(found, { format });
}
