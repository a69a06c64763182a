// Pairs, long tables, baskets and surveys, and the plain tables that must not be taken for them.
import { describe, expect, test } from 'vitest';
import { readTable } from '../../../wasm/src/formats/index.ts';
import { faultOf, tableOf, workbook } from './samples.ts';

/** Lines are parted by ` / `. */
const lines = (text) => text.replaceAll(' / ', '\n');
/** Each object with the attributes that it has, and their values where these are not 1. */
function spelled({ objects, attributes, rows }) {
  const entry = (cell, i) =>
    ['', '0'].includes(cell) ? [] : cell === '1' ? attributes[i] : `${attributes[i]}=${cell}`;
  return rows.map((row, i) => `${objects[i]}: ${row.flatMap(entry).join(',')}`).join(' / ');
}

describe.each([{}, { raw: true }])('with %j', (options) => {
  test.each([
    ['customerId;productName / 7;tea / 7;jam / 9;tea', '7: tea,jam / 9: tea'],
    ['student\tcourse / s1\tlogic / s2\tlogic / s1\tart', 's1: logic,art / s2: logic'],
    [
      'Beleg,Ware / 11,Tee / 11,Brot / 12,Tee / 13,Brot / 13,Milch',
      '11: Tee,Brot / 12: Tee / 13: Brot,Milch',
    ],
    ['Description,InvoiceNo / tea,7 / jam,7 / tea,9', '7: tea,jam / 9: tea'],
    ['order_id,product_id / 1,20.0 / 1,30.0 / 2,20.0', '1: 20.0,30.0 / 2: 20.0'],
    ['rating,item,user / 5,a,1 / 3,b,1 / 2,a,2', '1: a=5,b=3 / 2: a=2'],
    ['user item / 1 20 / 1 30 / 2 20', '1: 20,30 / 2: 20'],
    ['cat fur / cat purrs / dog fur', 'cat: fur,purrs / dog: fur'],
    ['Sales /  / order,item / 1,tea / 1,jam / 2,tea', '1: tea,jam / 2: tea'],
    ['"","order","item" / "1",5,"tea" / "2",5,"jam" / "3",6,"tea"', '5: tea,jam / 6: tea'],
    [
      '[{"order":5,"item":"tea"},{"order":5,"item":"jam"},{"order":6,"item":"tea"}]',
      '5: tea,jam / 6: tea',
    ],

    ['plum,sweet,0.5 / plum,ripe,1 / fig,sweet,1', 'plum: sweet=0.5,ripe / fig: sweet'],
    [
      'Obst;Art;Stufe / plum;sweet;0,5 / plum;ripe;1 / fig;sweet;1',
      'plum: sweet=0.5,ripe / fig: sweet',
    ],
    ['object,attribute,degree / plum,sweet,0.5 / fig,ripe,1', 'plum: sweet=0.5 / fig: ripe'],
    [
      'userId,movieId,rating,timestamp / 1,31,2.5,1260759144 / 1,32,3,1260759179 / 2,31,4,835355493',
      '1: 31=2.5,32=3 / 2: 31=4',
    ],
    [
      '1::31::2::978300760 / 1::32::3::978300761 / 2::31::4::978300762 / 2::32::5::978300763',
      '1: 31=2,32=3 / 2: 31=4,32=5',
    ],
    ['1\t31\t2 / 1\t32\t3 / 2\t31\t4 / 2\t32\t5', '1: 31=2,32=3 / 2: 31=4,32=5'],
    [
      '"","Var1","Var2","value" / "1","p","a",0.5 / "2","q","a",1 / "3","p","b",0 / "4","q","b",1',
      'p: a=0.5 / q: a,b',
    ],
    [
      'respondent,question,answer / r1,Q1,Agree / r1,Q2,Neutral / r2,Q1,Agree',
      'r1: Q1=Agree,Q2=Neutral / r2: Q1=Agree',
    ],
    [
      '[{"user":1,"item":"a","rating":5},{"user":1,"item":"b","rating":3},{"user":2,"item":"a","rating":2}]',
      '1: a=5,b=3 / 2: a=2',
    ],

    [
      'whole milk;rye bread / rye bread / eggs;whole milk;rye bread',
      '1: whole milk,rye bread / 2: rye bread / 3: whole milk,rye bread,eggs',
    ],
    [
      'Item 1,Item 2,Item 3 / tea,jam, / jam,, / tea,jam,egg',
      '1: tea,jam / 2: jam / 3: tea,jam,egg',
    ],
    [',0,1,2 / 0,tea,jam, / 1,jam,, / 2,tea,jam,egg', '0: tea,jam / 1: jam / 2: tea,jam,egg'],
    ['0,1,2 / tea,jam, / jam,, / tea,jam,egg', '1: tea,jam / 2: jam / 3: tea,jam,egg'],
    ['0,1,2 / 3,7.0, / 7,, / 3,7.0,9.0 / 9,3.0,', '1: 3,7 / 2: 7 / 3: 3,7,9 / 4: 3,9'],
    ['T1,tea,jam / T2,jam / T3,egg,tea,jam', 'T1: tea,jam / T2: jam / T3: tea,jam,egg'],
    ['tid,items / 10,tea,jam / 20,jam / 30,egg,tea,jam', '10: tea,jam / 20: jam / 30: tea,jam,egg'],
    ['# till 3 / tea,jam / jam / egg,tea,jam', '1: tea,jam / 2: jam / 3: tea,jam,egg'],
    ['id,tags / p,tea|jam / q,jam / r,egg|tea', 'p: tea,jam / q: jam / r: tea,egg'],
    ['id,items / p,tea;jam / q,jam / r,egg;tea', 'p: tea,jam / q: jam / r: tea,egg'],
    ['id,items / p,"3,7,9" / q,7 / r,"3,7"', 'p: 3,7,9 / q: 7 / r: 3,7'],
    ['id,items / p,tea jam / q,jam / r,egg tea jam', 'p: tea,jam / q: jam / r: tea,jam,egg'],
    [`id,items / p,"['tea', 'jam']" / q,['jam'] / r,[]`, 'p: tea,jam / q: jam / r: '],
    ['"tea,jam" / "jam" / "egg,tea"', '1: tea,jam / 2: jam / 3: tea,egg'],
    [
      '[["tea","jam"],[],["jam"],["egg","tea","jam"]]',
      '1: tea,jam / 2:  / 3: jam / 4: tea,jam,egg',
    ],
    ['[[3,7],[7],[3,7,9]]', '1: 3,7 / 2: 7 / 3: 3,7,9'],
    ['[["tea"],["jam","egg"]]', '1: tea / 2: jam,egg'],
    ['{"p":["tea","jam"],"q":["jam"]}', 'p: tea,jam / q: jam'],
    ['[{"id":"p","items":["tea","jam"]},{"id":"q","items":[]}]', 'p: tea,jam / q: '],
    [
      '{"transactions":[["tea","jam"],["jam"],["egg","tea","jam"]]}',
      '1: tea,jam / 2: jam / 3: tea,jam,egg',
    ],

    [
      '5.1,3.5,rose / 4.9,3,rose / 6,2.2,iris',
      '1: a1=5.1,a2=3.5,a3=rose / 2: a1=4.9,a2=3,a3=rose / 3: a1=6,a2=2.2,a3=iris',
    ],
    [
      'sunny hot high / sunny mild high / rainy hot low',
      '1: a1=sunny,a2=hot,a3=high / 2: a1=sunny,a2=mild,a3=high / 3: a1=rainy,a2=hot,a3=low',
    ],
    [
      '6,148,72 / 2,85,66 / 8,183,74',
      '1: a1=6,a2=148,a3=72 / 2: a1=2,a2=85,a3=66 / 3: a1=8,a2=183,a3=74',
    ],
    [
      'Date:,2024-05-01 / Made by:,the office / shop,cheap,near / A,1,0 / B,0,1',
      'A: cheap / B: near',
    ],
    [
      'Shops,,, / made,in,,May / shop,size,town,open / A,big,north,late / B,big,south,late / C,small,north,early',
      'A: size=big,town=north,open=late / B: size=big,town=south,open=late / C: size=small,town=north,open=early',
    ],

    ['ResponseId,Q1 / Response ID,Soup / R_a,4 / R_b,2', 'R_a: Q1=4 / R_b: Q1=2'],
    [
      'who,Q1,Q2 / Your code,Was it hot?,The bread was fresh / p,4,2 / q,2,3',
      'p: Q1=4,Q2=2 / q: Q1=2,Q2=3',
    ],
    [
      'Response ID\tDate submitted\tSoup / id\tsubmitdate\tG01Q01 / 5\tmonday\t4 / 7\tfriday\t2',
      '5: Date submitted=monday,Soup=4 / 7: Date submitted=friday,Soup=2',
    ],
    [
      'Respondent ID,Age,Drinks,, / ,Response,Tea,Milk,Ale / u7,30,Tea,,Ale / u8,40,,Milk,',
      'u7: Age=30,Drinks - Tea=Tea,Drinks - Ale=Ale / u8: Age=40,Drinks - Milk=Milk',
    ],
  ])('%j', (file, expected) => {
    expect(spelled(readTable(lines(file), options).table)).toBe(expected);
  });

  test.each([
    [
      'colour,size,ripe / red,big,1 / red,small,0 / green,big,1 / green,small,0',
      'colour size ripe',
    ],
    ['a,b,c / 0,0,1 / 0,1,0.5 / 1,0,0 / 1,1,1', 'a b c'],
    ['age,hours,score / 20,35,3 / 20,40,4 / 30,35,2 / 30,40,5', 'age hours score'],
    ['name,subject,score / p,art,3 / q,art,4 / r,logic,2', 'subject score'],
    [
      'colour,size / red,big / red,big / red,big / blue,big / blue,big / red,big / blue,small',
      'colour size',
    ],
    ['name,colour,size / p,red,big / q,green, / r,, / s,red,big', 'colour size'],
    ['q1,q2,q3 / good,bad,fair / bad,good, / fair,, / bad,fair,good', 'q1 q2 q3'],
    ['tea,jam,egg / tea,jam, / tea,, / ,jam,egg / tea,jam,egg', 'tea jam egg'],
    ['name,home / p,"Paris, France" / q,"Lyon, France" / r,"Paris, France"', 'home'],
    ['answer / very good / good / very good / bad', 'answer'],
    ['pet,a,b / dog,1,0 / pet,a,b / cat,0,1', 'a b'],
    ['who,1,2 / p,3,2 / q,1,5', '1 2'],
    ['label,a,b / spam,1,0 / ham,0,1 / spam,1,1 / ham,0,0', 'label a b'],
    ['time;a;b / 10:30;1;0 / 10:45;0;1', 'a b'],
    ['select,from / 1,0 / 0,1', 'select from'],
    [
      'Who wrote it down?,What did you think of the soup?,Stars / p,It was far too hot for me.,3 / q,I liked the bread with it.,4',
      undefined,
    ],
  ])('%j stays a plain table', (file, names) => {
    const { table, understood } = readTable(lines(file), options);
    expect(understood).toMatchObject({ format: 'csv', headerRow: 1 });
    expect(table.attributes).toEqual(names?.split(' ') ?? file.split(' / ')[0].split(',').slice(1));
    expect(table.rows).toHaveLength(file.split(' / ').length - 1);
  });
});

