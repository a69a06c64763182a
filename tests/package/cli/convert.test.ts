import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { file, gradus, json, output, refusal, temporaryFolder } from './run.ts';
import { ANIMALS, EXAMPLE_2, TABLE } from './samples.ts';

const convert = (input: string | Uint8Array, ...args: string[]) =>
  output(['convert', '-', ...args], input);

test.each(['csv', 'tsv', 'text', 'json', 'cxt', 'project'])(
  'a table reads back from %s',
  (format) => {
    expect(convert(convert(ANIMALS, '--format', format))).toBe(ANIMALS);
  },
);

test.each(['text', 'csv', 'json', 'project'])('rules read back from %s', (format) => {
  expect(convert(convert(EXAMPLE_2, '--format', format))).toBe(EXAMPLE_2);
});

test('an incomplete base stays marked', () => {
  const { stdout } = gradus(['base', '-', '--rule-limit', '1', '--format', 'json'], TABLE);
  expect(JSON.parse(convert(stdout, '--format', 'json')).complete).toBe(false);
});

test("the output's ending chooses the format, and a refusal leaves the file alone", () => {
  const path = join(temporaryFolder(), 'animals.cxt');
  convert(ANIMALS, path);
  expect(refusal(['convert', '-', path], TABLE)).toMatch(/line 2: a .cxt file holds only crosses/);
  expect(readFileSync(path, 'utf8')).toMatch(/^B\n.*\nXX\.\n\.\.X\n\.\.\.\n$/s);
  expect(refusal(['convert', '-', `${path}.xlsx`], TABLE)).toContain('--format');
  expect(refusal(['convert', '-', '--format', 'cxt'], EXAMPLE_2)).toContain('is for tables');
});

test('a project carries its logic, and flags overrule it', () => {
  const settings = ['--logic', 'godel', '--degrees', '0,0.1,0.5,1', '--hedge', 'globalization'];
  const project = file('lecture.gradus.json', convert(TABLE, '--format', 'project', ...settings));
  expect(json(['base', project])).toEqual(json(['base', '-', ...settings], TABLE));
  expect(json(['base', project, '--degrees', '3']).degrees).toEqual(['0', '0.5', '1']);
  expect(refusal(['convert', project, '--part', 'rules'])).toContain('only a table');
});

test('a project keeps its base until its table or settings change, and then says so', () => {
  const base = { ...json(['base', '-', '-l', 'godel'], TABLE), notices: [], seconds: 0 };
  const saved = JSON.parse(convert(TABLE, '-f', 'project', '-l', 'godel'));
  const again = (...args: string[]) => {
    const { stdout, stderr } = gradus(
      ['convert', '-', '-f', 'project', ...args],
      JSON.stringify({ ...saved, base }),
    );
    return { ...JSON.parse(stdout), stderr };
  };
  expect(again('-l', 'godel')).toMatchObject({ base: { rules: base.rules }, stderr: '' });
  const transposed = again('--transpose');
  expect(transposed.table.objects).toEqual(saved.table.attributes);
  expect(transposed.base).toBeUndefined();
  expect(transposed.stderr).toContain('The saved base was left out');
});

test('a Gödel base reads back on its own chain', () => {
  const text = output(['base', '-', '-l', 'godel', '-d', '5'], 'name,p\nu,0.5\n');
  expect(json(['convert', '-', '-l', 'godel'], text).degrees).toHaveLength(5);
});

describe('each guess can be overruled', () => {
  test.each([
    [['--delimiter', '!'], '!p\nx!1\n', ',p\nx,1\n'],
    [['--header-row', '2'], ',a\n,p\nx,1\n', ',p\nx,1\n'],
    [['--object-column', '2'], 'p,name\n1,0\n0,1\n', ',p\n0,1\n1,0\n'],
    [['--decimal', ','], ';p\nx;0,125\n', ',p\nx,0.125\n'],
    [['--transpose'], ',x,y\np,1,0\n', ',p\nx,1\ny,0\n'],
    [['--missing', 'skip'], ',p\nx,NA\ny,1\n', ',p\ny,1\n'],
    [['--ragged', 'pad'], ',p,q\nx,1,0\ny,1\nz,0,1\n', ',p,q\nx,1,0\ny,1,\nz,0,1\n'],
    [['--duplicates', 'number'], ',p,p\nx,1,0\n', ',p,p (2)\nx,1,0\n'],
    [['--table-format', 'pairs'], 'x,p\ny,q\n', ',p,q\nx,1,0\ny,0,1\n'],
    [['--encoding', 'windows-1250'], Buffer.from(',\xe8\nx,1\n', 'latin1'), ',č\nx,1\n'],
  ])('%j', (args, input, table) => {
    expect(convert(input, ...args)).toBe(table);
  });

  test('--verbose shows the guesses', () => {
    expect(gradus(['convert', '-', '--verbose'], ';p\nx;0,5\n').stderr).toContain('delimiter ";"');
  });
});

describe('scaling', () => {
  const data = 'name,age,pet\nAda,20,cat\nBo,30,dog\nCy,60,cat\n';

  test('chosen scales, on the degrees asked for', () => {
    const args = ['--scale', 'age=range:20..60', '--scale', 'pet=skip', '--degrees', '5'];
    expect(convert(data, ...args)).toBe(',age\nAda,0\nBo,0.25\nCy,1\n');
  });

  test('proposals are reported in the words that would choose them', () => {
    expect(gradus(['convert', '-', '--scale', 'auto'], data).stderr).toContain(
      'age=fuzzy:20,40,60 pet=nominal:cat,dog',
    );
  });

  test('the chain that is announced is the one computed on', () => {
    const { stdout, stderr } = gradus(
      ['base', '-', '--scale', 'auto', '-f', 'json'],
      ',age\nu,20\nv,60\nw,40\n',
    );
    expect(stderr).toContain('Scaled to 5 degrees');
    expect(JSON.parse(stdout).degrees).toHaveLength(5);
  });

  test('a scaled project is scaled again from its original values', () => {
    const first = convert(data, '-f', 'project', '--scale', 'age=skip');
    const second = convert(first, '-f', 'project', '--scale', 'age=range:20..60', '-d', '5');
    expect(JSON.parse(second).scaling.source).toEqual(JSON.parse(first).scaling.source);
    expect(convert(second, '--scale', 'pet=skip')).toBe(',age\nAda,0\nBo,0.25\nCy,1\n');
  });

  test('the other commands scale in the same way, and point there when it is needed', () => {
    const { rules } = json(['base', '-'], convert(data, '--scale', 'auto'));
    expect(json(['base', '-', '--scale', 'auto'], data).rules).toEqual(rules);
    expect(refusal(['base', '-'], data)).toContain('--scale');
    expect(refusal(['base', '-', '--scale', 'size=nominal'], data)).toMatch(/--scale: .*"size"/);
  });
});
