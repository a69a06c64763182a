// The targets for the time, memory and size of bases.
import type { Measurement } from './probe.ts';
import { each, mean, type Reading, type Verdict } from './report.ts';
import {
  bestKnownSize,
  defeatsFcar,
  GLOBALIZATION,
  GODEL,
  LUKASIEWICZ,
  provedSize,
  type Sample,
  type Setting,
} from './tables.ts';

/** One table under one logic, by every program. */
export interface Case {
  readonly sample: Sample;
  readonly setting: Setting;
  readonly automatic: Measurement;
  readonly enumeration: Measurement;
  readonly gapSearch: Measurement;
  readonly native: Measurement;
  readonly baseline: Measurement;
  readonly fcar?: Measurement;
  readonly lincbo?: Measurement;
}

export const BASELINE_LEAD = 100;

/** Where fcaR does not finish, the baseline stands in for it. */
export function racesBaseline(at: Pick<Case, 'sample' | 'setting' | 'fcar'>): boolean {
  const defeated = at.fcar ? !at.fcar.complete : defeatsFcar(at.sample, at.setting);
  return at.setting === LUKASIEWICZ && defeated;
}

type Sized = Pick<Case, 'sample' | 'setting' | 'automatic'>;

const nameOf = ({ sample, setting }: Sized): string => `${sample.name}, ${setting.name}`;

/** The time to a whole base, which a stopped run never reached. */
const cost = ({ complete, seconds }: Measurement): number => (complete ? seconds : Infinity);

function readings<At extends Sized>(
  cases: readonly At[],
  read: (at: At) => number | undefined,
): Reading[] {
  return cases.flatMap((at) => {
    const value = read(at);
    return value === undefined ? [] : [[value, nameOf(at)] as const];
  });
}

/** What must be equal is: the two builds' sizes, and under globalization every program's. */
function judgeAgreement(cases: readonly Case[]): Verdict {
  const faulty = cases.filter((at) => {
    const unique = at.setting === GLOBALIZATION;
    const others = unique ? [at.native, at.enumeration, at.gapSearch, at.baseline] : [at.native];
    const sizes = others.filter(({ complete }) => complete).map(({ rules }) => rules);
    const known = unique ? bestKnownSize(at.sample, at.setting) : undefined;
    const agree = [...sizes, ...(known ? [known] : [])].every((n) => n === at.automatic.rules);
    return !(at.automatic.complete && agree);
  });
  return {
    target: 'Every base is finished, of one size in both builds, and exact under globalization',
    figure: faulty.map(nameOf).join('; ') || `${cases.length} bases`,
    holds: cases.length > 0 ? faulty.length === 0 : undefined,
  };
}

function judgePeers(cases: readonly Case[]): Verdict[] {
  const graded = cases.filter(({ sample }) => sample.matrix.degrees > 2);
  const twoValued = cases.filter(({ sample }) => sample.matrix.degrees === 2);
  const cobre = graded.filter((at) => at.sample.name === 'cobre32.csv' && at.setting === GODEL);
  const overFcar = ({ fcar, automatic }: Case): number | undefined =>
    fcar?.complete ? fcar.seconds / cost(automatic) : undefined;
  const overLincbo = ({ lincbo, automatic }: Case): number | undefined =>
    lincbo && lincbo.seconds / cost(automatic);
  return [
    mean('Speed against fcaR, graded tables', { atLeast: 300 }, readings(graded, overFcar)),
    each('Speed against fcaR, cobre32 under Gödel', { atLeast: 200 }, readings(cobre, overFcar)),
    mean('Speed against LinCbO, two-valued', { atLeast: 1 }, readings(twoValued, overLincbo)),
    mean('Speed against LinCbO, globalization', { atLeast: 1 }, readings(graded, overLincbo)),
    each('Speed against LinCbO, each table', { atLeast: 0.5 }, readings(cases, overLincbo)),
    each(
      'Speed against the baseline, where fcaR does not finish',
      { atLeast: BASELINE_LEAD },
      readings(cases.filter(racesBaseline), (at) => at.baseline.seconds / cost(at.automatic)),
    ),
  ];
}

export function judgeSizes(cases: readonly Sized[]): Verdict {
  const excess = ({ sample, setting, automatic }: Sized): number | undefined => {
    const least = provedSize(sample, setting);
    return least && (100 * (automatic.rules - least)) / least;
  };
  return each('Size above the proved least', { atMost: 1 }, readings(cases, excess), '%');
}

/** Nobody waits for shorter work. */
const NOTICEABLE_SECONDS = 0.005;

export function judgeBases(cases: readonly Case[]): Verdict[] {
  const choice = ({ automatic, enumeration, gapSearch }: Case): number =>
    cost(automatic) / Math.min(enumeration.seconds, gapSearch.seconds);
  const overhead = ({ automatic, native }: Case): number | undefined =>
    cost(automatic) < NOTICEABLE_SECONDS ? undefined : cost(automatic) / native.seconds;
  const megabytes = ({ automatic }: Case): number => (automatic.peakBytes ?? Infinity) / 1e6;
  return [
    judgeAgreement(cases),
    judgeSizes(cases),
    ...judgePeers(cases),
    each('Time against the better route', { atMost: 1.5 }, readings(cases, choice)),
    each('Time against the native build, from 5 ms on', { atMost: 1.5 }, readings(cases, overhead)),
    each('Peak memory', { atMost: 256 }, readings(cases, megabytes), ' MB'),
  ];
}
