import { describe, expect, test } from 'vitest';
import { load } from '../../../wasm/src/api/gradus.ts';
import { GradusError } from '../../../wasm/src/model/errors.ts';

const gradus = await load();

function table(rows, attributes = rows[0].map((_, y) => `y${y + 1}`)) {
  return { objects: rows.map((_, x) => `x${x + 1}`), attributes, rows };
}

/** A dense table whose base takes far longer than any limit below. */
function endless() {
  let state = 1;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return String((state % 5) / 4);
  };
  return table(Array.from({ length: 150 }, () => Array.from({ length: 60 }, next)));
}

function refusal(work) {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(GradusError);
    return { code: error.code, place: error.place, message: error.message };
  }
  return undefined;
}

describe('base', () => {
  test('gives the canonical base of a two-valued table', () => {
    const rows = [
      ['1', '1', ''],
      ['0', '1', '1'],
    ];
    expect(gradus.base(table(rows, ['a', 'b', 'c']))).toMatchObject({
      degrees: ['0', '1'],
      attributes: ['a', 'b', 'c'],
      rules: [{ antecedent: {}, consequent: { b: '1' } }],
      complete: true,
    });
  });

  test('handles tables without objects or attributes', () => {
    expect(gradus.base(table([], [])).rules).toEqual([]);
    expect(gradus.base(table([[], []])).rules).toEqual([]);
    expect(gradus.base(table([], ['a']), { degrees: 3 }).rules).toEqual([
      { antecedent: {}, consequent: { a: '1' } },
    ]);
  });

  test('keeps an attribute called __proto__', () => {
    const [rule] = gradus.base(table([['1', '0']], ['__proto__', 'constructor'])).rules;
    expect(Object.entries(rule.consequent)).toEqual([['__proto__', '1']]);
  });

  test('names a bad cell, a ragged row and a repeated attribute', () => {
    expect(refusal(() => gradus.base(table([['1', '0.3']]), { degrees: 3 }))).toMatchObject({
      code: 'input',
      place: { object: 0, attribute: 1 },
      message: expect.stringMatching(/x1.*y2.*0\.3.*0, 0\.5, 1/),
    });
    expect(refusal(() => gradus.base(table([['1', '0'], ['1']]))).place).toEqual({ object: 1 });
    expect(refusal(() => gradus.base(table([['1', '0']], ['a', 'a']))).place).toEqual({
      attribute: 1,
    });
    expect(refusal(() => gradus.base(null)).code).toBe('input');
  });

  test('names the axiom and the degrees that break it', () => {
    const hedge = ['0', '0.75', '1'];
    expect(refusal(() => gradus.base(table([['1']]), { degrees: 5, hedge }))).toEqual({
      code: 'axiom',
      place: { option: 'hedge' },
      message: expect.stringContaining('must also keep 0.75 ⊗ 0.75 = 0.5'),
    });
    const logic = {
      degrees: ['no', 'so-so', 'yes'],
      multiplication: [
        ['no', 'no', 'no'],
        ['no', 'no', 'no'],
        ['no', 'so-so', 'yes'],
      ],
    };
    expect(refusal(() => gradus.base(table([['yes']]), { logic })).message).toBe(
      'logic: commutativity fails: so-so ⊗ yes = no, but yes ⊗ so-so = so-so',
    );
  });
});

describe('long work', () => {
  const big = endless();

  test.each([
    ['rule-limit', { ruleLimit: 40 }],
    ['time-limit', { timeLimit: 0.2 }],
    ['cancelled', { onProgress: () => 'stop' }],
  ])('ends in valid rules, marked incomplete: %s', (stoppedBy, limits) => {
    const result = gradus.base(big, limits);
    expect(result).toMatchObject({ complete: false, stoppedBy });
    for (const rule of result.rules.slice(-40)) {
      expect(gradus.truthInTable(big, rule).degree).toBe('1');
    }
  });

  test('hands over the rules found so far, each once', () => {
    let taken = [];
    let reports = 0;
    const result = gradus.base(big, {
      ruleLimit: Number.POSITIVE_INFINITY,
      onProgress: (progress) => {
        const { keep, rules } = progress.takeRules();
        taken = taken.slice(0, keep).concat(rules);
        return progress.rules > 0 && ++reports === 2 ? 'stop' : undefined;
      },
    });
    expect(taken.length).toBeGreaterThan(0);
    expect(JSON.stringify(taken)).toBe(JSON.stringify(result.rules));
  });

  test("passes on the callback's own error, and works afterwards", () => {
    const onProgress = () => {
      throw new RangeError('mine');
    };
    expect(() => gradus.base(big, { onProgress })).toThrow(RangeError);
    expect(gradus.base(table([['1']])).complete).toBe(true);
  });
});

describe('truth and support', () => {
  const rows = table([
    ['1', '0.5'],
    ['0.5', '0'],
    ['0', '0'],
  ]);
  const rule = { antecedent: { y1: '1' }, consequent: { y2: '1' } };

  test('a rule is as true as in its worst object', () => {
    expect(gradus.truthInTable(rows, rule)).toMatchObject({
      degree: '0.5',
      evaluations: [
        { antecedent: '1', firing: '1', consequent: '0.5', truth: '0.5' },
        { antecedent: '0.5', firing: '0.5', consequent: '0', truth: '0.5' },
        { antecedent: '0', firing: '0', consequent: '0', truth: '1' },
      ],
    });
  });

  test('the hedge decides whether a rule fires on a set', () => {
    const theory = { attributes: rows.attributes, rules: [rule] };
    expect(gradus.truthInSet(theory, { y1: '0.5' }).degree).toBe('0.5');
    expect(gradus.truthInSet(theory, { y1: '0.5' }, { hedge: 'globalization' }).degree).toBe('1');
  });

  test('support counts full and partial matches', () => {
    expect(gradus.support(rows, [rule])).toEqual([{ full: 1, partial: 1 }]);
    expect(gradus.support(rows, [rule], { hedge: 'globalization' })).toEqual([
      { full: 1, partial: 0 },
    ]);
  });
});
