// Workbooks (ECMA-376). Ready-made readers allocate by the addresses and sizes that a file claims,
// so this one takes the few parts it needs straight from the ZIP and XML libraries.

import { Unzip, UnzipInflate } from 'fflate';
import { checkSize, inputError, sheetIndex } from '../../input/faults.ts';
import { feed, joined, sizeGuard } from '../../input/inflate.ts';
import { decode } from '../../input/text.ts';
import { GradusError } from '../../model/errors.ts';
import { quoted } from '../../model/wording.ts';
import { type Row, RowCollector } from '../csv.ts';
import { elementsAt, localName, readXml, type XmlElement } from '../xml.ts';
import { type Range, unmerged } from './merged.ts';

export interface Sheet {
  readonly rows: readonly Row[];
  readonly notices: readonly string[];
  /** The texts of the cells that hold numbers, whose point is a decimal point in any language. */
  readonly numbers: ReadonlySet<string>;
  readonly name: string;
  readonly sheets: readonly string[];
}

type Parts = (path: string) => string | undefined;

function damaged(problem: string): GradusError {
  return inputError(`the workbook is damaged: ${problem}`);
}

function unpack(bytes: Uint8Array): Parts {
  const parts = new Map<string, Uint8Array>();
  const guard = sizeGuard('the workbook');
  let open = 0;
  const archive = new Unzip((file) => {
    if (!/\.(?:xml|rels)$/i.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    open++;
    file.ondata = (error, chunk, final) => {
      if (error) throw error;
      chunks.push(guard(chunk));
      if (!final) return;
      parts.set(file.name.replaceAll('\\', '/').toLowerCase(), joined(chunks.splice(0)));
      open--;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  try {
    feed(archive, bytes);
  } catch (error) {
    throw error instanceof GradusError ? error : damaged('it cannot be unpacked');
  }
  if (open > 0) throw damaged('it is cut short');
  return (path) => {
    const part = parts.get(path.toLowerCase());
    return part && decode(part).text;
  };
}

/** Parses the elements of one name one by one, since a tree of a whole sheet would be huge. */
function* eachElement(xml: string, name: string, part: string): Generator<XmlElement> {
  if (/<!(?:DOCTYPE|ENTITY)/.test(xml)) throw inputError('XML that declares entities is not read');
  const opening = new RegExp(`<((?:\\w{1,20}:)?${name})(?=[\\s/>])[^<>]*>`, 'g');
  for (let match = opening.exec(xml); match; match = opening.exec(xml)) {
    if (!match[0].endsWith('/>')) {
      const closing = xml.indexOf(`</${match[1]}`, opening.lastIndex);
      if (closing < 0) throw damaged(`${part} is cut short`);
      opening.lastIndex = xml.indexOf('>', closing) + 1 || xml.length;
    }
    yield readXml(xml.slice(match.index, opening.lastIndex), part);
  }
}

/** Plain or formatted text, without its phonetic guides. */
function stringIn(element: XmlElement): string {
  return [...elementsAt(element, 't'), ...elementsAt(element, 'r', 't')]
    .map(({ text }) => text)
    .join('')
    .replace(/_x([0-9A-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** For each cell style, whether it shows a date. A typed 1/2 often turns into one. */
function dateStyles(xml: string | undefined): boolean[] {
  if (xml === undefined) return [];
  const root = readXml(xml, 'the list of styles');
  const codes = new Map(
    elementsAt(root, 'numFmts', 'numFmt').map(({ attributes }) => [
      attributes.numFmtId,
      attributes.formatCode,
    ]),
  );
  return elementsAt(root, 'cellXfs', 'xf').map(({ attributes: { numFmtId } }) => {
    const code = codes.get(numFmtId)?.slice(0, 255);
    if (code === undefined) return Number(numFmtId) >= 14 && Number(numFmtId) <= 22;
    return /[dy]|mmm|h:m/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ''));
  });
}

interface Workbook {
  readonly strings: readonly string[];
  readonly dates: readonly boolean[];
  /** The day that has the number 0, in milliseconds. */
  readonly epoch: number;
  /** Its writer leaves formulas to the spreadsheet that opens it. */
  readonly recalculates: boolean;
}

const isSet = (flag: string | undefined): boolean => flag === '1' || flag === 'true';
const isFormula = (cell: XmlElement): boolean => elementsAt(cell, 'f').length > 0;

function withoutResult({ attributes: { r: address = '' } }: XmlElement, line: number): GradusError {
  const problem = `the formula in cell ${quoted(address)} has no saved result; open the workbook in a spreadsheet, recalculate it and save it`;
  return inputError(problem, { line });
}

/** Without the noise of floating point, which makes 1 − 0.94 differ from 0.06. */
function numberText(value: number, isComputed: boolean): string {
  const short = Number(value.toFixed(10));
  const isNoise = Math.abs(value - short) < 2e-15 && (short !== 0 || isComputed);
  // A spreadsheet shows 15 digits of the 17 that it stores.
  return String(isNoise ? short : Number(value.toPrecision(15)));
}

function cellText(cell: XmlElement, { strings, dates, epoch }: Workbook, line: number): string {
  const { t: type = 'n', s: style = '0' } = cell.attributes;
  const [inline] = elementsAt(cell, 'is');
  if (inline) return stringIn(inline);
  const value = elementsAt(cell, 'v')[0]?.text ?? '';
  if (value === '') {
    if (type === 'str' || !isFormula(cell)) return '';
    throw withoutResult(cell, line);
  }
  if (type === 'b') return value === '0' ? 'FALSE' : 'TRUE';
  if (type === 's') {
    const text = strings[Number(value)];
    if (text === undefined) throw damaged(`a text of row ${line} is missing`);
    return text;
  }
  if (type !== 'n' || !Number.isFinite(Number(value))) return value;
  const date = dates[Number(style)]
    ? new Date(epoch + Math.round(Number(value) * 86_400) * 1000)
    : undefined;
  if (date && !Number.isNaN(+date)) return date.toISOString().replace(/(?:T00:00:00)?\.000Z$/, '');
  return numberText(Number(value), isFormula(cell));
}

function columnIndex(address: string | undefined): number | undefined {
  const letters = /^[A-Z]{1,7}/.exec(address ?? '')?.[0];
  return letters
    ? [...letters].reduce((sum, c) => sum * 26 + c.charCodeAt(0) - 64, 0) - 1
    : undefined;
}

function mergedRanges(xml: string): Range[] {
  return Array.from(eachElement(xml, 'mergeCell', 'the sheet')).flatMap(
    ({ attributes }): Range[] => {
      const [name, from, top, to, bottom] =
        /^([A-Z]+)(\d+):([A-Z]+)(\d+)$/.exec(attributes.ref ?? '') ?? [];
      if (!name) return [];
      const columns = [columnIndex(from) ?? 0, columnIndex(to) ?? 0] as const;
      return [{ name, lines: [Number(top), Number(bottom)], columns }];
    },
  );
}

function readRows(xml: string, workbook: Workbook): Omit<Sheet, 'name' | 'sheets'> {
  const collector = new RowCollector();
  const numbers = new Set<string>();
  let placeholder: GradusError | undefined;
  let hasResults = !workbook.recalculates;
  let [line, width] = [0, 0];
  for (const row of eachElement(xml, 'row', 'the sheet')) {
    line = Number(row.attributes.r) || line + 1;
    const cells: string[] = [];
    let column = -1;
    for (const cell of elementsAt(row, 'c')) {
      column = columnIndex(cell.attributes.r) ?? column + 1;
      const text = cellText(cell, workbook, line);
      if (!hasResults && isFormula(cell)) {
        placeholder ??= withoutResult(cell, line);
        hasResults = text !== '0';
      }
      if (text.trim() === '') continue;
      if ((cell.attributes.t ?? 'n') === 'n') numbers.add(text);
      checkSize(0, column);
      while (cells.length < column) cells.push('');
      cells[column] = text;
    }
    width = Math.max(width, cells.length);
    collector.add(cells, line);
  }
  // XlsxWriter saves 0 as the result of every formula.
  if (placeholder && !hasResults) throw placeholder;
  // A sheet does not store empty cells, so none of its rows is ragged.
  checkSize(width > 2 ? collector.rows.length - 100 : 0, width - 1);
  const rows = collector.rows.map((row) => ({
    ...row,
    cells: row.cells.concat(new Array<string>(width - row.cells.length).fill('')),
  }));
  return { ...unmerged(rows, mergedRanges(xml)), numbers };
}

/** The sheet asked for, or else the first visible one with a table's worth of rows. */
export function readSheet(bytes: Uint8Array, asked: string | number | undefined): Sheet {
  const parts = unpack(bytes);
  const [book, links] = [parts('xl/workbook.xml'), parts('xl/_rels/workbook.xml.rels')];
  if (book === undefined || links === undefined) {
    throw inputError(
      'the file is a ZIP archive but no .xlsx workbook; save the table as .xlsx or CSV',
    );
  }
  const relations = elementsAt(readXml(links, 'the list of parts'), 'Relationship').map(
    (r) => r.attributes,
  );
  const partAt = (target = ''): string | undefined =>
    parts(target.startsWith('/') ? target.slice(1) : `xl/${target}`);
  const partOfType = (type: string): string | undefined =>
    partAt(relations.find(({ Type }) => Type?.endsWith(`/${type}`))?.Target ?? `${type}.xml`);
  const targets = new Map(relations.map(({ Id, Target }) => [Id, Target]));

  const root = readXml(book, 'the list of sheets');
  const from1904 = isSet(elementsAt(root, 'workbookPr')[0]?.attributes.date1904);
  const workbook: Workbook = {
    strings: Array.from(
      eachElement(partOfType('sharedStrings') ?? '', 'si', 'the list of texts'),
      stringIn,
    ),
    dates: dateStyles(partOfType('styles')),
    epoch: from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30),
    recalculates: isSet(elementsAt(root, 'calcPr')[0]?.attributes.fullCalcOnLoad),
  };
  const entries = elementsAt(root, 'sheets', 'sheet').map(({ attributes }) => attributes);
  const sheets = entries.map(({ name }) => name ?? '');
  const sheetAt = (index: number): Sheet => {
    const id = Object.entries(entries[index] ?? {}).find(([key]) => localName(key) === 'id')?.[1];
    const xml = partAt(targets.get(id));
    if (xml === undefined) throw damaged(`the sheet ${quoted(sheets[index])} is missing`);
    return { ...readRows(xml, workbook), name: sheets[index] as string, sheets };
  };
  if (asked !== undefined) return sheetAt(sheetIndex(sheets, asked));

  let fallback: Sheet | undefined;
  for (const [index, { state = 'visible' }] of entries.slice(0, 20).entries()) {
    if (state !== 'visible') continue;
    const sheet = sheetAt(index);
    if (sheet.rows.length > 1 && (sheet.rows[0]?.cells.length ?? 0) > 1) return sheet;
    if (sheet.rows.length > (fallback?.rows.length ?? 0)) fallback = sheet;
  }
  if (fallback) return fallback;
  throw inputError('the workbook is empty; expected a table');
}
