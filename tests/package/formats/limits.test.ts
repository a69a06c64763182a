import { expect, test } from 'vitest';
import {
  identify,
  LIMITS,
  readLogic,
  readRule,
  readSet,
  readTable,
  readTheory,
  writeLogic,
  writeRules,
} from '../../../wasm/src/formats/index.ts';
import { GradusError } from '../../../wasm/src/model/errors.ts';
import {
  decodeShareLink,
  encodeShareLink,
  readProject,
  writeProject,
} from '../../../wasm/src/project/index.ts';
import { readColumnScale } from '../../../wasm/src/scaling/index.ts';
import { chooser, diamond, faultOf, PETS_FILES, pets, workbook } from './samples.ts';
import { CROSS_WRITERS, GRADED_WRITERS } from './written-as.ts';

const names = (count, prefix) => Array.from({ length: count }, (_, i) => prefix + i);
const wide = (count) => `,${names(count, 'a')}\nx${',1'.repeat(count)}`;
const long = (count) => `,a,b\n${'x,1,0\n'.repeat(count)}`;

test.each([
  ['bytes', () => new Uint8Array(LIMITS.bytes + 1), /64 MB/],
  [
    'a workbook once unpacked',
    () => workbook({}, { 'big.xml': new Uint8Array(LIMITS.bytes + 1) }),
    /unpacked.*64 MB/,
  ],
  ['objects', () => long(200_001), /200,000 objects/],
  ['objects in one column', () => `a\n${'1\n'.repeat(4_100_000)}`, /200,000 objects/],
  ['objects in two columns', () => `a,b\n${'1,0\n'.repeat(4_100_000)}`, /200,000 objects/],
  ['attributes', () => wide(5001), /5,000 attributes/],
  [
    'cells of a pair list',
    () =>
      names(20_000, 'o')
        .map((o, i) => `${o},a${i % 3000}`)
        .join('\n'),
    /50,000,000 cells/,
  ],
  [
    'cells of a JSON relation',
    () =>
      JSON.stringify({ objects: names(20_000, 'o'), attributes: names(3000, 'a'), relation: [] }),
    /50,000,000 cells/,
  ],
  ['counts in a header', () => 'B\n\n99999999999\n2\n\nx', /200,000 objects/],
  [
    "a sheet's addresses",
    () => workbook({ S: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }),
    /5,000 attributes/,
  ],
  [
    'objects in ARFF',
    () => `@relation r\n@attribute a real\n@data\n${'1\n'.repeat(200_001)}`,
    /200,000 objects/,
  ],
  [
    'cells in sparse ARFF',
    () =>
      `@relation r\n${names(3000, '@attribute a').join(' real\n')} real\n@data\n${'{}\n'.repeat(20_000)}`,
    /50,000,000 cells/,
  ],
  [
    'attributes in a long table',
    () => `object,attribute,degree\n${names(5001, 'x,a').join(',1\n')},1`,
    /5,000 attributes/,
  ],
  [
    'items in baskets',
    () => `a,b,c\nb\nc,a\n`.repeat(70) + names(5001, 'a,i').join('\n'),
    /5,000 attributes/,
  ],
  ['items in a Colibri file', () => `x: ${names(5001, 'a').join(' ')};`, /5,000 attributes/],
  [
    'objects in an object-attribute list',
    () => `${names(200_001, 'o').join(':a;b\n')}:a`,
    /200,000 objects/,
  ],
  [
    'counts in an .slf file',
    () => '[Lattice]\n99999999999\n2\n[Objects]\n[Attributes]\n[relation]',
    /200,000 objects/,
  ],
  ['counts in an anonymous header', () => 'A\n99999999999\n2\nX.', /200,000 objects/],
  [
    'cells in a family',
    () => `FormalContext c\n||${names(3000, 'a').join('|')}|\n${'|x|\n'.repeat(20_000)}`,
    /50,000,000 cells/,
  ],
  [
    'cells in Clojure data',
    () => `conexp-clj simple\n{:context [#{${names(20_000, 'o')}} #{${names(3000, 'a')}} #{}]}`,
    /50,000,000 cells/,
  ],
  [
    'cells of nested records',
    () =>
      JSON.stringify(
        Object.fromEntries(names(20_000, 'o').map((o, i) => [o, { [`a${i % 3000}`]: 1 }])),
      ),
    /50,000,000 cells/,
  ],
  [
    'nesting in Clojure data',
    () => `conexp-clj simple\n{:context ${'['.repeat(100_000)}`,
    /64 levels/,
  ],
  ['nesting in JSON', () => '['.repeat(100_000), /64 levels/],
  ['nesting in XML', () => `<ConceptualSystem>${'<a b="/>">'.repeat(100_000)}`, /64 levels/],
])('too many %s are refused', (_, file, message) => {
  const fault = faultOf(() => readTable(file()));
  expect(fault.message).toMatch(message);
  expect(fault.code).toBe('too-large');
});

