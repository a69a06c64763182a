// A message's advice is followed to the letter, and must lead to the table that was meant.
import { expect, test } from 'vitest';
import { gradus, output, refusal } from './run.ts';

const lines = (text: string) => `${text.replaceAll(' / ', '\n')}\n`;
const converted = (file: string, flags: string[]) =>
  output(['convert', '-', ...flags], lines(file));

test.each([
  ['1 7 / 1 8 / 2 7', ',7,8 / 1,1,1 / 2,1,0'],
  [
    'year,month,sold / 2001,May,5 / 2001,June,7 / 2002,May,6 / 2002,June,8',
    ',May,June / 2001,5,7 / 2002,6,8',
  ],
  ['{"p":{"a":1,"b":0},"q":{"a":1,"b":1}}', ',a,b / p,1,0 / q,1,1'],
  ['checked,twice,today / shop,cheap,near / A,1,0 / B,0,1', ',cheap,near / A,1,0 / B,0,1'],
  ['FormalContext c / ||a| / |p|x| / FormalContext d / ||b| / |q|x|', ',b / q,1'],
])('the first flags in the notice on %j', (file, table) => {
  const { stderr } = gradus(['convert', '-'], lines(file));
  const flags = /\((--[^,)]*)/.exec(stderr)?.[1].split(' ') ?? [];
  expect(converted(file, flags), stderr).toBe(lines(table));
});

test.each([
  [
    'tea,jam / ale / egg,rye,oil',
    /format to baskets \(see --table-format\)/,
    ['--table-format', 'baskets'],
    ',tea,jam,ale,egg,rye,oil / 1,1,1,0,0,0,0 / 2,0,0,1,0,0,0 / 3,0,0,0,1,1,1',
  ],
  [
    ',a,b / p,1 / q,1,1',
    /pad ragged rows \(see --ragged\)/,
    ['--ragged', 'pad'],
    ',a,b / p,1, / q,1,1',
  ],
  ['pet~a / cat~1 / crow~0', /\(see --delimiter\)/, ['--delimiter', '~'], ',a / cat,1 / crow,0'],
  ['object,attribute / p,a / q,NA', /\(see --missing\)/, ['--missing', 'zero'], ',a / p,1 / q,0'],
  [
    'user,item,rating / u,a,1 / u,b,0 / v,a,1 / u,a,0',
    /format to csv.*\(see --table-format\)/,
    ['--table-format', 'csv'],
    ',user,item,rating / 1,u,a,1 / 2,u,b,0 / 3,v,a,1 / 4,u,a,0',
  ],
])('the refusal of %j', (file, advice, flags, table) => {
  expect(refusal(['base', '-'], lines(file))).toMatch(advice);
  expect(converted(file, flags)).toBe(lines(table));
});

test('rounding is not advised for a table that needs scaling', () => {
  const file = lines('wine,salt,alcohol / w1,0.0451,9.1 / w2,0.0493,10.4 / w3,0.0207,12.2');
  const message = refusal(['base', '-'], file);
  expect(message).toContain('(see --scale)');
  expect(message).not.toContain('--round');
  output(['base', '-', '--scale', 'auto'], file);
});

test('padding is not advised while a row is too long', () => {
  expect(refusal(['base', '-'], lines(',a,b / p,1 / q,0,5,1'))).toMatch(/line 3: .*needs quotes\n/);
});

test('convert leaves a column of crosses with one other cell as it is', () => {
  const file = ',a / p,x / q,x / r,b';
  expect(converted(file, [])).toBe(lines(file));
});
