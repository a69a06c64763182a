// An experiment's curves, as data.
import { isDeepStrictEqual } from 'node:util';
import { curvesOf } from '../../api/curves.ts';
import { FIGURES } from '../../api/figures.ts';
import { counted } from '../../degrees/wording.ts';
import { csvLine } from '../../formats/csv.ts';
import { jsonText } from '../../formats/json.ts';
import type { Experiment, Figure, MeasuredCurve } from '../../model/experiments.ts';
import type { Answer } from '../results.ts';
import type { Outcome } from './shards.ts';

/** The paper's figure for tables of this shape, if it has one. */
function figureFor(experiment: Experiment): Figure | undefined {
  const shape = (of: Experiment): number[] => [of.objects, of.attributes, of.degrees];
  return Object.values(FIGURES).find((figure) =>
    isDeepStrictEqual(shape(figure.experiment), shape(experiment)),
  );
}

/** A header, then a row for each bin. */
function cellsOf(curves: readonly MeasuredCurve[], places: number): string[][] {
  const points = curves[0]?.points ?? [];
  const minimal = curves.filter(({ curve }) => curve.endsWith('-minimal'));
  return [
    [
      ...['density', 'tables', ...curves.map(({ curve }) => curve)],
      ...minimal.map(({ curve }) => `${curve}-proved`),
    ],
    ...points.map(({ density, tables }, bin) => [
      density.toFixed(places),
      String(tables),
      ...curves.map((curve) => curve.points[bin]?.size.toFixed(places) ?? ''),
      ...minimal.map((curve) => String(curve.points[bin]?.proved ?? 0)),
    ]),
  ];
}

function aligned(cells: readonly string[][]): string[] {
  const width = (column: number): number =>
    cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0);
  const widths = cells[0]?.map((_, column) => width(column)) ?? [];
  return cells.map((row) => row.map((cell, i) => cell.padStart(widths[i] ?? 0)).join('  '));
}

export function experimentAnswer(outcome: Outcome, complete: boolean): Answer {
  const { experiment, shards, tables, bins, stoppedBy } = outcome;
  const { objects, attributes, degrees, generator, seed } = experiment;
  const curves = curvesOf(experiment, outcome);
  const figure = figureFor(experiment);
  return {
    text: () => [
      `# ${complete ? '' : 'incomplete: '}mean size of the base against density in percent`,
      `# ${counted(tables, `${generator} table`)} of ${objects}×${attributes} with ${degrees} degrees, seed ${seed}`,
      ...aligned(cellsOf(curves, 2)),
    ],
    json: () => [
      ...Object.entries({ experiment, shards, tables, complete, stoppedBy }),
      ['bins', 'lines', bins.map(jsonText)],
      ['curves', 'lines', curves.map(jsonText)],
      ['published', figure && { credit: figure.credit, curves: figure.published }],
    ],
    csv: () => cellsOf(curves, 4).map((row) => csvLine(row)),
    table: () => {
      const [header = [], ...rows] = cellsOf(curves, 2);
      return {
        objects: rows.map(([density]) => `${density}%`),
        attributes: header.slice(1),
        rows: rows.map((row) => row.slice(1)),
      };
    },
  };
}
