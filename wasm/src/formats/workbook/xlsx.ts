// Excel's workbooks (ECMA-376).

import { isMissing } from '../../input/cell-kinds.ts';
import { checkSize, inputError } from '../../input/faults.ts';
import type { GradusError } from '../../model/errors.ts';
import { quoted } from '../../model/wording.ts';
import { elementsAt, localName, readXml, type XmlElement } from '../xml.ts';
import { type Archive, damaged, eachElement } from './archive.ts';
import type { Range } from './merged.ts';
import { type Book, numberText, type SheetBuilder } from './sheet.ts';

/** Plain or formatted text, without its phonetic guides. */
function stringIn(element: XmlElement): string {
  return [...elementsAt(element, 't'), ...elementsAt(element, 'r', 't')]
    .map(({ text }) => text)
    .join('')
    .replace(/_x([0-9A-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** The built-in formats of dates and times: Western, East Asian, durations, East Asian, Thai. */
const DATE_FORMATS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
] as const;

function showsDate(code: string): boolean {
  const bare = code
    .replace(/\[([hms])+\]/gi, '$1')
    .replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|(?<=s)[.,]0+/gi, '');
  return /[dy]|mmm|h:m/i.test(bare) || (/[hms]/i.test(bare) && !/[0#?]/.test(bare));
}

/** For each cell style, whether it shows a date or a time. A typed 1/2 often turns into one. */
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
    const id = Number(numFmtId);
    return code === undefined
      ? DATE_FORMATS.some(([from, to]) => from <= id && id <= to)
      : showsDate(code);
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

function cellText(cell: XmlElement, { strings, dates, epoch }: Workbook, line: number): string {
  const { t: type = 'n', s: style = '0' } = cell.attributes;
  const [inline] = elementsAt(cell, 'is');
  if (inline) return stringIn(inline);
  const value = elementsAt(cell, 'v')[0]?.text ?? '';
  if (value === '') {
    if (type === 'str' || !isFormula(cell)) return '';
    throw withoutResult(cell, line);
  }
  if (type === 'b') return isSet(value.trim().toLowerCase()) ? 'TRUE' : 'FALSE';
  if (type === 'e') return isMissing(value) ? value : '#N/A';
  if (type === 's') {
    const text = strings[Number(value)];
    if (text === undefined) throw damaged(`a text of row ${line} is missing`);
    return text;
  }
  if (type !== 'n' || !Number.isFinite(Number(value))) return value;
  const date = dates[Number(style)]
    ? new Date(epoch + Math.round(Number(value) * 86_400) * 1000)
    : undefined;
  if (!date || Number.isNaN(+date)) return numberText(Number(value), isFormula(cell));
  const isTime = Number(value) >= 0 && Number(value) < 1;
  return isTime
    ? date.toISOString().slice(11, 19)
    : date.toISOString().replace(/(?:T00:00:00)?\.000Z$/, '');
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

function readRows(xml: string, workbook: Workbook, sheet: SheetBuilder): void {
  let placeholder: GradusError | undefined;
  let hasResults = !workbook.recalculates;
  let line = 0;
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
      if ((cell.attributes.t ?? 'n') === 'n') sheet.numbers.add(text);
      checkSize(0, column);
      cells[column] = text;
    }
    sheet.add(cells, line, isSet(row.attributes.hidden));
  }
  // XlsxWriter saves 0 as the result of every formula.
  if (placeholder && !hasResults) throw placeholder;
  for (const range of mergedRanges(xml)) sheet.merges.push(range);
  for (const { attributes } of eachElement(xml, 'col', 'the sheet')) {
    if (isSet(attributes.hidden))
      sheet.hiddenColumns.push([Number(attributes.min) - 1, Number(attributes.max) - 1]);
  }
}

/** The parts that a part refers to. A target starts from that part's folder, or with / from the top. */
function relationsOf(
  archive: Archive,
  path: string,
): { id?: string; type?: string; path: string }[] {
  const folder = path.split('/');
  const name = folder.pop();
  const xml = archive.text([...folder, '_rels', `${name}.rels`].join('/'));
  if (xml === undefined) return [];
  return elementsAt(readXml(xml, 'the list of parts'), 'Relationship').map(
    ({ attributes: { Id, Type, Target = '' } }) => {
      const steps = /^[/\\]/.test(Target) ? [] : [...folder];
      for (const step of Target.split(/[/\\]/)) {
        if (step === '..') steps.pop();
        else if (step !== '.' && step !== '') steps.push(step);
      }
      const spaced = steps.join('/').replaceAll('%20', ' ');
      return {
        id: Id,
        type: Type?.split('/').at(-1),
        path: archive.names.includes(spaced.toLowerCase()) ? spaced : steps.join('/'),
      };
    },
  );
}

/** Undefined if the archive has no workbook part. */
export function readXlsx(archive: Archive): Book | undefined {
  const path =
    relationsOf(archive, '').find(({ type }) => type === 'officeDocument')?.path ??
    'xl/workbook.xml';
  const book = archive.text(path);
  if (book === undefined) return undefined;
  const relations = relationsOf(archive, path);
  const partOfType = (name: string): string | undefined =>
    archive.text(relations.find(({ type }) => type === name)?.path ?? `xl/${name}.xml`);
  const targets = new Map(relations.map(({ id, path }) => [id, path]));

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
  const sheets = elementsAt(root, 'sheets', 'sheet').map(({ attributes }) => {
    const { name = '', state = 'visible' } = attributes;
    const read = (into: SheetBuilder): void => {
      const id = Object.entries(attributes).find(([key]) => localName(key) === 'id')?.[1];
      const xml = archive.text(targets.get(id) ?? '');
      if (xml === undefined) throw damaged(`the sheet ${quoted(name)} is missing`);
      readRows(xml, workbook, into);
    };
    return { name, hidden: state !== 'visible', read };
  });
  return { format: 'xlsx', sheets };
}
