import { describe, expect, test } from 'vitest';
import { file, gradus, json, output, refusal } from './run.ts';

/** Invented: a dose from 3 to 5 works, except on the fourth object. */
const TRIAL = `name,dose,works\n${Array.from({ length: 80 }, (_, x) => {
  const works = x % 8 >= 3 && x % 8 <= 5 && x !== 3;
  return `Plant ${x + 1},${x % 8},${works ? 'yes' : 'no'}\n`;
}).join('')}`;

describe('explain', () => {
  const ask = ['explain', '-', '--target', 'works=yes'];

  test('text gives the verdict, the rule and its witnesses', () => {
    expect(output([...ask, '--witnesses'], TRIAL).split('\n')).toEqual([
      'This rule stands out from chance. A rule shows association, not cause.',
      '',
      '1. If dose is from 3 to 5, then works is yes: 29 of 30 (97%), against 36% of all',
      '     Without "dose is at least 3": 29 of 60 (48%)',
      '     Without "dose is at most 5": 29 of 50 (58%)',
      '     Exceptions: Plant 4',
      '',
    ]);
  });

  test('JSON and CSV give the counts', () => {
    const { format, complete, rules } = json(ask, TRIAL);
    expect([format, complete]).toEqual(['gradus/1', true]);
    expect(rules[0].if).toEqual([
      { column: 'dose', atLeast: '3' },
      { column: 'dose', atMost: '5' },
    ]);
    expect(rules).toMatchObject([
      { known: 80, meet: 30, hold: 29, baseline: 29, significant: true, exceptions: ['Plant 4'] },
    ]);
    expect(output([...ask, '--format', 'csv'], TRIAL)).toMatch(
      /\n1,dose is from 3 to 5,works is yes,80,30,29,29,-\d+\.\d{3},true\n/,
    );
  });

  test('a classroom table has only candidates', () => {
    const text = output(['explain', '-', '-t', 'q=1'], ',p,q\na,1,1\nb,0.5,1\nc,0,0\n');
    expect(text).toMatch(
      /^No rule stands out from chance\..*\n\nThese may be chance.*\n1\. If p is at least 0\.5/,
    );
  });

  test('a project is explained in the columns that it was scaled from', () => {
    const project = output(['convert', '-', '--scale', 'auto', '--format', 'project'], TRIAL);
    expect(json(ask, project).rules).toEqual(json(ask, TRIAL).rules);
  });

  test('faults name the flag, and a time limit gives status 3', () => {
    expect(refusal(['explain', '-', '-t', 'work'], TRIAL)).toContain(
      '--target: there is no column "work"',
    );
    const row = (x) =>
      Array.from({ length: 30 }, (_, y) => (x ? (x * x + x * y * y) % 7 : `y${y}`)).join();
    const wide = Array.from({ length: 200 }, (_, x) => row(x)).join('\n');
    const { status, stdout } = gradus(
      ['explain', '-', '-t', 'y1', '--time-limit', '0', '-f', 'json'],
      wide,
    );
    expect([status, JSON.parse(stdout).complete]).toEqual([3, false]);
  });
});

describe('apply', () => {
  const animals = () => file('animals.csv', ',fur,purrs,flies\ncat,1,1,0\ncrow,0,0,1\n');

  test('where no object is like a case, that comes first and nothing is claimed', () => {
    expect(
      output(['apply', animals(), '-'], ',purrs,flies\nfirst,1,\nsecond,1,1\n').split('\n'),
    ).toEqual([
      'Case first',
      '  1 object has all that is given.',
      '  Given: purrs',
      '  Follows: fur',
      '  Objects: cat',
      '',
      'Case second',
      '  No object is like this case, so the table says nothing about it. Formally, everything follows.',
      '  Given: purrs and flies',
      '',
    ]);
  });

  test.each([
    ['one column', 'purrs\n1\n0\n', [{ purrs: '1' }, {}]],
    ['a row that claims nothing', 'purrs,fur\n1,\n,\n,1\n', [{ purrs: '1' }, {}, { fur: '1' }]],
    ['numbered cases', 'id,purrs\n1,1\n2,0\n', [{ purrs: '1' }, {}]],
  ])('a file with %s gives each row in order', (_, cases, given) => {
    expect(json(['apply', animals(), '-'], cases).cases.map((one) => one.given)).toEqual(given);
  });

  test('a first column of words is data if the table has it', () => {
    const towns = file('towns.csv', 'town,size\nnorth,big\nnorth,big\nsouth,small\nsouth,big\n');
    const { cases } = json(
      ['apply', towns, '-', '--scale', '*=nominal'],
      'town,size\nnorth,\nsouth,\n',
    );
    expect(cases[0].follows).toEqual({ 'town = north': '1', 'size = big': '1' });
  });

  test.each(['text', 'csv', 'json', 'latex'])('%s is the same with the degrees given', (format) => {
    const args = ['apply', animals(), '-', '--format', format];
    const cases = ',purrs\nfirst,1\n';
    expect(output([...args, '--degrees', '2'], cases)).toBe(output(args, cases));
  });

  test('a bad value is traced to its line in the cases', () => {
    const cases = file('cases.csv', ',fur\na,1\nb,thick\n');
    expect(refusal(['apply', animals(), cases])).toContain(
      'cases.csv: line 3: case "b", attribute "fur": "thick"',
    );
  });
});
