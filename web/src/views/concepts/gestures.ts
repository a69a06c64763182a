// Mouse, pen, touch and keys in a diagram.

import { type Drawing, type Node, neighboursOf } from './drawing/drawing.ts';
import type { Point } from './drawing/point.ts';

/** Points and distances are in pixels, from the diagram's corner. */
export interface Controls {
  conceptAt(point: Point, reach: number): number | undefined;
  select(concept: number | undefined): void;
  /** `by` is counted from where the concept was before the drag. */
  drag(concept: number, by: Point): void;
  drop(concept: number, by: Point): void;
  pan(by: Point): void;
  zoom(factor: number, about?: Point): void;
  fit(): void;
}

const REACH = { mouse: 12, touch: 20 };
/** A press that wanders less than this is a click. */
const SLOP = 5;

const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
const middle = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Returns a way to stop listening. */
export function listenForGestures(element: HTMLElement, controls: () => Controls): () => void {
  const pointers = new Map<number, Point>();
  let press: { from: Point; concept?: number; by?: Point } | undefined;
  const pointOf = (event: MouseEvent): Point =>
    minus({ x: event.clientX, y: event.clientY }, element.getBoundingClientRect());
  const endDrag = (): void => {
    if (press?.concept !== undefined && press.by) controls().drop(press.concept, press.by);
    press = undefined;
  };

  const down = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    const from = pointOf(event);
    pointers.set(event.pointerId, from);
    element.setPointerCapture(event.pointerId);
    endDrag();
    const reach = event.pointerType === 'touch' ? REACH.touch : REACH.mouse;
    if (pointers.size === 1) press = { from, concept: controls().conceptAt(from, reach) };
  };
  const move = (event: PointerEvent): void => {
    const [before, now] = [pointers.get(event.pointerId), pointOf(event)];
    if (!before) return;
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (press && !press.by && distance(now, press.from) < SLOP) return;
    pointers.set(event.pointerId, now);
    if (press) press.by = minus(now, press.from);
    if (other) {
      controls().pan(minus(middle(now, other), middle(before, other)));
      const factor = Math.max(1, distance(now, other)) / Math.max(1, distance(before, other));
      controls().zoom(factor, middle(now, other));
    } else if (press?.concept !== undefined) controls().drag(press.concept, press.by as Point);
    else controls().pan(minus(now, before));
  };
  const up = (event: PointerEvent): void => {
    if (!pointers.delete(event.pointerId)) return;
    if (press && !press.by && event.type === 'pointerup') controls().select(press.concept);
    endDrag();
  };
  // The wheel and one finger scroll the page, until the user has turned to the diagram.
  const wheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey && document.activeElement !== element) return;
    event.preventDefault();
    const pixels =
      event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY;
    controls().zoom(Math.exp(-Math.max(-25, Math.min(25, pixels)) / 100), pointOf(event));
  };
  const touch = (event: TouchEvent): void => {
    const ours = event.touches.length > 1 || press?.concept !== undefined;
    if (ours && event.cancelable) event.preventDefault();
  };

  const control = new AbortController();
  const options = { signal: control.signal, passive: false };
  element.addEventListener('pointerdown', down, options);
  element.addEventListener('pointermove', move, options);
  element.addEventListener('pointerup', up, options);
  element.addEventListener('pointercancel', up, options);
  element.addEventListener('wheel', wheel, options);
  element.addEventListener('touchstart', touch, options);
  return () => control.abort();
}

const DIRECTIONS: Readonly<Record<string, Point>> = {
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
};

export const ZOOM_STEP = 1.4;

/** Up and down follow a line. Left and right go through all concepts, as one reads a page. */
function nextConcept(drawing: Drawing, from: number, { x, y }: Point): number {
  const at = (concept: number): Node => drawing.nodes[concept] as Node;
  if (y === 0) {
    const order = [...drawing.nodes.keys()].sort((a, b) => at(a).y - at(b).y || at(a).x - at(b).x);
    return order[order.indexOf(from) + x] ?? from;
  }
  const neighbours = neighboursOf(drawing, from, y < 0 ? 'above' : 'below');
  return (
    neighbours.sort((a, b) => distance(at(a), at(from)) - distance(at(b), at(from)))[0] ?? from
  );
}

/** Whether the key was the diagram's. */
export function obeyKey(
  event: KeyboardEvent,
  controls: Controls,
  drawing: Drawing,
  selected: number | undefined,
): boolean {
  const { key, shiftKey } = event;
  const way = DIRECTIONS[key];
  const times = (pixels: number): Point => ({
    x: (way?.x ?? 0) * pixels,
    y: (way?.y ?? 0) * pixels,
  });
  if (event.altKey || event.ctrlKey || event.metaKey) {
    if (way) controls.pan(times(-60));
    return way !== undefined;
  }
  if (way && selected === undefined) controls.select(0);
  else if (way && shiftKey) controls.drop(selected as number, times(10));
  else if (way) controls.select(nextConcept(drawing, selected as number, way));
  else if (key === 'Home') controls.select(0);
  else if (key === 'End') controls.select(drawing.nodes.length - 1);
  else if (key === 'Escape') controls.select(undefined);
  else if (key === '+' || key === '=') controls.zoom(ZOOM_STEP);
  else if (key === '-') controls.zoom(1 / ZOOM_STEP);
  else if (key === '0') controls.fit();
  else return false;
  return true;
}
