// From the sums of an experiment's parts to its curves. None of this needs the core.
import type {
  BinSums,
  Curve,
  Experiment,
  ExperimentSums,
  MeasuredCurve,
} from '../model/experiments.ts';

const LABELS: Readonly<Record<Curve, string>> = {
  globalization: 'Globalization',
  'godel-unlowered': 'Gödel, antecedents not lowered',
  godel: 'Gödel, antecedents lowered',
  lukasiewicz: 'Łukasiewicz',
  'godel-minimal': 'Gödel, minimal',
  'lukasiewicz-minimal': 'Łukasiewicz, minimal',
};
const CURVES = Object.keys(LABELS) as Curve[];

function addByCurve(a: BinSums['rules'] = {}, b: BinSums['rules']): BinSums['rules'] {
  const present = CURVES.filter((curve) => curve in a || curve in b);
  return Object.fromEntries(present.map((curve) => [curve, (a[curve] ?? 0) + (b[curve] ?? 0)]));
}

/** @internal */
export function addToBins(bins: Map<number, BinSums>, part: BinSums): void {
  const sums = bins.get(part.bin);
  bins.set(part.bin, {
    bin: part.bin,
    tables: (sums?.tables ?? 0) + part.tables,
    steps: (sums?.steps ?? 0) + part.steps,
    rules: addByCurve(sums?.rules, part.rules),
    proved: addByCurve(sums?.proved, part.proved),
  });
}

/** Adds up runs of different tables of one experiment. */
export function mergeSums(parts: readonly ExperimentSums[]): ExperimentSums {
  const bins = new Map<number, BinSums>();
  for (const part of parts) for (const bin of part.bins) addToBins(bins, bin);
  const stoppedBy = parts.find((part) => part.stoppedBy)?.stoppedBy;
  return {
    degrees: parts[0]?.degrees ?? [],
    attributes: parts[0]?.attributes ?? [],
    notices: [],
    tables: parts.reduce((total, part) => total + part.tables, 0),
    bins: [...bins.values()].sort((a, b) => a.bin - b.bin),
    ...(stoppedBy && { stoppedBy }),
  };
}

/** Mean size against mean density, with a point for each bin that has tables. */
export function curvesOf(experiment: Experiment, sums: ExperimentSums): MeasuredCurve[] {
  const fullTable = experiment.objects * experiment.attributes * (experiment.degrees - 1);
  return CURVES.filter((curve) => experiment.minimal || !curve.endsWith('-minimal')).map(
    (curve) => ({
      curve,
      label: LABELS[curve],
      points: sums.bins.map(({ tables, steps, rules, proved }) => ({
        density: (100 * steps) / (tables * fullTable),
        size: (rules[curve] ?? 0) / tables,
        tables,
        ...(curve in proved && { proved: proved[curve] }),
      })),
    }),
  );
}