test('the shapes are found in a sheet too', () => {
  const read = (...rows) => spelled(readTable(workbook({ S: rows })).table);
  expect(read(['user', 'item', 'rating'], [1, 'a', 5], [1, 'b', 3], [2, 'a', 2])).toBe(
    '1: a=5,b=3 / 2: a=2',
  );
  expect(read(['tea', 'jam'], ['jam'], ['egg', 'tea', 'jam'])).toBe(
    '1: tea,jam / 2: jam / 3: tea,jam,egg',
  );
});

test('the columns of a wider log can be chosen', () => {
  const log = lines('shop,item,bill,count / A,tea,7,2 / A,jam,7,3 / B,tea,8,4');
  const columns = { objectColumn: 3, attributeColumn: 2 };
  expect(spelled(readTable(log, columns).table)).toBe('7: tea,jam / 8: tea');
  expect(spelled(readTable(log, { ...columns, valueColumn: 4 }).table)).toBe(
    '7: tea=2,jam=3 / 8: tea=4',
  );
  expect(faultOf(() => readTable(log, { format: 'pairs' })).place.option).toBe('attributeColumn');
  expect(faultOf(() => readTable(log, { valueColumn: 9 })).message).toMatch(/only 4 columns/);
});

test('two values for one cell of a long table are refused with both lines', () => {
  const file = lines('user,item,rating / 1,a,5 / 1,b,3 / 2,a,4 / 1,a,2');
  expect(faultOf(() => readTable(file)).message).toMatch(
    /^line 5: .*"2" for "a", but "5" on line 2/,
  );
  expect(readTable(file.replace(/2$/, '5')).table.rows).toHaveLength(2);
});

