import { describe, expect, test } from 'vitest';
import { formatRule, identify, readRule, readTheory } from '../../../wasm/src/formats/index.ts';
import { formatSentence } from '../../../wasm/src/formats/sentences/sentence.ts';
import { wordsLines } from '../../../wasm/src/formats/sentences/write-words.ts';
import { chooser, diamond, faultOf, hostileNames } from './samples.ts';

const cars = ['cheap', 'fast', 'green', 'roomy', 'safe'];
const all = (names, top = '1') => Object.fromEntries(names.map((name) => [name, top]));
const read = (text, options?) => formatRule(readRule(text, options));

describe('writing', () => {
  test.each([
    ['{cheap} => {cheap, 0.75/green}', 'If fully cheap, then at least 0.75 green'],
    ['{safe, cheap, fast} => {green}', 'If cheap, fast and safe, then green'],
    ['{} => {(1/3)/safe}', 'Always at least 1/3 safe'],
    ['{cheap} => {cheap}', 'If cheap, then nothing more'],
    ['{cheap} => {cheap, fast, green, roomy, safe}', 'If cheap, then everything'],
    ['{"salt and pepper"} => {"3 legs"}', 'If "salt and pepper", then 3 legs'],
  ])('%s', (rule, sentence) => {
    expect(formatSentence(readRule(rule), { attributes: cars })).toBe(sentence);
  });

  test('on the page a graded logic always says "fully", and in released output only beside a part', () => {
    const rule = readRule('{cheap} => {fast}');
    const said = (degrees, onPage) => formatSentence(rule, { attributes: cars, degrees, onPage });
    expect(said(['0', '0.5', '1'], true)).toBe('If fully cheap, then fully fast');
    expect(said(['0', '1'], true)).toBe('If cheap, then fast');
    expect(said(['0', '0.5', '1'], false)).toBe('If cheap, then fast');
  });

  test('on the page the empty rule has a sentence of its own, which reads back', () => {
    const empty = readRule('{} => {}');
    const text = formatSentence(empty, { attributes: cars, onPage: true });
    expect(text).toBe('Nothing is given, and nothing follows');
    expect(readTheory(`1. ${text}.  # so\nAlways safe`).theory.rules).toEqual([
      empty,
      readRule('{} => {safe}'),
    ]);
    expect(formatSentence(empty, { attributes: cars })).toBe('Always nothing more');
  });

  test('"No object has" is said only where the rule says no more', () => {
    const rule = { antecedent: { cheap: '1', fast: '1' }, consequent: all(cars) };
    const unmet = (terms) => formatSentence(rule, { attributes: cars, ...terms }, true);
    for (const terms of [
      { hedge: 'globalization' },
      { hedge: ['0', '1'] },
      { degrees: ['0', '1'] },
    ])
      expect(unmet(terms)).toBe('No object has cheap and fast');
    expect(unmet({ degrees: ['0', '0.5', '1'] })).toBe('If cheap and fast, then everything');
  });
});

describe('reading', () => {
  test.each([
    ['If fully cheap, then at least 0.75 green', '{cheap} => {0.75/green}'],
    ['if cheap and fast then green', '{cheap, fast} => {green}'],
    ['12. If cheap, fast, and safe, then green.  # 3 objects', '{cheap, fast, safe} => {green}'],
    ['Rule 2: if at least 0,5 cheap then at least 50 % safe', '{0.5/cheap} => {"50 %"/safe}'],
    ['if 0.5 cheap then 1/2 safe', '{0.5/cheap} => {(1/2)/safe}'],
    ['If\u00a0cheap,\n  then  "green"', '{cheap} => {green}'],
    ['always safe', '{} => {safe}'],
    ['If safe, then nothing more', '{safe} => {}'],
    ['if at least 0.25 safe and at least 0.5 safe then fast', '{0.5/safe} => {fast}'],
  ])('%s', (text, rule) => {
    expect(read(text)).toBe(rule);
    expect(read(text.toUpperCase(), { attributes: cars })).toBe(rule);
  });

  test('"everything" is the attributes given, listed anywhere, or else named, with a notice', () => {
    for (const text of ['If safe, then everything', 'No object has safe', '{safe} ⇒ everything'])
      expect(readRule(text, { attributes: cars }).consequent).toEqual(all(cars));
    const listed = readTheory('No object has A\nattributes: a, b');
    expect(listed.theory.rules).toEqual([{ antecedent: all(['a']), consequent: all(['a', 'b']) }]);
    const named = readTheory('No object has a; b -> c; if B then a');
    expect(named.theory.rules[0].consequent).toEqual(all(['a', 'b', 'c']));
    expect(named.notices).toEqual([expect.stringContaining('the 3 attributes named here')]);
    expect(faultOf(() => readRule('No object has a')).message).toMatch(/needs a list/);
  });

  test('against a table, a then-part includes its if-part, as in the base that was printed', () => {
    const text = 'If fully cheap and at least 0.5 safe, then at least 0.5 cheap and fully safe';
    const [rule] = readTheory(text, { attributes: cars }).theory.rules;
    expect(formatRule(rule)).toBe('{cheap, 0.5/safe} => {cheap, safe}');
  });

  test('known odd names need no quotes', () => {
    const attributes = ['salt and pepper', 'now, then', 'C#', '5" disk', 'at least 3', 'etc.'];
    expect(
      readRule('If salt and pepper, now, then and C#, then 5" disk, at least 3 and etc.', {
        attributes,
      }),
    ).toEqual({ antecedent: all(attributes.slice(0, 3)), consequent: all(attributes.slice(3)) });
  });

  test('named degrees, of one word or several', () => {
    const degrees = ['no', 'so so', 'Yes'];
    const logic = {
      degrees,
      multiplication: [0, 1, 2].map((a) => [0, 1, 2].map((b) => degrees[Math.min(a, b)])),
    };
    expect(
      readRule('if at least SO SO p then at least yes q and r', { logic, attributes: [...'pqr'] }),
    ).toEqual({
      antecedent: { p: 'so so' },
      consequent: all(['q', 'r'], 'Yes'),
    });
  });

  test('a line with an arrow is notation, whatever it starts with', () => {
    expect(read('if a then b => always c')).toBe('{"if a then b"} => {"always c"}');
    expect(read('always a, # so\n  b -> c')).toBe('{"always a", b} => {c}');
    expect(read('a => everything')).toBe('{a} => {everything}');
  });

  test.each([
    [
      'If cheap, then at least 0.5 gren',
      29,
      '"gren" is not among the attributes; the nearest is "green"',
    ],
    ['If cheap fast then green', 4, 'the nearest are "cheap", "fast"'],
    ['If cheap and fast', 18, 'expected "then"'],
    ['If cheap, then', 15, 'expected an attribute'],
    ['If cheap or fast, then green', 4, 'not "or"'],
    ['If cheap then fast then green', 25, 'one "then"'],
    ['If at most 0.5 cheap, then green', 4, 'not "at most"'],
    ['If at least 7 cheap, then green', 4, '"7" is not a degree'],
    ['If cheap, then safe and 12 more', 25, 'cut short'],
  ])('a fault has its place: %s', (text, column, problem) => {
    const fault = faultOf(() =>
      readTheory(`always safe\n${text}`, { attributes: cars, logic: 'godel' }),
    );
    expect(fault.place).toEqual({ line: 2, column });
    expect(fault.message).toContain(problem);
  });

  test('a fault in a file of a guessed encoding tells of the guess', () => {
    const bytes = Uint8Array.from([
      ...Buffer.from('If cheap '),
      0xa1,
      0xdd,
      ...Buffer.from(' 3, then safe'),
    ]);
    expect(faultOf(() => readTheory(bytes, { attributes: cars })).message).toContain(
      'Windows-1252',
    );
  });

  test('a file of sentences is told from a table', () => {
    expect(identify('If a, then b\nAlways c\n')).toBe('rules');
    expect(identify('"If yes, then why?",age\nno,3\n')).toBe('table');
    expect(identify('Always late,tired\n1,0\n')).toBe('table');
  });
});

