// Text keeps its size when a diagram shrinks, so some labels must step aside or wait for a zoom.

import type { Node } from './drawing/drawing.ts';
import { type Labels, LINE, RADIUS, widthOf } from './drawing/labels.ts';
import type { Point } from './drawing/layout.ts';

export interface Label {
  readonly concept: number;
  readonly side: keyof Labels;
  /** Downwards from its usual place. */
  readonly shift: number;
}

export const labelsOf = (nodes: readonly Node[]): Label[] =>
  (['above', 'below'] as const).flatMap((side) =>
    nodes.flatMap((node, concept) => (node[side].length > 0 ? [{ concept, side, shift: 0 }] : [])),
  );

/** About its centre. */
interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

/** Without it two labels would read as one. */
const SPACE = 8;

const overlap = (a: Box, b: Box): boolean =>
  2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;

/**
 * A label gives way to those of `favoured`, to concepts, to attributes' labels, and to those of
 * better supported concepts. It may stand a line further out, if no other concept is as near.
 */
export function legibleLabels(
  nodes: readonly Node[],
  points: readonly Point[],
  size: number,
  favoured: number | undefined,
): Label[] {
  const taken: Box[] = [];
  const dots = points.map((point) => ({ ...point, width: 0, height: 0 }));
  const first = ({ concept }: Label): number => Number(concept === favoured);
  return labelsOf(nodes)
    .sort((a, b) => first(b) - first(a))
    .flatMap(({ concept, side }) => {
      const [lines, { x, y }] = [(nodes[concept] as Node)[side], points[concept] as Point];
      const way = side === 'above' ? -1 : 1;
      const width = (widthOf(lines) + SPACE) * size;
      const height = lines.length * LINE - 1;
      const boxAt = (from: number, tall: number): Box => {
        return {
          x,
          y: y + way * (RADIUS + 3 + from + tall / 2) * size,
          width,
          height: tall * size,
        };
      };
      for (const out of [0, LINE]) {
        const [box, reach] = [boxAt(out, height), boxAt(0, height + 3 * out)];
        if (taken.some((other) => overlap(box, other))) continue;
        if (concept !== favoured && dots.some((dot) => overlap(reach, dot))) continue;
        taken.push(box);
        return [{ concept, side, shift: way * out }];
      }
      return [];
    });
}
