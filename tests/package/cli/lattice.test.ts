import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { file, gradus, json, output, refusal, root } from './run.ts';

const PETS = ',fur,purrs\ncat,1,1\nlynx,1,1\ndog,1,0\nfrog,0,0\n';
const manual = (name) => readFileSync(join(root, 'docs', name), 'utf8');

describe('associations', () => {
  test('JSON has the neighbouring intents with their counts, and the manual the text', () => {
    expect(json(['associations', '-', '--min-support', '50%'], PETS)).toEqual({
      format: 'gradus/1',
      degrees: ['0', '1'],
      attributes: ['fur', 'purrs'],
      rules: [
        { antecedent: {}, consequent: { fur: '1' }, meet: 4, hold: 3 },
        { antecedent: { fur: '1' }, consequent: { fur: '1', purrs: '1' }, meet: 3, hold: 2 },
      ],
      bounds: { minSupport: 2, minConfidence: 0 },
      complete: true,
    });
    expect(manual('lattice.md')).toContain(output(['associations', '-'], PETS));
  });

  test.each(['text', 'csv', 'json'])('%s reads back as rules', (format) => {
    const written = output(['associations', '-', '--min-confidence', '3/4', '-f', format], PETS);
    expect(json(['convert', '-'], written).rules).toEqual([
      { antecedent: {}, consequent: { fur: '1' } },
    ]);
  });

  test('a bad bound is named, and a limit gives what was found', () => {
    expect(refusal(['associations', '-', '--min-support', '0'], PETS)).toContain('least support');
    expect(refusal(['associations', '-', '--min-confidence', '80'], PETS)).toContain('"80"');
    const cut = gradus(['associations', '-', '--rule-limit', '1', '-f', 'json'], PETS);
    expect(cut.status).toBe(3);
    expect(JSON.parse(cut.stdout)).toMatchObject({ rules: [{ hold: 3 }], complete: false });
  });
});

describe('entails --proof', () => {
  const ask = ['entails', '-', '0.5/p => r', '--proof'];
  const rules = 'p => q; q => r';

  test('JSON has the lines, and the manual the text', () => {
    const line = (from, to, degree) => ({
      antecedent: { [from]: degree },
      consequent: { [to]: degree },
    });
    expect(json(ask, rules).proof).toEqual([
      { ...line('q', 'r', '1'), by: 'given', from: [], rule: 1 },
      { ...line('q', 'r', '0.5'), by: 'multiplication', from: [0], degree: '0.5' },
      { ...line('p', 'q', '1'), by: 'given', from: [], rule: 0 },
      { ...line('p', 'q', '0.5'), by: 'multiplication', from: [2], degree: '0.5' },
      { ...line('p', 'r', '0.5'), by: 'cut', from: [3, 1] },
    ]);
    expect(json(ask.slice(0, -1), rules)).not.toHaveProperty('proof');
    expect(manual('proofs.md')).toContain(output(ask, rules));
  });

  test('LaTeX and CSV hold the proof', () => {
    expect(output([...ask, '-f', 'latex'], rules).match(/\\item/g)).toHaveLength(5);
    expect(output([...ask, '-f', 'csv'], rules)).toContain('5,"{0.5/p}","{0.5/r}",cut of 4 and 2');
  });
});

describe('convert', () => {
  const table = ',p,q,again\na,1,0,1\nb,0,1,0\ntwin,1,0,1\nneither,0,0,0\n';

  test('--clarify leaves out repeats, --reduce intersections too, and both say which', () => {
    const clarified = gradus(['convert', '-', '--clarify'], table);
    expect(clarified.stdout).toBe(',p,q\na,1,0\nb,0,1\nneither,0,0\n');
    expect(clarified.stderr).toContain('1 repeated attribute: again (as p).');
    const reduced = gradus(['convert', '-', '--reduce'], table);
    expect(reduced.stdout).toBe(',p,q\na,1,0\nb,0,1\n');
    expect(reduced.stderr).toContain('1 reducible object: neither.');
    expect(refusal(['convert', '-', '--reduce'], 'p => q')).toContain('--reduce is for tables');
  });

  test('the degrees outlast the only row that showed them', () => {
    const graded = ',p\nlow,0\nhalf,0.5\n';
    expect(gradus(['convert', '-', '--reduce'], graded).stderr).toContain('--degrees 0,0.5,1');
    for (const format of ['json', 'project']) {
      const saved = output(['convert', '-', '--reduce', '-f', format], graded);
      const { count, objects } = json(['concepts', file('reduced.json', saved)]);
      expect([count, objects]).toEqual([3, ['low']]);
    }
  });
});
