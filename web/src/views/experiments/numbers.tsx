// The plot in figures and in words.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  type CurvePoint,
  type Figure,
  grouped,
  type MeasuredCurve,
} from '../../../../wasm/src/internal.ts';
import { useFirst } from '../../components/controls.tsx';
import { Scroller, Term } from '../../components/index.ts';

/** A mean of fewer tables is mostly chance, and is not compared. */
const FEWEST_TABLES = 5;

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
    return ours && gaps[0] ? [{ label: ours.label, mean, widest: gaps[0] }] : [];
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
    <Scroller label="Differences from the paper">
      <table class="data experiment-table">
        <caption>
          This run against the paper, where a point has at least {FEWEST_TABLES} tables
        </caption>
        <thead>
          <tr>
            <th scope="col">Curve</th>
            <th scope="col">Mean gap</th>
            <th scope="col">Widest gap</th>
            <th scope="col">at density</th>
            <th scope="col">here</th>
            <th scope="col">in the paper</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ label, mean, widest }) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              <td>{signed(mean)}</td>
              <td>{signed(widest.gap)}</td>
              <td>{widest.density.toFixed(1)}%</td>
              <td>{widest.size.toFixed(1)}</td>
              <td>{widest.theirs.toFixed(1)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

export function Proved({
  curves,
}: {
  readonly curves: readonly MeasuredCurve[];
}): JSX.Element | null {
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
  const [open, setOpen] = useState(false);
  const [points, more] = useFirst(open ? (curves[0]?.points ?? []) : [], 'density bin', 60);
  return (
    <details
      class="paper-details"
      open={open}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>The means as a table</summary>
      <Scroller label="Means">
        <table class="data experiment-table">
          <thead>
            <tr>
              {['Density', 'Tables', ...curves.map(({ label }) => label)].map((label) => (
                <th key={label} scope="col">
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {points.map(({ density, tables }, bin) => (
              <tr key={bin}>
                <th scope="row">{density.toFixed(2)}%</th>
                <td>{grouped(tables)}</td>
                {curves.map((each) => (
                  <td key={each.curve}>{each.points[bin]?.size.toFixed(2)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {more}
    </details>
  );
}
