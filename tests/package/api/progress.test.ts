import { expect, test, vi } from 'vitest';
import { progressText } from '../../../wasm/src/cli/work.ts';
import { load } from '../../../wasm/src/index.ts';
import { seeded, tableOf, uniform } from '../../bench/matrix.ts';

const gradus = await load();

/** Every report of some work. The clock jumps, so that none is held back for coming too soon. */
function reportsOf(work) {
  const reports = [];
  let now = performance.now();
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => {
    now += 1000;
    return now;
  });
  try {
    work({ logic: 'godel', onProgress: (progress) => reports.push(progress) });
  } finally {
    clock.mockRestore();
  }
  return reports;
}

function expectToAdvance(reports) {
  const fractions = reports.map(({ fraction }) => fraction);
  expect(new Set(fractions).size).toBeGreaterThan(5);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions[0]).toBeGreaterThanOrEqual(0);
  expect(fractions.at(-1)).toBeGreaterThan(0.5);
  expect(fractions.at(-1)).toBeLessThanOrEqual(1);
}

test('a base says how far its transformation is, and claims nothing of its search', () => {
  const reports = reportsOf((options) => gradus.base(tableOf(uniform(70, 13, 5)), options));
  const searching = reports.filter(({ phase }) => phase === 'searching');
  expect(searching.length).toBeGreaterThan(0);
  expect(searching.filter((report) => 'fraction' in report)).toEqual([]);
  expectToAdvance(reports.filter(({ phase }) => phase === 'reducing'));
});

test('reduce has one bar for all of its stages', () => {
  const draw = seeded(1);
  const attributes = Array.from({ length: 40 }, (_, index) => `y${index}`);
  const set = (length) =>
    Object.fromEntries(Array.from({ length }, () => [`y${draw(40)}`, `${draw(4) + 1}/4`]));
  const rules = Array.from({ length: 4000 }, () => ({ antecedent: set(5), consequent: set(1) }));
  expectToAdvance(reportsOf((options) => gradus.reduce({ attributes, rules }, options)));
});

test('the command line shows the share that is done, rounded down', () => {
  const report = { phase: 'reducing', rules: 900, seconds: 2 };
  expect(progressText({ ...report, fraction: 0.999 })).toBe(
    'reducing: 900 rules, 99% done, 2.0 s (Ctrl-C stops)',
  );
  expect(progressText({ ...report, phase: 'searching' })).toBe(
    'searching: 900 rules, 2.0 s (Ctrl-C stops)',
  );
});
