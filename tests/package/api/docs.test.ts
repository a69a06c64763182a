import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as api from '../../../wasm/src/index.ts';

const { formatRule, formatSet, readRule, readSet } = api;
const page = (name) => readFileSync(new URL(`../../../docs/${name}`, import.meta.url), 'utf8');

test("the API's examples run and give the values shown", async () => {
  const text = page('api.md');
  const program = Array.from(text.matchAll(/^```js\n(.*?)^```/gms), ([, code]) => code)
    .join('')
    .replace(/^import (.*) from 'gradus';$/gm, 'const $1 = api;')
    .replace(/^(.*); \/\/ → (.*)$/gm, 'expect($1).toEqual($2);');
  expect.assertions(text.match(/; \/\/ → /g).length);
  await new Function('api', 'expect', `return (async () => {${program}})()`)(api, expect);
});

test("the API's page names every export and method", async () => {
  const text = page('api.md');
  const names = [...Object.keys(api), ...Object.keys(await api.load())];
  expect(names.filter((name) => !new RegExp(`[\`.( ]${name}[\`([]`).test(text))).toEqual([]);
});

test('the worked example of the notions has the values that Gradus computes', async () => {
  const gradus = await api.load();
  const text = page('notions.md');
  const says = (words) => expect(text.replace(/\s+/g, ' ')).toContain(words);
  const [[, ...attributes], , ...lines] = text
    .match(/(^\|.*\n)+/m)[0]
    .trim()
    .split('\n')
    .map((line) => line.slice(2, -2).split(' | '));
  const objects = lines.map(([name]) => name);
  const table = { objects, attributes, rows: lines.map((line) => line.slice(1)) };
  const truthOf = (rule, semantics) => gradus.truthInTable(table, readRule(rule), semantics);

  says(`S(\`{tiring}\`, river) = ${truthOf('tiring => steep').evaluations[1].antecedent}.`);
  for (const [x, at] of truthOf('steep => tiring').evaluations.entries()) {
    says(`| ${objects[x]} | ${at.antecedent} | ${at.consequent} | ${at.truth} |`);
  }
  const [soft, hard] = ['identity', 'globalization'].map(
    (hedge) => truthOf('tiring => steep', { hedge }).degree,
  );
  says(`to ${soft} under the identity and to ${hard} under globalization`);

  const base = gradus.base(table);
  says(`\`\`\`text ${base.rules.map((rule) => formatRule(rule)).join(' ')} \`\`\``);
  const { leastModel, chain, degree } = gradus.entails(base, readRule('steep => tiring'));
  expect(chain.map(({ using }) => using)).toEqual([0]);
  says(`they conclude \`${formatSet(leastModel)}\`, since the first fires to ${chain[0].firing};`);
  says(`they entail \`{steep} => {tiring}\` to ${degree},`);
  const [first, second] = gradus.truthInSet(base, readSet('tiring')).evaluations;
  says(`true in it to ${first.truth} and the second to ${second.truth},`);
  const { full, partial } = gradus.support(table, base.rules)[1];
  says(`has ${full} in full and ${partial} in part`);

  const { extent, intent } = gradus.conceptOf(table, { attributes: readSet('long') });
  says(`the extent \`${formatSet(extent)}\` and the intent \`${formatSet(intent)}\``);
  for (const [name, semantics] of Object.entries({
    'Łukasiewicz, identity': {},
    'Gödel, identity': { logic: 'godel' },
    Globalization: { hedge: 'globalization' },
  })) {
    const { count } = gradus.countConcepts(table, semantics);
    says(`| ${name} | ${count} | ${gradus.base(table, semantics).rules.length} |`);
  }
});

test('the penguins of the notions go from the file to the rules shown', async () => {
  const gradus = await api.load();
  const says = (words) => expect(page('notions.md').replace(/\s+/g, ' ')).toContain(words);
  const { table: raw } = api.readTable(page('examples/penguins.csv'), { raw: true });
  const { table, scaling } = api.applyScaling(raw, { columns: [], missing: 'skip' });
  const [all, kept] = [raw.objects.length, table.objects.length];
  says(`describes ${all} real penguins`);
  says(`the ${all - kept} penguins with a missing cell, and ${kept} remain`);

  const cuts = scaling.columns.find(({ column }) => column === 'flipper_length_mm').values;
  says(`by a quarter at ${cuts.slice(0, -1).join(', ')} and ${cuts.at(-1)},`);
  const first = ({ attributes, rows }, name) => rows[0][attributes.indexOf(name)];
  says(`${first(raw, 'species')}, so \`species = Adelie\` is ${first(table, 'species = Adelie')}`);
  const low = first(table, 'low flipper_length_mm');
  says(`${first(raw, 'flipper_length_mm')}, so \`low flipper_length_mm\` is ${low}`);

  const semantics = { hedge: 'globalization', degrees: scaling.degrees };
  const thousands = Math.floor(gradus.base(table, semantics).rules.length / 1000);
  says(`The whole base has over ${thousands},000 rules`);
  const focus = { scales: scaling, minSupport: '10%', maxConditions: 2, short: true };
  const base = gradus.base(table, { ...semantics, ...focus, sort: 'support' });
  says(`That gives ${base.rules.length} rules.`);
  const shown = page('notions.md').match(/^\d+\. If .*$/gm);
  expect(shown).toHaveLength(2);
  const written = api.writeRules(base, 'words', { semantics, scaling }).split('\n');
  for (const line of shown) expect(written).toContain(line);

  // Counted again in the file itself, without the scales or the core.
  const birds = raw.rows.filter((row) => !row.includes('NA'));
  const gentoos = birds.filter(([species]) => species === 'Gentoo');
  const picked = birds.filter(([, , , depth, flipper]) => depth < 18 && flipper >= 205);
  expect(gentoos).toEqual(expect.arrayContaining(picked));
  says(`all ${gentoos.filter(([, island]) => island === 'Biscoe').length} live on Biscoe`);
  says(`pick out ${picked.length} of the ${gentoos.length},`);
});
