// Burmeister's format: B, a title, two counts, the names, and rows of X and dots. conexp-clj's
// anonymous form starts with A, and has neither title nor names.

import type { CellReader } from '../../input/cell-kinds.ts';
import { checkSize, inputError, LIMITS } from '../../input/faults.ts';
import { numbered } from '../../input/names.ts';
import { filledLines, type Line, sampleLines } from '../../input/text.ts';
import { counted, quoted } from '../../model/wording.ts';
import { fromLiteral, toLiteral } from '../literal-names.ts';
import type { Found, TableOptions } from '../types.ts';
import { settleMissing } from './missing.ts';

const isCount = (text = ''): boolean => /^\d+$/.test(text.trim());

export function looksLikeCxt(text: string): boolean {
  const [first = '', ...rest] = sampleLines(text).map((line) => line.trim());
  if (first === 'A') return isCount(rest[0]) && isCount(rest[1]) && /^[Xx.?]+$/.test(rest[2] ?? '');
  if (!/^b$/i.test(first) || !rest.slice(0, 2).some(isCount)) return false;
  // A table of one column may be headed B too.
  const column = rest.every((line) => /^[01](?:[.,]\d+)?$/.test(line));
  const spaced = /^B\n\n\d+\n\d+\n\n/i.test(text.slice(0, 40).replace(/\r\n?/g, '\n'));
  return !column || spaced || rest.join() === '0,0';
}

/** The index of the line with the count of objects. The title before it may be a number too. */
function findCounts(lines: readonly Line[]): number {
  const candidates = [1, 2].filter((i) => isCount(lines[i]?.text) && isCount(lines[i + 1]?.text));
  const fits = (i: number): boolean => {
    const [objects, attributes] = [Number(lines[i]?.text), Number(lines[i + 1]?.text)];
    return lines.length === i + 2 + objects + attributes + (attributes > 0 ? objects : 0);
  };
  const titleFirst = lines[1]?.line === (lines[0]?.line ?? 0) + 1 ? candidates.at(-1) : undefined;
  const found = candidates.find(fits) ?? titleFirst ?? candidates[0];
  if (found !== undefined) return found;
  const { line } = lines[1] ?? lines[0] ?? { line: 1 };
  throw inputError('expected the numbers of objects and of attributes, on a line each', { line });
}

function readCrosses({ text, line }: Line, width: number, reader: CellReader): string[] {
  const marks = text.replace(/\s/g, '');
  const stray = /[^Xx×.01?]/.exec(marks);
  if (stray) {
    const problem = `expected a row of X and dots, found ${quoted(text)}; do the two counts at the top match the names?`;
    throw inputError(problem, { line, column: text.indexOf(stray[0]) + 1 });
  }
  if (marks.length !== width) {
    const problem = `the row has ${counted(marks.length, 'cell')}, but the file has ${counted(width, 'attribute')}`;
    throw inputError(problem, { line });
  }
  return Array.from(marks, (mark) =>
    mark === '.' || mark === '0' ? reader.bottom : mark === '?' ? mark : reader.top,
  );
}

/** A question mark is a cell that is not known. */
export function tableOfCrosses(
  objects: readonly string[],
  attributes: readonly string[],
  crosses: readonly Line[],
  options: TableOptions,
  reader: CellReader,
): Found {
  const width = attributes.length;
  const rows = objects.map((_, i) =>
    width > 0 ? readCrosses(crosses[i] as Line, width, reader) : [],
  );
  const placeOf = (object: number): { line?: number; column?: number } => ({
    line: crosses[object]?.line,
    column: (crosses[object]?.text.indexOf('?') ?? 0) + 1,
  });
  const found = {
    table: { objects, attributes, rows },
    lines: crosses.map(({ line }) => line),
    placeOf,
  };
  return crosses.some(({ text }) => text.includes('?'))
    ? settleMissing(found, options, reader)
    : found;
}

export function readCxt(text: string, options: TableOptions, reader: CellReader): Found {
  const lines: Line[] = [];
  for (const line of filledLines(text)) {
    if (lines.push(line) > 2 * LIMITS.objects + LIMITS.attributes + 4) checkSize(lines.length, 0);
  }
  const isNamed = lines[0]?.text !== 'A';
  if (isNamed && !/^b$/i.test(lines[0]?.text ?? '')) {
    throw inputError('a Burmeister file starts with the letter B', { line: lines[0]?.line ?? 1 });
  }
  const at = findCounts(isNamed ? lines : lines.slice(0, 3));
  const [height, width] = [Number(lines[at]?.text), Number(lines[at + 1]?.text)];
  checkSize(height, width);
  const body = lines.slice(at + 2);
  const named = isNamed ? height + width : 0;
  const expected = named + (width > 0 ? height : 0);
  if (body.length !== expected) {
    const promise = `${counted(height, 'object')} and ${counted(width, 'attribute')}`;
    const problem = `${promise} need ${counted(expected, 'line')} of names and crosses, but the file has ${body.length}`;
    throw inputError(problem, { line: lines[at]?.line });
  }
  const names = isNamed
    ? body.slice(0, named).map((line) => fromLiteral(line.text))
    : [...numbered(height), ...numbered(width, 'a')];
  return tableOfCrosses(
    names.slice(0, height),
    names.slice(height),
    body.slice(named),
    options,
    reader,
  );
}

export function* cxtLines(
  objects: readonly string[],
  attributes: readonly string[],
  crosses: readonly string[],
): Generator<string> {
  yield `B\n\n${objects.length}\n${attributes.length}\n\n`;
  for (const name of [...objects, ...attributes]) {
    yield `${toLiteral(name)}\n`;
  }
  for (const row of crosses) yield `${row}\n`;
}
