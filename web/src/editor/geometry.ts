import type { WitnessRow } from '../components/evidence/witness-row.ts';
import type { Cell } from './selection.ts';
import type { Subject } from './sheet.ts';

/** The grid's measures in pixels. They follow from the texts' lengths, so nothing is measured. */
export interface Geometry {
  readonly rowHeight: number;
  readonly headHeight: number;
  /** Of the witness's row, or 0. */
  readonly footHeight: number;
  readonly namesWidth: number;
  /** Where each column begins, and then where the last one ends. */
  readonly edges: readonly number[];
}

/** In rem: a generous width for a character, and the room around a text. */
const CHARACTER = 0.54;
const PADDING = 1;

/** Characters of "witness". */
const WITNESS_NAME = 8;
/** Rows by whose values a column of raw data gets its width. */
const SAMPLE = 20;

const widthOf = (characters: number): number => characters * CHARACTER + PADDING;

/** Digits, capitals, m and w take this much more than a character's width. */
const BROAD = /[\p{Lu}\dmw]/gu;
const BROADER = 0.3;

const breadthOf = (name: string): number =>
  name.length + BROADER * (name.match(BROAD)?.length ?? 0);

/** The length of the longer line when a name is broken in two at the best space. */
function onTwoLines(name: string): number {
  const breaks = [...name.slice(0, 60).matchAll(/[ -]/g)].map(({ index }) =>
    Math.max(index + 1, name.length - index - 1),
  );
  return Math.min(name.length, ...breaks);
}

/** Spare room goes to the narrowest columns first, so that they come out even. */
function leastWidth(natural: readonly number[], room: number, most: number): number {
  let [left, count] = [room, natural.length];
  for (const width of natural.toSorted((a, b) => b - a)) {
    if (width <= left / count) return Math.min(left / count, most);
    left -= width;
    count--;
  }
  return 0;
}

export function geometryOf(
  { table, degrees = [], plain }: Subject,
  available: number,
  witness?: WitnessRow,
): Geometry {
  const { objects, attributes, rows } = table;
  const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  const longestObject = objects.reduce(
    (most, name) => (name.length * (1 + BROADER) > most ? Math.max(most, breadthOf(name)) : most),
    witness ? WITNESS_NAME : 4,
  );
  const namesWidth = Math.round(Math.min(widthOf(longestObject) * rem, 14 * rem, 0.36 * available));
  // A column of degrees keeps its width whichever rule is open.
  const textsIn = (name: string, at: number): readonly (string | undefined)[] =>
    plain
      ? [
          witness?.has.get(name),
          witness?.needs.get(name),
          ...rows.slice(0, SAMPLE).map((row) => row[at]),
        ]
      : degrees;
  const longestIn = (name: string, at: number): number =>
    Math.max(4, ...textsIn(name, at).map((text = '') => text.length));
  const natural = attributes.map(
    (name, at) => rem * Math.min(11, widthOf(Math.max(longestIn(name, at), onTwoLines(name)))),
  );
  const least = leastWidth(natural, available - namesWidth, 13 * rem);
  const widths = natural.map((width) => Math.max(width, least));
  const edges = [namesWidth];
  let edge = namesWidth;
  for (const width of widths) {
    edge += width;
    edges.push(Math.floor(edge + 1e-6));
  }
  const wraps = attributes.some((name, at) => widthOf(name.length) * rem > (widths[at] ?? 0));
  const rowHeight = Math.round((available < 26 * rem ? 2 : 2.25) * rem);
  const headHeight = wraps ? Math.round(3 * rem) : rowHeight;
  const isNarrow = [...(witness?.needs ?? [])].some(
    ([name, needs]) => widthOf(needs.length + 4.5) * rem > (widths[attributes.indexOf(name)] ?? 0),
  );
  const footHeight = witness ? Math.round((isNarrow ? 3.75 : 3) * rem) : 0;
  return { rowHeight, headHeight, footHeight, namesWidth, edges };
}

export interface Viewport {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** Rows and columns rendered beyond each edge of the viewport. */
const OVERSCAN = 3;
/** Up to this many cells are all rendered, so that a screen reader can browse them. */
const SMALL = 600;

function indexes(from: number, to: number, count: number, active: number): number[] {
  const [first, end] = [Math.max(0, from - OVERSCAN), Math.min(count, to + OVERSCAN + 1)];
  const shown = Array.from({ length: Math.max(0, end - first) }, (_, at) => first + at);
  // The active cell stays even out of sight: it may hold the focus and a half-typed text.
  if (active >= 0 && active < first) shown.unshift(active);
  else if (active >= end) shown.push(active);
  return shown;
}

const columnAt = (edges: readonly number[], x: number): number =>
  edges.findLastIndex((edge) => edge <= x);

/** The cell at a point of the whole grid, which may lie beyond its edges. */
export function cellAt({ rowHeight, headHeight, edges }: Geometry, x: number, y: number): Cell {
  return { row: Math.floor((y - headHeight) / rowHeight), column: columnAt(edges, x) };
}

/** The rows and columns to render. */
export function inSight(
  { rowHeight, edges }: Geometry,
  view: Viewport,
  height: number,
  active: Cell,
): { rows: number[]; columns: number[] } {
  const width = edges.length - 1;
  if ((height + 1) * (width + 1) <= SMALL) {
    return { rows: indexes(0, height, height, -1), columns: indexes(0, width, width, -1) };
  }
  const rowAt = (y: number): number => Math.floor(y / rowHeight);
  const [first, last] = [columnAt(edges, view.left), columnAt(edges, view.left + view.width)];
  return {
    rows: indexes(rowAt(view.top), rowAt(view.top + view.height), height, active.row),
    columns: indexes(first, last, width, active.column),
  };
}
