import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { load, readTable } from '../../../wasm/src/index.ts';
import examples from '../fixtures/small-tables.json' with { type: 'json' };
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
function indexAt(place) {
  const [, ...lines] = readFileSync(new URL('INDEX.tsv', place), 'utf8').trim().split('\n');
  return lines.map((line) => {
    const [file, ...figures] = line.split('\t');
    const read = () => readTable(readFileSync(new URL(file, place))).table;
    return { file, read, figures: figures.map(Number.parseFloat) };
  });
}

/** These folders hold other people's data, and may be absent. */
function indexOf(folder) {
  const place = new URL(`../../../../shared/${folder}/`, import.meta.url);
  if (existsSync(place)) return indexAt(place);
  test.skip(`../shared/${folder} is absent`, () => {});
  return [];
}

const generated = indexAt(new URL('../../bench/generated/', import.meta.url));

describe('the least sizes in docs/minimal.md', () => {
  const page = readFileSync(new URL('../../../docs/minimal.md', import.meta.url), 'utf8');

  // The two largest tables take long to prove, and are left to the command on that page.
  test.each(generated.filter(({ figures }) => figures[1] < 1000))('$file', ({ file, read }) => {
    const row = page.split('\n').find((line) => line.startsWith(`| ${file.slice(0, -4)} |`));
    const [degrees, ...sizes] = row.replaceAll(',', '').split('|').slice(2, 5).map(Number);
    const proved = ['godel', 'lukasiewicz'].map((logic) => {
      const { rules, minimal } = gradus.base(read(), { degrees, logic, minimal: true });
      return minimal && rules.length;
    });
    expect(proved).toEqual(sizes);
  });
});

describe('the benchmark tables', () => {
  const others = indexOf('bench').filter(({ file }) => !generated.some((own) => own.file === file));
  for (const { file, read, figures } of [...generated, ...others]) {
    const [degrees, globalization, godel, lukasiewicz] = figures;
    if (Number.isNaN(globalization)) continue;

    test(`${file} has bases of the known sizes`, () => {
      const table = read();
      const { rules } = gradus.base(table, { degrees, hedge: 'globalization' });
      expect(rules).toHaveLength(globalization);
      for (const [logic, best] of degrees > 2 ? Object.entries({ godel, lukasiewicz }) : []) {
        const base = gradus.base(table, { degrees, logic });
        expect(base.complete).toBe(true);
        expect(base.rules.length).toBeLessThanOrEqual(1.03 * best);
      }
    });

    if (file === 'votes-nom.cxt') {
      test('a check of 13,948 rules finds the one that is missing', () => {
        const table = read();
        const { rules } = gradus.base(table);
        expect(gradus.check(table, rules)).toMatchObject(ALL_YES);
        const { evidence } = gradus.check(table, rules.toSpliced(9000, 1));
        expect(evidence.missing.map(({ rule }) => rule)).toEqual([rules[9000]]);
      });
    }

    if (file === 'mushroom.cxt') {
      test('mushroom.cxt has 238,710 concepts, of which the best come without the rest', () => {
        const table = read();
        expect(gradus.countConcepts(table).count).toBe(238_710);
        const { concepts, complete } = gradus.conceptLattice(table, { limit: 50 });
        expect([concepts.length, concepts[0].support.full, complete]).toEqual([50, 8124, false]);
      });
    }
  }
});

describe("other tools' files", () => {
  for (const { file, read, figures } of indexOf('files')) {
    const intents = figures[2];
    if (Number.isNaN(intents)) continue;
    test(`${file} has ${intents} concepts`, () => {
      expect(gradus.countConcepts(read(), { hedge: 'globalization' }).count).toBe(intents);
    });
  }
});
