import { expect, test } from 'vitest';
import { readTable } from '../../../wasm/src/formats/index.ts';
import {
  applyScaling,
  formatColumnScale,
  readColumnScale,
} from '../../../wasm/src/scaling/index.ts';
import { isMissingCell } from '../../../wasm/src/scaling/meaning.ts';
import { chooser, faultOf, hostileNames } from '../formats/samples.ts';
import { describeShared, readShared } from '../shared.ts';

/** A table from its columns. A text lists the cells with ` | ` between them. */
function tableFrom(columns) {
  const cells = Object.values(columns).map((one) =>
    one.split ? one.split('|').map((c) => c.trim()) : one.map(String),
  );
  return {
    objects: cells[0].map((_, i) => `Student ${i + 1}`),
    attributes: Object.keys(columns),
    rows: cells[0].map((_, i) => cells.map((column) => column[i])),
  };
}
const scaled = (columns, ...scales) =>
  applyScaling(tableFrom(columns), { columns: scales.map(readColumnScale) });
const proposed = (...args) =>
  scaled(...args)
    .scaling.columns.map(formatColumnScale)
    .join(' ');
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const size = (text) => text.split('/').reduce((top, bottom) => top / bottom) * 1;

const LADDERS = [
  'Strongly disagree|Disagree|Neither agree nor disagree|Agree|Strongly agree',
  'Strongly disagree|Disagree|Agree|Strongly agree',
  'strongly disagree|disagree|slightly disagree|slightly agree|agree|strongly agree',
  'Strongly Disagree|Disagree|Somewhat Disagree|Neutral|Somewhat Agree|Agree|Strongly Agree',
  'Disagree strongly|Disagree a little|Neutral|Agree a little|Agree strongly',
  'Never|Rarely|Sometimes|Often|Always',
  'Never|Seldom|Occasionally|Frequently|Very frequently',
  'Very dissatisfied|Dissatisfied|Neutral|Satisfied|Very satisfied',
  'Not at all satisfied|Slightly satisfied|Moderately satisfied|Very satisfied|Extremely satisfied',
  'Extremely unlikely|Somewhat unlikely|Neither likely nor unlikely|Somewhat likely|Extremely likely',
  'Poor|Fair|Good|Very good|Excellent',
  'Very poor|Poor|Average|Good|Very good',
  'Not at all tired|Slightly tired|Moderately tired|Very tired|Extremely tired',
  '1 - gar nicht|2 - wenig|3 - teils|4 - ziemlich|5 - völlig',
  '1 = jamais|2|3|4|5|6|7 = toujours',
  'nunca (0)|a veces (1)|a menudo (2)|siempre (3)',
  '1|2|3|4|5',
  '1|2|3|4|5|6|7',
  '1|2|3|4|5|6|7|8|9|10',
  '0|1|2|3|4',
  '-2|-1|0|1|2',
].map((ladder) => ladder.split('|'));

test('a random questionnaire keeps one ladder and all its levels', () => {
  for (let seed = 1; seed <= 420; seed++) {
    const choose = chooser(seed);
    const ladder = LADDERS[seed % LADDERS.length];
    const objects = choose.pick([12, 25, 60]);
    const item = (from, to) =>
      times(objects, (i) =>
        i > 9 && choose.below(12) === 0
          ? choose.pick(['', 'NA', "Don't know"])
          : ladder[from + ((i < 10 ? i : choose.below(99)) % (to - from + 1))],
      );
    const items = times(1 + choose.below(5), () => {
      const from = choose.below(ladder.length);
      return item(from, from + choose.below(ladder.length - from));
    });
    items.splice(choose.below(items.length), 0, item(0, ladder.length - 1));
    const source = tableFrom(Object.fromEntries(items.map((cells, i) => [`Q${i + 1}`, cells])));
    const { table, scaling } = applyScaling(source);
    const note = `seed ${seed}: ${scaling.columns.map(formatColumnScale).join(' ')}`;
    expect(table.attributes, note).toEqual(source.attributes);
    const degrees = ladder.map((level) => [
      ...new Set(source.rows.flatMap((row, x) => table.rows[x].filter((_, y) => row[y] === level))),
    ]);
    expect(
      degrees.map(({ length }) => length),
      note,
    ).toEqual(ladder.map(() => 1));
    const sizes = degrees.flat().map(size);
    expect([sizes[0], sizes.at(-1)], note).toEqual([0, 1]);
    expect(
      sizes.slice(1).every((degree, i) => degree > sizes[i]),
      note,
    ).toBe(true);
  }
});

