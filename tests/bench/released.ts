// This build beside a released one: large work, today's small work, and a cold command.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { casesOfToday } from './bases.ts';
import { conditionRules, theoriesOfToday } from './growth.ts';
import { faster, probe, withFile } from './measure.ts';
import type { Job, Measurement } from './probe.ts';
import {
  each,
  mean,
  memory,
  printHead,
  printRow,
  type Reading,
  type Run,
  ratio,
  type Section,
  time,
} from './report.ts';
import {
  GLOBALIZATION,
  GODEL,
  generated,
  generatedSparse,
  LUKASIEWICZ,
  readMatrix,
  type Sample,
  type Setting,
} from './tables.ts';
import { judgeSizes } from './targets.ts';

const THIS_BUILD = fileURLToPath(new URL('../../dist', import.meta.url));
const TIME_LIMIT = 120;

/** What ef1fabb proposed for pima. */
const PIMA_SCALES = [
  'pregnant=fuzzy:0,8.5,17',
  'glucose=fuzzy:0,99.5,199',
  'pressure=fuzzy:0,61,122',
  'triceps=fuzzy:0,49.5,99',
  'insulin=fuzzy:0,423,846',
  'mass=fuzzy:0,33.55,67.1',
  'pedigree=fuzzy:0.078,1.249,2.42',
  'age=fuzzy:21,51,81',
  'diabetes=nominal:pos,neg',
];

function gradus(build: string, args: readonly string[]): { stdout: string; stderr: string } {
  const command = [join(build, 'cli/gradus.js'), ...args];
  const done = spawnSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (done.status !== 0) throw new Error(`gradus ${args.join(' ')}: ${done.stderr}`);
  return done;
}

function pima({ tables, released = THIS_BUILD }: Run): Sample[] {
  const path = join(tables, '../data/pima.csv');
  if (!existsSync(path)) return [];
  const scales = PIMA_SCALES.flatMap((scale) => ['--scale', scale]);
  const { stdout } = gradus(released, ['convert', path, '--degrees', '5', ...scales]);
  return [{ name: 'pima', matrix: withFile(stdout, (scaled) => readMatrix(scaled, 5)) }];
}

type Timed = Extract<Job, { work: 'base' | 'reduce' }>;

function baseJob({ matrix }: Sample, { logic, hedge }: Setting): Timed {
  return { work: 'base', matrix, options: { logic, hedge } };
}

function timed(job: Timed, timeLimit: number, build?: string): Measurement {
  return probe({ ...job, build, options: { ...job.options, timeLimit } });
}

/** How far behind the released build may fall, and for how long, before it is stopped. */
function patience(ours: Measurement, target: number): number {
  const generous = Math.min(20 * ours.seconds, 30);
  return Math.max(1.15 * target * ours.seconds, generous);
}

export const large: Section = (run) => {
  printHead(
    'Large work',
    'One run of each build. The last column is the released time as a multiple of this one. `>` marks a released run that was stopped, so the true figure, and any mean of it, is higher.',
    ['Work', 'Logic', 'Rules', 'Time', 'Memory', 'Released', 'Ratio'],
  );
  const megabytes: Reading[] = [];
  const race = (name: string, setting: Setting, job: Timed, target: number): Reading[] => {
    if (!run.wants(name)) return [];
    const ours = timed(job, TIME_LIMIT);
    const theirs = run.released ? timed(job, patience(ours, target), run.released) : undefined;
    const against = [theirs ? time(theirs) : '', ratio(theirs, ours)];
    printRow(name, setting.name, ours.rules, time(ours), memory(ours), ...against);
    const label = `${name}, ${setting.name}${theirs?.complete ? '' : ', released run stopped'}`;
    megabytes.push([(ours.peakBytes ?? Infinity) / 1e6, `${name}, ${setting.name}`]);
    return theirs ? [[ours.complete ? theirs.seconds / ours.seconds : 0, label]] : [];
  };

  const cobre = run.samples
    .filter(({ name }) => name === 'cobre61.csv')
    .flatMap((sample) => race(sample.name, GODEL, baseJob(sample, GODEL), 10));
  const reduced = [1, 3].flatMap((conclusions) => {
    const options = { logic: GODEL.logic, degrees: 7 };
    const job: Timed = { work: 'reduce', theory: conditionRules(20_000, conclusions), options };
    return race(`reduce 20,000 rules that conclude ${conclusions}`, GODEL, job, 10);
  });
  const bases = [generated(160, 15, 5), generatedSparse(350, 30, 5, 25), ...pima(run)].flatMap(
    (sample) =>
      [GODEL, LUKASIEWICZ, GLOBALIZATION].flatMap((setting) =>
        // A mean needs its high cases too, so these run on to twice its target.
        race(sample.name, setting, baseJob(sample, setting), 10),
      ),
  );
  return [
    each('Speed against the release, cobre61 under Gödel', { atLeast: 10 }, cobre),
    each('Speed against the release, `reduce` of 20,000 rules', { atLeast: 10 }, reduced),
    mean('Speed against the release, large bases', { atLeast: 5 }, bases),
    each('Peak memory of large work', { atMost: 512 }, megabytes, ' MB'),
  ];
};

