// What other tools' own readers and writers allow beyond the plainest form of each format.
import { describe, expect, test } from 'vitest';
import { readTable } from '../../../wasm/src/formats/index.ts';
import { faultOf, tableOf } from './samples.ts';

const TWO = tableOf('a b', 'p 1 0', 'q 1 1');

test.each([
  [
    '% by hand\n@RELATION "r s"\n@ATTRIBUTE\tname\tSTRING\n@attribute a{t,f} % two\n@attribute b {\n  no,\n  yes }\n@DATA\n% first\np t no\n\'q\', t, yes, {2}\n',
    TWO,
  ],
  [
    '@relation r\n@attribute a {0,1}\n@attribute c {low,high}\n@data\n{0 1}\n{1 high}\n{}',
    tableOf('a c', '1 1 low', '2 0 high', '3 0 low'),
  ],
  [
    "@relation r\n@attribute 'it\\'s' real\n@attribute d date 'yyyy-MM'\n@attribute s {'1,5','{'}\n@data\n2,2024-01,'1,5'\n3,2024-02,'{'",
    tableOf("it's d s", '1 2 2024-01 1,5', '2 3 2024-02 {'),
  ],
  ['conexp-clj simple\n{:context [#{p q} #{:a :b} #{[p :a] [q :a] [q :b]}]}', TWO],
  [
    'conexp-clj simple\n{:context [#{1} #{[c red]} #{[1 [c red]]}]}',
    { objects: ['1'], attributes: ['[c red]'], rows: [['1']] },
  ],
  [
    '  |colour size \n--+------------\np |red    3    \nq |pale   4    \n',
    tableOf('colour size', 'p red 3', 'q pale 4'),
  ],
  ['# Colibri\n%\n\np:\t\ta ; # one\nq: a\tb;', TWO],
  ['p:a\nq:a,b', TWO],
  ['p: a\nq: a; b;', TWO],
  ['"p:1":"a;1"\nq:a\\;1;b', tableOf('a;1 b', 'p:1 1 0', 'q 1 1')],
  [
    '[Lattice]\n2\n2\n[Objects]\np\n[Attributes]\n[Relation]\n1 0\n1 1',
    tableOf('a1 a2', 'p 1 0', '2 1 1'),
  ],
  [
    '<?xml version="1.0"?>\n<Galicia_Document><BinaryContext><Object> p </Object><Attribute>a</Attribute><BinRel><Object_Ref>p</Object_Ref><Attribute_Ref>a</Attribute_Ref></BinRel></BinaryContext></Galicia_Document>',
    tableOf('a', 'p 1'),
  ],
  [
    '# fca4j\nFormalContext c\nalgo iceberg 50\n||a|b|\n|p|X|\n|q|x|x|\n\nRelationalContext r\nsource c\ntarget c\n||p|q|\n|p||x|',
    TWO,
  ],
  [' name | a | b\n------+---+---\n p    | t | f\n q    | t | t', TWO],
  [
    '{"context":{"formal_context":[{"object":"p","attributes":["a"]},{"object":"q","attributes":["a","b"]}]},"lattice":{}}',
    TWO,
  ],
  [
    '{"objects":[1],"attributes":["a","b"],"incidence":{"[1 a]":"red","[1 \\"b\\"]":2}}',
    tableOf('a b', '1 red 2'),
  ],
  [
    '[{"ObjNames":["p"],"Params":{"AttrNames":["a","b"]}},{"Data":[{"PValues":["[2.5, 2.5]","[\\"red\\"]"]}]}]',
    tableOf('a b', 'p 2.5 red'),
  ],
  ['{"name":{"0":"p","1":"q"},"a":{"0":true,"1":true},"b":{"0":false,"1":true}}', TWO],
  ['{"0":{"name":"p","a":1,"b":0},"1":{"name":"q","a":1,"b":1}}', TWO],
  ['{"p":{"a":1},"q":{"a":1,"b":1}}', tableOf('a b', 'p 1 _', 'q 1 1')],
  ['{"rules":{"p":1,"q":1},"order":{"p":0,"q":1}}', { ...TWO, attributes: ['rules', 'order'] }],
  ['{"name":["p","q"],"a":[1,1],"b":[0,1]}', TWO],
  ['{"columns":["name","a","b"],"data":[["p",1,0],["q",1,1]]}', TWO],
  ['{"schema":{"fields":[]},"data":[{"index":"p","a":1,"b":0},{"index":"q","a":1,"b":1}]}', TWO],
])('%j', (file, table) => {
  expect(readTable(file).table).toEqual(table);
});

