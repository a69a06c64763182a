// OpenDocument spreadsheets (OASIS ODF 1.3, part 3, section 9), zipped or as one flat XML file.

import { isMissing } from '../../input/cell-kinds.ts';
import { checkSize, inputError } from '../../input/faults.ts';
import { quoted } from '../../model/wording.ts';
import { elementsAt, localName, readXml, XmlElement } from '../xml.ts';
import { eachElement, eachMarkup } from './archive.ts';
import { type Book, columnName, numberText, type SheetBuilder } from './sheet.ts';

/** Writers choose their own prefixes. */
function attribute({ attributes }: XmlElement, name: string): string | undefined {
  for (const key in attributes) if (localName(key) === name) return attributes[key];
  return undefined;
}

function countOf(element: XmlElement, name: string): number {
  return Math.max(1, Math.floor(Number(attribute(element, name))) || 1);
}

const isHidden = (element: XmlElement): boolean =>
  (attribute(element, 'visibility') ?? 'visible') !== 'visible';

/** The text of a paragraph, without comments and drawings. */
function textIn({ children }: XmlElement): string {
  const partOf = (child: XmlElement['children'][number]): string => {
    if (!(child instanceof XmlElement)) return 'text' in child ? child.text : '';
    const name = localName(child.name);
    if (name === 's') return ' '.repeat(Math.min(countOf(child, 'c'), 100));
    if (name === 'tab' || name === 'line-break') return name === 'tab' ? '\t' : '\n';
    return name === 'annotation' || name === 'frame' ? '' : textIn(child);
  };
  return children.map(partOf).join('');
}

function cellText(cell: XmlElement, line: number, column: number, numbers: Set<string>): string {
  const type = attribute(cell, 'value-type');
  const shown = elementsAt(cell, 'p').map(textIn).join('\n');
  const [value, isFormula] = [attribute(cell, 'value'), attribute(cell, 'formula') !== undefined];
  // LibreOffice saves an error with the value 0, and shows it in the user's language.
  if (cell.attributes['calcext:value-type'] === 'error') return isMissing(shown) ? shown : '#N/A';
  if (isFormula && isMissing(shown)) return shown;
  if (type === 'boolean')
    return /^(?:true|1)$/i.test(attribute(cell, 'boolean-value') ?? shown) ? 'TRUE' : 'FALSE';
  if (type === 'date') return attribute(cell, 'date-value')?.replace(/T00:00:00$/, '') ?? shown;
  if (type === 'time')
    return attribute(cell, 'time-value')?.replace(/^PT(\d+)H(\d+)M([\d.]+)S$/, '$1:$2:$3') ?? shown;
  if (type !== 'string' && value && Number.isFinite(Number(value))) {
    const text = numberText(Number(value), isFormula);
    numbers.add(text);
    return text;
  }
  if (isFormula && type === undefined && elementsAt(cell, 'p').length === 0) {
    const problem = `the formula in cell ${quoted(columnName(column) + line)} has no saved result; open the workbook in a spreadsheet, recalculate it and save it`;
    throw inputError(problem, { line });
  }
  return attribute(cell, 'string-value') || shown;
}

function cellsOf(row: XmlElement, line: number, sheet: SheetBuilder): string[] {
  const cells: string[] = [];
  let column = 0;
  for (const cell of row.children) {
    if (!(cell instanceof XmlElement)) continue;
    const end = column + countOf(cell, 'number-columns-repeated');
    // A covered cell lies under a merged one, and is not shown.
    const text =
      localName(cell.name) === 'table-cell' ? cellText(cell, line, column, sheet.numbers) : '';
    if (text.trim() !== '') {
      checkSize(0, end - 1);
      for (let i = column; i < end; i++) cells[i] = text;
      const last = line + countOf(cell, 'number-rows-spanned') - 1;
      const right = column + Math.min(countOf(cell, 'number-columns-spanned'), 1 << 14) - 1;
      const name = `${columnName(column)}${line}:${columnName(right)}${last}`;
      if (last > line || right > column)
        sheet.merges.push({ name, lines: [line, last], columns: [column, right] });
    }
    column = end;
  }
  return cells;
}

/** Equal rows and cells are saved once with a count, which is huge for the empty rest of a sheet. */
function readTable(xml: string, sheet: SheetBuilder): void {
  let [line, column] = [1, 0];
  for (const element of eachElement(xml, 'table-column', 'the sheet')) {
    const count = countOf(element, 'number-columns-repeated');
    if (isHidden(element)) sheet.hiddenColumns.push([column, column + count - 1]);
    column += count;
  }
  for (const row of eachElement(xml, 'table-row', 'the sheet')) {
    const cells = cellsOf(row, line, sheet);
    const count = countOf(row, 'number-rows-repeated');
    if (cells.length > 0) {
      checkSize(count, cells.length - 1);
      for (let i = 0; i < count; i++) sheet.add(cells.slice(), line + i, isHidden(row));
    }
    line += count;
  }
}

export function readOds(xml: string): Book {
  if (!/<(?:\w{1,20}:)?spreadsheet[\s/>]/.test(xml)) {
    throw inputError(
      'the file is an OpenDocument text or drawing, not a spreadsheet; copy its table and paste that',
    );
  }
  const hiddenStyles = new Set<string | undefined>();
  for (const style of eachElement(xml, 'style', 'the list of styles')) {
    const hides = elementsAt(style, 'table-properties').some(
      (one) => attribute(one, 'display') === 'false',
    );
    if (hides) hiddenStyles.add(attribute(style, 'name'));
  }
  const sheets = Array.from(eachMarkup(xml, 'table', 'the sheet'), (markup) => {
    const table = readXml(
      markup.slice(0, markup.indexOf('>') + 1).replace(/\/?>$/, '/>'),
      'the sheet',
    );
    return {
      name: attribute(table, 'name') ?? '',
      hidden: hiddenStyles.has(attribute(table, 'style-name') ?? ''),
      read: (into: SheetBuilder) => readTable(markup, into),
    };
  });
  return { format: 'ods', sheets };
}
