// biome-ignore-all lint/a11y/useFocusableInteractive: the list box holds the focus, and names its active option
import type { JSX } from 'preact';
import { counted } from '../../../../wasm/src/internal.ts';
import { CAPTION_SIZE } from './drawing/captions.ts';
import { comparableWith, type Node } from './drawing/drawing.ts';
import { FONT_SIZE, linesAt } from './drawing/labels.ts';
import type { Point } from './drawing/point.ts';
import type { Scene } from './legibility.ts';

function describe({ names: { above, below }, support }: Node, concept: number): string {
  return [
    `Concept ${concept + 1}, ${counted(support.full, 'object')} in full`,
    above.length > 0 && `attributes ${above.join(', ')}`,
    below.length > 0 && `objects ${below.join(', ')}`,
  ]
    .filter(Boolean)
    .join('; ');
}

interface Props extends Omit<Scene, 'hidden'> {
  /** The line of the chosen association rule. */
  readonly marked?: number;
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
          const kinds = [
            lit(lower, upper),
            drawing.captions?.[index] === '' && 'bare',
            index === props.marked && 'marked',
          ];
          return (
            <line
              key={index}
              class={kinds.filter(Boolean).join(' ')}
              x1={a.x}
              y1={a.y}
              x2={b.x}
              y2={b.y}
            />
          );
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
        {props.labels.flatMap(({ concept, side, shift, aside }) => {
          const { x, y } = points[concept] as Point;
          return linesAt(drawing.nodes[concept] as Node, side).map((line, at) => (
            <text
              key={`${concept}${side}${at}`}
              class={side}
              x={x + aside * size}
              y={y + (line.y + shift) * size}
            >
              {line.text}
            </text>
          ));
        })}
        {props.captions.map(({ cover, text, x, y }) => (
          <text
            key={cover}
            class={cover === props.marked ? 'caption marked' : 'caption'}
            font-size={FONT_SIZE * CAPTION_SIZE * size}
            x={x}
            y={y}
          >
            {text}
          </text>
        ))}
      </g>
    </g>
  );
}