test.each([
  [
    '@relation r\n@attribute a real\n@data\n1\n1,2',
    /^line 5: the row has 2 values, but the file declares 1 attribute/,
  ],
  ['@relation r\n@attribute a real\n@data\n{3 1}', /^line 4: .*indexes below 1/],
  ['@relation r\n@attribute a relational\n@data', /^line 2: expected a name and then numeric/],
  ["@relation r\n@attribute a string\n@data\n'p", /^line 4: a quote opens/],
  ['@relation r\n@attribute a real', /expected a line @data/],
  ['conexp-clj simple\n{:lattice [#{} #{}]}', /found "lattice"/],
  ['conexp-clj simple\n{:context [#{p} #{a} #{[p a]', /^line 2, column \d+: not valid Clojure/],
  ['conexp-clj simple\n{:context [#{p} #{a} #{[p z]}]}', /found "\[p z\]"/],
  ['  |a b\n--+---\np |x .\nq |x', /^line \d: the cells do not stand below/],
  ['A\n2\n2\nX.\n', /^line 2: 2 objects and 2 attributes need 2 lines/],
  ['[Lattice]\n2\n1\n[Objects]\n[Attributes]\n[relation]\n1', /^line 2: expected 2 objects/],
  [
    '<Galicia_Document><BinaryContext><BinRel idxO="0" idxA="0"/></BinaryContext></Galicia_Document>',
    /idxO "0" is none/,
  ],
  ['FormalContext c\n||a|\n|p|x|x|', /^line 3: the row has 2 cells/],
  ['{"objects":["p"],"properties":["a"],"context":[[1]]}', /^context\[0\]: expected an index/],
])('%j is refused with its cause', (file, message) => {
  expect(faultOf(() => readTable(file)).message).toMatch(message);
});

describe('what is no table is refused, also for scaling, and no flag is advised', () => {
  const bytes = (text) => Buffer.from(text, 'latin1');
  test.each([
    ['<!DOCTYPE html>\n<html><body><p>Not found<br></body></html>', /an HTML page/],
    ['<table>\n<tr><td>1</td></tr>\n</table>', /an HTML page/],
    ['<graphml xmlns="g">\n<graph/>\n</graphml>', /GraphML/],
    ['<pets>\n<pet>cat</pet>\n</pets>', /XML with the root "pets"/],
    ['\\begin{tabular}{ll}\na & b \\\\\n\\end{tabular}', /LaTeX/],
    ['-- dump\nCREATE TABLE t (a, b);\nINSERT INTO t VALUES (1, 0);', /SQL/],
    ['import os\nprint(os.name, 1)', /a script/],
    ['name: pets\nversion: 2\nkinds:\n  - cat', /YAML/],
    ['- name: cat\n  fur: true\n- name: crow\n  fur: false', /YAML/],
    ['[pets]\ncat = 1\ncrow = 2', /INI or TOML/],
    ['1 1:0.5 3:1\n-1 2:1', /LIBSVM/],
    ['%%MatrixMarket matrix coordinate real general\n2 2 1\n1 1 0.5', /Matrix Market/],
    ['digraph g {\n a -- b;\n}', /Graphviz/],
    ['FORMAL_CONTEXT\n Name =\n', /ConScript/],
    [
      'Dear all,\nthe meeting is on Monday, as we agreed.\nPlease bring the papers, if you can.\nThank you',
      /running text/,
    ],
    [
      'The soup was hot, and the bread was fresh.\nWe paid at the door, then we walked home.',
      /running text/,
    ],
    ['# Notes\n\nThis is how to use it.\n\n- first do this\n- then do that', /running text/],
    ['body {\n  color: red;\n  margin: 0;\n}\np {\n  color: red;\n}', /running text or code/],
    [
      '2024-01-01 10:00:01 INFO started the server\n2024-01-01 10:00:02 WARN disk is nearly full\n2024-01-01 10:00:09 INFO stopped',
      /running text/,
    ],
    ['["tea", "jam"]', /a JSON list of single values/],
    [bytes('\x89PNG\r\n\x1a\n'), /a picture/],
    [bytes('SQLite format 3\0'), /an SQLite database/],
    [bytes('$FL2@(#) SPSS DATA FILE'), /an SPSS file/],
  ])('%j', (file, message) => {
    for (const raw of [false, true]) {
      const fault = faultOf(() => readTable(file, { raw }));
      expect(fault.message).toMatch(message);
      expect(fault.place.option).toBeUndefined();
    }
  });

  test('lines with an unknown delimiter ask for it', () => {
    const file = 'pet~a~b\ncat~1~0\ncrow~0~1';
    expect(faultOf(() => readTable(file)).place.option).toBe('delimiter');
    expect(readTable(file, { delimiter: '~' }).table).toEqual(
      tableOf('a b', 'cat 1 0', 'crow 0 1'),
    );
  });
});
