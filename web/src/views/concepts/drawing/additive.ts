// An additive line diagram (Ganter and Wille). Each concept with just one upper neighbour, which is
// that of an irreducible attribute, has a vector. A concept stands at the sum of the vectors at and
// above it, so lines that add the same attributes are parallel. A local search picks the vectors.

import { type Box, boxesOf, overlap, passesThrough } from './boxes.ts';
import { clutter } from './clutter.ts';
import type { Labels } from './labels.ts';
import type { Cover } from './layers.ts';
import type { Point } from './point.ts';

/** Vectors lie on a grid, this far to either side and this far down. */
const ACROSS = 24;
const USUAL_DROP = 3;
const DROPS = [2, USUAL_DROP, 4];
/** In crossings. */
const COST_OF_OVERLAP = 25;
const COST_OF_STRIKE = 2;
const COST_OF_UNEVENNESS = 0.7;
const COST_OF_LENGTH = 0.003;
/** Pairs of things that may be compared. Work is counted, not timed, so every device draws alike. */
const BUDGET = 50_000_000;
const TRIALS_A_VECTOR = 250;
const MOST_ATTEMPTS = 6;
const ASPECT = 1.8;
const TALLEST_LAYER = 80;
const GROWTH = 1.07;
const MOST_GROWTHS = 30;

const span = (values: readonly number[]): number => Math.max(...values) - Math.min(...values);

class Sums {
  /** The concepts that have a vector. */
  readonly irreducibles: Cover[] = [];
  /** For each concept, its vectors. */
  readonly #terms: number[][] = [];
  readonly #boxes: (Box & { readonly concept: number })[];
  /** The bottom's neighbours, if each lacks several vectors. */
  readonly #atoms: readonly number[] | undefined;

  constructor(labels: readonly Labels[], covers: readonly Cover[], hasBottom: boolean) {
    const uppers = labels.map((): number[] => []);
    for (const [lower, upper] of covers) uppers[lower]?.push(upper);
    uppers.forEach((above, concept) => {
      const terms = new Set(above.flatMap((upper) => this.#terms[upper] ?? []));
      if (above.length === 1) terms.add(this.irreducibles.push([concept, above[0] as number]) - 1);
      this.#terms.push([...terms]);
    });
    const isFar = (atom: number): boolean =>
      (this.#terms[atom]?.length ?? 0) < this.irreducibles.length - 1;
    this.#atoms = hasBottom && uppers.at(-1)?.every(isFar) ? uppers.at(-1) : undefined;
    this.#boxes = labels.flatMap((label, concept) =>
      boxesOf(label, { x: 0, y: 0 }).map((box) => ({ ...box, concept })),
    );
  }

  points(vectors: readonly Point[]): Point[] {
    const points = this.#terms.map((terms) => {
      const sum = { x: 0, y: 0 };
      for (const term of terms) {
        sum.x += (vectors[term] as Point).x;
        sum.y += (vectors[term] as Point).y;
      }
      return sum;
    });
    if (!this.#atoms) return points;
    // As in the textbooks, a bottom that would hang far below the rest is drawn up.
    const atoms = this.#atoms.map((atom) => points[atom] as Point);
    points[points.length - 1] = {
      x: Math.round(atoms.reduce((sum, { x }) => sum + x, 0) / atoms.length),
      y: Math.max(...atoms.map(({ y }) => y)) + Math.max(...vectors.map(({ y }) => y)),
    };
    return points;
  }

  /** The vectors in whole pixels, with which the diagram is about as large as `size`. */
  stretched(vectors: readonly Point[], size: Point): Point[] {
    const points = this.points(vectors);
    const across = size.x / Math.max(1, span(points.map(({ x }) => x)));
    const down = size.y / span(points.map(({ y }) => y));
    return vectors.map(({ x, y }) => ({ x: Math.round(x * across), y: Math.ceil(y * down) }));
  }

  /** How often a line runs through the label of a concept that is not its own. */
  strikes(points: readonly Point[], covers: readonly Cover[]): number {
    let count = 0;
    for (const { concept, x, y, width, height } of this.#boxes) {
      if (y === 0) continue;
      const at = points[concept] as Point;
      const box = { x: at.x + x, y: at.y + y, width, height };
      for (const [lower, upper] of covers) {
        if (lower === concept || upper === concept) continue;
        if (passesThrough(points[lower] as Point, points[upper] as Point, box)) count++;
      }
    }
    return count;
  }

  /** Pairs of circles or labels that collide. Deep ones count more, and so do near concepts. */
  overlaps(points: readonly Point[]): number {
    const boxes = this.#boxes.map(({ concept, x, y, width, height }) => {
      const at = points[concept] as Point;
      return { x: at.x + x, y: at.y + y, width, height, at };
    });
    let count = 0;
    for (let i = 0; i < boxes.length; i++) {
      const a = boxes[i] as (typeof boxes)[number];
      for (let j = 0; j < i; j++) {
        const b = boxes[j] as (typeof boxes)[number];
        if (!overlap(a, b) || a.at === b.at) continue;
        const depth = Math.min(
          (a.width + b.width) / 2 - Math.abs(a.x - b.x),
          (a.height + b.height) / 2 - Math.abs(a.y - b.y),
        );
        count += 1 + depth / 5 + 40 / (1 + Math.abs(a.at.x - b.at.x) + Math.abs(a.at.y - b.at.y));
      }
    }
    return count;
  }
}

