import { describe, expect, test } from 'vitest';
import { load, readRule, readSet, readTheory } from '../../../wasm/src/index.ts';
import { faultOf, tableOf } from '../formats/samples.ts';

const gradus = await load();
const theory = (text) => readTheory(text).theory;
const rules = (text) => theory(text).rules;
const godel = { logic: 'godel' };
const example1 = theory('{0.5/p} => {0.5/p, 0.5/q, r}; {p} => {p, q, r}');

describe('reduce', () => {
  test('has work left on the unreduced theory of a table', () => {
    const table = {
      objects: ['x', 'y', 'z'],
      attributes: ['a', 'b', 'c', 'd'],
      rows: [
        ['1', '1', '1', '1'],
        ['1', '1', '0', '0'],
        ['0', '1', '0', '0'],
      ],
    };
    const base = gradus.base(table);
    const start = gradus.unreducedTheory(table, base.rules);
    expect(start.rules).toEqual(rules('a -> b; {} -> b; c -> a, b, d; d -> a, b, c'));
    expect(gradus.reduce(start).rules).toHaveLength(base.rules.length);
  });

  test('traces saturation, removals and steps, and ends as it does without a trace', () => {
    const given = theory('a -> b; a -> c; b -> c; a, d -> e');
    const { rules: result, saturated, removals, steps } = gradus.reduce(given, { trace: true });
    expect(saturated).toEqual(
      rules('a -> a, b, c; a -> a, b, c; b -> b, c; a, d -> a, b, c, d, e'),
    );
    expect(removals).toEqual([{ rule: 0, because: [1] }]);
    expect(steps).toEqual([
      {
        rule: 2,
        using: 0,
        subsethood: '1',
        firing: '1',
        absorbed: readSet('a, b, c'),
        before: readSet('a, d'),
        after: readSet('a, b, c, d'),
      },
    ]);
    expect(result).toEqual(gradus.reduce(given).rules);
    expect(gradus.reduce(given)).not.toHaveProperty('steps');
  });

  test('traces a theory without rules, and one with only trivial ones', () => {
    const empty = { attributes: [], rules: [] };
    expect(gradus.reduce(empty, { trace: true })).toMatchObject({ rules: [], steps: [] });
    expect(gradus.reduce(theory('a -> a'), { trace: true })).toMatchObject({
      rules: [],
      removals: [{ rule: 0, because: [] }],
    });
  });

  test('gives the trace beside a minimal theory', () => {
    const result = gradus.reduce(example1, { ...godel, trace: true, minimal: true });
    expect(result).toMatchObject({ minimal: true, lowerBound: 2, steps: [{ rule: 0, using: 1 }] });
  });

  test('lets a student take the other step of Example 1', () => {
    const { steps, more } = gradus.nextSteps(example1, godel);
    expect([steps.map(({ rule }) => rule), more]).toEqual([[0, 1], false]);
    const taken = example1.rules.with(1, { ...example1.rules[1], antecedent: steps[1].after });
    expect(gradus.equivalence(example1, { ...example1, rules: taken }, godel).equivalent).toBe(
      true,
    );
  });

  test('lists at most a thousand steps', () => {
    const many = theory(Array.from({ length: 40 }, (_, i) => `a -> b${i}`).join(';'));
    expect(gradus.nextSteps(many)).toMatchObject({ steps: { length: 1000 }, more: true });
  });

  test('shows a model of the simultaneous result that breaks Example 1', () => {
    const older = gradus.reduceSimultaneously(example1, godel);
    const { set, rule, evaluation } = older.countermodel;
    expect(older.equivalent).toBe(false);
    expect(gradus.truthInSet(older, set, godel).degree).toBe('1');
    expect(gradus.truthInSet(example1, set, godel).evaluations[rule]).toEqual(evaluation);
    expect(evaluation.truth).toBe('0');
    expect(gradus.reduceSimultaneously(example1, { hedge: 'globalization' }).equivalent).toBe(true);
  });
});

describe('entailment', () => {
  test('gives only the rules that are needed', () => {
    const found = gradus.entails(theory('a -> x; b -> c; a -> b'), readRule('a -> c'));
    expect(found).toMatchObject({
      degree: '1',
      follows: true,
      chain: [{ using: 2 }, { using: 1 }],
    });
    expect(found.leastModel).toEqual(readSet('a, b, c, x'));
    expect(found).not.toHaveProperty('countermodel');
  });

  test("takes the question's degrees and attributes into account", () => {
    expect(gradus.entails(theory('a -> b'), readRule('{0.75/a, z} => {b}'))).toMatchObject({
      attributes: ['a', 'b', 'z'],
      degree: '0.75',
      follows: false,
      countermodel: { set: readSet('0.75/a, 0.75/b, z'), evaluation: { truth: '0.75' } },
    });
  });

  test('keeps an attribute called __proto__', () => {
    const { leastModel } = gradus.leastModel(theory('a -> __proto__'), { a: '1' });
    expect(Object.keys(leastModel)).toEqual(['a', '__proto__']);
  });

  test('compares theories on different attributes in both directions', () => {
    const found = gradus.equivalence(theory('a -> b'), theory('c -> a; a -> b'));
    expect(found).toMatchObject({ equivalent: false, breaksSecond: { rule: 0, set: { c: '1' } } });
    expect(found).not.toHaveProperty('breaksFirst');
  });

  test('refuses what is no rule, and what is no degree', () => {
    expect(faultOf(() => gradus.entails(example1, 'p -> q')).code).toBe('input');
    expect(faultOf(() => gradus.leastModel(example1, { p: '2' })).message).toContain('"p"');
  });
});

