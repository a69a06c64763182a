import { describe, expect, test } from 'vitest';
import { withSavedDegrees } from '../../../wasm/src/degrees/saved.ts';
import { resolveHedge, resolveScale } from '../../../wasm/src/degrees/scale.ts';
import { diamond, faultOf } from '../formats/samples.ts';

const read = (semantics, ...values) => {
  const scale = resolveScale(semantics, values);
  return values.map((value) => scale.degrees[scale.indexOf(value)]);
};
const degrees = (semantics, ...values) => resolveScale(semantics, values).degrees.join(' ');
const problem = (semantics, value, ...others) =>
  resolveScale(semantics, [...others, value]).problemWith(value);
const godel = { logic: 'godel' };

describe('a degree', () => {
  test.each([
    '0.5',
    '0,5',
    '.5',
    ',5',
    '1/2',
    '2 / 4',
    '50%',
    '50 %',
    ' 0.500 ',
    '5e-1',
    '½',
    '０．５',
    '+0.5',
    0.5,
  ])('%j is a half', (text) => expect(read({}, text)).toEqual(['0.5']));
  test.each([
    'x',
    '1.5',
    '-0.5',
    '1/0',
    '0.5.1',
    '101%',
    '.',
    '%',
    '1e999',
    '0x1',
    Number.NaN,
    null,
    {},
  ])('%j is none', (text) => expect(read({}, text)).toEqual([undefined]));
  test('an empty text is the bottom', () =>
    expect(read({}, '', ' ', '-0')).toEqual(['0', '0', '0']));
  test('is exact beyond the precision of a double', () => {
    expect(degrees(godel, '0.37000000000000000001', '0.37')).toBe(
      '0 0.37 0.37000000000000000001 1',
    );
  });
});

describe('without given degrees', () => {
  test('Gödel logic takes the values present', () => {
    expect(degrees(godel, '0.9', '1/3')).toBe('0 1/3 0.9 1');
  });
  test.each(['lukasiewicz', 'nilpotent-minimum'])(
    '%s takes the least equidistant chain',
    (logic) => {
      expect(degrees({ logic }, '1/3', '0.5')).toBe('0 1/6 1/3 0.5 2/3 5/6 1');
      expect(degrees({ logic })).toBe('0 1');
    },
  );
  test("a hedge's degrees are present too", () => {
    expect(degrees({ hedge: ['0', '0.25', '1'] }, '0.5')).toBe('0 0.25 0.5 0.75 1');
  });
  test('256 degrees are the most', () => {
    expect(resolveScale({}, ['1/255']).degrees).toHaveLength(256);
    expect(read({}, '0.5', '1/255')).toEqual(['0.5', undefined]);
    expect(problem({}, '0.123')).toMatch(/more than 256 degrees; round the values, or use Gödel/);
    const many = Array.from({ length: 255 }, (_, i) => `${i + 1}/1000`);
    expect(read(godel, ...many).indexOf(undefined)).toBe(254);
  });
});

describe('rounded fractions', () => {
  test.each([
    [
      ['0.33', '0.5'],
      ['1/3', '0.5'],
    ],
    [
      ['0.33', '0.37'],
      ['0.33', '0.37'],
    ],
    [
      ['0.666666666666667', '0.6666666666666666', '67%'],
      ['2/3', '2/3', '2/3'],
    ],
    [
      ['0.30000000000000004', '0.1'],
      ['0.3', '0.1'],
    ],
    [
      ['0.12', '0.13', '0.38'],
      ['0.125', '0.125', '0.375'],
    ],
    [
      ['0.3', '0.7'],
      ['0.3', '0.7'],
    ],
    [
      ['0.33', '0.25'],
      ['1/3', '0.25'],
    ],
    [
      ['0.33', '0.2'],
      ['0.33', '0.2'],
    ],
    [
      ['0.33', '0.66'],
      ['0.33', '0.66'],
    ],
  ])('%j are read as %j', (values, expected) => {
    expect(read({}, ...values)).toEqual(expected);
    expect(read(godel, ...values)).toEqual(expected);
  });
  test('come with a notice', () => {
    expect(resolveScale({}, ['0.33', '0.5']).notices).toEqual([
      expect.stringContaining('0.33 as 1/3'),
    ]);
    expect(resolveScale({}, ['0.25']).notices).toEqual([]);
  });
  test('follow the given degrees, and the truly bad value is the one left out', () => {
    expect(read({ degrees: 16 }, '0.07', '0.33', '0.37', '0.3')).toEqual([
      '1/15',
      '1/3',
      undefined,
      undefined,
    ]);
    expect(read({ degrees: 101 }, '0.33')).toEqual(['0.33']);
    expect(degrees({ degrees: ['0', '0.33', '0.67', '1'] })).toBe('0 1/3 2/3 1');
  });
  test('are refused where several degrees round to them', () => {
    expect(read({ degrees: 256 }, '0.33')).toEqual([undefined]);
    expect(problem({ degrees: 256 }, '0.33')).toMatch(/could be .* write it exactly/);
  });
});