test.each([
  [
    { a: 'Agree | Strongly agree' },
    'a=rating:"Strongly disagree",Disagree,Neutral,Agree,"Strongly agree"',
  ],
  [{ a: 'often | never' }, 'a=rating:never,rarely,sometimes,often,always'],
  [{ a: '25-34 | 65+ | Under 18 | 18-24' }, 'a=rating:"Under 18",18-24,25-34,65+'],
  [{ a: '2 weeks | 1 month | 3 days' }, 'a=nominal:"2 weeks","1 month","3 days"'],
  [{ a: "yes | no | Don't know" }, 'a=as-is'],
  [
    { a: '1 | 3 | 5', gender: '1 | 2 | 1', b: '0 | 1 | 1' },
    'a=range:1..5 gender=nominal:1,2 b=rating:0,1',
  ],
  [
    { a: '1 | 3 | 5', b: '5 | 4 | 4', c: '0 | 7 | 10' },
    'a=rating:1,2,3,4,5 b=rating:1,2,3,4,5 c=range:0..10',
  ],
  [{ a: '0.5 | 3 | 5', b: '4 | 4.5 | 4' }, 'a=range:0.5..5 b=range:0.5..5'],
  [{ a: 'Tea, Milk | Milk | Milk, Rum (dark, light)' }, 'a=choices:Tea,Milk,"Rum (dark, light)"'],
  [{ a: 'Oslo, Norway | Bergen, Norway | Lund, Sweden' }, expect.stringMatching(/^a=nominal/)],
  [{ a: '2024-01-05 09:00 | 2024-01-06 17:30', b: '1/5/2024 | 2/6/2024' }, 'a=skip b=skip'],
  [
    { user_id: '7 | 3 | 9', store_id: '3 | 4 | 3', a: ' | | ' },
    'user_id=skip store_id=nominal:3,4 a=skip',
  ],
  [{ a: 'positive | negative', b: 'good | bad' }, 'a=nominal:positive,negative b=rating:bad,good'],
  [{ a: times(40, (i) => (i % 3 ? 'good' : 'bad')) }, 'a=nominal:bad,good'],
  [{ a: times(200, (i) => `town ${i % 70}`) }, 'a=skip'],
  [
    { a: '1 | 2 | 3', b: 'Yes | No | yes', c: 'x | | x' },
    'a=range:1..3 b=rating:No,Yes c=rating:"",x',
  ],
  [{ a: '20 | - | 40 | 60' }, 'a=fuzzy:20,40,60'],
  [{ a: times(40, (i) => (1.2 ** i).toFixed(1)).reverse() }, 'a=cuts:5,20,100,400'],
])('columns %# become what they should', (columns, expected) => {
  expect(proposed(columns)).toEqual(expected);
});

test('two batteries of items keep their own ladders', () => {
  const item = (top) => times(40, (i) => 1 + (i % top));
  const columns = { a: item(5), b: item(5), c: item(5), d: item(7), e: item(7), f: item(7) };
  expect(proposed(columns)).toMatch(/^(.=rating:1,2,3,4,5 ){3}(.=rating:1,2,3,4,5,6,7 ?){3}$/);
});

test('one column of other words is put in order, and the rest follow', () => {
  const columns = { a: 'nie | oft | selten', b: 'oft | selten | nie', c: 'oft | oft | selten' };
  expect(scaled(columns).notices[0]).toMatch(/"a" and "b" hold the same words/);
  expect(scaled(columns, 'a=rating:nie,selten,oft,immer').table.rows[0]).toEqual([
    '0',
    '2/3',
    '2/3',
  ]);
});

test('an opposite is 1 minus the degree, and 0 for a missing cell', () => {
  const { table } = scaled({ a: '1 | 2 | 5 | NA', b: 'x | | x | ' }, '*=opposite');
  expect(table.attributes).toEqual(['a', 'not a', 'b', 'not b']);
  expect(table.rows.map(String)).toEqual(['0,1,1,0', '0.25,0.75,0,1', '1,0,1,0', '0,0,0,1']);
});

test('choices that two columns share are named with their columns', () => {
  const { table } = scaled({ a: ['x;y', 'x', 'y'], b: ['x;z', 'z', 'x'] });
  expect(table.attributes).toEqual(['a: x', 'a: y', 'b: x', 'b: z']);
});

