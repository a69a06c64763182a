import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseRows } from '../../../wasm/src/formats/csv.ts';
import { encodeShareLink, readProject } from '../../../wasm/src/project/index.ts';
import { file, json, output, refusal, root } from './run.ts';

/** Invented. */
const table = {
  objects: ['sparrow', 'penguin', 'trout'],
  attributes: ['flies', 'feathers', 'eggs'],
  rows: [
    ['1', '1', '1'],
    ['0', '1', '1'],
    ['0', '0', '1'],
  ],
};
const RIGHT = 'Always eggs\nIf flies, then feathers';

const project = (exercise, parts = {}) =>
  JSON.stringify({
    format: 'gradus-project',
    version: 1,
    title: 'Birds',
    active: 'table',
    table,
    views: { exercise },
    ...parts,
  });
const exercise = (goal = 'base') => file('exercise.json', project({ goal }));
const handIn = (student, answer, fields = {}, parts = {}) =>
  file('hand-in.json', project({ student, answer, ...fields }, parts));

test('each file gets its row, in order, with its faults and their evidence', () => {
  const { marks, mistakes, ...rest } = json([
    'mark',
    exercise(),
    handIn('Student 1', RIGHT, { hintsTaken: 3, hints: 1, reveals: 2 }),
    handIn('Student 2', `${RIGHT}\n\nfeathers -> flies`),
    handIn('Student 3', `if feathers then flies\n${RIGHT}`),
    handIn('Student 4', 'flies -> feathers'),
    handIn('Student 5', `${RIGHT}\nflies -> eggs`),
    handIn('Student 6', 'Always eggs\nflies -> fethers'),
  ]);
  expect(rest).toMatchObject({ format: 'gradus/1', degrees: ['0', '1'], goal: 'base' });
  expect(marks.map(({ student, solved }) => [student, solved])).toEqual(
    [1, 2, 3, 4, 5, 6].map((n) => [`Student ${n}`, n === 1]),
  );
  expect(marks[0]).toMatchObject({ rules: 2, faults: [], hints: 3, reveals: 2 });
  const wrong = { kind: 'broken', mistake: '{feathers} => {flies} is not true in the table' };
  expect(marks[1].faults).toEqual([
    { ...wrong, line: 4, evidence: '"penguin" meets the if-part to 1 and the then-part to 0' },
  ]);
  expect(marks[3].faults[0]).toMatchObject({ kind: 'missing' });
  expect(marks[4].faults).toMatchObject([{ line: 3, evidence: 'it follows from {} => {eggs}' }]);
  expect(marks[5].faults).toMatchObject([
    { kind: 'unreadable', line: 2, evidence: expect.stringContaining('fethers') },
  ]);
  expect(mistakes[0]).toEqual({ ...wrong, count: 2 });
});

test('the table, logic and task are those of the exercise, whatever a hand-in says', () => {
  const easier = { table: { ...table, rows: table.rows.map(() => ['1', '1', '1']) } };
  const files = [
    handIn('Student 1', '{} -> flies, feathers, eggs', { goal: 'witnessed', solved: true }, easier),
    handIn('Student 2', RIGHT, { goal: 'complete' }),
    handIn('Student 3', '{} -> eggs; flies, eggs -> flies, feathers, eggs', {}, easier),
    handIn(
      'Student 4',
      '{0.5/flies} => {eggs}',
      { goal: 'witnessed' },
      { semantics: { degrees: 3 } },
    ),
  ];
  expect(json(['mark', exercise('witnessed'), ...files]).marks).toMatchObject([
    { solved: false, differs: ['table'] },
    { solved: false, differs: ['task'] },
    { solved: true, differs: ['table', 'task'] },
    { solved: false, differs: ['logic'], faults: [{ kind: 'unreadable' }] },
  ]);
});

test('a file that is damaged, absent or no hand-in spoils no other', () => {
  const whole = project({ student: 'Student 1', answer: RIGHT });
  const bad = [
    file('cut.json', whole.slice(0, 90)),
    file('empty.json', ''),
    file('photo.png', new Uint8Array([137, 80, 78, 71, 0, 0, 255])),
    file('table.csv', ',a\nx,1\n'),
    file('plain.json', project(undefined)),
    exercise(),
    handIn('Student 2', 7),
    handIn({}, RIGHT),
    join(root, 'absent.json'),
    root,
  ];
  const { marks } = json(['mark', exercise(), ...bad, file('good.json', whole)]);
  expect(marks.pop()).toMatchObject({ student: 'Student 1', solved: true });
  expect(marks).toMatchObject(
    bad.map((path) => ({ file: path, solved: false, error: expect.stringMatching(/\w/) })),
  );
});

test('names stay text, in the CSV and on a terminal', () => {
  const names = ['=1+1', '@Student, "2"', 'Student\u001b[2J 3', '=1+1'];
  const args = ['mark', exercise(), ...names.map((name) => handIn(name, RIGHT))];
  expect(json(args).marks.map(({ student }) => student)).toEqual(names);
  const rows = parseRows(output([...args, '-f', 'csv']), ',').map(({ cells }) => cells);
  expect(rows.slice(0, 4).map((row) => row.slice(0, 2))).toEqual([
    ['student', 'solved'],
    ["'=1+1", '1'],
    [`'@Student, "2"`, '1'],
    ['"Student\\u001b[2J 3"', '1'],
  ]);
  expect(rows[1]).toContain('2 files give this name');
  const text = output(args);
  expect(text).not.toContain('\u001b');
  expect(text).toContain('4 of 4 hand-ins solved it.');
  expect(text).toContain('the student’s own word');
});

test('the exercise may be a link, and an answer of the first release is marked', () => {
  const released = join(root, 'tests/package/released/fixtures/exercise.gradus.json');
  const link = `https://example.edu/#${encodeShareLink(readProject(readFileSync(released)))}`;
  expect(json(['mark', link, released]).marks).toMatchObject([
    { student: '', solved: false, rules: 1, hints: 1, reveals: 0 },
  ]);
});

test('without an exercise nothing is marked', () => {
  const plain = file('plain.json', project(undefined));
  expect(refusal(['mark', plain, handIn('Student 1', RIGHT)])).toContain('not an exercise');
});
