// Small invented files of the kinds that people bring, through the command line.

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { gradus, output, refusal } from '../cli/run.ts';

const path = (name) => fileURLToPath(new URL(`field/${name}.csv`, import.meta.url));

/** Each attribute with its degrees from top to bottom. */
function scaled(name, ...flags) {
  const args = ['convert', path(name), '--scale', 'auto', '--format', 'json', ...flags];
  const { status, stdout, stderr } = gradus(args);
  expect(status, stderr).toBe(0);
  const { objects, attributes, rows } = JSON.parse(stdout);
  const columns = attributes.map((attribute, i) => [attribute, rows.map((r) => r[i]).join(' ')]);
  return { objects, rows, columns: Object.fromEntries(columns), stderr };
}

const different = (items) => new Set(items.map(String)).size;

test.each([
  ['likert-gaps', { cheap: '0.75 1 0.75 1 0.75', quick: '0.25 0 0.25 0 0.25' }],
  ['likert-numbers', { cheap: '0.75 1 0.75 1 0.75', quick: '0 0.25 0 0.5 0.25' }],
  ['likert-all-ones', { tasty: '0 0.5 1 0.75', rude: '0 0 0 0' }],
  ['likert-dont-know', { tasty: '0 0.25 0.5 0.75 1', cheap: '0.75 0 0.5 0.25 1' }],
  [
    'likert-other-words',
    {
      return: '1 0.75 0.25 0',
      staff: '1 0.75 0.5 0.25',
      value: '1 0.75 0.25 0',
      mood: '2/3 5/6 1/3 1/6',
    },
  ],
  ['six-point-merged', { calm: '0 0.2 0.4 0.6 0.8 1', school: '0 0.2 0.4 0.6 0.8 0.4' }],
  ['small-measurements', { 'low salt': '0.5 0.25 1 0 0', 'high salt': '0 0 0 1 0.25' }],
  ['survey-three-headers', { Q1: '0.75 0.25 1 0.5', Q2: '1 0.5 0.75 0.25' }],
  ['triples-ratings', { 101: '1 0.75 0', 102: '0.5 0 1', 103: '0 0 0.25' }],
  ['survey-checkboxes', { Tea: '1 1 0 1', Cocoa: '1 0 1 1', Juice: '0 0 1 1' }],
])('%s', (name, expected) => {
  expect(scaled(name).columns).toMatchObject(expected);
});

test('an outlier leaves the other values apart', () => {
  expect(different(scaled('outlier').rows)).toBe(7);
});

test('a serial number names the objects', () => {
  const { objects, columns } = scaled('id-column');
  expect(objects).toEqual(['892', '893', '894', '895', '896']);
  expect(Object.keys(columns).join()).not.toContain('PassengerId');
});

test('a column of codes, most of them numbers, is left out', () => {
  const { columns, stderr } = scaled('mixed-codes');
  expect(Object.keys(columns)).toEqual(['low age', 'high age']);
  expect(stderr).toContain('ticket=skip');
});

test('--missing is obeyed', () => {
  const file = path('missing-skip-scaled');
  expect(refusal(['convert', file, '--scale', 'auto', '--missing', 'refuse'])).toContain('line 3');
  expect(scaled('missing-skip-scaled', '--missing', 'skip').objects).toEqual(['b1', 'b4']);
  expect(scaled('missing-skip-scaled', '--missing', 'zero').columns.ringed).toBe('1 0 0 1');
});

test('"Don\'t know" is missing, and a project remembers that its object was left out', () => {
  const args = ['convert', path('likert-dont-know'), '--scale', 'auto', '--missing'];
  expect(refusal([...args, 'refuse'])).toMatch(/line 3: .*"Don't know" is a missing value/);
  const project = output([...args, 'skip', '--format', 'project']);
  expect(output(['convert', '-', '--scale', 'tasty=skip'], project)).toBe(
    ',cheap\np1,0.75\np3,0.5\np4,0.25\np5,1\n',
  );
});

test('merged levels are reported, and the advice keeps them apart', () => {
  const args = ['convert', path('six-point-merged'), '--scale', '*=range'];
  expect(gradus(args).stderr).toContain('merges the levels "3" and "4" on 5 degrees; 6 degrees');
  expect(gradus([...args, '--degrees', '6']).stderr).not.toContain('merges');
});

test("the manual's example gives the table shown", () => {
  const page = readFileSync(new URL('../../../docs/scaling.md', import.meta.url), 'utf8');
  const [given, shown] = Array.from(page.matchAll(/^```csv\n(.*?)^```/gms), ([, csv]) => csv);
  expect(output(['convert', '-', '--scale', 'auto'], given)).toBe(shown);
});

test("an opposite is added to a project's own scale", () => {
  const project = output(
    ['convert', '-', '--scale', 'a=range:0..4', '-f', 'project'],
    ',a\nx,1\ny,2\n',
  );
  expect(output(['convert', '-', '--scale', 'a=opposite'], project)).toBe(
    ',a,not a\nx,0.25,0.75\ny,0.5,0.5\n',
  );
});
