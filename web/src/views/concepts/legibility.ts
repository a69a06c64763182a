// Text keeps its size when a diagram shrinks, so some labels must step aside or wait for a zoom.

import { type Camera, fitted, type Size, scaled } from './camera.ts';
import { type Box, circleBox, labelBox, overlap } from './drawing/boxes.ts';
import { type Caption, captionsOf } from './drawing/captions.ts';
import type { Drawing, Node } from './drawing/drawing.ts';
import { type Labels, LINE, RADIUS, SIDES, wrappedLabels } from './drawing/labels.ts';
import type { Point } from './drawing/point.ts';

export interface Label {
  readonly concept: number;
  readonly side: keyof Labels;
  /** Downwards from its usual place. */
  readonly shift: number;
  /** To the right of its usual place. */
  readonly aside: number;
}

export const labelsOf = (nodes: readonly Node[]): Label[] =>
  SIDES.flatMap((side) =>
    nodes.flatMap((node, concept) =>
      node[side].length > 0 ? [{ concept, side, shift: 0, aside: 0 }] : [],
    ),
  );

/** Where a label of this size may stand, the best first: outwards, and to either side. */
function placesFor(width: number, height: number, maySlide: boolean): [number, number][] {
  const slides: [number, number][] = [
    [0, width / 4],
    [0, width / 2 - 2],
    [-RADIUS - 3 - Math.min(height, LINE) / 2, width / 2 + RADIUS],
  ];
  const sideways = slides.flatMap(([out, aside]): [number, number][] => [
    [out, aside],
    [out, -aside],
  ]);
  return [[0, 0], ...(maySlide ? sideways : []), [LINE, 0]];
}

/**
 * A label gives way to those of `favoured`, to concepts, to attributes' labels, and to those of
 * better supported concepts. It may stand a line further out, if no other concept is as near, and
 * slide sideways within `frame`.
 */
export function legibleLabels(
  nodes: readonly Node[],
  points: readonly Point[],
  size: number,
  favoured: number | undefined,
  frame?: Box,
): (Label & { readonly box: Box })[] {
  const taken: Box[] = [];
  const circles = points.map((point) => circleBox(point, (RADIUS - 1) * size));
  const first = ({ concept }: Label): number => Number(concept === favoured);
  const isInFrame = ({ x, y, width, height }: Box): boolean =>
    !frame ||
    (2 * Math.abs(x - frame.x) + width <= frame.width &&
      2 * Math.abs(y - frame.y) + height <= frame.height);
  return labelsOf(nodes)
    .sort((a, b) => first(b) - first(a))
    .flatMap(({ concept, side }) => {
      const usual = labelBox(nodes[concept] as Node, side, points[concept] as Point, size);
      const way = side === 'above' ? -1 : 1;
      const places = placesFor(usual.width / size, usual.height / size, frame !== undefined);
      for (const [out, aside] of places) {
        const box = { ...usual, x: usual.x + aside * size, y: usual.y + way * out * size };
        if ((out !== 0 || aside !== 0) && !isInFrame(box)) continue;
        if (taken.some((other) => overlap(box, other))) continue;
        const margin = { x: aside === 0 ? 0 : LINE * size, y: Math.max(0, 2 * out) * size };
        const reach = { ...box, width: box.width + margin.x, height: box.height + margin.y };
        const isNear = (circle: Box, other: number): boolean =>
          other !== concept && overlap(reach, circle);
        if (concept !== favoured && circles.some(isNear)) continue;
        // Slid over another concept, it would seem to be that one's.
        const beneath = { ...box, y: (points[concept] as Point).y, height: LINE * size };
        if (
          aside !== 0 &&
          circles.some((circle, other) => other !== concept && overlap(beneath, circle))
        )
          continue;
        taken.push(box);
        return [{ concept, side, shift: way * out, aside, box }];
      }
      return [];
    });
}

