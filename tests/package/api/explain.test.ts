import { describe, expect, test } from 'vitest';
import { applyScaling, load, readTable } from '../../../wasm/src/index.ts';
import { chooser, diamond, faultOf, tableOf } from '../formats/samples.ts';
import { describeShared, readShared } from '../shared.ts';

const gradus = await load();

const dataOf = (attributes, rows) => ({
  objects: rows.map((_, x) => `x${x}`),
  attributes,
  rows: rows.map((row) => row.map(String)),
});
const repeated = (count, row) => Array.from({ length: count }, (_, x) => row(x));
const first = (data, options) => gradus.explain(data, options).rules[0];

/** Invented: those from 30 on in the north renew, but for every tenth object. */
const members = dataOf(
  ['age', 'town', 'mood', 'renewed'],
  repeated(400, (x) => {
    const [age, town] = [20 + ((x * 7) % 23), ['north', 'south', 'east'][x % 3]];
    const renews = (age >= 30 && town === 'north') !== (x % 10 === 0);
    return [
      x % 19 ? age : 'NA',
      town,
      ['bad', 'fair', 'good', ''][(x >> 2) % 4],
      renews ? 'yes' : 'no',
    ];
  }),
);

describe('explain', () => {
  test('a planted rule comes first, in the words of the data', () => {
    const rule = first(members, { target: 'renewed=yes' });
    expect(rule.if).toEqual([
      { column: 'age', atLeast: '30' },
      { column: 'town', equals: 'north' },
    ]);
    expect(rule.then).toEqual({ column: 'renewed', equals: 'yes' });
    expect(rule).toMatchObject({ known: 378, significant: true });
    expect(rule.exceptions.every((x) => x % 10 === 0)).toBe(true);
    expect(rule.exceptions).toHaveLength(rule.meet - rule.hold);
  });

  test('counts are those of the cells, and a missing one affects only its own rules', () => {
    const order = ['bad', 'fair', 'good'];
    const size = (text) => (order.includes(text) ? order.indexOf(text) : Number(text));
    const cellOf = (row, { column }) => row[members.attributes.indexOf(column)];
    const meets = (row) => (condition) => {
      const cell = cellOf(row, condition);
      if ('equals' in condition) return cell === condition.equals;
      return 'atLeast' in condition
        ? size(cell) >= size(condition.atLeast)
        : size(cell) <= size(condition.atMost);
    };
    for (const target of members.attributes) {
      const { rules } = gradus.explain(members, { target, top: 100 });
      expect(rules.length).toBeGreaterThan(3);
      for (const rule of rules) {
        const known = members.rows.filter((row) =>
          [...rule.if, rule.then].every((one) => !['', 'NA'].includes(cellOf(row, one))),
        );
        const count = (conditions) => known.filter((row) => conditions.every(meets(row))).length;
        const counts = (ifPart) => ({ meet: count(ifPart), hold: count([...ifPart, rule.then]) });
        expect(rule).toMatchObject({
          ...counts(rule.if),
          known: known.length,
          baseline: count([rule.then]),
        });
        expect(rule.witnesses).toMatchObject(
          rule.if.map((one) => counts(rule.if.filter((other) => other !== one))),
        );
        expect(rule.if.map(({ column }) => column)).not.toContain(target);
      }
    }
  });

  test('limits narrow the search', () => {
    const rules = (limits) => gradus.explain(members, { target: 'renewed', ...limits }).rules;
    const least = (limits, figure) => Math.min(...rules(limits).map(figure));
    expect(rules({ top: 2 })).toEqual(rules().slice(0, 2));
    expect(new Set(rules({ maxConditions: 1 }).map((rule) => rule.if.length))).toEqual(
      new Set([1]),
    );
    expect(least({ minSupport: '25%' }, ({ meet }) => meet)).toBeGreaterThanOrEqual(100);
    expect(least({ minConfidence: 1 }, ({ hold, meet }) => hold / meet)).toBe(1);
    expect(JSON.stringify(rules({ ignore: ['town'] }))).not.toContain('town');
  });

  test('a threshold of the target moves to a value that occurs', () => {
    expect(first(members, { target: 'age>=29.5' }).then).toEqual({ column: 'age', atLeast: '30' });
    expect(first(members, { target: { column: 'age', atMost: '29.5' } }).then.atMost).toBe('29');
  });

  test('a target that cannot be explained is named', () => {
    const data = dataOf(
      ['a', 'same', 'none', 'word'],
      repeated(6, (x) => [x % 3, 7, 'NA', 'uv'[x % 2]]),
    );
    const refusal = (target, more) =>
      faultOf(() => gradus.explain(data, { target, ...more })).message;
    expect(refusal('b')).toBe(
      'target: there is no column "b"; expected one of a, same, none, word',
    );
    expect(refusal('Word=u')).toBe('target: there is no column "Word"; did you mean "word"?');
    expect(refusal('same')).toBe('target: "same" is always "7", so there is nothing to explain');
    expect(refusal('none')).toContain('"none" has no values');
    expect(refusal('word=w')).toBe('target: "word" is never "w"; its values are u, v');
    expect(refusal('word>=u')).toContain('have no order');
    expect(refusal('a>=0')).toContain('"a" is always at least "0"');
    expect(refusal(undefined)).toContain('expected a column');
    expect(refusal('a', { ignore: ['z'] })).toContain('ignore: there is no column "z"');
    expect(refusal('a', { minConfidence: 2 })).toContain('from 0 to 1');
  });

  test('on degrees an empty cell is 0, and a rounded fraction is that fraction', () => {
    const rows = repeated(30, (x) => [['', '0.33', '1/3', '1', '2/3'][x % 5], x % 5 ? 1 : 0]);
    const rule = first(dataOf(['p', 'q = r'], rows), { target: 'q = r=1' });
    expect(rule).toMatchObject({
      if: [{ column: 'p', atLeast: '0.33' }],
      known: 30,
      meet: 24,
      hold: 24,
    });
  });

  test('the degrees of a lattice that is no chain are words', () => {
    const data = dataOf(
      ['p', 'q'],
      repeated(20, (x) => [diamond.degrees[x % 4], x % 4 === 1 ? 1 : 0]),
    );
    const rule = first(data, { target: 'q=1', logic: diamond });
    expect(rule.if).toEqual([{ column: 'p', equals: diamond.degrees[1] }]);
  });

  test('crosses, lists of choices, stray words and names are read as they were meant', () => {
    const data = dataOf(
      ['name', 'ticked', 'drinks', 'size', 'glad'],
      repeated(60, (x) => [
        `Student ${x}`,
        x % 2 ? 'x' : '',
        x % 2 ? ['Tea;Milk', 'Tea', 'Cocoa;Tea'][x % 3] : ['Milk', 'Cocoa;Milk', 'Cocoa'][x % 3],
        x === 1 ? 'l2' : 20 * (x % 2) + (x % 7),
        x % 2 ? 'yes' : 'no',
      ]),
    );
    const { rules, notices } = gradus.explain(data, { target: 'glad=yes', top: 3 });
    expect(rules.map((rule) => [rule.if, rule.known])).toEqual([
      [[{ column: 'ticked', atLeast: '1' }], 60],
      [[{ column: 'drinks: Tea', equals: 'yes' }], 60],
      [[{ column: 'size', atLeast: '20' }], 59],
    ]);
    expect(notices).toContain('In column "size", "l2" was read as missing.');
    expect(notices).toContain('Left out, as names of the objects: "name".');
    expect(
      JSON.stringify(gradus.explain(data, { target: 'drinks=Tea' }).rules.map((rule) => rule.if)),
    ).not.toContain('drinks');
  });

  test('a scale can order words', () => {
    const data = dataOf(
      ['belt', 'won'],
      repeated(40, (x) => [['white', 'green', 'brown', 'black'][x % 4], x % 4 > 1]),
    );
    const columns = [
      { column: 'belt', kind: 'ordinal', values: ['white', 'green', 'brown', 'black'] },
    ];
    expect(first(data, { target: 'won=true', scaling: { columns } }).if).toEqual([
      { column: 'belt', atLeast: 'brown' },
    ]);
  });

  test('only a column that shares the target’s name and restates it is left out', () => {
    const rows = repeated(20, (x) => [x % 2, 1 - (x % 2)]);
    expect(gradus.explain(dataOf(['dx_a', 'dx_b'], rows), { target: 'dx_a' }).rules).toEqual([]);
    expect(first(dataOf(['wet', 'dry'], rows), { target: 'wet' }).significant).toBe(true);
  });

  test('a limit leaves the best of the rules tried', () => {
    const { below } = chooser(1);
    const wide = dataOf(
      repeated(300, (y) => `y${y}`),
      repeated(100, () => repeated(300, () => below(5))),
    );
    const onProgress = ({ fraction }) => fraction > 0 && fraction < 1 && 'stop';
    const stopped = gradus.explain(wide, { target: 'y0', onProgress, timeLimit: 20 });
    expect(stopped).toMatchObject({ complete: false, stoppedBy: 'cancelled' });
    expect(gradus.explain(wide, { target: 'y0', timeLimit: 0 }).stoppedBy).toBe('time-limit');
  });
});

