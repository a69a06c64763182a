// The families of contexts of fca4j and RCAExplore: each has a heading, settings, and rows in bars.

import type { CellReader } from '../../input/cell-kinds.ts';
import { checkSize, inputError } from '../../input/faults.ts';
import { filledLines, type Line, sampleLines } from '../../input/text.ts';
import { counted, quoted } from '../../model/wording.ts';
import { tidyCells } from '../tables/cells.ts';
import { chosenContext } from '../tables/notes.ts';
import type { Found, TableOptions } from '../types.ts';

const HEADING = /^(?:Formal|Relational)Context\s+(\S.*)/;

export function looksLikeRcft(text: string): boolean {
  return HEADING.test(
    sampleLines(text)
      .find((line) => !/^\s*#/.test(line))
      ?.trim() ?? '',
  );
}

function cellsIn({ text }: Line): string[] {
  return text
    .replace(/^\||\|$/g, '')
    .split('|')
    .map((cell) => cell.trim());
}

function readContext(
  [header, ...body]: readonly Line[],
  options: TableOptions,
  reader: CellReader,
): Found {
  const attributes = header ? cellsIn(header).slice(1) : [];
  checkSize(body.length, attributes.length);
  const objects: string[] = [];
  const rows = body.map((row) => {
    const [name = '', ...cells] = cellsIn(row);
    if (cells.length > attributes.length) {
      const problem = `the row has ${counted(cells.length, 'cell')}, but the context has ${counted(attributes.length, 'attribute')}`;
      throw inputError(problem, { line: row.line });
    }
    objects.push(name);
    return attributes.map((_, i) =>
      /^x$/i.test(cells[i] ?? '') ? reader.top : cells[i] || reader.bottom,
    );
  });
  return tidyCells(
    { table: { objects, attributes, rows }, lines: body.map(({ line }) => line) },
    options,
    reader,
  );
}

export function readRcft(text: string, options: TableOptions, reader: CellReader): Found {
  const [sheets, contexts]: [string[], Line[][]] = [[], []];
  for (const line of filledLines(text)) {
    const name = HEADING.exec(line.text)?.[1];
    const rows = contexts.at(-1);
    if (name) {
      sheets.push(name);
      checkSize(contexts.push([]), 0);
    } else if (rows && line.text[0] === '|') checkSize(rows.push(line) - 1, 0);
    else if (line.text[0] !== '#' && rows?.length !== 0) {
      throw inputError(`expected FormalContext or a row in bars, found ${quoted(line.text)}`, {
        line: line.line,
      });
    }
  }
  if (sheets.length === 0) throw inputError('expected a line FormalContext, as an .rcft file has');
  return chosenContext(sheets, options, (index) =>
    readContext(contexts[index] ?? [], options, reader),
  );
}
