// The rectangles that circles and labels cover.

import { type Labels, LINE, RADIUS, SIDES, widthOf } from './labels.ts';
import type { Point } from './point.ts';

/** About its centre. */
export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

/** Without it two labels would read as one. */
const SPACE = 8;

export const overlap = (a: Box, b: Box): boolean =>
  2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;

/** Whether the line from `a` up to `b` passes through a box. */
export function passesThrough(a: Point, b: Point, { x, y, width, height }: Box): boolean {
  const [low, high] = [Math.min(a.y, y + height / 2), Math.max(b.y, y - height / 2)];
  if (high >= low) return false;
  const slope = (b.x - a.x) / (b.y - a.y);
  const middle = a.x + slope * ((low + high) / 2 - a.y);
  return 2 * Math.abs(middle - x) < width + Math.abs(slope) * (low - high);
}

export const circleBox = ({ x, y }: Point, radius: number): Box => ({
  x,
  y,
  width: 2 * radius,
  height: 2 * radius,
});

/** Of a label in its usual place at a concept, with text of `size` times the usual. */
export function labelBox(labels: Labels, side: keyof Labels, { x, y }: Point, size = 1): Box {
  const height = labels[side].length * LINE - 1;
  return {
    x,
    y: y + (side === 'above' ? -1 : 1) * (RADIUS + 3 + height / 2) * size,
    width: (widthOf(labels[side]) + SPACE) * size,
    height: height * size,
  };
}

/** A concept's circle and labels. */
export function boxesOf(labels: Labels, at: Point): Box[] {
  const sides = SIDES.filter((side) => labels[side].length > 0);
  return [circleBox(at, RADIUS + 2), ...sides.map((side) => labelBox(labels, side, at))];
}
