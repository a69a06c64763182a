// What makes the lines of a diagram hard to follow.

import type { Cover } from './layers.ts';
import type { Point } from './point.ts';

/** A line that comes closer than this to a concept would seem to end there. */
const CLEARANCE = 12;
/** In crossings: a graze misleads, where a crossing only clutters. */
export const COST_OF_GRAZE = 6;

const side = (p: Point, q: Point, r: Point): number =>
  (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);

/** How many of `covers` cross the line. */
export function crossings(points: readonly Point[], line: Cover, covers: readonly Cover[]): number {
  const [a, b] = [points[line[0]] as Point, points[line[1]] as Point];
  let count = 0;
  for (const other of covers) {
    const c = points[other[0]] as Point;
    const d = points[other[1]] as Point;
    if (c.y <= b.y || d.y >= a.y) continue;
    if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0) count++;
  }
  return count;
}

/** 0 where the line from `a` up to `b` keeps clear of the point, and from 1 to 2 as it comes closer. */
function graze(a: Point, b: Point, point: Point): number {
  if (point.y >= a.y || point.y <= b.y) return 0;
  const distance = Math.abs(side(a, b, point)) / Math.sqrt((b.x - a.x) ** 2 + (b.y - a.y) ** 2);
  return distance < CLEARANCE ? 2 - distance / CLEARANCE : 0;
}

/** How much these lines graze the concepts at `passed`. */
export function grazes(
  points: readonly Point[],
  lines: readonly Cover[],
  passed: readonly Point[],
): number {
  let sum = 0;
  for (const [lower, upper] of lines) {
    for (const point of passed) sum += graze(points[lower] as Point, points[upper] as Point, point);
  }
  return sum;
}

export function clutter(points: readonly Point[], covers: readonly Cover[]): number {
  const crossed = covers.reduce((sum, line) => sum + crossings(points, line, covers), 0) / 2;
  return crossed + COST_OF_GRAZE * grazes(points, covers, points);
}
