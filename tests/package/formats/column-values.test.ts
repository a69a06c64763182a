import { expect, test } from 'vitest';
import { applyScaling, columnValues, ownWordsOf, readTable } from '../../../wasm/src/internal.ts';

const source = readTable(
  'name,width,size,fuel,new\na,10,small,petrol,0\nb,20,medium,diesel,0.5\nc,30,large,gas,1\nd,50,large,gas,1',
  { raw: true },
).table;
const { table, scaling } = applyScaling(source, {
  degrees: 5,
  columns: [
    { column: 'width', kind: 'range', values: ['10', '50'] },
    { column: 'width', kind: 'opposite' },
    { column: 'size', kind: 'ordinal', values: ['small', 'medium', 'large'] },
    { column: 'fuel', kind: 'nominal' },
    { column: 'new', kind: 'as-is' },
  ],
});
const words = ownWordsOf({ ...scaling, source }, table.attributes);
const valuesOf = (...members) => Object.fromEntries(columnValues(words, members));
const [wide, narrow] = table.attributes;

test('bounds on a number become the tightest one, or an interval', () => {
  expect(valuesOf([wide, '0.5'])).toEqual({ width: '≥ 25' });
  expect(valuesOf([wide, '0.5'], [wide, '0.75'])).toEqual({ width: '≥ 35' });
  expect(valuesOf([wide, '0.5'], [narrow, '0.25'])).toEqual({ width: '25 ≤ … < 45' });
});

test('words stand as in a cell, and degrees as degrees', () => {
  expect(valuesOf(['fuel = gas', '0.25'], ['new', '0.5'])).toEqual({ fuel: 'gas', new: '≥ 0.5' });
  expect(valuesOf(['size ≥ medium', '1'])).toEqual({ size: 'at least medium' });
  expect(valuesOf(['size ≥ medium', '1'], ['size ≥ large', '1'])).toEqual({ size: 'large' });
  expect(valuesOf()).toEqual({});
});
