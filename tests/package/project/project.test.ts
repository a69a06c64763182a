import { readFileSync } from 'node:fs';
import { zlibSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { identify, LIMITS, readTable, readTheory } from '../../../wasm/src/formats/index.ts';
import {
  decodeShareLink,
  encodeShareLink,
  isShareLink,
  readProject,
  writeProject,
} from '../../../wasm/src/project/index.ts';
import {
  chooser,
  diamond,
  faultOf,
  hostileNames,
  hostileTable,
  hostileTheory,
  tableOf,
} from '../formats/samples.ts';

const tea = {
  title: 'Teas (invented)',
  active: 'table',
  table: tableOf('strong __proto__', 'green 0,5 _', 'black 1 oops'),
  theory: '{0.5/strong} => {unfinished',
  semantics: { logic: 'godel', degrees: ['0', '0.5', '1'], hedge: 'globalization' },
  scaling: {
    degrees: 3,
    columns: [{ column: 'strong', kind: 'range', values: ['0', '4'] }],
    source: tableOf('strong', 'green 2', 'black 4'),
  },
  base: {
    degrees: ['0', '0.5', '1'],
    attributes: ['strong', '__proto__'],
    rules: [{ antecedent: {}, consequent: { strong: '0.5', ['__proto__']: '1' } }],
    complete: true,
    minimal: false,
    lowerBound: 1,
    seconds: 0.25,
    notices: [],
  },
  views: { drafts: { question: 'strong => ž', steps: [1, null] } },
};

// People keep such files and links for years: never regenerate these two.
const frozen = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

test('a file and a link of version 1 still open', () => {
  expect(readProject(frozen('version-1.json'))).toEqual(tea);
  expect(decodeShareLink(frozen('version-1-link.txt'))).toEqual(tea);
});

test('a project reopens whole, with its computed rules and its mistakes', () => {
  for (let seed = 1; seed <= 200; seed++) {
    const choose = chooser(seed);
    const [title, theory, view] = hostileNames(choose, 3);
    const project = {
      ...tea,
      title,
      theory,
      active: choose.pick(['table', 'theory']),
      table: hostileTable(choose, hostileNames(choose, 4)),
      semantics: choose.pick([{}, { logic: diamond, hedge: ['0', 'c'] }, { degrees: 999 }]),
      base: { ...tea.base, ...hostileTheory(choose, tea.base.degrees) },
      views: { [view]: { [title]: theory } },
    };
    expect(readProject(new TextEncoder().encode(writeProject(project)))).toEqual(project);
    expect(decodeShareLink(encodeShareLink(project))).toEqual(project);
  }
});

test('a project serves as a table or as rules', () => {
  const file = writeProject(tea);
  expect(identify(file)).toBe('project');
  expect(readTable(file)).toMatchObject({ table: tea.table, semantics: tea.semantics });
  expect(readTheory(file).theory.rules).toEqual(tea.base.rules);
  const typed = writeProject({ ...tea, active: 'theory', theory: 'a => b' });
  expect(readTheory(typed).theory.attributes).toEqual(['a', 'b']);
});

test.each([
  [{ version: 2, active: 'something new' }, /newer Gradus \(format version 2\)/],
  [{ version: '1' }, /^version: expected 1/],
  [{ format: 'gradus/1' }, /not a project file/],
  [{ table: undefined }, /^table: expected the active input/],
  [{ table: { ...tea.table, rows: [['1'], ['1', '0']] } }, /^table.rows\[0\]: expected 2 cells/],
  [{ base: { ...tea.base, degrees: ['0', '1'] } }, /^base.rules\[0\].*found "0.5"/],
  [{ views: [] }, /^views: expected an object/],
])('a file with %j is refused', (change, message) => {
  const file = JSON.stringify({ ...JSON.parse(writeProject(tea)), ...change });
  expect(faultOf(() => readProject(file)).message).toMatch(message);
});

describe('a link', () => {
  const link = encodeShareLink(tea);

  test('needs no escaping, and survives an e-mail', () => {
    expect(link).toMatch(/^project=1\.[\w-]+$/);
    expect(decodeShareLink(`file:///index.html#${link.replace(/.{60}/g, '$&\r\n')}.`)).toEqual(tea);
    expect([isShareLink(`#${link}`), isShareLink('#lattice')]).toEqual([true, false]);
  });
  test('that is cut short or altered never gives another project', () => {
    for (let at = 14; at < link.length - 2; at++) {
      expect(faultOf(() => decodeShareLink(link.slice(0, at))).message).toMatch(
        /damaged or cut short/,
      );
      let opened = tea;
      try {
        opened = decodeShareLink(
          link.slice(0, at) + (link[at] === 'A' ? 'B' : 'A') + link.slice(at + 1),
        );
      } catch (error) {
        expect(error.message).toMatch(/damaged/);
      }
      expect(opened).toEqual(tea);
    }
  });
  test('of a newer version is refused', () => {
    expect(faultOf(() => decodeShareLink('#project=2.abc')).message).toMatch(/newer Gradus/);
  });
  test('may not unpack to more than the limit', () => {
    const packed = Buffer.from(zlibSync(new Uint8Array(LIMITS.bytes + 1), { level: 1 }));
    const fault = faultOf(() => decodeShareLink(`#project=1.${packed.toString('base64url')}`));
    expect(fault.code).toBe('too-large');
  });
});
