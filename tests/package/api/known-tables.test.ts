import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { load, readTable } from '../../../wasm/src/index.ts';
import examples from '../fixtures/small-tables.json' with { type: 'json' };
import { describeShared, readShared } from '../shared.ts';
import { definitionsFor } from './definitions.ts';

const gradus = await load();
const ALL_YES = {
  sound: true,
  complete: true,
  nonRedundant: true,
  saturated: true,
  witnessed: true,
};

function tableOf({ rows }) {
  return { objects: rows.map((_, x) => `x${x}`), attributes: rows[0].map((_, y) => `y${y}`), rows };
}

describe('the small tables', () => {
  test('are all there', () => expect(examples).toHaveLength(56));

  test.each(examples)('table %# has a witnessed base and its number of concepts', (example) => {
    const { logic, degrees, hedge } = example;
    const table = tableOf(example);
    const semantics = { logic, degrees, hedge };
    const { position, allSets, obeys, downUp } = definitionsFor(example);
    const positions = (set) => table.attributes.map((y) => (y in set ? position(set[y]) : 0));
    const base = gradus.base(table, semantics);
    const rules = base.rules.map((rule) => [
      positions(rule.antecedent),
      positions(rule.consequent),
    ]);

    const intents = allSets.filter((set) => String(downUp(set)) === String(set));
    expect(allSets.filter((set) => rules.every((rule) => obeys(set, rule)))).toEqual(intents);
    for (const rule of rules) {
      expect(rule[1]).toEqual(downUp(rule[0]));
      expect(rules.filter((other) => !obeys(rule[0], other))).toEqual([rule]);
    }
    expect(gradus.check(table, base.rules, semantics)).toMatchObject(ALL_YES);

    expect(intents).toHaveLength(example.intents);
    expect(gradus.countConcepts(table, semantics).count).toBe(example.intents);
    const listed = gradus
      .concepts(table, semantics)
      .concepts.map(({ intent }) => positions(intent));
    expect(listed.sort()).toEqual(intents.sort());
  });

  test('the least of all systems has the size of a minimal base', () => {
    let compared = 0;
    for (const example of examples) {
      const { logic, degrees, hedge, minimalSize } = example;
      const found = gradus.systems(tableOf(example), { logic, degrees, hedge, limit: 2000 });
      if (!found.complete) continue;
      expect(found.systems[0]).toHaveLength(minimalSize);
      compared++;
    }
    expect(compared).toBeGreaterThan(30);
  });
});

/** The lines of a folder's index. */
function indexOf(bytesOf) {
  const [, ...lines] = String(bytesOf('INDEX.tsv')).trim().split('\n');
  return lines.map((line) => {
    const [file, ...figures] = line.split('\t');
    const [degrees, globalization] = figures.map(Number.parseFloat);
    return { file, read: () => readTable(bytesOf(file)).table, degrees, globalization };
  });
}

const manual = readFileSync(new URL('../../../docs/minimal.md', import.meta.url), 'utf8');

/** As docs/minimal.md gives them. */
function leastSizes(file) {
  const row = manual.split('\n').find((line) => line.startsWith(`| ${file.slice(0, -4)} `));
  const [godel, lukasiewicz] = row.replaceAll(',', '').split('|').slice(3, 5).map(Number);
  return { godel, lukasiewicz };
}

function testSizes({ file, read, degrees, globalization }) {
  test(`${file} has its known size under globalization`, () => {
    const { rules } = gradus.base(read(), { degrees, hedge: 'globalization' });
    expect(rules).toHaveLength(globalization);
  });
  if (degrees === 2) return;

  test(`${file} has its least size in Łukasiewicz logic, as every witnessed base there has`, () => {
    const { rules, complete } = gradus.base(read(), { degrees, logic: 'lukasiewicz' });
    expect([rules.length, complete]).toEqual([leastSizes(file).lukasiewicz, true]);
  });

  test(`${file} has a base of nearly its least size in Gödel logic`, () => {
    const [table, semantics] = [read(), { degrees, logic: 'godel' }];
    const { rules, complete } = gradus.base(table, semantics);
    expect(complete).toBe(true);
    expect(rules.length).toBeGreaterThanOrEqual(leastSizes(file).godel);
    expect(rules.length).toBeLessThanOrEqual(1.03 * leastSizes(file).godel);
    // A rule could be lost within those bounds.
    expect(gradus.check(table, rules, semantics)).toMatchObject(ALL_YES);
  });
}

const generated = indexOf((file) =>
  readFileSync(new URL(`../../bench/generated/${file}`, import.meta.url)),
);

describe('the generated tables', () => {
  generated.forEach(testSizes);

  // The two largest tables take long to prove, and are left to the command in docs/minimal.md.
  const smaller = generated.filter(({ globalization }) => globalization < 1000);
  test.each(smaller)(
    '$file has the least sizes that the manual gives',
    ({ file, read, degrees }) => {
      for (const [logic, least] of Object.entries(leastSizes(file))) {
        const { rules, minimal } = gradus.base(read(), { degrees, logic, minimal: true });
        expect([rules.length, minimal]).toEqual([least, true]);
      }
    },
  );
});

describeShared('the real benchmark tables', () => {
  const read = (file) => readTable(readShared(`bench/${file}`)).table;

  indexOf((file) => readShared(`bench/${file}`))
    .filter(({ file }) => !generated.some((own) => own.file === file))
    .filter(({ globalization }) => !Number.isNaN(globalization))
    .forEach(testSizes);

  test('a check of 13,948 rules finds the one that is missing', () => {
    const table = read('votes-nom.cxt');
    const { rules } = gradus.base(table);
    expect(gradus.check(table, rules)).toMatchObject(ALL_YES);
    const { evidence } = gradus.check(table, rules.toSpliced(9000, 1));
    expect(evidence.missing.map(({ rule }) => rule)).toEqual([rules[9000]]);
  });

  test('mushroom.cxt has 238,710 concepts, of which the best come without the rest', () => {
    const table = read('mushroom.cxt');
    expect(gradus.countConcepts(table).count).toBe(238_710);
    const { concepts, complete } = gradus.conceptLattice(table, { limit: 50 });
    expect([concepts.length, concepts[0].support.full, complete]).toEqual([50, 8124, false]);
  });
});
