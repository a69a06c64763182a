import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { file, gradus, json, output, refusal, root } from './run.ts';

const TABLE = ',p,q,r,s\none,1,1,1,0\ntwo,1,1,1,0\nthree,0,1,1,0\nfour,0,0,1,0\nfive,0,0,0,1\n';
const DATA = 'name,size,colour\nA,1,red\nB,2,red\nC,3,blue\nD,1,red\nE,3,blue\nF,2,red\n';
const FOCUS = ['--min-support', '25%', '--max-conditions', '2', '--short', '--sort', 'support'];

test('the options combine, and JSON has their fields', () => {
  const background = ['--background', file('known.txt', 'q => r')];
  expect(json(['base', '-', ...FOCUS, ...background, '--minimal'], TABLE)).toEqual({
    format: 'gradus/1',
    degrees: ['0', '1'],
    attributes: ['p', 'q', 'r', 's'],
    rules: [
      {
        antecedent: { p: '1' },
        consequent: { q: '1' },
        witness: { p: '1' },
        support: { full: 2, partial: 0 },
      },
    ],
    complete: true,
    minimal: true,
    lowerBound: 1,
    bounds: { minSupport: 2, maxConditions: 2 },
  });
});

test('text and CSV give bounds, support and witnesses', () => {
  expect(output(['base', '-', ...FOCUS], TABLE).split('\n')).toEqual([
    '# bounds: only rules whose if-part is met by at least 2 objects and has at most 2 conditions',
    'attributes: p, q, r, s',
    '{q} => {r}  # support: 3 full, 0 partial; witness: {q}',
    '{p} => {q}  # support: 2 full, 0 partial; witness: {p}',
    '',
  ]);
  const [head, first] = output(['base', '-', '--sort', 'support', '-f', 'csv'], TABLE).split('\n');
  expect(head).toBe('antecedent,consequent,support_full,support_partial,attributes');
  expect(first).toBe('"{q}","{q, r}",3,0,"{p, q, r, s}"');
});

test('scales are the background and give the words, also from a project', () => {
  const scale = ['--scale', 'size=thresholds:2,3', '--scale', 'colour=nominal'];
  const options = ['--background', 'scales', ...FOCUS, '--format', 'words'];
  const words = output(['base', '-', ...scale, ...options], DATA);
  expect(words).toContain('1. If size ≥ 3, then colour is blue  # met by 2 objects\n');
  const project = output(['convert', '-', ...scale, '--format', 'project'], DATA);
  expect(output(['base', '-', ...options], project)).toBe(words);
});

test('a false background rule and a bad bound are bad input', () => {
  const background = file('known.txt', 'p => q\nr => q');
  expect(refusal(['base', '-', '--background', background], TABLE)).toContain(
    'object "four" breaks background rule 2',
  );
  expect(refusal(['base', '-', '--min-support', '0.1'], TABLE)).toContain(
    '--min-support: expected',
  );
});

test('an unfinished or huge base names the options that bound it', () => {
  const advice = /--min-support.*--max-conditions/;
  const unfinished = gradus(['base', '-', '--rule-limit', '1'], TABLE);
  expect([unfinished.status, unfinished.stderr]).toEqual([3, expect.stringMatching(advice)]);

  // No two of 150 items are bought together.
  const items = Array.from({ length: 150 }, (_, item) => `${item + 1}\n`).join('');
  const huge = gradus(['base', '-', '--table-format', 'fimi'], items);
  expect([huge.status, huge.stderr]).toEqual([0, expect.stringMatching(advice)]);
  expect(huge.stderr).toContain('11,175 rules');
});

test('the examples in docs/focus.md are what the command prints', () => {
  const page = readFileSync(join(root, 'docs/focus.md'), 'utf8');
  const rows = page
    .match(/^\| animal .*?\n\n/ms)[0]
    .trim()
    .split('\n')
    .toSpliced(1, 1);
  const files = {
    'animals.csv': file(
      'animals.csv',
      rows.map((row) => row.slice(2, -2).replaceAll(' | ', ',')).join('\n'),
    ),
    'known.txt': file('known.txt', /With `(.*?)` in `known.txt`/.exec(page)[1]),
  };
  const examples = [...page.matchAll(/^\$ gradus (.*?)\n(.*?)^```/gms)];
  expect(examples).toHaveLength(4);
  for (const [, line, rules] of examples) {
    const printed = output(line.split(' ').map((word) => files[word] ?? word));
    expect(printed.slice(printed.indexOf('\n{') + 1)).toBe(rules);
  }
});