/** Threshold accepting: a change to one vector stays unless it is much worse, and "much" shrinks. */
function improved(
  start: readonly Point[],
  cost: (vectors: readonly Point[]) => number,
  trials: number,
  attempt: number,
): { vectors: readonly Point[]; cost: number } {
  let seed = 7919 * (attempt + 1);
  const below = (end: number): number => {
    seed = (seed * 48271) % 2147483647;
    return seed % end;
  };
  let now = { vectors: start, cost: cost(start) };
  let best = now;
  for (let trial = 0; trial < trials; trial++) {
    const at = below(start.length);
    const { x, y } = now.vectors[at] as Point;
    const changes = [
      { x: below(2 * ACROSS + 1) - ACROSS, y },
      { x: Math.max(-ACROSS, Math.min(ACROSS, x + below(7) - 3)), y },
      { x, y: DROPS[below(DROPS.length)] as number },
    ];
    const vectors = now.vectors.with(at, changes[below(changes.length)] as Point);
    const next = { vectors, cost: cost(vectors) };
    if (next.cost <= now.cost + 0.15 * best.cost * (1 - trial / trials) ** 2) now = next;
    if (now.cost < best.cost) best = now;
  }
  return best;
}

/** A point for each concept. The search starts from their `layered` places, and keeps that size. */
export function layOutAdditively(
  labels: readonly Labels[],
  covers: readonly Cover[],
  hasBottom: boolean,
  layered: readonly Point[],
): readonly Point[] {
  const sums = new Sums(labels, covers, hasBottom);
  // A chain is additive as it stands.
  if (new Set(layered.map(({ y }) => y)).size === labels.length) return layered;
  const size = {
    x: 1.15 * span(layered.map(({ x }) => x)),
    y: 1.15 * span(layered.map(({ y }) => y)),
  };
  // Screens are wide and low. Long labels that are fitted into that shape need no squeezing there.
  const layers = new Set(layered.map(({ y }) => y)).size;
  size.y = Math.min(size.y, Math.max(TALLEST_LAYER * layers, size.x / ASPECT));
  const cost = (vectors: readonly Point[]): number => {
    const points = sums.points(sums.stretched(vectors, size));
    const length = covers.reduce(
      (sum, [lower, upper]) => sum + Math.abs((points[lower]?.x ?? 0) - (points[upper]?.x ?? 0)),
      0,
    );
    return (
      clutter(points, covers) +
      COST_OF_OVERLAP * sums.overlaps(points) +
      COST_OF_STRIKE * sums.strikes(points, covers) +
      COST_OF_UNEVENNESS * vectors.filter(({ y }) => y !== USUAL_DROP).length +
      COST_OF_LENGTH * length
    );
  };
  const start = sums.irreducibles.map(([lower, upper], at) => ({
    // The fraction keeps sums apart in a diagram too large to search.
    x:
      (2 * ACROSS * ((layered[lower]?.x ?? 0) - (layered[upper]?.x ?? 0))) / size.x +
      (Math.sqrt(at + 2) % 1),
    y: USUAL_DROP,
  }));
  const affordable = Math.floor(BUDGET / (covers.length + labels.length) ** 2);
  const trials = Math.min(affordable, TRIALS_A_VECTOR * start.length);
  const attempts = Math.max(1, Math.min(MOST_ATTEMPTS, Math.floor(affordable / (trials + 1))));
  const { vectors } = Array.from({ length: attempts }, (_, attempt) =>
    improved(start, cost, trials, attempt),
  ).reduce((best, next) => (next.cost < best.cost ? next : best));

  for (let growths = 0; ; growths++) {
    const points = sums.points(sums.stretched(vectors, size));
    if (growths === MOST_GROWTHS || sums.overlaps(points) === 0) return points;
    size.x *= GROWTH;
    size.y *= GROWTH;
  }
}