describe('apply', () => {
  const table = tableOf('p q r', 'a 1 0.5 0', 'b 0.5 1 1');

  test('columns are matched by name, and a gap claims nothing', () => {
    const { cases, notices } = gradus.apply(
      table,
      dataOf(
        ['z', 'r', 'p'],
        [
          [1, 'yes', 'NA'],
          [1, '', ''],
        ],
      ),
    );
    expect(cases[0]).toEqual({
      name: 'x0',
      given: { r: '1' },
      follows: { p: '0.5', q: '1', r: '1' },
      support: { full: 1, partial: 0 },
      matches: [{ object: 1, degree: '1' }],
    });
    expect(cases[1]).toMatchObject({
      given: {},
      follows: { p: '0.5', q: '0.5' },
      support: { full: 2 },
    });
    expect(notices).toEqual(['Left out of the cases, as the table has no such column: "z".']);
  });

  test('the hedge decides whether partial matches count', () => {
    const unlike = (hedge) => gradus.apply(table, dataOf(['p', 'q'], [[1, 1]]), { hedge }).cases[0];
    expect(unlike('identity')).toMatchObject({
      follows: { r: '0.5' },
      support: { full: 0, partial: 2 },
    });
    expect(unlike('globalization')).toMatchObject({
      follows: { r: '1' },
      support: { full: 0, partial: 0 },
    });
  });

  test('cases are written in the original values of a scaled table', () => {
    const source = dataOf(
      ['age', 'town'],
      [
        [20, 'north'],
        [50, 'south'],
        [60, 'south'],
      ],
    );
    const columns = [{ column: 'age', kind: 'thresholds', values: ['40'] }];
    const { table, scaling } = applyScaling(source, { columns });
    const { follows } = gradus.apply(table, dataOf(['age'], [[45]]), { scaling }).cases[0];
    expect(follows).toEqual({ 'age ≥ 40': '1', 'town = south': '1' });
    const fault = faultOf(() =>
      gradus.apply(table, dataOf(['town'], [['north'], ['west']]), { scaling }),
    );
    expect(fault.message).toMatch(/^case "x1", column "town": .*"west"/);
    expect(fault.place).toEqual({ case: 1 });
  });

  test('a bad value and a file of other columns are refused', () => {
    expect(faultOf(() => gradus.apply(table, dataOf(['q'], [[7]]))).message).toMatch(
      /^case "x0", attribute "q": "7"/,
    );
    expect(faultOf(() => gradus.apply(table, dataOf(['z'], [[1]]))).message).toContain(
      'some of p, q, r',
    );
  });
});

