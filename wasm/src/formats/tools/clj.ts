// conexp-clj's own formats: its default, which is Clojure data, and the way it prints a context.

import type { CellReader } from '../../input/cell-kinds.ts';
import { checkNesting, checkSize, inputError, placeAt } from '../../input/faults.ts';
import { indexOfNames } from '../../input/names.ts';
import { filledLines, sampleLines } from '../../input/text.ts';
import { counted, quoted } from '../../model/wording.ts';
import { tidyCells } from '../tables/cells.ts';
import { tableOfIntents } from '../tables/incidence.ts';
import type { Found, TableOptions } from '../types.ts';

/** A set, vector or map is the list of its members. */
type Datum = string | readonly Datum[];

const TOKEN = /[\s,]*(?:(#?\{|[[(])|([\]})])|"((?:[^"\\]|\\.){0,9999})"|[:\\]?([^\s,"[\]{}()]+))/y;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/** The first datum from an offset on, or the offset of a fault. */
function parse(text: string, start: number): Datum | number {
  const open: Datum[][] = [];
  for (let at = start; ; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const [token, opening, closing, string, atom] = TOKEN.exec(text) ?? [];
    if (opening) checkNesting(open.push([]), 'the file');
    else {
      const datum = closing
        ? open.pop()
        : (atom ?? string?.replace(/\\(.)/g, (_, c) => ESCAPES[c] ?? c));
      if (token === undefined || datum === undefined) return at;
      if (open.length === 0) return datum;
      open.at(-1)?.push(datum);
    }
  }
}

/** Scaling makes attributes such as `[colour red]`. */
const nameOf = (datum: Datum): string =>
  typeof datum === 'string' ? datum : `[${datum.map(nameOf).join(' ')}]`;

/** Finds the cell that a pair of names means. */
function locator(
  objects: readonly string[],
  attributes: readonly string[],
): (pair: Datum) => [number, number] {
  checkSize(objects.length, attributes.length);
  const [rows, columns] = [
    indexOfNames(objects, 'objects'),
    indexOfNames(attributes, 'attributes'),
  ];
  return (pair) => {
    const [row, column] = [rows.get(nameOf(pair[0] ?? '')), columns.get(nameOf(pair[1] ?? ''))];
    if (typeof pair !== 'string' && pair.length === 2 && row !== undefined && column !== undefined)
      return [row, column];
    throw inputError(
      `incidence: expected one of the objects and one of the attributes, found ${quoted(nameOf(pair))}`,
    );
  };
}

/** A many-valued context gives the value of each pair. In JSON the pair is written as a text. */
export function manyValuedTable(
  objects: readonly string[],
  attributes: readonly string[],
  values: Iterable<readonly [pair: Datum, value: string]>,
): Found['table'] {
  const locate = locator(objects, attributes);
  const rows = objects.map(() => attributes.map(() => ''));
  for (const [key, value] of values) {
    const pair = typeof key === 'string' ? parse(key, 0) : key;
    const [row, column] = locate(typeof pair === 'number' ? key : pair);
    (rows[row] as string[])[column] = value;
  }
  return { objects, attributes, rows };
}

export const looksLikeClj = (text: string): boolean => /^\s*conexp-clj simple\s/.test(text);

export function readClj(text: string, options: TableOptions, reader: CellReader): Found {
  const data = parse(text, Math.max(0, text.indexOf('{')));
  if (typeof data === 'number')
    throw inputError('not valid Clojure data: a bracket or quote is missing', placeAt(text, data));
  const [kind = '', parts = []] = data;
  const [objects, attributes, incidence] = Array.from(parts, (part) =>
    typeof part === 'string' ? undefined : part,
  );
  if (!/^(?:many-valued-)?context$/.test(nameOf(kind)) || !objects || !attributes || !incidence) {
    throw inputError(
      `expected a context of conexp-clj with objects, attributes and incidence, found ${quoted(nameOf(kind))}`,
    );
  }
  const names = [objects.map(nameOf), attributes.map(nameOf)] as const;
  if (kind !== 'context') {
    const valueAt = (i: number): string => nameOf(incidence[i] ?? '').replace(/^nil$/, 'null');
    const values = incidence.flatMap((pair, i) => (i % 2 ? [] : [[pair, valueAt(i + 1)] as const]));
    return tidyCells({ table: manyValuedTable(...names, values) }, options, reader, {
      has: () => true,
    });
  }
  const locate = locator(...names);
  const intents = objects.map((): number[] => []);
  for (const [row, column] of incidence.map(locate)) intents[row]?.push(column);
  return { table: tableOfIntents(...names, intents, reader) };
}

/** One bar after the objects' names, and a ruler that crosses it. */
export function looksLikePrinted(text: string): boolean {
  const [header = '', ruler = ''] = sampleLines(text);
  return /^\s*\|[^|]*$/.test(header) && /^\s*-+\+-*\s*$/.test(ruler);
}

/** Each cell starts below the start of its attribute's name, which may hold spaces. */
function cutAt(text: string, starts: readonly number[]): string[] {
  return starts.map((start, i) => text.slice(i === 0 ? 0 : start, starts[i + 1]).trim());
}

export function readPrinted(text: string, options: TableOptions, reader: CellReader): Found {
  const parts: { name: string; rest: string; line: number }[] = [];
  for (const { text: content, line } of filledLines(text)) {
    if (parts.length === 1 && /^-+\+-*$/.test(content)) continue;
    const bar = parts.length === 0 ? content.indexOf('|') : content.lastIndexOf('|');
    if (bar < 0)
      throw inputError('expected a name, a bar and the cells of a printed context', { line });
    checkSize(
      parts.push({ name: content.slice(0, bar).trim(), rest: content.slice(bar + 1), line }) - 1,
      0,
    );
  }
  const [{ rest: header = '' } = {}, ...body] = parts;
  const wordsIn = (rest: string): string[] => rest.match(/\S+/g) ?? [];
  const startsIn = (rest: string): number[] =>
    Array.from(rest.matchAll(/\S+/g), ({ index }) => index);
  const isPlain = body.every(({ rest }) => wordsIn(rest).length === wordsIn(header).length);
  const shared = (starts: number[], { rest }: { rest: string }): number[] =>
    starts.filter((at) => /^ ?[^ ]$/.test(rest.slice(Math.max(0, at - 1), at + 1)));
  const starts = isPlain ? [] : body.reduce(shared, startsIn(header));
  const attributes = isPlain ? wordsIn(header) : cutAt(header, starts);
  checkSize(body.length, attributes.length);
  const rows = body.map(({ rest, line }) => {
    const cells = isPlain ? wordsIn(rest) : cutAt(rest, starts);
    const isBroken =
      cells.length === 0 ||
      cells.some((cell) => /^[x.?] /.test(cell)) ||
      (/^[x.?]$/.test(cells[0] ?? '') && cells.length !== wordsIn(body[0]?.rest ?? '').length);
    if (!isPlain && isBroken)
      throw inputError(
        `the cells do not stand below the ${counted(wordsIn(header).length, 'word')} of the header`,
        { line },
      );
    return cells.map((cell) => (cell === '.' ? reader.bottom : cell));
  });
  const isCrosses = rows.every((row) =>
    row.every((cell) => cell === reader.bottom || /^[xX?]$/.test(cell)),
  );
  const table = {
    objects: body.map(({ name }) => name),
    attributes,
    rows: isCrosses
      ? rows.map((row) => row.map((cell) => (/x/i.test(cell) ? reader.top : cell)))
      : rows,
  };
  return tidyCells({ table, lines: body.map(({ line }) => line) }, options, reader);
}