describe('each other reading that a doubt offers can be chosen', () => {
  test.each([
    ['1 101 / 1 102 / 2 101', ['1: 101,102 / 2: 101']],
    ['1 31 2 / 1 32 3 / 2 31 4 / 2 32 5', ['1: 31=2,32=3 / 2: 31=4,32=5']],
    [
      'year,month,sold / 2001,May,5 / 2001,June,7 / 2002,May,6 / 2002,June,8',
      ['2001: May=5,June=7 / 2002: May=6,June=8'],
    ],
    [
      'tea,jam,egg / jam,tea,ale / egg,jam,ale',
      [undefined, '1: tea,jam,egg / 2: tea,jam,ale / 3: jam,egg,ale'],
    ],
    ['name,skill / p,sew / p,weld / q,sew', ['p: skill=sew / p: skill=weld / q: skill=sew']],
    [
      '[["p","sew"],["p","weld"],["q","sew"]]',
      ['1: a1=p,a2=sew / 2: a1=p,a2=weld / 3: a1=q,a2=sew'],
    ],
    ['pet,a / dog,1 / dog,0 / cat,1 / cat,1', ['dog: a / dog:  / cat: a / cat: a']],
    [
      'name,mass,size / unit,kg,cm / p,3,4 / q,5,6',
      ['p: kg=3,cm=4 / q: kg=5,cm=6', 'p: mass=3,size=4 / q: mass=5,size=6'],
    ],
    ['{"p":{"a":1,"b":0},"q":{"a":1,"b":1}}', ['p: a / q: a,b']],
  ])('%j', (file, expected) => {
    const { doubts, notices } = readTable(lines(file));
    expect(notices).toEqual(expect.arrayContaining(doubts.map(({ notice }) => notice)));
    const readings = doubts
      .flatMap(({ others }) => others)
      .map(({ options }) => spelled(readTable(lines(file), options).table));
    expect(readings).toEqual(expect.arrayContaining(expected.filter(Boolean)));
  });

  test('a plain table raises no doubt', () => {
    expect(readTable(',a,b\np,1,0\nq,0,1')).not.toHaveProperty('doubts');
  });
});