const WORDS = [
  ...'and then or if If always everything fully a A ß SS 3 0.5 1/2 50% , . is ≥ not'.split(' '),
  ...['at least', 'nothing more', '2 more', 'No object has', 'attributes:'],
];
const LOGICS = [
  { degrees: ['0', '1'] },
  { degrees: ['0', '0.25', '0.5', '0.75', '1'], logic: 'godel' },
  { degrees: ['0', '1/3', '2/3', '1'], logic: 'lukasiewicz' },
  { degrees: diamond.degrees, logic: diamond },
  ...[['none', 'so so', 'and', 'a, b', '(c)', 'all']].map((degrees) => ({
    degrees,
    logic: {
      degrees,
      multiplication: degrees.map((_, a) => degrees.map((_, b) => degrees[Math.min(a, b)])),
    },
  })),
];

test.each([false, true])('every sentence reads back as its rule; on the page: %s', (onPage) => {
  for (let seed = 0; seed < 600; seed++) {
    const choose = chooser(seed);
    const { below, pick } = choose;
    const wordy = () =>
      Array.from({ length: 1 + below(3) }, () => pick(WORDS)).join(pick([' ', ' ', '']));
    const names = [
      ...hostileNames(choose, below(4)),
      ...Array.from({ length: 1 + below(5) }, wordy),
    ];
    const attributes = [...new Set(names)];
    const { degrees, logic } = pick(LOGICS);
    const top = degrees.at(-1);
    const set = () =>
      Object.fromEntries(
        attributes.filter(() => below(3) === 0).map((name) => [name, pick(degrees.slice(1))]),
      );
    const higher = (a, b) => (degrees.indexOf(a) > degrees.indexOf(b) ? a : b);
    const rules = Array.from({ length: 4 }, () => {
      const antecedent = set();
      return {
        antecedent,
        consequent: below(4)
          ? Object.fromEntries(
              Object.entries({ ...antecedent, ...set() }).map(([name, degree]) => [
                name,
                higher(degree, Object.hasOwn(antecedent, name) ? antecedent[name] : degree),
              ]),
            )
          : all(attributes, top),
      };
    });
    const unmet = (index) =>
      attributes.every((name) => rules[index].consequent[name] === top) && index < 2;
    const terms = { attributes, degrees, hedge: 'globalization', onPage };
    const joined = ({ antecedent, consequent }) => ({
      antecedent,
      consequent: { ...antecedent, ...consequent },
    });

    rules.forEach((rule, index) => {
      const text = formatSentence(rule, terms, unmet(index));
      expect(joined(readRule(text, { attributes, logic })), text).toEqual(rule);
      if (/^No object|everything$/.test(text)) return;
      expect(joined(readRule(text, { logic })), text).toEqual(rule);
    });
    const file = [
      ...wordsLines({ ...terms, rules }, { ...terms, unmet, comment: () => 'a => b' }),
    ].join('');
    expect(readTheory(file, { logic }).theory, file).toEqual({ attributes, rules });
    expect(identify(file), file).toBe('rules');
  }
});
