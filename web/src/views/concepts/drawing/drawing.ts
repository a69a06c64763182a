import {
  type ConceptLattice,
  type GradedSet,
  membersOf,
  type Support,
} from '../../../../../wasm/src/internal.ts';
import { type Labelling, type Labels, labelLines, roomOf } from './labels.ts';
import type { Cover } from './layers.ts';
import { layOut, type Point } from './layout.ts';

/** A concept in a diagram. Its extent, which can be long, is computed when it is asked for. */
export interface Node extends Point, Labels {
  /** The same for the same intent, under any hedge. */
  readonly key: string;
  readonly intent: GradedSet;
  readonly support: Support;
}

export interface Drawing {
  readonly nodes: readonly Node[];
  readonly covers: readonly Cover[];
  /** Whether these are all the concepts. */
  readonly complete: boolean;
  /** Tells one layout from another, so that moves are applied only to the one they were made in. */
  readonly id: number;
}

export function keyOf(intent: GradedSet, attributes: readonly string[]): string {
  return JSON.stringify(membersOf(intent, attributes));
}

export function draw(lattice: ConceptLattice, labelling: Labelling): Drawing {
  const { concepts, covers, complete, attributes, objects, degrees } = lattice;
  const whole = labelling === 'full';
  const labels = concepts.map(({ attributeLabels, objectLabels }) => ({
    above: labelLines(attributeLabels, lattice, whole),
    below:
      labelling === 'attributes'
        ? []
        : labelLines(objectLabels, { attributes: objects, degrees }, whole),
  }));
  const points = layOut(labels.map(roomOf), covers, complete);
  const nodes = concepts.map(({ intent, support }, at) => ({
    key: keyOf(intent, attributes),
    intent,
    support,
    ...(labels[at] as Labels),
    ...(points[at] as Point),
  }));
  const numbers = [...points.flatMap(({ x, y }) => [x, y]), ...covers.flat()];
  const id = numbers.reduce((hash, next) => (Math.imul(hash, 31) + next) >>> 0, 1);
  return { nodes, covers, complete, id };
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
