import { call } from '../core/call.ts';
import { Codec } from '../core/codec.ts';
import type { Core } from '../core/module.ts';
import type { PackedTable } from '../core/packed.ts';
import type { Series } from '../core/requests.ts';
import { MAX_DEGREES, optionError } from '../degrees/option-error.ts';
import { addToBins } from '../figures/curves.ts';
import { GradusError } from '../model/errors.ts';
import type {
  BinSums,
  Curve,
  Experiment,
  ExperimentOptions,
  ExperimentSums,
  RandomTable,
  RandomTableOptions,
  RandomTables,
} from '../model/experiments.ts';
import type { Limits, Progress, StopReason } from '../model/results.ts';
import { counted, quoted } from '../model/wording.ts';
import { base } from './base.ts';
import { rowsOf } from './rows.ts';
import { MAX_UINT32, timeLeft, wholeNumber } from './settings.ts';

const MOST_CELLS = 1_000_000;
const REPORT_EVERY_MS = 100;

function densityRange(density: unknown): { leastDensity: number; greatestDensity: number } {
  const ends: unknown[] = Array.isArray(density) ? density : [density, density];
  const [least, greatest] = ends;
  const areNumbers = typeof least === 'number' && typeof greatest === 'number';
  if (areNumbers && ends.length === 2 && least >= 0 && least <= greatest && greatest <= 100) {
    return { leastDensity: least / 100, greatestDensity: greatest / 100 };
  }
  const found = Array.isArray(density) ? density.map(quoted).join(' to ') : quoted(density);
  throw optionError(
    'density',
    `density: expected a percentage from 0 to 100, or a range with the lower one first, found ${found}`,
  );
}

/** The codec of a series' tables, and the request for one of them but for its index. */
function packSeries(series: RandomTables): { codec: Codec; request: Series } {
  const objects = wholeNumber('objects', series?.objects, 1, MOST_CELLS);
  const attributes = wholeNumber('attributes', series.attributes, 1, 10_000);
  const degrees = wholeNumber('degrees', series.degrees, 2, MAX_DEGREES);
  const seed = wholeNumber('seed', series.seed, 0, MAX_UINT32);
  if (objects * attributes > MOST_CELLS) {
    const problem = `a random table has at most ${counted(MOST_CELLS, 'cell')}, not ${objects} × ${attributes}`;
    throw new GradusError('too-large', problem, { option: 'objects' });
  }
  const { generator = 'uniform', density = 50 } = series;
  if (generator !== 'uniform' && generator !== 'binomial') {
    throw optionError(
      'generator',
      `generator: expected uniform or binomial, found ${quoted(generator)}`,
    );
  }
  const names = Array.from({ length: attributes }, (_, y) => `y${y + 1}`);
  const binomial = generator === 'binomial';
  return {
    codec: new Codec({ degrees }, { attributes: names }),
    request: { objects, attributes, degrees, seed, binomial, ...densityRange(density) },
  };
}

export function randomTable(core: Core, options: RandomTableOptions): RandomTable {
  const { codec, request } = packSeries(options);
  const index = wholeNumber('index', options.index ?? 0, 0, MAX_UINT32);
  const packed = call<PackedTable>(core, codec, 'randomTable', { ...request, index });
  const rows = rowsOf(packed.cells, packed.attributes, (degree) => codec.degree(degree));
  return { ...codec.vocabulary, objects: rows.map((_, x) => `x${x + 1}`), rows };
}

function* indexesOf(
  tables: number,
  { from = 0, to = tables, shard }: ExperimentOptions,
): Generator<number> {
  wholeNumber('from', from, 0, MAX_UINT32);
  const end = Math.min(tables, wholeNumber('to', to, 0, MAX_UINT32));
  const count = shard === undefined ? 1 : wholeNumber('shard', shard?.count, 1, MAX_UINT32);
  const remainder = shard === undefined ? 0 : wholeNumber('shard', shard.index, 1, count) - 1;
  const first = from + ((remainder - (from % count) + count) % count);
  for (let index = first; index < end; index += count) yield index;
}

