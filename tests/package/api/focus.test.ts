import { describe, expect, test } from 'vitest';
import {
  applyScaling,
  formatRule,
  identify,
  load,
  proposeScaling,
  readRule,
  readTable,
  readTheory,
  writeRules,
} from '../../../wasm/src/index.ts';
import { describeShared, readShared } from '../shared.ts';

const gradus = await load();
const written = (base) => base.rules.map((rule) => formatRule(rule, base));
const sides = ({ antecedent, consequent }) => ({ antecedent, consequent });
const faultOf = (work) => {
  try {
    return work();
  } catch ({ code, place, message }) {
    return { code, place, message };
  }
};

const { table } = readTable(`,p,q,r,s
one,1,1,1,0
two,1,1,1,0
three,0,1,1,0
four,0,0,1,0
five,0,0,0,1
`);

const raw = readTable(
  'name,size,colour\nA,1,red\nB,2,red\nC,3,blue\nD,1,red\nE,3,green\nF,2,red\n',
  { raw: true },
).table;
const scaled = applyScaling(raw, {
  degrees: 2,
  columns: [
    { column: 'size', kind: 'thresholds', values: ['2', '3'] },
    { column: 'colour', kind: 'nominal' },
  ],
});

describe('bounds', () => {
  test('support counts repeated objects', () => {
    const base = gradus.base(table, { minSupport: 2 });
    expect(written(base)).toEqual(['{p} => {p, q, r}', '{q} => {q, r}']);
    expect(base).toMatchObject({ complete: true, bounds: { minSupport: 2 } });
    expect(written(gradus.base(table, { minSupport: 3 }))).toEqual(['{q} => {q, r}']);
    expect(gradus.base(table, { minSupport: 6 })).toMatchObject({ rules: [], complete: true });
  });

  test('a share is rounded up, exactly', () => {
    const hundred = { attributes: ['p'], objects: [], rows: [] };
    for (let x = 0; x < 100; x++) hundred.rows[hundred.objects.push(`${x}`) - 1] = ['1'];
    const counts = ['7%', '7.01%', '0,5%', '0%', '100%', '12'].map(
      (minSupport) => gradus.base(hundred, { minSupport }).bounds.minSupport,
    );
    expect(counts).toEqual([7, 8, 1, 0, 100, 12]);
  });

  test('without these options the result has no new field', () => {
    const base = gradus.base(table);
    expect(Object.keys(base).sort().join(' ')).toBe(
      'attributes complete degrees notices rules seconds',
    );
    expect(base.rules).toStrictEqual(base.rules.map(sides));
    expect(gradus.base(table, { minSupport: 0, maxConditions: 4 }).rules).toEqual(base.rules);
  });

  test.each([
    ['minSupport', -1],
    ['minSupport', 0.5],
    ['minSupport', '101%'],
    ['minSupport', 'many'],
    ['maxConditions', 1.5],
    ['maxConditions', '10%'],
    ['short', 'yes'],
    ['sort', 'size'],
    ['background', 'p => q'],
  ])('%s refuses %j', (option, value) => {
    const fault = faultOf(() => gradus.base(table, { [option]: value }));
    expect(fault).toMatchObject({ code: 'option', place: { option } });
  });
});

describe('a background', () => {
  test('is left out of the base, and given back', () => {
    const background = [readRule('p => q')];
    const base = gradus.base(table, { background, minSupport: 1 });
    expect(written(base)).toEqual(['{q} => {q, r}']);
    expect(base.background).toEqual(background);
  });

  test('that is false names an object', () => {
    const background = ['p => q', 'r => q'].map((text) => readRule(text));
    expect(faultOf(() => gradus.base(table, { background }))).toMatchObject({
      code: 'input',
      place: { object: 3, rule: 1 },
      message: expect.stringContaining('object "four" breaks background rule 2, {r} => {q}'),
    });
  });

  test('of scales leaves only what the data says', () => {
    const base = gradus.base(scaled.table, { scales: scaled.scaling, short: true, minSupport: 1 });
    expect(written(base)).toEqual([
      '{"colour = blue"} => {"size ≥ 3"}',
      '{"colour = green"} => {"size ≥ 3"}',
    ]);
    const known = { attributes: base.attributes, rules: base.background };
    const follows = (text) => gradus.entails(known, readRule(text)).follows;
    expect(follows('"size ≥ 3" => "size ≥ 2"')).toBe(true);
    expect(follows('"colour = red", "colour = blue" => "size ≥ 3"')).toBe(true);
    expect(follows('"colour = blue" => "size ≥ 2"')).toBe(false);
  });

  test('of scales refuses a row that they cannot give', () => {
    const edited = { ...scaled.table, rows: scaled.table.rows.with(1, ['0', '1', '1', '0', '0']) };
    const fault = faultOf(() => gradus.base(edited, { scales: scaled.scaling }));
    expect(fault.place).toEqual({ object: 1 });
    expect(fault.message).toContain('object "B" has degrees that the scales cannot give');
  });

  test('is never asked about in an exploration', () => {
    const background = [readRule('"colour = blue" => "size ≥ 3"')];
    const accepted = [];
    const next = () =>
      gradus.explore(scaled.table, accepted, { background, scales: scaled.scaling });
    for (let state = next(); !state.done; state = next()) {
      const known = { attributes: state.attributes, rules: [...state.background, ...accepted] };
      expect(gradus.entails(known, state.question).follows).toBe(false);
      accepted.push(state.question);
    }
    expect(accepted).toHaveLength(2);
    const { background: granted, rules } = next();
    expect(gradus.check(scaled.table, [...granted, ...rules]).complete).toBe(true);
  });
});

