import { expect, test } from 'vitest';
import { file, gradus, json, output, refusal } from './run.ts';

const small = 'experiment --objects 3 --attributes 4 --degrees 3 --tables 50 --bins 5'.split(' ');
const shard = (part: string, ...args: string[]) =>
  file('part.json', output([...small, '--shard', part, '--format', 'json', ...args]));

test('the numbers depend on the seed, and not on the workers', () => {
  const one = json([...small, '--workers', '1']);
  expect(one).toMatchObject({ tables: 50, complete: true });
  expect(json([...small, '--workers', '3'])).toEqual(one);
  expect(json([...small, '--seed', '2']).curves).not.toEqual(one.curves);
});

test('shards add up to the whole run, in any order', () => {
  const [a, b, c] = ['1/3', '2/3', '3/3'].map((part) => shard(part));
  expect(output(['experiment', '--merge', c, a, b])).toBe(output(small));
  const some = gradus(['experiment', '--merge', a, b]);
  expect(some.status).toBe(3);
  expect(some.stderr).toContain('34 of 50 tables');
  expect(refusal(['experiment', '--merge', a, b, a])).toContain('shard 1 is given twice');
  expect(refusal(['experiment', '--merge', a, shard('2/3', '--seed', '2')])).toContain('differ');
  expect(refusal(['experiment', '--merge', a, shard('2/2')])).toContain('cut in 2');
  expect(refusal(['experiment', '--merge', file('other.json', '{}')])).toContain('other.json');
});

test("a figure is a preset that flags change, and comes with the paper's points", () => {
  const { experiment, published } = json(['experiment', '--figure', '2', '--tables', '1']);
  expect(experiment).toMatchObject({ objects: 20, attributes: 50, degrees: 5, tables: 1 });
  expect(published.curves).toHaveLength(3);
});

test('--minimal adds curves that lie below the others', () => {
  const csv = output([...small, '--minimal', '--format', 'csv']).trim();
  const [header, ...rows] = csv.split('\n').map((line) => line.split(','));
  expect(rows.length).toBeGreaterThan(1);
  for (const row of rows) {
    const value = (name: string) => Number(row[header.indexOf(name)]);
    expect(value('godel-minimal')).toBeLessThanOrEqual(value('godel'));
    expect(value('godel-minimal-proved')).toBe(value('tables'));
  }
});

test('a time limit keeps the tables that were finished', () => {
  const args = ['experiment', '--tables', '100000000', '--time-limit', '1', '--format', 'json'];
  const { status, stdout } = gradus(args);
  expect(status).toBe(3);
  expect(JSON.parse(stdout)).toMatchObject({ complete: false, stoppedBy: 'time-limit' });
});

test.each([
  ['--shard', '0/2'],
  ['--shard', '3/2'],
  ['--density', '120'],
  ['--figure', '3'],
  ['--workers', '0'],
])('%s %s is refused', (flag, value) => {
  expect(refusal([...small, flag, value])).toContain(flag);
});
