// From the places in a drawing to pixels on the screen.

import type { Node } from './drawing/drawing.ts';
import { roomOf } from './drawing/labels.ts';
import type { Point } from './drawing/point.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A place p is drawn at p · scale · zoom + pan. The axes are scaled apart, to fill the box. */
export interface Camera {
  readonly scale: Point;
  readonly zoom: number;
  readonly pan: Point;
}

interface Fit {
  readonly scale: number;
  readonly pan: number;
}

const PADDING = 10;
const LARGEST_SCALE = 1.7;
const LEAST_ZOOM = 0.5;

/** Each item is a place, with the pixels that its labels need before and after it. */
function fitAxis(items: readonly (readonly [number, number, number])[], length: number): Fit {
  const ends = (scale: number): [number, number] => [
    Math.min(...items.map(([at, before]) => at * scale - Math.min(before, 0.45 * length))),
    Math.max(...items.map(([at, , after]) => at * scale + Math.min(after, 0.45 * length))),
  ];
  let [fits, exceeds] = [0, LARGEST_SCALE];
  for (let step = 0; step < 20; step++) {
    const scale = (fits + exceeds) / 2;
    const [first, last] = ends(scale);
    if (last - first <= length - 2 * PADDING) fits = scale;
    else exceeds = scale;
  }
  const scale = Math.max(fits, 1e-6);
  const [first, last] = ends(scale);
  return { scale, pan: (length - first - last) / 2 };
}

/** Shows the whole drawing, with text of `textSize` times the usual. */
export function fitted(nodes: readonly Node[], box: Size, textSize: number): Camera {
  const rooms = nodes.map((node) => ({ node, ...roomOf(node) }));
  const across = fitAxis(
    rooms.map(({ node, width }) => [node.x, (width * textSize) / 2, (width * textSize) / 2]),
    box.width,
  );
  const down = fitAxis(
    rooms.map(({ node, above, below }) => [node.y, above * textSize, below * textSize]),
    box.height,
  );
  return {
    scale: { x: across.scale, y: down.scale },
    zoom: 1,
    pan: { x: across.pan, y: down.pan },
  };
}

/** Leaves out the pan, which is applied to the picture as a whole. */
export function scaled({ scale, zoom }: Camera, { x, y }: Point): Point {
  return { x: x * scale.x * zoom, y: y * scale.y * zoom };
}

export function onScreen(camera: Camera, place: Point): Point {
  const { x, y } = scaled(camera, place);
  return { x: x + camera.pan.x, y: y + camera.pan.y };
}

/** The place that is drawn `by` pixels from `place`. */
export function shifted({ scale, zoom }: Camera, place: Point, by: Point): Point {
  return { x: place.x + by.x / scale.x / zoom, y: place.y + by.y / scale.y / zoom };
}

export function panned(camera: Camera, by: Point): Camera {
  return { ...camera, pan: { x: camera.pan.x + by.x, y: camera.pan.y + by.y } };
}

/** What is drawn at `about` stays there. */
export function zoomed(camera: Camera, factor: number, about: Point): Camera {
  const most = Math.max(2, 3 / Math.min(camera.scale.x, camera.scale.y));
  const zoom = Math.max(LEAST_ZOOM, Math.min(most, camera.zoom * factor));
  const stay = (axis: keyof Point): number =>
    about[axis] - ((about[axis] - camera.pan[axis]) * zoom) / camera.zoom;
  return { ...camera, zoom, pan: { x: stay('x'), y: stay('y') } };
}

/** Brings a place to the middle if it is out of sight. */
export function showing(camera: Camera, place: Point, { width, height }: Size): Camera {
  const { x, y } = onScreen(camera, place);
  const inSight = x > 0 && x < width && y > 0 && y < height;
  return inSight ? camera : panned(camera, { x: width / 2 - x, y: height / 2 - y });
}