describeShared('real data', () => {
  const read = (path) => readTable(readShared(path), { raw: true }).table;
  const columnsOf = (rule) => rule.if.map(({ column }) => column);

  test('iris: one petal condition gives virginica with at most five exceptions', () => {
    const { rules } = gradus.explain(read('data/iris.csv'), { target: 'Species=virginica' });
    expect(rules.filter((rule) => rule.significant && rule.exceptions.length <= 5)).toMatchObject([
      { if: [{ column: 'Petal.Width', atLeast: '1.8' }], meet: 46, hold: 45 },
    ]);
  });

  test('pima: glucose comes first; bfi: N2 explains N1', () => {
    expect(columnsOf(first(read('data/pima.csv'), { target: 'diabetes' }))).toContain('glucose');
    expect(columnsOf(first(read('data/bfi.csv'), { target: 'N1' }))).toContain('N2');
  });

  test('penguins: an outcome that is crowded out of the list is named', () => {
    const { notices } = gradus.explain(read('data/penguins.csv'), { target: 'species' });
    expect(notices.join(' ')).toContain('No listed rule leads to "Chinstrap"');
  });

  test('cobre32: no rule is significant, and the case of fcaR’s article gives dx_ss', () => {
    const table = read('bench/cobre32.csv');
    expect(first(table, { target: 'dx_ss' }).significant).toBe(false);
    const given = dataOf(
      repeated(6, (y) => `COSAS_${y + 1}`),
      [['1/2', 1, '1/2', '1/6', '1/2', 1]],
    );
    const { follows } = gradus.apply(table, given, { logic: 'godel' }).cases[0];
    expect([follows.dx_ss, follows.dx_other]).toEqual(['1', undefined]);
  });
});