describe('check', () => {
  const table = tableOf('a b c', 'x 1 1 0', 'y 0 1 0', 'z 0 0 1', 'w 0 0 0');
  const check = (text) => gradus.check(table, rules(text));

  test('counts a repeated rule once', () => {
    expect(check('a -> a, b; b, c -> a, b, c; a -> b, a')).toMatchObject({
      complete: true,
      nonRedundant: true,
      witnessed: true,
      evidence: { broken: [], missing: [], redundant: [], unsaturated: [], unwitnessed: [] },
    });
  });

  test('calls rules that say too much neither sound nor complete', () => {
    expect(check('a -> b; b -> a')).toMatchObject({
      sound: false,
      everyTrueRuleFollows: true,
      complete: false,
      evidence: { broken: [{ rule: 1, object: 1, evaluation: { truth: '0' } }] },
    });
    expect(check('b -> a')).toMatchObject({ everyTrueRuleFollows: false, complete: false });
  });

  test('gives evidence for each other fault', () => {
    expect(check('a -> b; a, c -> a, b, c').evidence).toMatchObject({
      missing: [{ rule: readRule('b, c -> a, b, c'), countermodel: { set: readSet('b, c') } }],
      redundant: [{ rule: 1, because: [0] }],
      unsaturated: [{ rule: 0, saturated: readSet('a, b') }],
      unwitnessed: [{ rule: 1, using: 0, after: readSet('a, b, c') }],
    });
  });

  test('names an attribute that the table lacks', () => {
    expect(faultOf(() => check('a -> b; a -> q'))).toMatchObject({
      code: 'input',
      place: { rule: 1 },
    });
  });
});

describe('exploration', () => {
  const semantics = { degrees: 3, hedge: 'identity' };
  const domain = tableOf('p q r', 'x 1 0.5 0', 'y 0 0 0.5', 'z 0.5 1 1');
  const setOf = (row) => Object.fromEntries(row.map((degree, y) => [domain.attributes[y], degree]));

  test('goes from no objects to the base of the domain', () => {
    const examples = { objects: [], attributes: domain.attributes, rows: [] };
    const accepted = { attributes: domain.attributes, rules: [] };
    const explore = () => gradus.explore(examples, accepted.rules, semantics);
    for (let state = explore(); !state.done; state = explore()) {
      const refutes = (row) =>
        gradus.checkCounterexample(accepted, state.question, setOf(row), semantics).valid;
      const row = domain.rows.find(refutes);
      if (row) {
        examples.objects.push('example');
        examples.rows.push(row);
      } else accepted.rules.push(state.question);
    }
    expect(explore().rules).toEqual(gradus.base(domain, semantics).rules);
    expect(gradus.check(domain, accepted.rules, semantics).complete).toBe(true);
  });

  test('says why an object is no counterexample', () => {
    const judge = (text) =>
      gradus.checkCounterexample(
        theory('attributes: p, q, r\np -> q'),
        readRule('p -> r'),
        readSet(text),
      );
    expect(judge('p, q')).toMatchObject({ valid: true, question: { truth: '0' }, conflicts: [] });
    expect(judge('q')).toMatchObject({ valid: false, breaksQuestion: false });
    expect(judge('p, 0.5/q')).toMatchObject({
      valid: false,
      breaksQuestion: true,
      conflicts: [{ rule: 0, evaluation: { truth: '0.5' } }],
    });
  });

  test('refuses examples that contradict an accepted rule', () => {
    const fault = faultOf(() => gradus.explore(domain, rules('p -> p; r -> q')));
    expect(fault).toMatchObject({ code: 'input', place: { object: 1, rule: 1 } });
  });
});

test.each(['godel', 'lukasiewicz'])(
  '%s: a question leaves rounded fractions as they are',
  (logic) => {
    const table = tableOf('p q', 'u 0.33 1', 'v 1 0.67');
    const asked = rules('{} => {(1/3)/p}; {} => {0.2/q}');
    expect(gradus.check(table, asked, { logic }).sound).toBe(true);
    expect(gradus.base(table, { logic: 'godel', hedge: ['0', '0.2', '1'] }).degrees).toContain(
      '1/3',
    );
    const fromFcaR = theory('Rule 1: {} -> {p [0.33], q [0.67]}');
    expect(gradus.entails(fromFcaR, readRule('{0.2/q} => {(1/3)/p}'), { logic }).degree).toBe('1');
  },
);
