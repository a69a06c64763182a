import { expect, test } from 'vitest';
import { keysOf, parseJson } from '../../../wasm/src/input/json.ts';

test.each([
  ['\\', '\r'],
  ['a\\', 'a"'],
  ['a\\n', 'a\nb'],
  ['\ue0000', '\n'],
  ['__proto__', '\t'],
])('the key %j is not taken for the later key %j', (first, second) => {
  const objects = [first, second].map((key) => `{"x": 1, ${JSON.stringify(key)}: {"7": 2}}`);
  expect(parseJson(`[${objects}]`).map(Object.entries)).toEqual(
    [first, second].map((key) => [
      ['x', 1],
      [key, { 7: 2 }],
    ]),
  );
});

test('keys with escapes keep their written order, and their objects theirs', () => {
  const json = parseJson('{"caf\\u00e9": {"b": 0, "\\u0031": 0, "a": 0}}');
  expect(keysOf(json.café)).toEqual(['b', '1', 'a']);
});