describe('short rules', () => {
  const base = gradus.base(table, { short: true, sort: 'support', minSupport: 1 });

  test('come with their witness, closure and support', () => {
    expect(written(base)).toEqual(['{q} => {r}', '{p} => {q}']);
    expect(base.rules[1]).toMatchObject({
      witness: { p: '1' },
      closure: { p: '1', q: '1', r: '1' },
      support: { full: 2, partial: 0 },
    });
  });

  test.each(['text', 'csv', 'json', 'words'])('read back from a filtered list in %s', (format) => {
    const rules = [{ ...base.rules[1], number: 2 }];
    const file = writeRules({ ...base, rules }, format, { heading: ['=Only p,\n"please"'] });
    expect(identify(file)).toBe('rules');
    expect(readTheory(file).theory).toEqual({
      attributes: base.attributes,
      rules: rules.map(sides),
    });
    expect(file).toContain('Only p');
    expect(file).toMatch(/^2\. |"\{q\}",2,2,0,|"number": 2/m);
  });

  test('that were cut short are true, and claim no witness', () => {
    const stopped = gradus.base(table, { short: true, maxConditions: 2, ruleLimit: 1 });
    expect(stopped).toMatchObject({ complete: false, stoppedBy: 'rule-limit' });
    expect(stopped.rules).toStrictEqual(stopped.rules.map(sides));
    expect(gradus.check(table, stopped.rules).sound).toBe(true);
  });
});

test('a few of many numbered attributes make an ordinary set', () => {
  const attributes = Array.from({ length: 100 }, (_, y) => `${y + 1}`);
  const rows = [attributes.map((name) => (Number(name) > 98 ? '1' : '0'))];
  const [{ consequent }] = gradus.base({ objects: ['one'], attributes, rows }).rules;
  expect(consequent).toStrictEqual({ 99: '1', 100: '1' });
});

// From a thousand rules on, the core holds them in another way than the small property tests see.
test.each([{ hedge: 'globalization' }, { logic: 'godel' }])(
  'a large short form says the same as the witnessed base, under %j',
  (semantics) => {
    const random = gradus.randomTable({ objects: 30, attributes: 14, degrees: 5, seed: 1 });
    const options = { ...semantics, degrees: 5, minSupport: 1 };
    const [long, short] = [false, true].map((short) => gradus.base(random, { ...options, short }));
    expect(short.rules.length).toBeGreaterThan(1000);
    expect(gradus.equivalence(long, short, options).equivalent).toBe(true);
    for (const index of [0, 500, 1000]) {
      const { evaluations } = gradus.truthInSet(short, short.rules[index].witness, options);
      expect(evaluations.flatMap(({ truth }, rule) => (truth === '1' ? [] : [rule]))).toEqual([
        index,
      ]);
    }
  },
);

describeShared('real data', () => {
  test.each([
    ['cobre32', undefined, 47, 29],
    ['cobre32', 2, 33, 15],
    ['cobre61', 2, 1010, 993],
  ])('%s with support 11 and %s conditions', (name, maxConditions, ...sizes) => {
    const real = readTable(readShared(`bench/${name}.csv`)).table;
    const options = { degrees: 7, minSupport: 11, maxConditions };
    const bases = ['globalization', 'identity'].map((hedge) =>
      gradus.base(real, { ...options, hedge }),
    );
    expect(bases.map(({ rules }) => rules.length)).toEqual(sizes);
  });

  test('short rules say first that a petal tells setosa', () => {
    const iris = readTable(readShared('data/iris.csv'), { raw: true }).table;
    const { table, scaling } = applyScaling(iris, proposeScaling(iris));
    const options = { hedge: 'globalization', short: true, sort: 'support', minSupport: '5%' };
    const setosa = 'Species = setosa';
    const first = gradus
      .base(table, { ...options, scales: scaling })
      .rules.find(({ closure }) => setosa in closure);
    expect(Object.keys(first.antecedent)).toEqual([expect.stringContaining('Petal')]);
    expect(first.consequent).toHaveProperty([setosa]);
  });
});