test.each([
  [{ logic: 'fuzzy' }, /expected lukasiewicz, godel/],
  [{ logic: 'product' }, /not finite.*lukasiewicz/],
  [{ logic: 'Goguen' }, /not finite/],
  [{ logic: 7 }, /expected an object/],
  [{ degrees: 1 }, /from 2 to 256/],
  [{ degrees: 2.5 }, /whole number/],
  [{ degrees: 257 }, /limit of 256/],
  [{ degrees: ['0', '0.2', '1'] }, /equidistant/],
  [{ degrees: ['0', '0.5'] }, /both 0 and 1/],
  [{ degrees: ['0', '0.5', '1/2', '1'] }, /0.5 is listed twice/],
  [{ logic: 'nilpotent-minimum', degrees: ['0', '0.2', '1'] }, /0.2 comes without 0.8/],
  [{ logic: { ...diamond, degrees: ['0', 'a', 'a', '1'] } }, /"a" is listed twice/],
  [{ logic: { ...diamond, order: [['0', 'c']] } }, /pair 1 of "order".*"c"/],
  [{ logic: { ...diamond, multiplication: [] } }, /must have 4 rows/],
  [{ logic: diamond, degrees: 5 }, /its own degrees/],
])('the options %j are refused', (semantics, message) => {
  const fault = faultOf(() => resolveScale(semantics, []));
  expect(fault.message).toMatch(message);
  expect(Object.keys(semantics)).toContain(fault.place.option);
});

describe('a logic given by tables', () => {
  const chain = (...names) => ({
    logic: {
      degrees: names,
      multiplication: names.map((_, i) => names.map((_, j) => names[Math.min(i, j)])),
    },
  });
  test('matches names, then values, then the ends', () => {
    expect(read(chain('no', '1/2', 'yes'), 'yes', '50%', '1', '0', '', 'Yes')).toEqual([
      'yes',
      '1/2',
      'yes',
      'no',
      'no',
      undefined,
    ]);
    expect(read(chain('0', '1', '2'), '1', '1.0', '2')).toEqual(['1', '1', '2']);
  });
  test('accepts its own degrees', () => {
    expect(degrees({ logic: diamond, degrees: diamond.degrees })).toBe('0 a b 1');
  });
});

test('a hedge is the indexes that it keeps', () => {
  const scale = resolveScale({ degrees: 5 }, []);
  expect(resolveHedge(scale, undefined)).toEqual([0, 1, 2, 3, 4]);
  expect(resolveHedge(scale, 'globalization')).toEqual([0, 4]);
  expect(resolveHedge(scale, ['1', '1/2', '0', '0.5'])).toEqual([0, 2, 4]);
  expect(faultOf(() => resolveHedge(scale, ['0.3'])).message).toMatch(/hedge: "0.3" is not one of/);
  expect(faultOf(() => resolveHedge(scale, 'very')).place).toEqual({ option: 'hedge' });
});

test('saved degrees hold until the user or the input needs others', () => {
  const saved = ['0', '0.25', '0.5', '0.75', '1'];
  const table = (cell) => ({ rows: [[cell]] });
  expect(withSavedDegrees({}, saved, table('0.5')).degrees).toEqual(saved);
  expect(withSavedDegrees({ degrees: 3 }, saved, table('0.5')).degrees).toBe(3);
  expect(withSavedDegrees({}, saved, table('1/3')).degrees).toHaveLength(13);
  expect(withSavedDegrees({}, ['0', '0.2', '1'], table('0.2')).degrees).toHaveLength(6);
  expect(withSavedDegrees(godel, ['0', '0.33', '1'], table('0.33')).degrees).toEqual([
    '0',
    '0.33',
    '1',
  ]);
  expect(withSavedDegrees({}, saved, table('oops'))).toEqual({});
});

test('a hedge that lengthens the chain says so', () => {
  const notices = (hedge) => resolveScale({ hedge }, ['0.25']).notices;
  expect(notices(['0', '1/3', '1'])).toEqual([expect.stringMatching(/from 5 degrees to 13/)]);
  expect(notices(['0', '0.5', '1'])).toEqual([]);
});
