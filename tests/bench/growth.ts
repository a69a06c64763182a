// How the cost grows with ten times the input: objects, rules, rows of a file.
import { load, type Rule, type Theory } from '../../wasm/src/index.ts';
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

/** Rules that ask for three of 200 attributes and conclude one. */
function randomTheory(size: number): Theory {
  const draw = seeded(1);
  const attributes = Array.from({ length: 200 }, (_, index) => `y${index + 1}`);
  const set = (length: number): Rule['antecedent'] =>
    Object.fromEntries(Array.from({ length }, () => [`y${draw(200) + 1}`, `${draw(4) + 1}/4`]));
  const rule = (): Rule => ({ antecedent: set(3), consequent: set(1) });
  return { attributes, rules: Array.from({ length: size }, rule) };
}

export const reduce: Section = async () => {
  printHead('Ten times the rules', '`reduce` on a theory, and on every tenth rule of it.', [
    ...['Theory', 'Logic', 'Rules', 'A tenth', 'All', 'Growth'],
  ]);
  const gradus = await load();
  const readings = [GLOBALIZATION, GODEL, LUKASIEWICZ].flatMap(({ name, logic, hedge }) => {
    const options = { logic, hedge, degrees: 5 };
    const theories: Record<string, Theory> = {
      'random rules': randomTheory(3000),
      'the base of a table': gradus.base(tableOf(uniform(60, 12, 5)), options),
    };
    return Object.entries(theories).map(([kind, { attributes, rules }]): Reading => {
      const measure = (rules: readonly Rule[]): Measurement =>
        probe({ work: 'reduce', theory: { attributes, rules }, options });
      const small = measure(rules.filter((_, index) => index % 10 === 0));
      const large = measure(rules);
      printRow(kind, name, rules.length, time(small), time(large), ratio(large, small));
      return [large.seconds / small.seconds, `${kind}, ${name}`];
    });
  });
  return [each('Time of `reduce` for ten times the rules', { atMost: 100 }, readings)];
};
