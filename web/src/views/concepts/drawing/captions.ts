// Places the few characters that stand on a line, such as a rule's confidence.

import { type Box, boxesOf, overlap, passesThrough } from './boxes.ts';
import type { Drawing } from './drawing.ts';
import { FONT_SIZE, widthOf } from './labels.ts';
import type { Point } from './point.ts';

/** Of a caption's text, beside a label's. */
export const CAPTION_SIZE = 0.85;

export interface Caption extends Point {
  readonly cover: number;
  readonly text: string;
  /** Whether it covers nothing. */
  readonly clear: boolean;
}

/** How far up its line a caption may stand, the best first. */
const STOPS = [0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78];

/** `taken` is what they must avoid. Each `y` is that of a baseline. */
export function captionsOf(
  { covers, captions = [] }: Drawing,
  points: readonly Point[],
  size: number,
  taken: readonly Box[],
): Caption[] {
  const boxes = [...taken];
  const height = FONT_SIZE * CAPTION_SIZE * size;
  return covers.flatMap(([lower, upper], cover) => {
    const text = captions[cover];
    if (!text) return [];
    const [a, b] = [points[lower] as Point, points[upper] as Point];
    const width = widthOf([text]) * CAPTION_SIZE * size + 2;
    const places = STOPS.map((t) => ({
      x: Math.round(a.x + t * (b.x - a.x)),
      y: Math.round(a.y + t * (b.y - a.y)),
      width,
      height,
    }));
    const open = places.filter((box) => !boxes.some((other) => overlap(box, other)));
    // On another line too, it could be taken for that one's.
    const isAlone = (box: Box): boolean =>
      covers.every(
        ([from, to], other) =>
          other === cover || !passesThrough(points[from] as Point, points[to] as Point, box),
      );
    const free = open.find(isAlone) ?? open[0];
    if (free) boxes.push(free);
    const { x, y } = free ?? (places[0] as Box);
    return [{ cover, text, x, y: Math.round(y + 0.35 * height), clear: free !== undefined }];
  });
}

/** Those of the drawing at its own size, as in an export. */
export function ownCaptionsOf(drawing: Drawing): Caption[] {
  const taken = drawing.nodes.flatMap((node) => boxesOf(node, node));
  return captionsOf(drawing, drawing.nodes, 1, taken);
}
