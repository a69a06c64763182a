// The time, memory and size of bases: both builds, both routes, the baseline and the peers.
import { native, peer, wasm } from './measure.ts';
import type { Measurement } from './probe.ts';
import { memory, printHead, printRow, type Run, ratio, type Section, time } from './report.ts';
import {
  defeatsFcar,
  GLOBALIZATION,
  GODEL,
  generated,
  isFrontier,
  LUKASIEWICZ,
  NILPOTENT,
  type Sample,
  type Setting,
} from './tables.ts';
import { BASELINE_LEAD, type Case, judgeBases, racesBaseline } from './targets.ts';

const TIME_LIMIT = 60;
const ROUNDS = 3;
/** Where no target asks for more, the baseline gets this long. */
const BASELINE_SECONDS = 1;

function fcarOn(run: Run, sample: Sample, setting: Setting): Measurement | undefined {
  const takesPart = sample.index && setting !== NILPOTENT;
  // On a graded table, fcaR has no counterpart of globalization.
  const isComparable = setting !== GLOBALIZATION || sample.matrix.degrees === 2;
  if (!run.fcar || !takesPart || !isComparable) return undefined;
  if (defeatsFcar(sample, setting) && !run.thorough) return undefined;
  return peer(run.fcar, sample.matrix, setting, TIME_LIMIT);
}

type Ours = Pick<Case, 'automatic' | 'enumeration' | 'gapSearch' | 'native'>;

const faster = (a: Measurement, b: Measurement): Measurement => {
  if (a.complete !== b.complete) return a.complete ? a : b;
  // Of two stopped runs, the longer says more.
  return a.seconds < b.seconds === a.complete ? a : b;
};

/** These are compared within 1.5 times, which a noisy moment exceeds, so they take turns. */
function measureOurs({ matrix }: Sample, setting: Setting): Ours {
  const rounds = Array.from({ length: ROUNDS }, (): Ours => {
    const automatic = wasm(matrix, setting, { timeLimit: TIME_LIMIT });
    // A route that is well behind the automatic choice need not finish.
    const timeLimit = Math.max(0.1, 1.5 * automatic.seconds);
    return {
      automatic,
      enumeration: wasm(matrix, setting, { route: 'enumeration', timeLimit }),
      gapSearch: wasm(matrix, setting, { route: 'gap-search', timeLimit }),
      native: native('automatic', matrix, setting, TIME_LIMIT),
    };
  });
  return rounds.reduce((a, b) => ({
    automatic: faster(a.automatic, b.automatic),
    enumeration: faster(a.enumeration, b.enumeration),
    gapSearch: faster(a.gapSearch, b.gapSearch),
    native: faster(a.native, b.native),
  }));
}

function measureCase(run: Run, sample: Sample, setting: Setting): Case {
  const { matrix } = sample;
  const { lincbo } = run;
  const ours = measureOurs(sample, setting);
  const fcar = fcarOn(run, sample, setting);
  const baselineLimit = racesBaseline({ sample, setting, fcar })
    ? 1.05 * BASELINE_LEAD * ours.automatic.seconds
    : 0;
  return {
    sample,
    setting,
    ...ours,
    baseline: native('baseline', matrix, setting, Math.max(BASELINE_SECONDS, baselineLimit)),
    fcar,
    lincbo:
      lincbo && sample.index && setting === GLOBALIZATION
        ? Array.from({ length: ROUNDS }, () => peer(lincbo, matrix, setting, TIME_LIMIT)).reduce(
            faster,
          )
        : undefined,
  };
}

function printCase(measured: Case): void {
  const { sample, setting, automatic } = measured;
  const against = (other?: Measurement): string => ratio(other, automatic);
  const withSize = (other?: Measurement): string =>
    other?.complete ? `${against(other)} (${other.rules})` : against(other);
  printRow(
    sample.name,
    sample.matrix.degrees === 2 ? 'two-valued' : setting.name,
    automatic.complete ? automatic.rules : 'unfinished',
    time(automatic),
    memory(automatic),
    against(measured.enumeration),
    against(measured.gapSearch),
    `${against(measured.native)}, ${memory(measured.native)}`,
    withSize(measured.baseline),
    withSize(measured.fcar),
    withSize(measured.lincbo),
  );
}

export const bases: Section = (run) => {
  printHead(
    'Bases',
    'Time and peak memory are those of the WebAssembly build, Node included. Each later column is a time as a multiple of that one, with the number of rules found in brackets; `>` marks a run that was stopped.',
    [
      ...['Table', 'Logic', 'Rules', 'Time', 'Memory', 'Enumeration', 'Gap search', 'Native'],
      ...['Baseline', 'fcaR', 'LinCbO'],
    ],
  );
  const samples = [generated(15, 12, 7), generated(150, 24, 2), ...run.samples];
  const cases = samples
    .filter((sample) => run.wants(sample.name) && !isFrontier(sample))
    .flatMap((sample) => {
      const graded = sample.matrix.degrees > 2 ? [GODEL, LUKASIEWICZ, NILPOTENT] : [];
      return [GLOBALIZATION, ...graded].map((setting) => {
        const measured = measureCase(run, sample, setting);
        printCase(measured);
        return measured;
      });
    });
  return judgeBases(cases);
};

export const frontier: Section = (run) => {
  printHead('The frontier', `Tables with no known base, for ${TIME_LIMIT} s each.`, [
    ...['Table', 'Logic', 'Rules', 'Time', 'Memory', 'End'],
  ]);
  for (const { name, matrix } of run.samples.filter(isFrontier)) {
    for (const setting of run.wants(name) ? [GLOBALIZATION, GODEL, LUKASIEWICZ] : []) {
      const got = wasm(matrix, setting, { timeLimit: TIME_LIMIT });
      printRow(name, setting.name, got.rules, time(got), memory(got), got.stoppedBy ?? 'complete');
    }
  }
  return [];
};
