import { describe, expect, test } from 'vitest';
import {
  escapeControls,
  identify,
  readTable,
  readTheory,
  ruleChunks,
  writeRules,
  writeTable,
} from '../../../wasm/src/formats/index.ts';
import { chooser, faultOf, hostileTable, hostileTheory, tableOf } from './samples.ts';

const SEEDS = Array.from({ length: 1500 }, (_, i) => i + 1);
const encoded = (text) => new TextEncoder().encode(text);

test.each(['csv', 'tsv', 'json', 'cxt'])(
  'tables with hostile names read back from %s',
  (format) => {
    for (const seed of SEEDS) {
      const table = hostileTable(
        chooser(seed),
        format === 'cxt' ? ['0', '1'] : ['', '0', '1/3', '0.5', '1'],
      );
      const file = encoded(writeTable(table, format));
      const place = `seed ${seed}: ${JSON.stringify(table)}`;
      expect(() => readTable(file), place).not.toThrow();
      expect(readTable(file).table, place).toEqual(table);
      expect(identify(file), place).toBe('table');
    }
  },
);

test.each(['text', 'csv', 'json'])('rules with hostile names read back from %s', (format) => {
  const chains = [
    ['0', '1/3', '2/3', '1'],
    ['0', '0.33', '1'],
    ['0', '1', '2'],
    ['no', 'a/b', '"', 'so so', '0,5', 'yes'],
  ];
  for (const seed of SEEDS) {
    const degrees = chains[seed % chains.length];
    const theory = hostileTheory(chooser(seed), degrees);
    const file = encoded(writeRules({ ...theory, degrees }, format));
    const place = `seed ${seed}: ${JSON.stringify(theory)}`;
    expect(() => readTheory(file), place).not.toThrow();
    expect(readTheory(file).theory, place).toEqual(theory);
    expect(identify(file), place).toBe('rules');
  }
});

describe('a saved base', () => {
  const base = {
    degrees: ['0', '0.25', '0.5', '0.75', '1'],
    attributes: ['z', 'a', '10', '2'],
    rules: [{ antecedent: { 2: '0.5', z: '1' }, consequent: { 2: '1', 10: '1', z: '1' } }],
    complete: false,
  };
  test.each(['text', 'csv', 'json'])(
    'keeps its degrees, order and incompleteness in %s',
    (format) => {
      expect(readTheory(writeRules(base, format))).toMatchObject({
        theory: { attributes: base.attributes, rules: base.rules },
        degrees: base.degrees,
        notices: [expect.stringContaining('cut short')],
      });
    },
  );
  test('lists members in the order of the attributes', () => {
    expect(writeRules(base)).toContain('{z, 0.5/"2"} => {z, "10", "2"}');
    expect(writeRules(base, 'json')).toContain('{"z": "1", "10": "1", "2": "1"}');
    expect(JSON.parse(writeRules(base, 'json'))).toEqual({ format: 'gradus/1', ...base });
  });
  test('comes in chunks that do not grow with it', () => {
    const chunks = [...ruleChunks({ ...base, rules: Array(1000).fill(base.rules[0]) }, 'json')];
    expect(Math.max(...chunks.map((chunk) => chunk.length))).toBeLessThan(200);
  });
});

test('a theory without a table is exported, spelled as a result is', () => {
  const { theory } = readTheory('{1/2/p, 0/r} => {100%/q}');
  expect(JSON.parse(writeRules(theory, 'json'))).toEqual({
    format: 'gradus/1',
    degrees: ['0', '0.5', '1'],
    attributes: ['p', 'r', 'q'],
    rules: [{ antecedent: { p: '0.5' }, consequent: { q: '1' } }],
  });
  expect(writeRules(theory, 'latex')).toContain('$\\{{}^{0.5\\!}/p\\} \\Rightarrow \\{q\\}$');
  expect(writeRules(readTheory('0.123/p => q').theory)).toContain('{0.123/p} => {q}');
});

test.each(['csv', 'json', 'cxt'])(
  'the order z, a, 10, 2 and names with punctuation survive %s',
  (format) => {
    const attributes = ['z', 'a', '10', '2', 'has fur', 'S-u/n', '[hair 1]'];
    const table = { objects: ['p'], attributes, rows: [[...'1010101']] };
    expect(readTable(writeTable(table, format)).table).toEqual(table);
  },
);

test('a graded table is told why it cannot be .cxt', () => {
  const fault = faultOf(() => writeTable(tableOf('a b', 'x 1 0.5'), 'cxt'));
  expect(fault.message).toMatch(/only crosses.*"x" has "0.5" for attribute "b"/);
});

test('no CSV cell is a formula', () => {
  const table = tableOf('=1+1 +a', '@b -5 =c', '-d 1 0');
  expect(writeTable(table)).toBe(",'=1+1,'+a\n'@b,-5,'=c\n'-d,1,0\n");
  expect(readTable(writeTable(table)).table).toEqual(table);
});

test('LaTeX escapes names', () => {
  const table = tableOf('a_b 50% R&D', '[x] 1 0 1', '\\input{é} 0 1 0');
  const { theory } = readTheory('a_b, "50%" => "R&D"');
  for (const file of [writeTable(table, 'latex'), writeRules(theory, 'latex')]) {
    expect(file).toMatch(/a\\_b.*50\\%.*R\\&D/);
    expect(file).toMatch(/^\\documentclass/);
  }
  const fragment = writeTable(table, 'latex', { fragment: true });
  expect(fragment).toContain("\n\\textbackslash{}input\\{\\'{e}\\} &");
  expect(fragment).toContain('\n{[}x{]} &');
  expect(fragment).not.toContain('document');
});

test('no control character reaches a terminal through rules, JSON, .cxt or LaTeX', () => {
  expect(escapeControls('a\x1b[2J\n\x9b\u202eé')).toBe('a\\u001b[2J\\u000a\\u009b\\u202eé');
  for (const seed of SEEDS.slice(0, 200)) {
    const table = hostileTable(chooser(seed), ['0', '1']);
    const theory = hostileTheory(chooser(seed), ['0', '1']);
    const files = [
      ...['json', 'cxt', 'latex'].map((format) => writeTable(table, format)),
      ...['text', 'csv', 'json', 'latex'].map((format) => writeRules(theory, format)),
    ];
    expect(files.join('').replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  }
});
