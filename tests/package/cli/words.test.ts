import { expect, test } from 'vitest';
import { file, gradus } from './run.ts';

const PEOPLE = 'person,age,town\nPerson 1,10,north\nPerson 2,30,south\nPerson 3,70,south\n';
const SCALES = ['--scale', 'age=thresholds:18,65', '--scale', 'town=nominal'];

test('a base in words is checked, reduced, converted and asked without its table', () => {
  const table = file('people.csv', PEOPLE);
  const { stdout } = gradus(['base', table, ...SCALES, '--format', 'words']);
  expect(stdout).toContain('If town is south, then age ≥ 18');
  expect(stdout).toContain('No object has age ≥ 18, town = north and town = south');
  const rules = file('rules.txt', stdout);
  expect(gradus(['check', table, rules, ...SCALES]).status).toBe(0);
  for (const command of ['reduce', 'convert']) {
    const again = gradus([command, rules, '--format', 'words']);
    expect(again.stdout).toContain('If town is south, then age ≥ 18');
  }
  expect(gradus(['entails', rules, 'if age >= 65 then town is SOUTH']).stdout).toMatch(/^1\n/);
  expect(gradus(['entails', rules, 'if age >= 60 then town is south'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the nearest are "age ≥ 65"'),
  });
});

test('a question finds the names of a theory that lists none, in any letter case', () => {
  const rules = file(
    'rules.txt',
    'If fully Cheap, then at least 0.75 green; green -> "safe and sound"',
  );
  const degree = (question) => gradus(['entails', rules, question]).stdout.split('\n')[0];
  expect(degree('IF CHEAP THEN GREEN')).toBe('0.75');
  expect(degree('if green then safe and sound')).toBe('1');
  expect(degree('if cheap and green then everything')).toBe('1');
});

test('associations are written in words, with their counts', () => {
  const { stdout } = gradus(['associations', '-', ...SCALES, '--format', 'words'], PEOPLE);
  expect(stdout).toContain('If age ≥ 18 and town is south, then age ≥ 65  # 1 of 2 (50%)');
});

test('a table cannot be converted to words', () => {
  expect(gradus(['convert', '-', '--format', 'words'], 'a,b\n1,0\n')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('words is for rules'),
  });
});
