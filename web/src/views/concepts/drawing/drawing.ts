import {
  type ConceptLattice,
  type GradedSet,
  membersOf,
  type Support,
} from '../../../../../wasm/src/internal.ts';
import { layOutAdditively } from './additive.ts';
import {
  type Brevity,
  type Labelling,
  type Labels,
  LINE,
  namesOf,
  roomOf,
  SHORT,
  wrapped,
  wrappedLabels,
} from './labels.ts';
import { type Cover, depthsOf } from './layers.ts';
import { layOut, placeFor } from './layout.ts';
import type { Point } from './point.ts';
import { CUT_SHORT, unwrappedRoomOf } from './unwrapped.ts';

export const LAYOUTS = ['layered', 'additive'] as const;
export type Layout = (typeof LAYOUTS)[number];

/** A concept in a diagram. Its extent, which can be long, is computed when it is asked for. */
export interface Node extends Point, Labels {
  /** The same for the same intent, under any hedge. */
  readonly key: string;
  readonly intent: GradedSet;
  readonly support: Support;
  /** Its labels, one name an entry. */
  readonly names: Labels;
}

export interface Drawing {
  readonly nodes: readonly Node[];
  readonly covers: readonly Cover[];
  /** A text for each cover, perhaps empty. */
  readonly captions?: readonly string[];
  /** Whether these are all the concepts. */
  readonly complete: boolean;
  /** Tells one layout from another, so that moves are applied only to the one they were made in. */
  readonly id: number;
}

export function keyOf(intent: GradedSet, attributes: readonly string[]): string {
  return JSON.stringify(membersOf(intent, attributes));
}

function namesAt(lattice: ConceptLattice, labelling: Labelling, short: Brevity): Labels[] {
  const { concepts, objects, degrees } = lattice;
  const brevity = labelling === 'full' ? undefined : short;
  return concepts.map(({ attributeLabels, objectLabels }) => ({
    above: namesOf(attributeLabels, lattice, brevity),
    below:
      labelling === 'attributes'
        ? []
        : namesOf(objectLabels, { attributes: objects, degrees }, brevity),
  }));
}

/** Widths to wrap at, and that of a layer which fits a slide or a page. */
const MEASURES = [280, 170, 120, 90];
const WIDEST_LAYER = 680;

/** Wraps the labels of each layer as little as lets it fit. */
function wrappedByLayer(names: readonly Labels[], { covers, complete }: ConceptLattice): Labels[] {
  const depths = depthsOf(names.length, covers, complete);
  const measures = Array.from({ length: Math.max(...depths) + 1 }, (_, depth) => {
    const layer = names.filter((_, concept) => depths[concept] === depth);
    const fits = (measure: number): boolean =>
      layer.reduce((sum, next) => sum + placeFor(roomOf(wrappedLabels(next, measure))), 0) <=
      WIDEST_LAYER;
    return MEASURES.find(fits) ?? Math.min(...MEASURES);
  });
  return names.map((each, concept) => wrappedLabels(each, measures[depths[concept] ?? 0] ?? 0));
}

function idOf(points: readonly Point[], covers: readonly Cover[]): number {
  const numbers = [...points.flatMap(({ x, y }) => [x, y]), ...covers.flat()];
  return numbers.reduce((hash, next) => (Math.imul(hash, 31) + next) >>> 0, 1);
}

export interface Style {
  readonly layout?: Layout;
  /** The ids of the layouts in which the user has moved concepts. */
  readonly arranged?: readonly number[];
  readonly captions?: readonly string[];
}

export function draw(lattice: ConceptLattice, labelling: Labelling, style: Style = {}): Drawing {
  const { concepts, covers, complete, attributes } = lattice;
  const { layout, arranged = [], captions } = style;
  const names = namesAt(lattice, labelling, SHORT);
  const labels = wrappedByLayer(names, lattice);
  const rooms = labels.map((each) => {
    const { width, above, below } = roomOf(each);
    return captions
      ? { width: Math.max(width, 5 * LINE), above: above + LINE, below: below + LINE }
      : { width, above, below };
  });
  let points: readonly Point[] = layOut(rooms, covers, complete);
  if (layout === 'additive') {
    points = layOutAdditively(labels, covers, complete, points);
  } else if (arranged.length > 0 && !captions && !arranged.includes(idOf(points, covers))) {
    const unwrapped = namesAt(lattice, labelling, CUT_SHORT).map(unwrappedRoomOf);
    const earlier = layOut(unwrapped, covers, complete);
    if (arranged.includes(idOf(earlier, covers))) points = earlier;
  }
  const nodes = concepts.map(({ intent, support }, at) => ({
    key: keyOf(intent, attributes),
    intent,
    support,
    names: names[at] as Labels,
    ...(labels[at] as Labels),
    ...(points[at] as Point),
  }));
  return { nodes, covers, captions, complete, id: idOf(points, covers) };
}

