// biome-ignore-all lint/a11y/useFocusableInteractive: the list box holds the focus, and names its active option
import type { JSX } from 'preact';
import { counted } from '../../../../wasm/src/degrees/wording.ts';
import { comparableWith, type Drawing, type Node } from './drawing/drawing.ts';
import { FONT_SIZE, type Labels, linesAt, RADIUS, roomOf, widthOf } from './drawing/labels.ts';
import type { Point } from './drawing/layout.ts';

export interface Label {
  readonly concept: number;
  readonly side: keyof Labels;
}

export const labelsOf = (nodes: readonly Node[]): Label[] =>
  (['above', 'below'] as const).flatMap((side) =>
    nodes.flatMap((node, concept) => (node[side].length > 0 ? [{ concept, side }] : [])),
  );

/**
 * Text keeps its size when the diagram shrinks, so a label gives way: to those of `favoured`, to
 * concepts, to attributes' labels, and to those of better supported concepts.
 */
export function legibleLabels(
  nodes: readonly Node[],
  points: readonly Point[],
  size: number,
  favoured: number | undefined,
): Label[] {
  const taken: { x: number; y: number; width: number; height: number }[] = [];
  const first = ({ concept }: Label): number => Number(concept === favoured);
  return labelsOf(nodes)
    .sort((a, b) => first(b) - first(a))
    .filter(({ concept, side }) => {
      const [node, point] = [nodes[concept] as Node, points[concept] as Point];
      const height = (roomOf(node)[side] - RADIUS - 4) * size;
      const y = point.y + (side === 'above' ? -1 : 1) * ((RADIUS + 3) * size + height / 2);
      const box = { x: point.x, y, width: widthOf(node[side]) * size, height };
      const clear = taken.every(
        (other) =>
          2 * Math.abs(other.x - box.x) >= other.width + box.width ||
          2 * Math.abs(other.y - box.y) >= other.height + box.height,
      );
      const hides = ({ x, y }: Point): boolean =>
        2 * Math.abs(x - box.x) < box.width && 2 * Math.abs(y - box.y) < box.height;
      const legible = clear && (concept === favoured || !points.some(hides));
      if (legible) taken.push(box);
      return legible;
    });
}

function describe({ above, below, support }: Node, concept: number): string {
  return [
    `Concept ${concept + 1}, ${counted(support.full, 'object')} in full`,
    above.length > 0 && `attributes ${above.join(', ')}`,
    below.length > 0 && `objects ${below.join(', ')}`,
  ]
    .filter(Boolean)
    .join('; ');
}

interface Props {
  readonly drawing: Drawing;
  readonly points: readonly Point[];
  readonly labels: readonly Label[];
  /** Of the text, as a multiple of its usual size. */
  readonly size: number;
  readonly radius: number;
  readonly selected?: number;
  /** Where the chosen rule's antecedent lands. */
  readonly landing?: number;
  /** With it, the concepts are the options of a list box, and this begins their ids. */
  readonly optionId?: string;
}

/** The lines, concepts and labels, to stand inside an `<svg>`. */
export function Picture(props: Props): JSX.Element {
  const { drawing, points, size, radius, selected, optionId } = props;
  const related = selected === undefined ? undefined : comparableWith(drawing, selected);
  const lit = (...concepts: number[]): string | undefined =>
    related && (concepts.every((concept) => related.has(concept)) ? 'related' : 'unrelated');
  const landing = points[props.landing ?? -1];
  return (
    <g class="lattice">
      <g class="covers">
        {drawing.covers.map(([lower, upper], index) => {
          const [a, b] = [points[lower] as Point, points[upper] as Point];
          return <line key={index} class={lit(lower, upper)} x1={a.x} y1={a.y} x2={b.x} y2={b.y} />;
        })}
      </g>
      {landing && <circle class="landing" cx={landing.x} cy={landing.y} r={radius + 6} />}
      {drawing.nodes.map((node, concept) => (
        <circle
          key={concept}
          class={`concept ${concept === selected ? 'selected' : (lit(concept) ?? '')}`}
          cx={points[concept]?.x}
          cy={points[concept]?.y}
          r={radius}
          {...(optionId && {
            id: `${optionId}${concept}`,
            role: 'option',
            'aria-selected': concept === selected,
            'aria-label': describe(node, concept),
          })}
        />
      ))}
      {/* biome-ignore lint/a11y/noAriaHiddenOnFocusable: a group takes no focus, and each option says its labels */}
      <g class="labels" font-size={FONT_SIZE * size} aria-hidden="true">
        {props.labels.flatMap(({ concept, side }) => {
          const { x, y } = points[concept] as Point;
          return linesAt(drawing.nodes[concept] as Node, side).map((line, at) => (
            <text key={`${concept}${side}${at}`} class={side} x={x} y={y + line.y * size}>
              {line.text}
            </text>
          ));
        })}
      </g>
    </g>
  );
}
