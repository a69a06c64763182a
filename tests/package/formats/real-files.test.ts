// Other tools' real files, with the figures that come with them. They are not ours to keep, so
// these tests run only where the folder stands beside the project.

import { beforeAll, expect, test } from 'vitest';
import { load } from '../../../wasm/src/api/gradus.ts';
import { identify, readTable, readTheory } from '../../../wasm/src/formats/index.ts';
import { applyScaling } from '../../../wasm/src/scaling/index.ts';
import { describeShared, readShared } from '../shared.ts';

const bytesOf = (name) => readShared(`files/${name}`);

describeShared("other tools' files", () => {
  const index = String(bytesOf('INDEX.tsv')).trim().split('\n').slice(1);
  const tables = index.map((line) => line.split('\t').slice(0, 5)).filter(([, objects]) => objects);
  let gradus: Awaited<ReturnType<typeof load>>;
  beforeAll(async () => {
    gradus = await load();
  });

  test.each(tables)(
    '%s has %s objects, %s attributes, %s intents and %s rules',
    (name, ...figures) => {
      const { table } = readTable(bytesOf(name));
      const hedge = 'globalization';
      expect([
        table.objects.length,
        table.attributes.length,
        gradus.countConcepts(table, { hedge }).count,
        gradus.base(table, { hedge }).rules.length,
      ]).toEqual(figures.map(Number));
    },
  );

  test.each([
    ['digits-implication.json', 6],
    ['fcaR_ex_implications.txt', 3],
  ])('%s holds %i rules', (name, count) => {
    expect(identify(bytesOf(name))).toBe('rules');
    const { theory } = readTheory(bytesOf(name));
    expect(theory.rules).toHaveLength(count);
    expect(gradus.reduce(theory).complete).toBe(true);
  });

  test('a many-valued table goes through scaling', () => {
    const read = readTable(bytesOf('fcaR_aromatic.csv'));
    expect(read.needsScaling).toBe(true);
    const { table } = applyScaling(read.table);
    expect([table.objects.length, table.attributes.length]).toEqual([12, 5]);
    expect(gradus.base(table)).toMatchObject({ complete: true, degrees: ['0', '1/3', '2/3', '1'] });
  });
});
