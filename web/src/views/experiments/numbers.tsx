// The plot in figures and in words.

import type { JSX } from 'preact';
import {
  type CurvePoint,
  type Figure,
  grouped,
  type MeasuredCurve,
} from '../../../../wasm/src/internal.ts';
import { useFirst } from '../../components/controls.tsx';
import { DataTable } from '../../components/data-table.tsx';
import { Fold } from '../../components/fold.tsx';
import { Term } from '../../components/index.ts';
import { look } from '../../store/look.ts';
import { isFlag } from '../../store/shapes.ts';

/** A mean of fewer tables is mostly chance, and is not compared. */
const FEWEST_TABLES = 5;

const showsMeans = look('experiments:means', isFlag, false);

function Numbers(props: {
  readonly label: string;
  readonly caption?: string;
  readonly columns: readonly string[];
  /** Each starts with its name. */
  readonly rows: readonly (readonly (string | undefined)[])[];
}): JSX.Element {
  return (
    <DataTable {...props} class="experiment-table" headings={props.columns}>
      {props.rows.map(([name, ...cells]) => (
        <tr key={name}>
          <th scope="row">{name}</th>
          {cells.map((text, at) => (
            <td key={at}>{text}</td>
          ))}
        </tr>
      ))}
    </DataTable>
  );
}

/** The height of the line through `points`, as the plot draws it. */
function heightAt(points: readonly CurvePoint[], density: number): number | undefined {
  const next = points.findIndex((point) => point.density >= density);
  const [a, b] = [points[next - 1], points[next]];
  if (!a || !b) return b?.density === density ? b.size : undefined;
  return a.size + ((b.size - a.size) * (density - a.density)) / (b.density - a.density);
}

function signed(gap: number): string {
  const percent = Math.round(100 * gap);
  return percent === 0 ? '0%' : `${percent > 0 ? '+' : '−'}${Math.abs(percent)}%`;
}

/** How far each of our curves is from the paper's, from the points that are there. */
export function Differences(props: {
  curves: readonly MeasuredCurve[];
  figure: Figure;
}): JSX.Element {
  const rows = props.figure.published.flatMap(({ curve, points }) => {
    const ours = props.curves.find((each) => each.curve === curve);
    const gaps = (ours?.points ?? []).flatMap(({ density, size, tables }) => {
      const theirs = tables >= FEWEST_TABLES && heightAt(points, density);
      return theirs ? [{ density, size, theirs, gap: size / theirs - 1 }] : [];
    });
    gaps.sort((a, b) => Math.abs(b.gap) - Math.abs(a.gap));
    const mean = gaps.reduce((sum, { gap }) => sum + gap, 0) / gaps.length;
    if (!ours || !gaps[0]) return [];
    const { gap, density, size, theirs } = gaps[0];
    const place = [`${density.toFixed(1)}%`, size.toFixed(1), theirs.toFixed(1)];
    return [[ours.label, signed(mean), signed(gap), ...place]];
  });
  if (rows.length === 0) {
    return (
      <p>
        No point within the paper’s densities has {FEWEST_TABLES} tables yet, so nothing is
        compared.
      </p>
    );
  }
  return (
    <Numbers
      label="Differences from the paper"
      caption={`This run against the paper, where a point has at least ${FEWEST_TABLES} tables`}
      columns={['Curve', 'Mean gap', 'Widest gap', 'at density', 'here', 'in the paper']}
      rows={rows}
    />
  );
}

export function Proved({ curves }: { curves: readonly MeasuredCurve[] }): JSX.Element | null {
  const points = curves
    .filter(({ curve }) => curve.endsWith('-minimal'))
    .flatMap((each) => each.points);
  const sum = (of: 'tables' | 'proved'): number =>
    points.reduce((total, point) => total + (point[of] ?? 0), 0);
  if (points.length === 0) return null;
  return (
    <p class="hint">
      {grouped(sum('proved'))} of {grouped(sum('tables'))} smallest sizes are proved{' '}
      <Term name="minimal" />.
      {sum('proved') < sum('tables') &&
        ' For the others the search stopped before it had a proof, so the true minimal curve may lie lower.'}
    </p>
  );
}

export function Means({ curves }: { readonly curves: readonly MeasuredCurve[] }): JSX.Element {
  const [points, more] = useFirst(curves[0]?.points ?? [], 'density bin', 60);
  return (
    <Fold summary="The means as a table" open={showsMeans}>
      <Numbers
        label="Means"
        columns={['Density', 'Tables', ...curves.map(({ label }) => label)]}
        rows={points.map(({ density, tables }, bin) => [
          `${density.toFixed(2)}%`,
          grouped(tables),
          ...curves.map((each) => each.points[bin]?.size.toFixed(2)),
        ])}
      />
      {more}
    </Fold>
  );
}
