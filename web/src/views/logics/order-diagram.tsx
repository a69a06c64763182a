import type { JSX } from 'preact';
import type { Degree, LogicDescription } from '../../../../wasm/src/internal.ts';
import { Scroller, shadingOf } from '../../components/index.ts';

/** With more degrees the picture says less than the tables. */
export const MOST_DRAWN = 32;

const MARGIN = 14;
const LETTER = 9;

/** The Hasse diagram. The degrees that the hedge keeps are filled. */
export function OrderDiagram({ logic }: { readonly logic: LogicDescription }): JSX.Element {
  const { degrees, covers, kept, multiplication } = logic;
  const { level } = shadingOf({ degrees, order: covers, multiplication });
  const levels = [...new Set(degrees.map((degree) => level(degree) ?? 0))].sort((a, b) => b - a);
  const layers = levels.map((height) => degrees.filter((degree) => level(degree) === height));
  const label = LETTER * Math.max(...degrees.map(({ length }) => length));
  const [across, down] = [label + 40, Math.max(24, Math.min(64, 190 / (layers.length - 1)))];
  const widest = Math.max(...layers.map(({ length }) => length));
  const places = new Map(
    layers.flatMap((layer, row) =>
      layer.map((degree, at): [Degree, { x: number; y: number }] => [
        degree,
        { x: MARGIN + across * (at + (widest - layer.length) / 2), y: MARGIN + down * row },
      ]),
    ),
  );
  const words = covers.map(([lower, higher]) => `${lower} below ${higher}`).join(', ');
  return (
    <Scroller label="Diagram of the order">
      <svg
        class="order-diagram"
        role="img"
        aria-label={words}
        width={across * (widest - 1) + label + 2 * MARGIN + 12}
        height={down * (layers.length - 1) + 2 * MARGIN}
      >
        {covers.map((pair, at) => {
          const [from, to] = pair.map((degree) => places.get(degree));
          return <line key={at} x1={from?.x} y1={from?.y} x2={to?.x} y2={to?.y} />;
        })}
        {Array.from(places, ([degree, { x, y }]) => (
          <g key={degree} transform={`translate(${x} ${y})`}>
            <circle r={5} class={kept.includes(degree) ? 'kept' : undefined} />
            <text x={12} y={5}>
              {degree}
            </text>
          </g>
        ))}
      </svg>
    </Scroller>
  );
}