const NOISE = 1.25;

export const today: Section = async (run) => {
  printHead(
    'Small work',
    'The cases of `bases` and `reduce`. The last column is this time as a multiple of the released one. Where it is above 1.1, both are measured up to twice more, and the fastest counts.',
    ['Work', 'Logic', 'Rules', 'Released rules', 'Time', 'Released', 'Ratio'],
  );
  const slowness: Reading[] = [];
  const race = (name: string, setting: Setting, job: Timed): Measurement => {
    const measure = (build?: string): Measurement => timed(job, TIME_LIMIT, build);
    let ours = measure();
    let theirs = run.released ? measure(run.released) : undefined;
    for (let again = 0; theirs && again < 2 && ours.seconds > 1.1 * theirs.seconds; again++) {
      ours = faster(ours, measure());
      theirs = faster(theirs, measure(run.released));
    }
    const times = [time(ours), theirs ? time(theirs) : '', ratio(ours, theirs)];
    printRow(name, setting.name, ours.rules, theirs?.rules ?? '', ...times);
    if (theirs) slowness.push([ours.seconds / theirs.seconds, `${name}, ${setting.name}`]);
    return ours;
  };
  const sizes = casesOfToday(run).map(({ sample, setting }) => ({
    sample,
    setting,
    automatic: race(sample.name, setting, baseJob(sample, setting)),
  }));
  for (const { name, setting, theory, options } of await theoriesOfToday()) {
    if (run.wants(name)) race(`reduce ${name}`, setting, { work: 'reduce', theory, options });
  }
  return [
    each('Time against the release, within the noise', { atMost: NOISE }, slowness),
    judgeSizes(sizes),
  ];
};

const COLD = new Map<string, Setting>([
  ['uniform-20x10-L5.csv', LUKASIEWICZ],
  ['uniform-100x12-L5.csv', GODEL],
  ['cobre32.csv', GODEL],
  ['vegas.csv', GLOBALIZATION],
  ['mushroom.cxt', GLOBALIZATION],
]);

export const cold: Section = (run) => {
  printHead(
    'From file to output',
    'What a user waits for: `gradus base` in a new process, the fastest of three. Its computation is timed before the engine has warmed up.',
    ['Table', 'Logic', 'Whole command', 'Computation', 'Released command', 'Released computation'],
  );
  for (const { name, path, matrix } of run.samples) {
    const setting = COLD.get(name);
    if (!setting || !path || !run.wants(name)) continue;
    const flags = ['--logic', setting.logic, '--hedge', setting.hedge, '--timing'];
    const measure = (build: string): string[] => {
      const runs = Array.from({ length: 3 }, () => {
        const start = performance.now();
        const { stderr } = gradus(build, [
          'base',
          path,
          '--degrees',
          `${matrix.degrees}`,
          ...flags,
        ]);
        const whole = (performance.now() - start) / 1000;
        return { whole, computed: Number(/computed in ([\d.]+) s/.exec(stderr)?.[1]) };
      });
      return (['whole', 'computed'] as const).map((part) =>
        time({ seconds: Math.min(...runs.map((at) => at[part])), complete: true }),
      );
    };
    const released = run.released ? measure(run.released) : ['', ''];
    printRow(name, setting.name, ...measure(THIS_BUILD), ...released);
  }
  return [];
};