/** The caller's limits, spread over many short calls. */
class Watch {
  readonly #limits: Limits;
  readonly #start = performance.now();
  #nextReport = this.#start + REPORT_EVERY_MS;
  #cancelled = false;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** For the next call. */
  limits(): Limits {
    return {
      timeLimit: timeLeft(this.#limits.timeLimit, this.#start),
      onProgress: () => (this.stopReason() ? 'stop' : undefined),
    };
  }

  /** Also reports progress when that is due. */
  stopReason(): StopReason | undefined {
    const now = performance.now();
    if (now >= this.#nextReport && !this.#cancelled) {
      this.#nextReport = now + REPORT_EVERY_MS;
      const progress: Progress = {
        phase: 'searching',
        rules: 0,
        seconds: (now - this.#start) / 1000,
        takeRules: () => ({ keep: 0, rules: [] }),
      };
      this.#cancelled = this.#limits.onProgress?.(progress) === 'stop';
    }
    if (this.#cancelled) return 'cancelled';
    return timeLeft(this.#limits.timeLimit, this.#start) > 0 ? undefined : 'time-limit';
  }
}

function minimalSizes(
  core: Core,
  settings: Experiment,
  index: number,
  watch: Watch,
): Pick<BinSums, 'rules' | 'proved'> {
  const table = randomTable(core, { ...settings, index });
  const rules: Partial<Record<Curve, number>> = {};
  const proved: Partial<Record<Curve, number>> = {};
  for (const logic of ['godel', 'lukasiewicz'] as const) {
    const semantics = { logic, degrees: settings.degrees };
    const found = base(core, table, { ...semantics, ...watch.limits(), minimal: true });
    if (!found.minimal && watch.stopReason()) throw new GradusError('stopped', 'stopped');
    rules[`${logic}-minimal`] = found.rules.length;
    proved[`${logic}-minimal`] = found.minimal ? 1 : 0;
  }
  return { rules, proved };
}

export function experiment(
  core: Core,
  settings: Experiment,
  options: ExperimentOptions = {},
): ExperimentSums {
  const { codec, request } = packSeries(settings);
  const total = wholeNumber('tables', settings.tables, 1, MAX_UINT32);
  const binCount = wholeNumber('bins', settings.bins ?? 50, 1, 100_000);
  const fullTable = settings.objects * settings.attributes * (settings.degrees - 1);
  const watch = new Watch(options ?? {});

  const measure = (index: number): BinSums => {
    type Reply = Pick<BinSums, 'steps' | 'rules'>;
    const { steps, rules } = call<Reply>(
      core,
      codec,
      'measure',
      { ...request, index },
      watch.limits(),
    );
    const minimal = settings.minimal ? minimalSizes(core, settings, index, watch) : undefined;
    const bin = Math.min(binCount - 1, Math.floor((steps * binCount) / fullTable));
    return {
      bin,
      tables: 1,
      steps,
      rules: { ...rules, ...minimal?.rules },
      proved: minimal?.proved ?? {},
    };
  };

  const bins = new Map<number, BinSums>();
  let tables = 0;
  let stoppedBy: StopReason | undefined;
  for (const index of indexesOf(total, options ?? {})) {
    stoppedBy = watch.stopReason();
    if (stoppedBy) break;
    try {
      addToBins(bins, measure(index));
      tables++;
    } catch (error) {
      if (!(error instanceof GradusError) || error.code !== 'stopped') throw error;
      stoppedBy = watch.stopReason() ?? 'time-limit';
      break;
    }
  }
  const ascending = [...bins.values()].sort((a, b) => a.bin - b.bin);
  return { ...codec.vocabulary, tables, bins: ascending, ...(stoppedBy && { stoppedBy }) };
}
