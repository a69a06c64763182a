// An experiment's sums as they are kept and exchanged: the JSON and CSV of page and command alike.
import { curvesOf } from '../figures/curves.ts';
import { FIGURES } from '../figures/figures.ts';
import { isObject, type jsonDocument, jsonText } from '../input/json.ts';
import type {
  BinSums,
  Experiment,
  ExperimentSums,
  Figure,
  MeasuredCurve,
} from '../model/experiments.ts';
import type { StopReason } from '../model/results.ts';
import { csvLine } from './csv.ts';

export interface Outcome {
  readonly experiment: Experiment;
  readonly bins: readonly BinSums[];
}

/** Which of `count` shards a result holds. */
export interface Shards {
  readonly indexes: readonly number[];
  readonly count: number;
}

/** How much of its run an outcome is. */
export interface Extent {
  readonly shards: Shards;
  readonly complete: boolean;
  readonly stoppedBy?: StopReason;
}

const atLeast = (least: number, ...values: unknown[]): boolean =>
  values.every((value) => Number.isSafeInteger(value) && (value as number) >= least);

function isExperiment(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { generator = 'uniform', density = 50, bins = 1, minimal = false } = value;
  const ends = Array.isArray(density) && density.length === 2 ? density : [density];
  return (
    atLeast(0, value.seed) &&
    atLeast(1, value.objects, value.attributes, value.tables, bins) &&
    atLeast(2, value.degrees) &&
    (generator === 'uniform' || generator === 'binomial') &&
    ends.every((end) => typeof end === 'number' && end >= 0 && end <= 100) &&
    typeof minimal === 'boolean'
  );
}

function isBin(value: unknown): boolean {
  if (!isObject(value) || !isObject(value.rules) || !isObject(value.proved)) return false;
  const sums = [...Object.values(value.rules), ...Object.values(value.proved)];
  return atLeast(1, value.tables) && atLeast(0, value.bin, value.steps) && sums.every(isSum);
}

const isSum = (value: unknown): boolean => atLeast(0, value);

export function isOutcome(json: unknown): json is Outcome {
  if (!isObject(json) || !Array.isArray(json.bins)) return false;
  return isExperiment(json.experiment) && json.bins.every(isBin);
}

export function isShards(json: unknown): json is Shards {
  if (!isObject(json) || !Array.isArray(json.indexes)) return false;
  return [json.count, ...json.indexes].every(isSum);
}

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

/** The JSON fields beside `format`, `degrees` and `attributes`. */
export function outcomeFields(
  outcome: Outcome,
  { shards, complete, stoppedBy }: Extent,
): Parameters<typeof jsonDocument>[0] {
  const { experiment, bins } = outcome;
  const { tables } = sumsOf(outcome);
  const figure = figureFor(experiment);
  return [
    ...Object.entries({ experiment, shards, tables, complete, stoppedBy }),
    ['bins', 'lines', bins.map(jsonText)],
    ['curves', 'lines', measuredCurves(outcome).map(jsonText)],
    ['published', figure && { credit: figure.credit, curves: figure.published }],
  ];
}

/** A header, then a row for each bin. */
export function outcomeCells(outcome: Outcome, places: number): string[][] {
  const curves = measuredCurves(outcome);
  const minimal = curves.filter(({ curve }) => curve.endsWith('-minimal'));
  return [
    [
      ...['density', 'tables', ...curves.map(({ curve }) => curve)],
      ...minimal.map(({ curve }) => `${curve}-proved`),
    ],
    ...(curves[0]?.points ?? []).map(({ density, tables }, bin) => [
      density.toFixed(places),
      String(tables),
      ...curves.map((curve) => curve.points[bin]?.size.toFixed(places) ?? ''),
      ...minimal.map((curve) => String(curve.points[bin]?.proved ?? 0)),
    ]),
  ];
}

export const outcomeCsv = (outcome: Outcome): string[] =>
  outcomeCells(outcome, 4).map((row) => csvLine(row));
