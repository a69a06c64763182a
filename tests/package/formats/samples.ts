// Invented inputs, and small helpers, for the tests of formats, scaling and projects.

import { strToU8, zipSync } from 'fflate';
import { GradusError } from '../../../wasm/src/model/errors.ts';

/** The GradusError that an action throws. */
export function faultOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof GradusError) return error;
    throw error;
  }
  throw new Error('expected a GradusError, but nothing was thrown');
}

export const diamond = {
  degrees: ['0', 'a', 'b', '1'],
  order: [
    ['0', 'a'],
    ['0', 'b'],
    ['a', '1'],
    ['b', '1'],
  ],
  multiplication: ['0000', '0a0a', '00bb', '0ab1'].map((row) => [...row]),
};

/** `tableOf('a b', 'x 1 0', 'y 0.5 _')`, where `_` is an empty cell. */
export function tableOf(header, ...lines) {
  const rows = lines.map((line) => line.split(' ').map((cell) => (cell === '_' ? '' : cell)));
  return {
    objects: rows.map(([name]) => name),
    attributes: header.split(' '),
    rows: rows.map((row) => row.slice(1)),
  };
}

/** Seeded choices, from Park and Miller's generator. */
export function chooser(seed) {
  let state = (seed * 7919 + 1) % 2147483647;
  const below = (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
  return { below, pick: (items) => items[below(items.length)] };
}

const HOSTILE = [
  ...'__proto__ constructor toString 0 1 2 10 0.5 1/2 0,5 -1 x X y NA yes B name objects z a é ž 日本 😀'.split(
    ' ',
  ),
  ...'=1+1 +a @a -a a_b 50% R&D S-u/n $x^2$ \\ \\n \\u0041 ~ # { } [ ] ( ) , ; | : / => -> ⇒ ∅ “ ” . ..'.split(
    ' ',
  ),
  ...[
    '"',
    "'",
    "''",
    ' ',
    '\t',
    '\n',
    '\r',
    '\r\n',
    '\0',
    '\x1a',
    '\x1b[2J',
    '\x9b',
    '\u2028',
    '\u202e',
    '\ufeff',
    '\u00a0',
  ],
  ...[
    'has fur',
    '[hair 1]',
    'a [0.5]',
    '<img onerror=alert(1)>',
    '<?xml',
    'attributes:',
    'Rule 1:',
    'sep=;',
    'binary CSV',
    'antecedent',
    'consequent',
  ],
];

export function hostileNames({ below, pick }, count) {
  const names = new Set();
  while (names.size < count) {
    names.add(
      Array.from({ length: pick([1, 1, 1, 2, 3]) }, () => HOSTILE[below(HOSTILE.length)]).join(''),
    );
  }
  return [...names];
}

export function hostileTable(choose, degrees) {
  const attributes = hostileNames(choose, choose.below(5));
  const objects = hostileNames(choose, choose.below(5));
  return {
    objects,
    attributes,
    rows: objects.map(() => attributes.map(() => choose.pick(degrees))),
  };
}

export function hostileTheory(choose, degrees) {
  const attributes = hostileNames(choose, choose.below(6));
  const set = () =>
    Object.fromEntries(
      attributes.filter(() => choose.below(2)).map((name) => [name, choose.pick(degrees.slice(1))]),
    );
  const rules = Array.from({ length: choose.below(4) }, () => ({
    antecedent: set(),
    consequent: set(),
  }));
  return { attributes, rules };
}

/** An .xlsx file. A sheet is its XML, or rows of texts, numbers, booleans and `{ style, value, formula }`. */
export function workbook(sheets, extra = {}, { merges = [], calcPr = '' } = {}) {
  const strings = [];
  const cell = (value, address) => {
    if (value === '') return '';
    if (typeof value === 'string')
      return `<c r="${address}" t="s"><v>${strings.push(value) - 1}</v></c>`;
    if (typeof value === 'boolean') return `<c r="${address}" t="b"><v>${+value}</v></c>`;
    const formula = value.formula ? `<f>${value.formula}</f>` : '';
    return `<c r="${address}" s="${value.style ?? 0}">${formula}<v>${value.value ?? value}</v></c>`;
  };
  const row = (cells, i) =>
    `<row r="${i + 1}">${cells.map((value, j) => cell(value, `${String.fromCharCode(65 + j)}${i + 1}`)).join('')}</row>`;
  const names = Object.keys(sheets);
  const each = (write) => names.map(write).join('');
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="r"><sheets>${each((name, i) => `<sheet name="${name}" r:id="s${i}"/>`)}</sheets><calcPr ${calcPr}/></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, i) => `<Relationship Id="s${i}" Target="worksheets/${i}.xml"/>`)}</Relationships>`,
    // Style 1 is a percentage and style 2 a date.
    'xl/styles.xml':
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="16"/></cellXfs></styleSheet>',
  };
  for (const [i, rows] of Object.values(sheets).entries()) {
    const data = typeof rows === 'string' ? rows : rows.map(row).join('');
    const merged = merges.map((ref) => `<mergeCell ref="${ref}"/>`).join('');
    parts[`xl/worksheets/${i}.xml`] =
      `<worksheet><sheetData>${data}</sheetData><mergeCells>${merged}</mergeCells></worksheet>`;
  }
  parts['xl/sharedStrings.xml'] =
    `<sst>${strings.map((text) => `<si><t>${text.replaceAll('&', '&amp;')}</t></si>`).join('')}</sst>`;
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]);
  return zipSync(
    { ...Object.fromEntries(files), ...extra },
    { level: 1, mtime: new Date(2020, 0, 1) },
  );
}

export const pets = tableOf('fur swims barks', 'dog 1 1 1', 'cat 1 0 0', 'carp 0 1 0');

const has = (...identifiers) =>
  `<Intent>${identifiers.map((id) => `<HasAttribute AttributeIdentifier="${id}"/>`).join('')}</Intent>`;

/** The table `pets` as each tool writes it. */
export const PETS_FILES = {
  'CSV from R': '"","fur","swims","barks"\n"dog",1,1,1\n"cat",1,0,0\n"carp",0,1,0\n',
  'a short header from R': '"fur","swims","barks"\n"dog",1,1,1\n"cat",1,0,0\n"carp",0,1,0\n',
  "R's write.table": '"fur" "swims" "barks"\n"dog" 1 1 1\n"cat" 1 0 0\n"carp" 0 1 0\n',
  "R's write.table of logical values":
    '"fur" "swims" "barks"\n"dog" TRUE TRUE TRUE\n"cat" TRUE FALSE FALSE\n"carp" FALSE TRUE FALSE\n',
  'Markdown with a short ruler':
    '| |fur|swims|barks|\n|-|-|-|-|\n|dog|x|x|x|\n|cat|x|-|-|\n|carp|-|x|-|\n',
  'CSV from ConExp-NG': ';fur;swims;barks\r\ndog;1;1;1\r\ncat;1;0;0\r\ncarp;0;1;0\r\n',
  'CSV from conexp-clj': 'NB,fur,swims,barks\ndog,1,1,1\ncat,1,0,0\ncarp,0,1,0\n',
  "CSV with Excel's hint": 'sep=;\n;fur;swims;barks\ndog;1;1;1\ncat;1;0;0\ncarp;0;1;0\n',
  'a cross table': ',fur,swims,barks\ndog,X,x,×\ncat,X,,\ncarp,,X,\n',
  'yes and no': 'pet,fur,swims,barks\ndog,yes,Yes,TRUE\ncat,YES,no,FALSE\ncarp,No,yes,false\n',
  'pasted cells': '\tfur\tswims\tbarks\ndog\t1\t1\t1\ncat\t1\t0\t0\ncarp\t0\t1\t0',
  'a pair list': 'dog,fur\ndog,swims\ndog,barks\ncat,fur\ncarp,swims\n',
  Burmeister: 'B\n\n3\n3\n\ndog\ncat\ncarp\nfur\nswims\nbarks\nXXX\nX..\n.X.\n',
  'Burmeister, titled with a number and padded':
    'B\n2024\n3\n3\n dog \ncat\ncarp\n\nfur\nswims\nbarks\n\nxxx \nx..\n.x.',
  ConExp: `<?xml version="1.0" encoding="UTF-8"?>
