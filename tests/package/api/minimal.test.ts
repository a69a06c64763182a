import { afterEach, describe, expect, test, vi } from 'vitest';
import { load } from '../../../wasm/src/api/gradus.ts';
import cases from '../fixtures/small-tables.json' with { type: 'json' };

const gradus = await load();
const WITNESSED_BASE = {
  sound: true,
  complete: true,
  nonRedundant: true,
  saturated: true,
  witnessed: true,
};

function tableOf(rows) {
  const objects = rows.map((_, x) => `x${x + 1}`);
  return { objects, attributes: rows[0].map((_, y) => `y${y + 1}`), rows };
}

/** On 11 degrees; all but one cell in `sparsity` is 0. */
function seededTable(seed, objects, attributes, sparsity = 1) {
  let state = seed;
  const below = (end) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * end);
  };
  const cell = () => String(below(sparsity) === 0 ? below(11) / 10 : 0);
  return tableOf(Array.from({ length: objects }, () => Array.from({ length: attributes }, cell)));
}

describe('the smallest base', () => {
  test.each(cases.map((known, index) => [index + 1, known]))(
    'of small table %i has the known size, proved',
    (_, { rows, logic, degrees, hedge, minimalSize }) => {
      const table = tableOf(rows);
      for (const lower of [true, false]) {
        const base = gradus.base(table, { logic, degrees, hedge, lower, minimal: true });
        expect(base).toMatchObject({ complete: true, minimal: true, lowerBound: minimalSize });
        expect(base.rules).toHaveLength(minimalSize);
        expect(gradus.check(table, base.rules, { logic, degrees, hedge })).toMatchObject(
          WITNESSED_BASE,
        );
      }
    },
  );

  test.each(['godel', 'lukasiewicz'])('is proved for 100 uniform 5×10 tables: %s', (logic) => {
    for (let seed = 1; seed <= 100; ++seed) {
      const base = gradus.base(seededTable(seed, 5, 10), { logic, degrees: 11, minimal: true });
      expect(base).toMatchObject({ minimal: true, lowerBound: base.rules.length });
    }
  });

  test('of a theory can join what two rules say on different degrees', () => {
    const rules = [
      { antecedent: { p: '0.5' }, consequent: { q: '0.5' } },
      { antecedent: { p: '1', q: '0.5' }, consequent: { r: '1' } },
    ];
    const theory = { attributes: ['p', 'q', 'r'], rules };
    expect(gradus.reduce(theory, { logic: 'godel' }).rules).toHaveLength(2);
    expect(gradus.reduce(theory, { logic: 'godel', minimal: true })).toMatchObject({
      rules: [{ antecedent: { p: '1' }, consequent: { p: '1', q: '0.5', r: '1' } }],
      minimal: true,
      lowerBound: 1,
    });
  });

  test('may have no rules', () => {
    const result = gradus.reduce({ attributes: [], rules: [] }, { logic: 'godel', minimal: true });
    expect(result).toMatchObject({ rules: [], minimal: true, lowerBound: 0 });
  });

  test('is claimed only when asked for, with a boolean', () => {
    const table = tableOf([['1', '0']]);
    expect(gradus.base(table)).not.toHaveProperty('minimal');
    expect(gradus.base(table, { minimal: false })).not.toHaveProperty('lowerBound');
    expect(() => gradus.base(table, { minimal: 'yes' })).toThrow(/minimal: expected true or false/);
  });

  test('is not claimed of rules that were cut short', () => {
    expect(gradus.base(seededTable(1, 5, 10), { minimal: true, ruleLimit: 1 })).toMatchObject({
      complete: false,
      stoppedBy: 'rule-limit',
      minimal: false,
      lowerBound: 1,
    });
  });
});

describe('a search that is stopped', () => {
  const table = seededTable(1, 12, 40, 6);
  const options = { logic: 'godel', degrees: 11, minimal: true };
  const least = gradus.base(table, options).rules.length;

  /** Makes each look at the clock take a second, so that every report comes through. */
  function hastenClock() {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => {
      now += 1000;
      return now;
    });
  }
  afterEach(() => vi.restoreAllMocks());

  test('returns the witnessed base that it last handed over', () => {
    hastenClock();
    let taken = [];
    const onProgress = (progress) => {
      const { keep, rules } = progress.takeRules();
      taken = taken.slice(0, keep).concat(rules);
      return progress.phase === 'minimizing' && progress.lowerBound > 1 ? 'stop' : undefined;
    };
    const base = gradus.base(table, { ...options, onProgress });
    expect(base).toMatchObject({ complete: true, minimal: false, rules: taken });
    expect(base).not.toHaveProperty('stoppedBy');
    expect(base.lowerBound).toBeLessThan(least);
    expect(gradus.check(table, base.rules, options)).toMatchObject(WITNESSED_BASE);
  });

  test('by its time limit still has a complete base', () => {
    const first = gradus.base(table, { ...options, minimal: false });
    const clock = vi.spyOn(performance, 'now');
    hastenClock();
    const onProgress = ({ phase }) => phase === 'minimizing' && clock.mockReturnValue(1e12);
    const base = gradus.base(table, { ...options, timeLimit: 1e8, onProgress });
    expect(base).toMatchObject({ complete: true, minimal: false, rules: first.rules });
    expect(base.lowerBound).toBeLessThanOrEqual(least);
  });
});
