// Places the concepts of a line diagram. Its lines must be straight, so a general graph library,
// which bends long lines around nodes, does not serve: here several orders of the layers are tried,
// each is judged as it would be drawn, and concepts are then nudged off lines that are not theirs.

import { COST_OF_GRAZE, clutter, crossings, grazes } from './clutter.ts';
import { type Cover, depthsOf, type Layers, layersOf, type Slot, untangle } from './layers.ts';
import type { Point } from './point.ts';

/** The room that a concept's labels take. */
export interface Room {
  readonly width: number;
  readonly above: number;
  readonly below: number;
}

const LEAST_WIDTH = 56;
const LANE = 16;
const LEAST_RISE = 64;
const LABEL_GAP = 14;
const NUDGES = [6, 12, 18, 26, 36, 48].flatMap((step) => [step, -step]);
/** Pairs of lines that may be compared. Work is counted, not timed, so every device draws alike. */
const BUDGET = 3_000_000;
const MOST_ATTEMPTS = 40;

/** What a concept takes of its layer's width. */
export const placeFor = ({ width }: Room): number => Math.max(LEAST_WIDTH, width + LABEL_GAP);

/** The positions nearest to `wanted` that keep their order and `widths`: isotonic regression. */
function spread(wanted: readonly number[], widths: readonly number[]): number[] {
  let edge = 0;
  const packed = widths.map((width) => {
    edge += width;
    return edge - width / 2;
  });
  const runs: { sum: number; size: number }[] = [];
  wanted.forEach((x, at) => {
    let run = { sum: x - (packed[at] as number), size: 1 };
    for (let last = runs.at(-1); last && last.sum / last.size > run.sum / run.size; ) {
      run = { sum: run.sum + last.sum, size: run.size + last.size };
      runs.pop();
      last = runs.at(-1);
    }
    runs.push(run);
  });
  return runs
    .flatMap(({ sum, size }) => new Array<number>(size).fill(sum / size))
    .map((shift, at) => shift + (packed[at] as number));
}

class Sketch {
  readonly points: { x: number; y: number }[];
  readonly #covers: readonly Cover[];
  readonly #rooms: readonly Room[];
  readonly #lines: Cover[][];
  readonly #rows: number[][];

  constructor(layers: Layers, rooms: readonly Room[], covers: readonly Cover[]) {
    this.points = rooms.map(() => ({ x: 0, y: 0 }));
    this.#covers = covers;
    this.#rooms = rooms;
    this.#lines = rooms.map(() => []);
    for (const cover of covers) for (const end of cover) this.#lines[end]?.push(cover);
    this.#rows = layers.map((layer) => layer.flatMap(({ concept }) => concept ?? []));
    const heights = this.#stack();
    for (let round = 0; round < 8; round++) {
      layers.forEach((layer, depth) => {
        this.#settle(layer, heights[depth] as number, round === 0);
      });
    }
  }

  #at(concept: number): { x: number; y: number } {
    return this.points[concept] as Point;
  }

  #width(concept: number): number {
    return placeFor(this.#rooms[concept] as Room);
  }

  /** Gives each layer its height. A wide diagram gets taller, or its lines would lie flat. */
  #stack(): number[] {
    const widest = Math.max(...this.#rows.map((row) => row.length)) * LEAST_WIDTH;
    const rise = Math.max(LEAST_RISE, widest / this.#rows.length / 2.5);
    const most = (row: readonly number[], side: 'above' | 'below'): number =>
      Math.max(0, ...row.map((concept) => (this.#rooms[concept] as Room)[side]));
    let y = 0;
    return this.#rows.map((row, depth) => {
      const before = this.#rows[depth - 1];
      if (before) y += Math.max(rise, most(before, 'below') + most(row, 'above') + LABEL_GAP);
      for (const concept of row) this.#at(concept).y = y;
      return y;
    });
  }

  /** Draws each concept towards its neighbours, leaving a lane where a long line passes. */
  #settle(layer: readonly Slot[], y: number, first: boolean): void {
    const wanted = layer.map(({ concept, passing }) => {
      if (first) return 0;
      if (passing) {
        const [a, b] = [this.#at(passing[0]), this.#at(passing[1])];
        return a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y);
      }
      const lines = this.#lines[concept as number] as Cover[];
      const xs = lines.map(([lower, upper]) => this.#at(lower === concept ? upper : lower).x);
      return xs.reduce((sum, x) => sum + x, 0) / Math.max(1, xs.length);
    });
    const widths = layer.map(({ concept }) =>
      concept === undefined ? LANE : this.#width(concept),
    );
    spread(wanted, widths).forEach((x, rank) => {
      const concept = layer[rank]?.concept;
      if (concept !== undefined) this.#at(concept).x = x;
    });
  }

  cost(): number {
    return clutter(this.points, this.#covers);
  }

  /** Moves each concept that grazes a line, or whose line grazes one, if there is a better place. */
  nudge(): void {
    for (const row of this.#rows) {
      row.forEach((concept, rank) => {
        const [point, lines] = [this.#at(concept), this.#lines[concept] as Cover[]];
        const grazed = (): number =>
          grazes(this.points, this.#covers, [point]) + grazes(this.points, lines, this.points);
        if (grazed() === 0) return;
        const crossed = (line: Cover): number => crossings(this.points, line, this.#covers);
        const cost = (): number =>
          lines.reduce((sum, line) => sum + crossed(line), COST_OF_GRAZE * grazed());
        const limit = (other: number | undefined, sign: number): number =>
          other === undefined
            ? sign * Number.POSITIVE_INFINITY
            : this.#at(other).x - (sign * (this.#width(other) + this.#width(concept) - LANE)) / 2;
        const [left, right] = [limit(row[rank - 1], -1), limit(row[rank + 1], 1)];
        let best = { x: point.x, cost: cost() };
        for (const x of NUDGES.map((step) => point.x + step)) {
          if (x < left || x > right) continue;
          point.x = x;
          const now = cost();
          if (now < best.cost) best = { x, cost: now };
        }
        point.x = best.x;
      });
    }
  }
}

/** A point for each concept, with y growing downwards. `hasBottom`: the lattice is whole. */
export function layOut(
  rooms: readonly Room[],
  covers: readonly Cover[],
  hasBottom: boolean,
): Point[] {
  const layers = layersOf(depthsOf(rooms.length, covers, hasBottom), covers);
  const affordable = BUDGET / Math.max(1, covers.length) ** 2;
  const attempts = Math.max(1, Math.min(MOST_ATTEMPTS, Math.floor(affordable)));
  const tried = Array.from({ length: attempts }, (_, attempt) => {
    untangle(layers, attempt);
    const sketch = new Sketch(layers, rooms, covers);
    if (affordable > 10 * MOST_ATTEMPTS) sketch.nudge();
    return { sketch, cost: attempts > 1 ? sketch.cost() : 0 };
  });
  const { sketch } = tried.reduce((best, next) => (next.cost < best.cost ? next : best));
  for (let round = 0; round < Math.min(3, Math.floor(affordable / 2)); round++) sketch.nudge();
  return sketch.points.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }));
}
