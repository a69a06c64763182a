// An experiment's sums as they are kept and exchanged: the JSON and CSV of `gradus experiment`.
import { curvesOf } from '../../../../wasm/src/api/curves.ts';
import { FIGURES } from '../../../../wasm/src/api/figures.ts';
import { csvLine } from '../../../../wasm/src/formats/csv.ts';
import { isObject, jsonDocument, jsonText } from '../../../../wasm/src/formats/json.ts';
import type {
  BinSums,
  Experiment,
  ExperimentSums,
  Figure,
  MeasuredCurve,
} from '../../../../wasm/src/model/experiments.ts';
import type { Vocabulary } from '../../../../wasm/src/model/values.ts';
import {
  either,
  isCount,
  isFlag,
  listOf,
  oneOf,
  optional,
  shaped,
  type Test,
} from '../shared/shapes.ts';

export interface Outcome {
  readonly experiment: Experiment;
  readonly bins: readonly BinSums[];
}

const isPositive: Test = (value) => isCount(value) && value !== 0;
const isPercentage: Test = (value) => typeof value === 'number' && value >= 0 && value <= 100;
const isCounts: Test = (value) => isObject(value) && Object.values(value).every(isCount);

export const isOutcome: Test = shaped({
  experiment: shaped({
    objects: isPositive,
    attributes: isPositive,
    degrees: (value) => isPositive(value) && value !== 1,
    tables: isPositive,
    seed: isCount,
    generator: optional(oneOf(['uniform', 'binomial'])),
    density: optional(either(isPercentage, listOf(isPercentage, 2))),
    bins: optional(isPositive),
    minimal: optional(isFlag),
  }),
  bins: listOf(
    shaped({ bin: isCount, tables: isPositive, steps: isCount, rules: isCounts, proved: isCounts }),
  ),
});

export function sumsOf({ bins }: Pick<Outcome, 'bins'>): ExperimentSums {
  const tables = bins.reduce((total, bin) => total + bin.tables, 0);
  return { degrees: [], attributes: [], notices: [], tables, bins };
}

export const measuredCurves = (outcome: Outcome): MeasuredCurve[] =>
  curvesOf(outcome.experiment, sumsOf(outcome));

/** The paper's figure for tables of this shape, if it has one. */
export function figureFor(experiment: Experiment): Figure | undefined {
  const shape = ['objects', 'attributes', 'degrees'] as const;
  return Object.values(FIGURES).find((figure) =>
    shape.every((key) => figure.experiment[key] === experiment[key]),
  );
}

export function outcomeJson(outcome: Outcome, { degrees, attributes }: Vocabulary): string {
  const { experiment, bins } = outcome;
  const { tables } = sumsOf(outcome);
  const figure = figureFor(experiment);
  const complete = tables === experiment.tables;
  const chunks = jsonDocument([
    ['format', 'gradus/1'],
    ...Object.entries({ degrees, attributes }),
    ...Object.entries({ experiment, shards: { indexes: [1], count: 1 }, tables, complete }),
    ['stoppedBy', complete ? undefined : 'cancelled'],
    ['bins', 'lines', bins.map(jsonText)],
    ['curves', 'lines', measuredCurves(outcome).map(jsonText)],
    ['published', figure && { credit: figure.credit, curves: figure.published }],
  ]);
  return [...chunks].join('');
}

export function outcomeCsv(outcome: Outcome): string {
  const curves = measuredCurves(outcome);
  const points = curves[0]?.points ?? [];
  const columns = [
    ['density', ...points.map(({ density }) => density.toFixed(4))],
    ['tables', ...points.map(({ tables }) => String(tables))],
    ...curves.map((each) => [each.curve, ...each.points.map(({ size }) => size.toFixed(4))]),
    ...curves
      .filter(({ curve }) => curve.endsWith('-minimal'))
      .map((each) => [
        `${each.curve}-proved`,
        ...each.points.map(({ proved = 0 }) => String(proved)),
      ]),
  ];
  return Array.from({ length: points.length + 1 }, (_, row) =>
    csvLine(columns.map((column) => column[row] ?? '')),
  ).join('');
}