/** What is shown of a drawing through a camera. */
export interface Scene {
  /** With its labels as they are wrapped here. */
  readonly drawing: Drawing;
  readonly points: readonly Point[];
  readonly labels: readonly Label[];
  readonly captions: readonly Caption[];
  /** Of the text, as a multiple of its usual size. */
  readonly size: number;
  readonly radius: number;
  /** The labels and captions that wait for a zoom. */
  readonly hidden: number;
}

export interface Fitting {
  readonly camera: Camera;
  readonly textSize: number;
  readonly box: Size;
  /** The width at which the labels are wrapped again, if the box is not the drawing's shape. */
  readonly measure?: number;
}

function rewrapped(drawing: Drawing, measure: number | undefined): Drawing {
  if (measure === undefined) return drawing;
  const nodes = drawing.nodes.map((node) => ({ ...node, ...wrappedLabels(node.names, measure) }));
  return { ...drawing, nodes };
}

export function sceneOf(given: Drawing, fitting: Fitting, zoom: number, favoured?: number): Scene {
  const { camera, textSize, box } = fitting;
  const drawing = rewrapped(given, fitting.measure);
  const closeness = Math.min(camera.scale.x, camera.scale.y) * zoom;
  const size = zoom > 1 ? Math.max(textSize, Math.min(closeness, 1.6 * textSize)) : textSize;
  const radius = RADIUS * size * Math.max(0.5, Math.min(1, Math.sqrt(closeness / size)));
  const points = drawing.nodes.map((node) => scaled({ ...camera, zoom }, node));
  const frame = {
    x: (box.width / 2 - camera.pan.x) * zoom,
    y: (box.height / 2 - camera.pan.y) * zoom,
    width: box.width * zoom,
    height: box.height * zoom,
  };
  const labels = legibleLabels(drawing.nodes, points, size, favoured, frame);
  const taken = [...labels.map((label) => label.box), ...points.map((at) => circleBox(at, radius))];
  const all = captionsOf(drawing, points, size, taken);
  const captions = all.filter(({ clear }) => clear);
  const hidden = labelsOf(drawing.nodes).length - labels.length + all.length - captions.length;
  return { drawing, points, labels, captions, size, radius, hidden };
}

/** The least is about 10 px. */
const TEXT_SIZES = [1.2, 1.1, 1, 0.92, 0.85, 0.78];
/** Beyond this a smaller text would not bring out every label. */
const MOST_SHRUNK = 120;

/** The drawing's own wrapping, then one for a narrow box and one for a low box. */
const MEASURES = [undefined, 60, 170];
/** In labels out of their places. */
const COST_OF_HIDING = 100;
const COST_OF_SHRINKING = 1.5;

/** The whole drawing in a box, with text as large as leaves the labels shown and in their places. */
export function fittingOf(drawing: Drawing, box: Size, rem = 1): Fitting {
  const at = (size: number, measure?: number): Fitting => ({
    camera: fitted(rewrapped(drawing, measure).nodes, box, size * rem),
    textSize: size * rem,
    box,
    measure,
  });
  const { length } = drawing.nodes;
  let best = { fitting: at(1), cost: Number.POSITIVE_INFINITY };
  if (length > MOST_SHRUNK || box.width === 0) return best.fitting;
  const largest = length <= 40 && box.width > 600 ? 1.2 : 1;
  for (const [steps, size] of TEXT_SIZES.filter((size) => size <= largest).entries()) {
    for (const measure of MEASURES) {
      if (best.cost <= COST_OF_SHRINKING * steps) return best.fitting;
      const fitting = at(size, measure);
      const { hidden, labels } = sceneOf(drawing, fitting, 1);
      const displaced = labels.filter(({ shift, aside }) => shift !== 0 || aside !== 0).length;
      const cost = COST_OF_HIDING * hidden + displaced + COST_OF_SHRINKING * steps;
      if (cost < best.cost) best = { fitting, cost };
    }
  }
  return best.fitting;
}