test.each([
  ['0.02 | 0.09 | 0.05', 'a=range:0..1', /"a" is flattened/],
  ['7 | 9 | 13 | 26 | 31 | 600', 'a=fuzzy', /"a" is nearly flattened/],
  ['p;q | q;r', 'a=choices:p,q', /also lists "r"/],
])('%s under %s gets a notice', (a, scale, notice) => {
  expect(scaled({ a }, scale).notices[0]).toMatch(notice);
});

test('a slip that takes a column off its ladder is named', () => {
  const { notices } = scaled({ a: 'Agree | Disagree | Neutral', b: 'Agree | Agre | Neutral' });
  expect(notices[0]).toMatch(/"b" is no rating because of "Agre"/);
});

test('a kind without values takes those of its own column', () => {
  const columns = {
    a: 'Agree | Strongly agree | Agree',
    b: 'Disagree | Agree | Neutral',
    c: '7 | 9 | 600',
  };
  const { scaling, notices } = scaled(columns, 'a=rating', 'b=skip', 'c=fuzzy');
  expect(scaling.columns.map(({ values }) => values?.join())).toEqual([
    'Agree,Strongly agree',
    undefined,
    '7,303.5,600',
  ]);
  expect(notices[0]).toMatch(/"a" is rated without "Strongly disagree"/);
});

test('only the columns in use have missing cells, and an unticked box is none', () => {
  const table = tableFrom({
    a: '1 | 3 | | 5',
    b: 'NA | 1 | 2 | 3',
    c: ['p;q', '', 'p', 'q'],
    d: 'x | | | x',
  });
  const under = (missing) => applyScaling(table, { missing, columns: [readColumnScale('b=skip')] });
  expect(under('skip').table.objects).toEqual(['Student 1', 'Student 2', 'Student 4']);
  expect(faultOf(() => under('refuse')).place).toMatchObject({ object: 2, attribute: 0 });
});

test('a proposal never fails on its own table, and gives the same once it is written out', () => {
  const pools = [
    ['1', '2', '5', '10', '0', '-3', '2.0'],
    ['0.5', '1/3', '0.3333', '1e-300', '1e300', '50%', '-0', '1,5', '12345678901234567890123'],
    ['x', 'y', 'n', 'yes', 'No', '-', '.', 't', '+'],
    ['Agree', 'agree ', 'Neutral', 'Undecided', 'low', 'very_low', '4 - Agree', '4', '18-24', '5+'],
    ['a;b', 'b', 'a, b', ';', 'A', 'NA;a', 'b|c', 'low c1'],
    ['', 'NA', '?', "Don't know", 'unknown', '2024-01-05'],
  ];
  for (let seed = 1; seed <= 400; seed++) {
    const choose = chooser(seed);
    const objects = choose.pick([1, 3, 6, 30]);
    const columns = ['c1', 'c2', 'low c1', 'id'].map((name) => {
      const pool = [
        ...choose.pick(pools),
        ...choose.pick([[], [], hostileNames(choose, 2), ...pools]),
      ];
      const some = times(1 + choose.below(9), () => choose.pick(pool));
      return [name, times(objects, () => choose.pick(some))];
    });
    const source = tableFrom(Object.fromEntries(columns));
    const { table, scaling } = applyScaling(source);
    const written = scaling.columns.map(formatColumnScale).map(readColumnScale);
    expect(applyScaling(source, { ...scaling, columns: written }).table, `seed ${seed}`).toEqual(
      table,
    );
  }
});

describeShared('real data', () => {
  test.each(['iris', 'penguins', 'pima', 'bfi'])(
    '%s has no level merged and no column flattened',
    (name) => {
      const source = readTable(readShared(`data/${name}.csv`), { raw: true }).table;
      const { table, sources, notices } = applyScaling(source);
      expect(notices.filter((notice) => !notice.startsWith('Gave degree 0'))).toEqual([]);
      for (const [y, column] of source.attributes.entries()) {
        const known = source.rows.flatMap((row, x) => (isMissingCell(row[y]) ? [] : x));
        const values = new Set(known.map((x) => source.rows[x][y])).size;
        const counts = new Map();
        for (const x of known) {
          const row = table.rows[x].filter((_, at) => sources[at] === y).join();
          counts.set(row, (counts.get(row) ?? 0) + 1);
        }
        expect(counts.size, column).toBe(values > 7 ? 5 : values);
        if (values > 7)
          expect(Math.max(...counts.values()) / known.length, column).toBeLessThan(0.5);
      }
    },
  );
});
