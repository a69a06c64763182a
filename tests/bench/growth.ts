// How the cost grows with ten times the input: objects, rules, rows of a file.
import { load, type Rule, type Semantics, type Theory } from '../../wasm/src/index.ts';
import { type Matrix, seeded, tableOf, uniform } from './matrix.ts';
import { probe, wasm } from './measure.ts';
import type { Measurement } from './probe.ts';
import { each, printHead, printRow, type Reading, ratio, type Section, time } from './report.ts';
import { GLOBALIZATION, GODEL, generated, LUKASIEWICZ, type Setting } from './tables.ts';

const TIME_LIMIT = 60;

function repeated({ degrees, rows }: Matrix): Matrix {
  return { degrees, rows: Array.from({ length: 10 }, () => rows).flat() };
}

function intersected({ degrees, rows }: Matrix): Matrix {
  const draw = seeded(1);
  const anyRow = (): readonly number[] => rows[draw(rows.length)] ?? [];
  const meets = Array.from({ length: 9 * rows.length }, () => {
    const other = anyRow();
    return anyRow().map((degree, attribute) => Math.min(degree, other[attribute] ?? 0));
  });
  return { degrees, rows: [...rows, ...meets] };
}

const GROWN = new Map<string, Setting>([
  ['uniform-100x12-L5.csv', LUKASIEWICZ],
  ['cobre32.csv', GODEL],
  ['votes-nom.cxt', GLOBALIZATION],
  ['mushroom.cxt', GLOBALIZATION],
  ['cobre61.csv', GLOBALIZATION],
]);

export const objects: Section = (run) => {
  printHead('Ten times the objects', 'The new rows repeat or intersect those already there.', [
    ...['Table', 'Logic', 'Time', 'With repeats', 'With intersections'],
  ]);
  const all: Reading[] = [];
  const slow: Reading[] = [];
  const samples = [generated(30, 12, 5), ...run.samples.filter(({ name }) => GROWN.has(name))];
  for (const { name, matrix } of samples.filter(({ name }) => run.wants(name))) {
    const setting = GROWN.get(name) ?? LUKASIEWICZ;
    const measure = (of: Matrix): Measurement => wasm(of, setting, { timeLimit: TIME_LIMIT });
    const plain = measure(matrix);
    const ratios = [repeated, intersected].map((grow) => {
      const grown = measure(grow(matrix));
      const growth = grown.complete ? grown.seconds / plain.seconds : Infinity;
      all.push([growth, `${name}, ${grow.name}`]);
      if (plain.seconds > 1) slow.push([growth, `${name}, ${grow.name}`]);
      return ratio(grown, plain);
    });
    printRow(name, setting.name, time(plain), ...ratios);
  }
  return [
    each('Time for ten times the objects', { atMost: 10 }, all),
    each('The same where the base took over a second', { atMost: 2 }, slow),
  ];
};

function randomRules(size: number, width: number, steps: number, sides: [number, number]): Theory {
  const draw = seeded(1);
  const attributes = Array.from({ length: width }, (_, index) => `y${index + 1}`);
  const entry = (): string[] => [`y${draw(width) + 1}`, `${draw(steps) + 1}/${steps}`];
  const set = (length: number): Rule['antecedent'] =>
    Object.fromEntries(Array.from({ length }, entry));
  const rule = (): Rule => ({ antecedent: set(sides[0]), consequent: set(sides[1]) });
  return { attributes, rules: Array.from({ length: size }, rule) };
}

/** Rules with five conditions among 60 attributes, on seven degrees. */
export function conditionRules(size: number, conclusions: number): Theory {
  return randomRules(size, 60, 6, [5, conclusions]);
}

interface Reduction {
  readonly name: string;
  readonly setting: Setting;
  readonly theory: Theory;
  readonly options: Semantics;
}

/** Rules that ask for three of 200 attributes and conclude one, and a base, under each logic. */
export async function theoriesOfToday(): Promise<Reduction[]> {
  const gradus = await load();
  return [GLOBALIZATION, GODEL, LUKASIEWICZ].flatMap((setting) => {
    const options = { logic: setting.logic, hedge: setting.hedge, degrees: 5 };
    const { attributes, rules } = gradus.base(tableOf(uniform(60, 12, 5)), options);
    return [
      { name: 'random rules', setting, options, theory: randomRules(3000, 200, 4, [3, 1]) },
      { name: 'the base of a table', setting, options, theory: { attributes, rules } },
    ];
  });
}

export const reduce: Section = async () => {
  printHead('Ten times the rules', '`reduce` on a theory, and on every tenth rule of it.', [
    ...['Theory', 'Logic', 'Rules', 'A tenth', 'All', 'Growth'],
  ]);
  const large = [1, 3].map(
    (conclusions): Reduction => ({
      name: `rules of five conditions that conclude ${conclusions}`,
      setting: GODEL,
      theory: conditionRules(20_000, conclusions),
      options: { logic: GODEL.logic, degrees: 7 },
    }),
  );
  const all = [...(await theoriesOfToday()), ...large];
  const readings = all.map(({ name, setting, theory: { attributes, rules }, options }): Reading => {
    const measure = (rules: readonly Rule[]): Measurement =>
      probe({ work: 'reduce', theory: { attributes, rules }, options });
    const tenth = measure(rules.filter((_, index) => index % 10 === 0));
    const whole = measure(rules);
    printRow(name, setting.name, rules.length, time(tenth), time(whole), ratio(whole, tenth));
    return [whole.seconds / tenth.seconds, `${name}, ${setting.name}`];
  });
  return [each('Time of `reduce` for ten times the rules', { atMost: 30 }, readings)];
};