describe('a missing value', () => {
  const FILES = {
    'a plain table': ',a,b / p,1,0 / q,NA,1',
    pairs: 'object,attribute / p,a / q,NA / q,b',
    'a long table': 'object,attribute,degree / p,a,1 / q,a,NA / q,b,1',
    'named baskets': 'id,items / p,a / q,"NA,b" / r,"a,b,c"',
    'a Burmeister file': 'B /  / 2 / 2 /  / p / q / a / b / X. / ?X',
    SLF: '[Lattice] / 2 / 2 / [Objects] / p / q / [Attributes] / a / b / [relation] / 1 0 / ? 1',
    ARFF: '@relation r / @attribute name string / @attribute a real / @attribute b real / @data / p,1,0 / q,?,1',
    Colibri: 'p: a; / q: NA b;',
    'an object-attribute list': 'p:a / q:NA;b / r:a;b',
    'a family': 'FormalContext c / ||a|b| / |p|x|| / |q|?|x|',
    'a printed context': '  |a b / --+---- / p |x . / q |? x',
    "conexp-clj's own":
      'conexp-clj simple / {:many-valued-context [#{p q} #{a b} {[p a] 1 [p b] 0 [q a] nil [q b] 1}]}',
    "pandas' JSON": '{"a":{"p":1,"q":null},"b":{"p":0,"q":1}}',
    "Gradus's JSON": '{"objects":["p","q"],"attributes":["a","b"],"rows":[[1,0],[null,1]]}',
  };

  test.each(Object.entries(FILES))('in %s is refused, left empty or skipped', (_, file) => {
    const read = (options) =>
      spelled(readTable(lines(file), options).table).replace(/( \/ )?r: .*/, '');
    for (const options of [{}, { raw: true, missing: 'refuse' }]) {
      expect(faultOf(() => read(options)).place.option).toBe('missing');
    }
    for (const raw of [false, true]) {
      expect(read({ raw, missing: 'zero' })).toBe('p: a / q: b');
      expect(read({ raw, missing: 'skip' })).toBe('p: a');
    }
  });

  test('in a long table is named by its own line', () => {
    expect(faultOf(() => readTable(lines(FILES['a long table']))).message).toMatch(
      /^line 3, column 3: /,
    );
  });

  test('among numbers of attributes is one too', () => {
    expect(spelled(readTable(lines('3 7 9 / 7 / 3 ? 9 / 3 7'), { missing: 'skip' }).table)).toBe(
      '1: 3,7,9 / 2: 7 / 4: 3,7',
    );
  });

  test('skips an object, not an attribute, where the objects are in columns', () => {
    const { table } = readTable(',p,q\na,1,NA\nb,0,1', { transpose: true, missing: 'skip' });
    expect(table).toEqual(tableOf('a b', 'p 1 0'));
  });

  test('is not the name Na', () => {
    expect(readTable('salt,Na\nsalt,Cl\nlye,Na').table.attributes).toEqual(['Na', 'Cl']);
  });
});

test.each([
  ['codes', ',a\np,x\nq,x\nr,b\n'],
  ['answers', ',a,b\np,yes,big\nq,no,small\nr,maybe,big\n'],
  ['lists of numbers', ',a,b\np,"1,3",big\nq,"1,2,4",big\nr,2,small\n'],
  ['sizes', ',a,b\np,"1,5",big\nq,XL,big\nr,XS,small\n'],
])('a column of %s keeps its cells', (_, file) => {
  const cells = file
    .split('\n')
    .slice(1, -1)
    .map((line) => /,("[^"]*"|[^,]*)/.exec(line)[1].replaceAll('"', ''));
  expect(readTable(file, { verbatim: true }).table.rows.map(([cell]) => cell)).toEqual(cells);
});
