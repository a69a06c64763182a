// How often, and how closely, the search for a smallest base reaches its proof.
import { uniform } from './matrix.ts';
import { wasm } from './measure.ts';
import { each, memory, printHead, printRow, type Reading, type Section, time } from './report.ts';
import { GODEL, LUKASIEWICZ } from './tables.ts';

export const minimal: Section = () => {
  printHead('Minimal bases', '100 uniform 5×10 tables with 11 degrees, for at most 10 s each.', [
    ...['Logic', 'Proved', 'Median time', 'Longest time', 'Mean size'],
  ]);
  const readings = [GODEL, LUKASIEWICZ].map((setting): Reading => {
    const results = Array.from({ length: 100 }, (_, index) =>
      wasm(uniform(5, 10, 11, index + 1), setting, { minimal: true, timeLimit: 10 }),
    ).sort((a, b) => a.seconds - b.seconds);
    const proved = results.filter((at) => at.lowerBound === at.rules && at.seconds <= 10).length;
    const times = results.filter((_, rank) => rank === 50 || rank === 99).map(time);
    const size = results.reduce((sum, { rules }) => sum + rules, 0) / results.length;
    printRow(setting.name, proved, ...times, size.toFixed(1));
    return [proved, setting.name];
  });
  return [each('Small tables proved minimal within 10 s', { atLeast: 95 }, readings, '%')];
};

export const bounds: Section = (run) => {
  printHead('Bounds on a real table', 'The search for a minimal base, for at most a minute.', [
    ...['Table', 'Logic', 'Rules', 'Lower bound', 'Time', 'Memory'],
  ]);
  const samples = run.samples.filter(({ name }) => name === 'cobre32.csv' && run.wants(name));
  const readings = samples.flatMap(({ name, matrix }) =>
    [GODEL, LUKASIEWICZ].map((setting): Reading => {
      const found = wasm(matrix, setting, { minimal: true, timeLimit: 60 });
      const { rules, lowerBound = 0 } = found;
      printRow(name, setting.name, rules, lowerBound, time(found), memory(found));
      return [(100 * (rules - lowerBound)) / lowerBound, `${name}, ${setting.name}`];
    }),
  );
  return [each('Size above the lower bound after a minute', { atMost: 2 }, readings, '%')];
};