export interface Frame extends Point {
  readonly width: number;
  readonly height: number;
}

const MARGIN = 12;

/** The box around the concepts and their labels. */
export function frameOf(nodes: readonly Node[]): Frame {
  const boxes = nodes.map((node) => ({ ...node, room: roomOf(node) }));
  const x = Math.floor(Math.min(...boxes.map(({ x, room }) => x - room.width / 2))) - MARGIN;
  const y = Math.floor(Math.min(...boxes.map(({ y, room }) => y - room.above))) - MARGIN;
  const right = Math.ceil(Math.max(...boxes.map(({ x, room }) => x + room.width / 2))) + MARGIN;
  const foot = Math.ceil(Math.max(...boxes.map(({ y, room }) => y + room.below))) + MARGIN;
  return { x, y, width: right - x, height: foot - y };
}

const LEAST_NOTE_WIDTH = 300;

/** An export's frame, grown to hold a note under the diagram, and the lines of that note. */
export function framedWith(note: string | undefined, nodes: readonly Node[]) {
  const frame = frameOf(nodes);
  const width = Math.max(frame.width, note ? LEAST_NOTE_WIDTH : 0);
  const [x, foot] = [frame.x + frame.width / 2, frame.y + frame.height];
  const texts = note ? wrapped([note], width - 2 * MARGIN) : [];
  const height = frame.height + (note ? texts.length * LINE + MARGIN : 0);
  const lines = texts.map((text, at) => ({ text, x, y: foot + (at + 1) * LINE }));
  return { ...frame, x: x - width / 2, width, height, lines };
}

export function neighboursOf({ covers }: Drawing, concept: number, side: keyof Labels): number[] {
  const [own, other] = side === 'above' ? ([0, 1] as const) : ([1, 0] as const);
  return covers.filter((cover) => cover[own] === concept).map((cover) => cover[other]);
}

/** A concept with all that lie above it and all that lie below it. */
export function comparableWith({ covers }: Drawing, concept: number): Set<number> {
  const [above, below] = [new Set([concept]), new Set([concept])];
  const downwards = covers.toSorted((a, b) => a[0] - b[0]);
  for (const [lower, upper] of downwards) if (below.has(upper)) below.add(lower);
  for (const [lower, upper] of downwards.reverse()) if (above.has(lower)) above.add(upper);
  return new Set([...above, ...below]);
}

/** A concept and where the user put it. */
export type Move = readonly [concept: number, x: number, y: number];

const LEAST_RISE = 16;
const FARTHEST = 1_000_000;

/** The nearest place to `wanted` at which every line of the concept still runs the right way. */
export function allowedMove(drawing: Drawing, concept: number, wanted: Point): Move {
  const heights = (side: keyof Labels): number[] =>
    neighboursOf(drawing, concept, side).map((other) => (drawing.nodes[other] as Node).y);
  const highest = Math.max(-FARTHEST, ...heights('above')) + LEAST_RISE;
  const lowest = Math.min(FARTHEST, ...heights('below')) - LEAST_RISE;
  const x = Math.max(-FARTHEST, Math.min(FARTHEST, wanted.x));
  return [concept, Math.round(x), Math.round(Math.max(highest, Math.min(lowest, wanted.y)))];
}

/** Moves come from files too: any that would turn a line upside down are all ignored. */
export function withMoves(drawing: Drawing, moves: readonly Move[]): Drawing {
  if (moves.length === 0) return drawing;
  const nodes = [...drawing.nodes];
  for (const [concept, x, y] of moves) {
    const node = nodes[concept];
    if (node && Math.max(Math.abs(x), Math.abs(y)) <= FARTHEST) nodes[concept] = { ...node, x, y };
  }
  const rises = ([lower, upper]: Cover): boolean =>
    (nodes[lower] as Node).y > (nodes[upper] as Node).y;
  return drawing.covers.every(rises) ? { ...drawing, nodes } : drawing;
}
