import { describe, expect, test } from 'vitest';
import { file, gradus, json, output, refusal, root } from './run.ts';
import { ANIMALS, EXAMPLE_1, EXAMPLE_2, TABLE } from './samples.ts';

const godel = ['--logic', 'godel'];

describe('reduce', () => {
  test("the paper's Example 1", () => {
    expect(output(['reduce', '-', ...godel], EXAMPLE_1)).toBe(`attributes: p, q, r
{0.5/p, 0.5/q, 0.5/r} => {0.5/p, 0.5/q, r}
{p} => {p, q, r}
`);
  });

  test("the paper's Example 2", () => {
    expect(output(['reduce', '-'], EXAMPLE_2)).toBe(`attributes: p, q, r, s
{0.5/p, 0.5/q, 0.75/r, 0.25/s} => {0.75/p, 0.75/q, 0.75/r, 0.25/s}
{0.5/p, 0.5/q, 0.5/r, 0.5/s} => {0.75/p, 0.75/q, r, 0.5/s}
{0.75/p, 0.75/q, r, s} => {0.75/p, q, r, s}
`);
  });

  test('--trace adds each step, and the text still reads back', () => {
    const args = ['reduce', '-', '--degrees', '9'];
    const { steps, rules, degrees } = json([...args, '--trace'], EXAMPLE_2);
    const text = output([...args, '--trace'], EXAMPLE_2);
    expect(steps.length).toBeGreaterThan(2);
    expect(text.match(/^# step \d+:/gm)).toHaveLength(steps.length);
    expect(json(['reduce', '-'], text)).toMatchObject({ rules, degrees });
    expect(json(args, EXAMPLE_2)).not.toHaveProperty('steps');
  });

  test('--trace names what makes a rule redundant', () => {
    expect(output(['reduce', '-', '--trace'], 'a -> b; a -> b, c')).toMatch(
      /^# given rule \d is dropped: it follows from \d$/m,
    );
  });

  test('--minimal', () => {
    const result = json(['reduce', '-', '--minimal'], 'a -> b; b -> c; a -> c');
    expect(result).toMatchObject({ minimal: true, lowerBound: 2 });
  });

  test('a bad rule or degree is given its line', () => {
    expect(refusal(['reduce', '-'], 'a -> b\n{a => c\n')).toMatch(/standard input: line 2, column/);
    expect(refusal(['reduce', '-', '-d', '3'], '\na -> b\n{0.3/a} => {b}')).toMatch(
      /line 3: .*"0.3"/,
    );
    expect(refusal(['reduce', '-'], TABLE)).toContain('holds a table');
  });
});

describe('entails', () => {
  test.each([
    ['{p} => {q}', '1'],
    ['{0.5/p} => {q}', '0.5'],
    ['{q} => {p}', '0'],
    ['{0.5/p, s} => {r}', '1'],
  ])('%s follows from Example 1 to degree %s', (question, degree) => {
    expect(json(['entails', '-', question, ...godel], EXAMPLE_1).degree).toBe(degree);
    expect(output(['entails', '-', question, ...godel], EXAMPLE_1).split('\n')[0]).toBe(degree);
  });

  test('the question brings its own degrees', () => {
    expect(json(['entails', '-', '{0.75/a} => {b}'], 'a -> b').degree).toBe('0.75');
  });

  test('listed attributes admit no others, and a bad question is named', () => {
    expect(refusal(['entails', '-', 'p -> t'], EXAMPLE_2)).toMatch(/the question: .*"t"/);
    expect(refusal(['entails', '-', '{p'], EXAMPLE_2)).toContain('the question: ');
  });
});

describe('check', () => {
  const check = (rules: string, ...args: string[]) =>
    gradus(['check', file('animals.csv', ANIMALS), '-', ...args], rules);

  test.each([
    ['fur -> fur, purrs; purrs -> fur, purrs', 0, [true, true, true, true, true], 'witnessed base'],
    [
      'fur -> purrs; purrs -> fur',
      0,
      [true, true, true, false, true],
      'rule 1 could conclude {fur, purrs}',
    ],
    ['fur -> fur, purrs', 1, [true, false, true, true, true], '{purrs} => {fur, purrs} is true'],
    [
      'flies -> flies, fur',
      1,
      [false, false, true, true, true],
      '"crow" obeys rule 1 only to degree 0',
    ],
    [
      'fur -> purrs; purrs -> fur; fur, flies -> purrs',
      1,
      [true, true, false, false, false],
      'rule 3 can go',
    ],
  ])('%s', (rules, status, verdicts, evidence) => {
    expect(check(rules)).toMatchObject({ status, stdout: expect.stringContaining(evidence) });
    const result = JSON.parse(check(rules, '--format', 'json').stdout);
    const names = ['sound', 'complete', 'nonRedundant', 'saturated', 'witnessed'];
    expect(names.map((name) => result[name])).toEqual(verdicts);
  });

  test('a base is checked on the degrees that it was saved with', () => {
    const table = file('table.csv', TABLE);
    const result = json(['check', table, '-'], output(['base', table, '--degrees', '5']));
    expect(result).toMatchObject({ degrees: ['0', '0.25', '0.5', '0.75', '1'], witnessed: true });
  });

  test('rules about other attributes, and two uses of standard input, are refused', () => {
    expect(check('fur -> barks')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('barks'),
    });
    expect(refusal(['check', '-', '-'], ANIMALS)).toContain('only one input');
  });
});

describe('systems', () => {
  test.each([
    [godel, [3, 3, 3, 4]],
    [[], [3, 3, 3, 3]],
  ])('%j', (args, sizes) => {
    const { systems } = json(['systems', '-', ...args], TABLE);
    expect(systems.map((system: unknown[]) => system.length)).toEqual(sizes);
  });

  test('a limit gives status 3', () => {
    const { status, stdout } = gradus(['systems', '-', '--limit', '2'], TABLE);
    expect(status).toBe(3);
    expect(stdout).toContain('# incomplete: 2 systems');
  });
});

describe('concepts', () => {
  test('the list', () => {
    const { count, concepts } = json(['concepts', '-'], ANIMALS);
    expect([count, concepts.length]).toEqual([4, 4]);
    expect(concepts).toContainEqual(
      expect.objectContaining({ extent: { cat: '1' }, intent: { fur: '1', purrs: '1' } }),
    );
    expect(output(['concepts', '-'], ANIMALS)).toContain('\n{crow}  {flies}\n');
  });

  test('--count gives only their number', () => {
    expect(output(['concepts', '-', '--count'], ANIMALS)).toBe('4\n');
    expect(Object.keys(json(['concepts', '-', '--count'], ANIMALS))).toEqual([
      ...['format', 'degrees', 'attributes', 'count'],
    ]);
  });
});

describe('dependencies', () => {
  const flats = 'flat,area,district,price\nA,40,north,100\nB,50,south,110\nC,90,east,200\n';

  test('with equality they are the ordinary functional dependencies', () => {
    const data = 'city,country\nLyon,France\nNice,France\nNice,France\nBonn,Germany\n';
    expect(output(['dependencies', '-', '--object-column', '0'], data)).toBe(
      'attributes: city, country\n\n# similar city ⇒ similar country\n{city} => {city, country}\n',
    );
  });

  test('the shipped flats give the dependency that the page shows', () => {
    const example = (name: string) => `${root}docs/examples/${name}`;
    const kinds = ['area=closeness:40', 'age=closeness:40', 'price=closeness:200'];
    const args = [...kinds, `district=matrix:${example('near.csv')}`].flatMap((s) => ['-s', s]);
    expect(output(['dependencies', example('flats.csv'), '--degrees', '3', ...args])).toMatch(
      /^# .*similar area and similar age ⇒ .*similar price$/m,
    );
  });

  test('closeness and a matrix give degrees', () => {
    const near = file(
      'near.csv',
      ',north,south,east\nsouth,0.5,1,0.5\nnorth,1,0.5,0.5\neast,0.5,0.5,1\n',
    );
    const similarities = ['area=closeness:100', 'price=ignore', `district=matrix:${near}`];
    const args = similarities.flatMap((similarity) => ['--similarity', similarity]);
    const { attributes, rules } = json(['dependencies', '-', ...args, ...godel], flats);
    expect(attributes).toEqual(['area', 'district']);
    expect(rules).toContainEqual({ antecedent: {}, consequent: { area: '0.5', district: '0.5' } });
  });

  test.each([
    ['area=near', /--similarity: expected COLUMN=/],
    ['size=equality', /"size"/],
    ['district=closeness:5', /line 2: .*"north"/],
  ])('%s is refused', (similarity, message) => {
    expect(refusal(['dependencies', '-', '-s', similarity], flats)).toMatch(message);
  });
});

test.each([
  [['entails', '-', 'a -> b'], 'a -> b', ',degree\n"{a} => {b}",1\n'],
  [['check', 'TABLE', '-'], 'fur -> purrs; purrs -> fur', ',holds,evidence\nsound,yes,\n'],
  [['systems', '-'], ANIMALS, ',fur,purrs,flies\nsystem 1,'],
  [['concepts', '-'], ANIMALS, 'extent,intent\n"{cat, crow, frog}","{}"\n'],
  [['concepts', '-', '--count'], ANIMALS, ',count\nconcepts,4\n'],
  [['dependencies', '-'], ANIMALS, 'antecedent,consequent'],
])('%j writes CSV and LaTeX too', (words, input, csv) => {
  const args = words.map((word) => (word === 'TABLE' ? file('animals.csv', ANIMALS) : word));
  expect(output([...args, '--format', 'csv'], input).slice(0, csv.length)).toBe(csv);
  expect(output([...args, '--format', 'latex'], input)).toMatch(
    /^\\documentclass.*\\end\{document\}\n$/s,
  );
});

test('a bad degree in rules gets its column under the default logic too', () => {
  expect(refusal(['reduce', '-'], 'a -> b\n{a, 1.5/b} => {c}')).toMatch(/line 2, column 5.*"1.5"/);
  expect(refusal(['entails', '-', '{a, 7/b} => {a}'], 'a -> b')).toMatch(/column 5.*"7"/);
});

test('--round is offered only where it would help', () => {
  expect(refusal(['base', '-', '--degrees', '3'], 'a\n0.3')).toContain('(see --round)');
  expect(refusal(['reduce', '-', '--degrees', '3'], '0.3/a -> b')).not.toContain('--round');
  expect(refusal(['base', '-'], ',round\nball,7')).toContain('(see --scale)');
});