test('tables at the limits are read', () => {
  expect(readTable(long(200_000)).table.rows).toHaveLength(200_000);
  expect(readTable(wide(5000)).table.attributes).toHaveLength(5000);
});

test('a long table may have more lines than a table has objects', () => {
  const lines = names(2100, 'o').flatMap((object) =>
    names(100, 'a').map((name) => `${object},${name},1`),
  );
  expect(readTable(`object,attribute,degree\n${lines.join('\n')}`).table.rows).toHaveLength(2100);
});

test('a sparse table of 632 by 1,023 tags is read', () => {
  const pairs = names(1023, 'tag').map((tag, i) => `post${i % 632},${tag}`);
  const { table } = readTable(pairs.join('\n'));
  expect([table.objects.length, table.attributes.length]).toEqual([632, 1023]);
});

test('XML entities are refused', () => {
  const file = PETS_FILES.ConExp.replace('<Conc', '<!DOCTYPE a [<!ENTITY e "fur">]><Conc');
  expect(faultOf(() => readTable(file)).message).toMatch(/entities/);
});

const theory = readTheory('attributes: p, "q r", s\n{0.5/p} => {(1/3)/"q r"}').theory;
const project = {
  title: 'Pets',
  active: 'table',
  table: pets,
  theory: 'a => b',
  semantics: { logic: diamond, hedge: ['0', '1'] },
  scaling: {
    degrees: 3,
    columns: [{ column: 'fur', kind: 'range', values: ['0', '1'] }],
    source: pets,
  },
  base: { ...theory, degrees: ['0', '1/3', '0.5', '1'], complete: true },
  views: { notes: [1] },
};
const FRAGMENTS = [
  ...'"\',;\t\n\r {}[]<>/\\#&=-0x.%:',
  'null',
  '[]',
  '{}',
  '99999999999',
  '=>',
  '\0',
  '\ud800',
  '__proto__',
];

function mutated(file, { below, pick }) {
  if (typeof file !== 'string')
    return file.map((byte) => (below(file.length) < 2 ? below(256) : byte));
  let text = file;
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const at = below(text.length + 1);
    const from = below(text.length + 1);
    const inserted = pick([
      '',
      pick(FRAGMENTS),
      pick(FRAGMENTS),
      text.slice(from, from + below(20)),
    ]);
    text = below(4)
      ? text.slice(0, at) + inserted + text.slice(at + pick([0, 1, 1, 5, text.length]))
      : text.slice(0, at) +
        text
          .slice(at)
          .replace(/"[^"]*"(?!:)|\[[^[\]]*\]|\d+/, pick(['null', '[]', '{}', '-1', '""', '[[]]']));
  }
  return text;
}

const sheet =
  '<row r="1"><c r="B1" t="inlineStr"><is><t>a</t></is></c></row><row r="2"><c r="B2" s="2"><v>1</v></c></row>';

test.each([
  [
    'tables',
    [...Object.values(PETS_FILES), '0 2 3\n1 2', 'T\n\na;b\n0,5;NA', workbook({ S: sheet })],
    [readTable, identify],
  ],
  [
    'shapes and formats of other tools',
    Object.values({ ...GRADED_WRITERS, ...CROSS_WRITERS }).map((write) => write(pets)),
    [readTable],
  ],
  ['sheets', [sheet], [(xml) => readTable(workbook({ S: xml }))]],
  [
    'rules',
    [
      ...['text', 'csv', 'json'].map((f) => writeRules(theory, f)),
      'Rule 1: {a [0.5],\n  b} -> {c}',
    ],
    [readTheory, readRule, readSet, identify],
  ],
  ['logics', [writeLogic(diamond)], [readLogic]],
  ['projects', [writeProject(project)], [readProject, readTable, readTheory]],
  ['links', [encodeShareLink(project)], [decodeShareLink]],
  ['scales', ['"a b"=ordinal:low,"x,y"', 'age=range:1..5'], [readColumnScale]],
])('mutated %s give results or typed errors', (_, files, readers) => {
  let refused = 0;
  for (let seed = 1; seed <= 3000; seed++) {
    const choose = chooser(seed);
    const file = mutated(choose.pick(files), choose);
    for (const read of readers) {
      try {
        read(file);
      } catch (error) {
        expect(error, `seed ${seed}: ${JSON.stringify(file)}\n${error.stack}`).toBeInstanceOf(
          GradusError,
        );
        refused++;
      }
    }
  }
  expect(refused).toBeGreaterThan(0);
});
