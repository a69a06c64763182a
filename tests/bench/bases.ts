// The time, memory and size of bases: both builds, both routes, the baseline and the peers.
import { faster, native, peer, probe, wasm } from './measure.ts';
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

/** Each table that has a known base, under each logic that differs on it. */
export function casesOfToday(run: Run): Pick<Case, 'sample' | 'setting'>[] {
  return [generated(15, 12, 7), generated(150, 24, 2), ...run.samples]
    .filter((sample) => run.wants(sample.name) && !isFrontier(sample))
    .flatMap((sample) => {
      const graded = sample.matrix.degrees > 2 ? [GODEL, LUKASIEWICZ, NILPOTENT] : [];
      return [GLOBALIZATION, ...graded].map((setting) => ({ sample, setting }));
    });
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
  const cases = casesOfToday(run).map(({ sample, setting }) => {
    const measured = measureCase(run, sample, setting);
    printCase(measured);
    return measured;
  });
  return judgeBases(cases);
};

/** Far above the default, so that time ends the run first if anything does. */
const FRONTIER_RULES = 800_000;

export const frontier: Section = (run) => {
  const timeLimit = 60 * run.minutes;
  const limits = `${run.minutes} minutes or ${FRONTIER_RULES.toLocaleString('en')} rules`;
  printHead('The frontier', `Łukasiewicz bases of unknown size, for at most ${limits}.`, [
    ...['Table', 'Rules', 'Time', 'Memory', 'End', 'After each minute'],
  ]);
  for (const { name, matrix } of run.samples.filter(isFrontier)) {
    if (!run.wants(name)) continue;
    const options = { logic: LUKASIEWICZ.logic, timeLimit, ruleLimit: FRONTIER_RULES };
    const got = probe({ work: 'watch', matrix, options });
    const end = got.stoppedBy ?? 'complete';
    printRow(name, got.rules, time(got), memory(got), end, got.minutes?.join('; ') ?? '');
  }
  return [];
};