<ConceptualSystem><Contexts><Context><Attributes>
<Attribute Identifier="7"><Name>fur</Name></Attribute><Attribute Identifier="0"><Name>swims</Name></Attribute>
<Attribute Identifier="3"><Name>barks</Name></Attribute></Attributes><Objects>
<Object><Name>dog</Name>${has(0, 3, 7)}</Object><Object><Name>cat</Name>${has(7)}</Object>
<Object><Name>carp</Name>${has(0)}</Object></Objects></Context></Contexts>
<Lattices><Attribute Identifier="9"><Name>decoy</Name></Attribute>${has(9)}</Lattices></ConceptualSystem>`,
  'conexp-clj JSON':
    '{"objects":["dog","cat","carp"],"attributes":["fur","swims","barks"],"incidence":[["dog","fur"],["dog","swims"],["dog","barks"],["cat","fur"],["carp","swims"]]}',
  'older conexp-clj JSON':
    '{"attributes":["fur","swims","barks"],"adjacency-list":[{"object":"dog","attributes":["barks","fur","swims"]},{"object":"cat","attributes":["fur"]},{"object":"carp","attributes":["swims"]}]}',
  'Konlatt JSON':
    '{"name":"Pets","objects":["dog","cat","carp"],"attributes":["fur","swims","barks"],"relation":[[0,0],[0,1],[0,2],[1,0],[2,1]]}',
  'JSON records':
    '[{"name":"dog","fur":1,"swims":1,"barks":true},{"name":"cat","fur":1,"swims":0,"barks":false},{"name":"carp","fur":0,"swims":1,"barks":false}]',
};
