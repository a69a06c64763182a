import type { JSX } from 'preact';
import { useId, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { counted } from '../../../../wasm/src/internal.ts';
import { Button } from '../../components/index.ts';
import { printing } from '../../store/print.ts';
import * as cameras from './camera.ts';
import { ownCaptionsOf } from './drawing/captions.ts';
import {
  allowedMove,
  type Drawing,
  frameOf,
  type Move,
  type Node,
  withMoves,
} from './drawing/drawing.ts';
import { RADIUS } from './drawing/labels.ts';
import type { Point } from './drawing/point.ts';
import { type Controls, distance, listenForGestures, obeyKey, ZOOM_STEP } from './gestures.ts';
import { fittingOf, labelsOf, sceneOf } from './legibility.ts';
import { Picture } from './picture.tsx';

export interface DiagramProps {
  /** With the user's moves. */
  readonly drawing: Drawing;
  readonly selected?: number;
  readonly landing?: number;
  readonly marked?: number;
  onSelect(concept: number | undefined): void;
  onMove(move: Move): void;
}

/** On paper the whole drawing is shown, with every label. */
function PrintedDiagram({ drawing, landing }: DiagramProps): JSX.Element {
  const { x, y, width, height } = frameOf(drawing.nodes);
  return (
    <svg class="printed-diagram print-only" width={width} viewBox={`${x} ${y} ${width} ${height}`}>
      <title>Line diagram</title>
      <Picture
        drawing={drawing}
        points={drawing.nodes}
        labels={labelsOf(drawing.nodes)}
        captions={ownCaptionsOf(drawing)}
        size={1}
        radius={RADIUS}
        landing={landing}
      />
    </svg>
  );
}

/** A line diagram to pan, zoom and rearrange. */
export function Diagram(props: DiagramProps): JSX.Element {
  const { selected, landing, marked } = props;
  const id = useId();
  const element = useRef<HTMLDivElement>(null);
  // The pixels of the page above it, so that it can end where the first screen does.
  const [above, setAbove] = useState(0);
  const [box, setBox] = useState({ width: 0, height: 0, rem: 1 });
  const [dragged, setDragged] = useState<Move>();
  const [refits, setRefits] = useState(0);
  const drawing = useMemo(
    () => withMoves(props.drawing, dragged ? [dragged] : []),
    [props.drawing, dragged],
  );
  const { nodes } = drawing;
  // A moved concept must not move the others, so neither of these follows the moves.
  const tall = useMemo(() => frameOf(nodes).height, [drawing.id]);
  const fitting = useMemo(
    () => fittingOf(drawing, box, box.rem),
    [drawing.id, drawing.captions, box, refits],
  );
  const whole = fitting.camera;
  const [aimed, setAimed] = useState<{ from: cameras.Camera; camera: cameras.Camera }>();
  const camera = aimed?.from === whole ? aimed.camera : whole;
  const aim = (change: (now: cameras.Camera) => cameras.Camera): void =>
    setAimed((before) => ({
      from: whole,
      camera: change(before?.from === whole ? before.camera : whole),
    }));

  const moveOf = (concept: number, by: Point): Move =>
    allowedMove(
      drawing,
      concept,
      cameras.shifted(camera, props.drawing.nodes[concept] as Node, by),
    );
  const controls: Controls = {
    conceptAt(point, reach) {
      const distances = nodes.map((node) => distance(cameras.onScreen(camera, node), point));
      const least = Math.min(...distances);
      return least <= reach * box.rem ? distances.indexOf(least) : undefined;
    },
    select: props.onSelect,
    drag: (concept, by) => setDragged(moveOf(concept, by)),
    drop(concept, by) {
      props.onMove(moveOf(concept, by));
      setDragged(undefined);
    },
    pan: (by) => aim((now) => cameras.panned(now, by)),
    zoom: (factor, about = { x: box.width / 2, y: box.height / 2 }) =>
      aim((now) => cameras.zoomed(now, factor, about)),
    fit: () => setRefits(refits + 1),
  };
  const latest = useRef(controls);
  latest.current = controls;

  useLayoutEffect(() => {
    const canvas = element.current as HTMLElement;
    const measure = (): void => {
      const { clientWidth: width, clientHeight: height } = canvas;
      const rem = Number.parseFloat(getComputedStyle(canvas).fontSize) / 16;
      if (width > 0) setAbove(Math.round(canvas.getBoundingClientRect().top + scrollY));
      setBox((was) =>
        width === 0 || (was.width === width && was.height === height)
          ? was
          : { width, height, rem },
      );
    };
    measure();
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    for (const watched of [canvas, document.body]) observer.observe(watched);
    const stop = listenForGestures(canvas, () => latest.current);
    return () => {
      observer.disconnect();
      stop();
    };
  }, []);
  useLayoutEffect(() => {
    const node = nodes[selected ?? -1];
    if (node && camera !== whole) aim((now) => cameras.showing(now, node, box));
  }, [selected]);

  const [picture, hidden] = useMemo(() => {
    const { hidden, ...scene } = sceneOf(drawing, fitting, camera.zoom, selected);
    const shown = { ...scene, selected, landing, marked };
    return [<Picture key={0} {...shown} optionId={id} />, hidden];
  }, [drawing, fitting, camera.zoom, selected, landing, marked]);

  return (
    <figure class="diagram">
      {printing.value && <PrintedDiagram {...props} />}
      <div class={`diagram-frame${printing.value ? ' no-print' : ''}`}>
        <div class="diagram-tools no-print">
          <Button kind="quiet" aria-label="Zoom in" onClick={() => controls.zoom(ZOOM_STEP)}>
            +
          </Button>
          <Button kind="quiet" aria-label="Zoom out" onClick={() => controls.zoom(1 / ZOOM_STEP)}>
            −
          </Button>
          <Button kind="quiet" onClick={controls.fit}>
            Fit
          </Button>
        </div>
        <div
          ref={element}
          class={`diagram-canvas${camera.zoom > 1 ? ' zoomed' : ''}`}
          style={{ '--tall': tall / 11, '--above': `${above}px` }}
          role="listbox"
          tabIndex={0}
          aria-label="Line diagram"
          aria-describedby={`${id}keys`}
          aria-activedescendant={selected === undefined ? undefined : `${id}${selected}`}
          onKeyDown={(event) =>
            obeyKey(event, controls, drawing, selected) && event.preventDefault()
          }
        >
          <svg role="none" viewBox={`0 0 ${box.width} ${box.height}`}>
            <g transform={`translate(${camera.pan.x} ${camera.pan.y})`}>
              {box.width > 0 && picture}
            </g>
          </svg>
        </div>
      </div>
      <figcaption class="hint">
        {hidden > 0 && (
          <strong class="no-print">Zoom in to see {counted(hidden, 'more label')}. </strong>
        )}
        {drawing.captions &&
          'A percentage is the confidence of the rule down that line; a dotted line has too little. '}
        <span id={`${id}keys`} class="diagram-keys no-print edits">
          Drag a concept to move it, or the background to pan. Keys: arrows choose a concept, with
          Shift they move it, with Ctrl they pan; + and − zoom, and 0 fits.
        </span>
      </figcaption>
    </figure>
  );
}
