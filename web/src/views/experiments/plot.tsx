// The picture carries its light colours and its font as attributes, so that it stands alone in a
// file. In the page, the classes follow the theme.
import { scaleLinear } from 'd3-scale';
import { line } from 'd3-shape';
import { type JSX, render } from 'preact';
import {
  type Curve,
  type CurvePoint,
  counted,
  figureFor,
  grouped,
  measuredCurves,
  type Outcome,
  sumsOf,
} from '../../../../wasm/src/internal.ts';

const INK = '#1d2126';
const COLOURS = {
  'plot-globalization': '#585e66',
  'plot-godel': '#b4530a',
  'plot-lukasiewicz': '#17558f',
};

const SQUARE = 'M-2.6-2.6h5.2v5.2h-5.2z';
const ROUND = 'M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0';
const UP = 'M0-3.6L3.4 2.6H-3.4z';
const DOWN = 'M0 3.6L3.4-2.6H-3.4z';
const CROSS = 'M-3.5-3.5l7 7m0-7l-7 7';
const PLUS = 'M-5 0h10M0-5v10';

/** Each logic has a colour and each curve a mark, so the plot also reads in black and white. */
const LOOKS: Record<Curve, readonly [keyof typeof COLOURS, mark: string]> = {
  globalization: ['plot-globalization', SQUARE],
  'godel-unlowered': ['plot-godel', UP],
  godel: ['plot-godel', DOWN],
  lukasiewicz: ['plot-lukasiewicz', ROUND],
  'godel-minimal': ['plot-godel', CROSS],
  'lukasiewicz-minimal': ['plot-lukasiewicz', PLUS],
};

interface Series {
  readonly curve: Curve;
  readonly label: string;
  readonly points: readonly CurvePoint[];
  readonly published?: boolean;
}

/** With more points than this, marks would hide the line. */
const MOST_MARKS = 120;
const [LEFT, RIGHT, LINE_HEIGHT, LEGEND_WIDTH] = [54, 14, 20, 245];

type Places = [x: number, y: number][];

function Trail(props: { series: Series; places: Places; marks?: Places }): JSX.Element {
  const { series, places, marks = places } = props;
  const [family, mark] = LOOKS[series.curve];
  return (
    <g class={family} fill={COLOURS[family]} stroke={COLOURS[family]} stroke-linejoin="round">
      <path
        d={line().digits(1)(places) ?? ''}
        fill="none"
        stroke-width={series.published ? 1.4 : series.curve.endsWith('-minimal') ? 0.7 : 1.6}
        stroke-dasharray={series.published ? '5 4' : undefined}
      />
      {!series.published &&
        places.length <= MOST_MARKS &&
        marks.map(([x, y], at) => (
          <path
            key={at}
            d={mark}
            fill={series.curve === 'godel' ? 'none' : undefined}
            transform={`translate(${x.toFixed(1)} ${y.toFixed(1)})`}
          />
        ))}
    </g>
  );
}

export function captionOf(outcome: Outcome): [shape: string, drawing: string] {
  const { objects, attributes, degrees, generator = 'uniform', seed, tables } = outcome.experiment;
  const done = sumsOf(outcome).tables;
  return [
    `${counted(objects, 'object')}, ${counted(attributes, 'attribute')}, ${degrees} degrees`,
    `${done < tables ? `${grouped(done)} of ` : ''}${counted(tables, `${generator} table`)}, seed ${seed}`,
  ];
}

interface Props {
  readonly outcome: Outcome;
  readonly width: number;
  /** The height to keep within, legend included, if the curves stay readable. */
  readonly room?: number;
  readonly withPaper: boolean;
}

