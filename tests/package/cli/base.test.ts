import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { diamond } from '../formats/samples.ts';
import { bin, file, gradus, json, output, refusal, start } from './run.ts';
import { ANIMALS, diagonal, endless, TABLE } from './samples.ts';

const lines = (text: string) => text.trimEnd().split('\n');

describe('results', () => {
  test('text is the attributes and one rule a line, with nothing on standard error', () => {
    const { status, stdout, stderr } = gradus(['base', file('animals.csv', ANIMALS)]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(lines(stdout).sort()).toEqual([
      'attributes: fur, purrs, flies',
      '{fur} => {fur, purrs}',
      '{purrs} => {fur, purrs}',
    ]);
  });

  test('JSON has exact degrees and the attributes in their order', () => {
    const { status, stdout, stderr } = gradus(
      ['base', '-', '--format', 'json'],
      ',z,10\nx,0.33,1\n',
    );
    expect(status).toBe(0);
    expect(stderr).toContain('0.33 as 1/3');
    expect(JSON.parse(stdout)).toEqual({
      format: 'gradus/1',
      degrees: ['0', '1/3', '2/3', '1'],
      attributes: ['z', '10'],
      rules: [{ antecedent: {}, consequent: { z: '1/3', 10: '1' } }],
      complete: true,
    });
  });

  test.each(['text', 'csv', 'json'])('%s reads back as the same rules', (format) => {
    const args = ['base', '-', '--degrees', '5'];
    const { rules, degrees } = json(args, TABLE);
    const written = output([...args, '--format', format], TABLE);
    expect(json(['reduce', '-'], written)).toMatchObject({ rules, degrees });
  });

  test('--output writes a file instead', () => {
    const path = file('rules.txt', 'older and longer than the result\n'.repeat(50));
    expect(output(['base', '-', '--output', path], TABLE)).toBe('');
    expect(readFileSync(path, 'utf8')).toBe(output(['base', '-'], TABLE));
  });

  test('--timing reports on standard error', () => {
    expect(gradus(['base', '-', '--timing'], TABLE).stderr).toMatch(/^computed in \d+\.\d{4} s\n$/);
  });

  test('--minimal says what is proved', () => {
    const args = ['base', '-', '--logic', 'godel', '--minimal'];
    expect(json(args, TABLE)).toMatchObject({ minimal: true, lowerBound: 3, complete: true });
    expect(output(args, TABLE)).toContain('# 3 rules, proved minimal\n');
  });

  test.each(['text', 'csv', 'json', 'latex'])(
    '%s holds no control character of a name',
    (format) => {
      const written = output(['base', '-', '--format', format], ',"a\u001b[2Jb",c\nx,1,0\n');
      expect(written).toContain('2Jb');
      expect(written).not.toContain('\u001b');
    },
  );
});

describe('settings', () => {
  test.each([
    [
      ['--degrees', '5'],
      ['0', '0.25', '0.5', '0.75', '1'],
    ],
    [
      ['--logic', 'godel', '--degrees', '0,1/3,1/2,1'],
      ['0', '1/3', '0.5', '1'],
    ],
    [
      ['--logic', 'nilpotent-minimum', '--degrees', '0;0,5;1'],
      ['0', '0.5', '1'],
    ],
  ])('%j', (args, degrees) => {
    expect(json(['base', '-', ...args], TABLE).degrees).toEqual(degrees);
  });

  test('a hedge that keeps only 0 and 1 is globalization', () => {
    const rules = (hedge: string) => json(['base', '-', '--hedge', hedge], TABLE).rules;
    expect(rules('0,1')).toEqual(rules('globalization'));
    expect(rules('0,1')).not.toEqual(rules('identity'));
  });

  test('a logic file lends its degrees to the cells', () => {
    const logic = file('diamond.json', JSON.stringify(diamond));
    const { degrees, rules } = json(['base', '-', '--logic', logic], ',p\nx,a\ny,1\n');
    expect(degrees).toEqual(diamond.degrees);
    expect(rules).toEqual([{ antecedent: {}, consequent: { p: 'a' } }]);
  });

  test('--round counts the cells that it changed, and sets the chain', () => {
    const args = ['base', '-', '--round', '5', '--format', 'json'];
    const { stdout, stderr } = gradus(args, ',p,q\nx,0.47,1\n');
    expect(stderr).toContain('changed 1 cell');
    expect(JSON.parse(stdout).degrees).toHaveLength(5);
    expect(JSON.parse(stdout).rules[0].consequent).toEqual({ p: '0.5', q: '1' });
  });
});

describe('bad input ends with status 2 and a place', () => {
  test('a cell', () => {
    const path = file('bad.csv', ',p,q\nx,1,0\n\ny,0,0.3\n');
    expect(refusal(['base', path, '--degrees', '3'])).toContain(
      `${path}: line 4: object "y", attribute "q": "0.3" is not one of the degrees 0, 0.5, 1`,
    );
  });

  test.each([
    [['--logic', 'product'], /--logic: .*not finite/],
    [['--logic', 'nowhere.json'], /nowhere.json: cannot read: no such file/],
    [['--hedge', 'very'], /--hedge: expected identity/],
    [['--degrees', '5', '--hedge', '0,0.75,1'], /--hedge: .* fails/],
    [['--degrees', '1'], /--degrees/],
    [['--degrees', '300'], /--degrees: .*256/],
    [['--degrees', '0,,1'], /--degrees/],
    [['--time-limit', '-1'], /--time-limit/],
    [['--format', 'xml'], /--format/],
    [['--output', '/nowhere/rules.txt'], /rules.txt: cannot write/],
    [['--logik', 'godel'], /unknown option '--logik'[\s\S]*--logic/],
    [['another.csv'], /too many arguments/],
  ])('%j', (args, message) => {
    expect(refusal(['base', '-', ...args], TABLE)).toMatch(message);
  });

  test('an ambiguous file names the flag that settles it', () => {
    expect(refusal(['base', '-'], ',p,q\nx,1,NA\ny,0,1\n')).toMatch(/line 2.*--missing/);
    expect(refusal(['base', '-'], ',p,q\nx,1,0\ny,1\nz,0,1\n')).toMatch(/line 3.*--ragged/);
    expect(refusal(['base', '-'], ',p,p\nx,1,0\n')).toMatch(/"p".*--duplicates/);
  });

  test('a folder, a name with control characters, and input without end', () => {
    expect(refusal(['base', '.'])).toMatch(/cannot read: .*directory/);
    expect(refusal(['base', 'a\u001b[2J.csv'])).toContain('a\\u001b[2J.csv');
    expect(refusal(['base', '/dev/zero'])).toContain('64 MB');
  });
});

describe('work that is cut short ends with status 3 and the rules so far', () => {
  test.each([
    ['--time-limit', '0.3', 'time-limit'],
    ['--rule-limit', '10', 'rule-limit'],
  ])('%s', (flag, value, stoppedBy) => {
    const { status, stdout, stderr } = gradus(['base', '-', flag, value, '-f', 'json'], endless());
    expect(status).toBe(3);
    const base = JSON.parse(stdout);
    expect(base).toMatchObject({ complete: false, stoppedBy });
    // A fast machine finds enough rules in that time to be told of their number.
    const notice = base.rules.length >= 10_000 ? 'notice: Writing [\\d,]+ rules.*\\n' : '';
    expect(stderr).toMatch(new RegExp(`^${notice}gradus: stopped at .*incomplete.*\\n$`));
  });

  const script = spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout ?? '';
  test.runIf(script.includes('util-linux'))(
    'a terminal shows progress and takes Ctrl-C',
    async () => {
      const result = file('rules.json', '');
      const words = [process.execPath, bin, 'base', file('endless.csv', endless()), '-o', result];
      const command = `exec ${words.map((word) => `'${word}'`).join(' ')} -f json`;
      const terminal = start(['-qec', command, '/dev/null'], ['script']);
      let shown = '';
      while (!/searching: [\d,]+ rule/.test(shown)) shown += await once(terminal.stdout, 'data');
      terminal.stdin.write('\u0003');
      expect(await once(terminal, 'exit')).toEqual([3, null]);
      const base = JSON.parse(readFileSync(result, 'utf8'));
      expect(base).toMatchObject({ complete: false, stoppedBy: 'cancelled' });
      expect(base.rules.length).toBeGreaterThan(0);
    },
  );
});

describe('pipes', () => {
  test('a result of megabytes arrives whole', () => {
    const text = output(['base', '-'], diagonal(120));
    expect(text.length).toBeGreaterThan(4_000_000);
    expect(lines(text).filter((line) => line.endsWith('y119}'))).toHaveLength((120 * 119) / 2);
  });

  test('a reader that leaves early causes no complaint', async () => {
    const child = start(['base', file('diagonal.csv', diagonal(120))]);
    let stderr = '';
    child.stderr.on('data', (text) => {
      stderr += text;
    });
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await once(child, 'close')).toEqual([0, null]);
    expect(stderr).toBe('');
  });
});