export function Plot({ outcome, width, room = Infinity, withPaper }: Props): JSX.Element {
  const published = (withPaper && figureFor(outcome.experiment)?.published) || [];
  const all: Series[] = [
    ...measuredCurves(outcome),
    ...published.map((curve) => ({ ...curve, published: true })),
  ];
  const points = all.flatMap((series) => series.points);
  const extent = (of: keyof CurvePoint, empty: [number, number]): [number, number] => {
    if (points.length === 0) return empty;
    const least = points.reduce((found, point) => Math.min(found, point[of]), Infinity);
    const most = points.reduce((found, point) => Math.max(found, point[of]), 0);
    return least < most ? [least, most] : [Math.max(0, least - 1), most + 1];
  };
  const [least, most] = extent('size', [0, 100]);
  const narrow = width < 620;
  const top = narrow ? 50 : 34;
  // The paper's curves have a column of the legend to themselves, where there is room.
  const ours = all.length - published.length;
  const perColumn = width >= LEFT + 2 * LEGEND_WIDTH ? ours : all.length;
  const foot = 62 + perColumn * LINE_HEIGHT;
  const bottom = top + Math.min(420, Math.max(240, Math.min(0.5 * width, room - top - foot)));
  const x = scaleLinear(extent('density', [0, 100]), [LEFT, width - RIGHT]).nice();
  const y = scaleLinear([least < most / 2 ? 0 : least, most], [bottom, top]).nice();
  const height = bottom + foot;
  const [shape, drawing] = captionOf(outcome);
  const xTicks = narrow ? 5 : 10;
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      class="plot"
      role="img"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      font-family="Charter, Cambria, 'Noto Serif', 'DejaVu Serif', serif"
      font-size={13}
      fill={INK}
    >
      <title>{`Mean size of the base against density: ${shape}; ${drawing}`}</title>
      <rect class="plot-paper" width={width} height={height} fill="#ffffff" />
      <text x={narrow ? 2 : LEFT} y={18} font-weight="bold">
        {shape}
      </text>
      <text
        x={narrow ? 2 : width - RIGHT}
        y={narrow ? 36 : 18}
        text-anchor={narrow ? 'start' : 'end'}
      >
        {drawing}
      </text>
      <g class="plot-grid" stroke="#e3e0d8">
        {y.ticks(8).map((size) => (
          <path key={size} d={`M${LEFT} ${y(size).toFixed(1)}H${width - RIGHT}`} />
        ))}
      </g>
      <path
        class="plot-axis"
        fill="none"
        stroke={INK}
        d={`M${LEFT} ${top}V${bottom}H${width - RIGHT}${x
          .ticks(xTicks)
          .map((density) => `M${x(density).toFixed(1)} ${bottom}v5`)
          .join('')}`}
      />
      <g text-anchor="end">
        {y.ticks(8).map((size) => (
          <text key={size} x={LEFT - 6} y={y(size) + 4}>
            {y.tickFormat(8, '~f')(size)}
          </text>
        ))}
      </g>
      <g text-anchor="middle">
        {x.ticks(xTicks).map((density) => (
          <text key={density} x={x(density)} y={bottom + 20}>
            {x.tickFormat(xTicks)(density)}
          </text>
        ))}
        <text x={(LEFT + width - RIGHT) / 2} y={bottom + 40}>
          Density of the table (%)
        </text>
        <text transform={`translate(13 ${(top + bottom) / 2}) rotate(-90)`}>
          Mean number of rules in the base
        </text>
      </g>
      {all.map((series, at) => {
        const left = LEFT + Math.floor(at / perColumn) * LEGEND_WIDTH;
        const middle = bottom + 66 + (at % perColumn) * LINE_HEIGHT;
        return (
          <g key={series.label}>
            <Trail
              series={series}
              places={series.points.map(({ density, size }) => [x(density), y(size)])}
            />
            <Trail
              series={series}
              places={[
                [left, middle],
                [left + 24, middle],
              ]}
              marks={[[left + 12, middle]]}
            />
            <text x={left + 30} y={middle + 4} font-size={12}>
              {series.label}
            </text>
          </g>
        );
      })}
    </svg>
  );
}

const EXPORT_WIDTH = 820;

export function plotAsSvg(outcome: Outcome, withPaper: boolean): Blob {
  const holder = document.createElement('div');
  render(<Plot outcome={outcome} width={EXPORT_WIDTH} withPaper={withPaper} />, holder);
  const text = new XMLSerializer().serializeToString(holder.firstChild as Node);
  return new Blob([`${text}\n`], { type: 'image/svg+xml' });
}

export async function plotAsPng(outcome: Outcome, withPaper: boolean): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(plotAsSvg(outcome, withPaper));
  await image.decode();
  const canvas = new OffscreenCanvas(2 * image.width, 2 * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
}
