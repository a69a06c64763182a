// Tests of the shape of JSON that comes from a file or a link.
import { isObject } from '../../../../wasm/src/input/json.ts';

export type Test = (value: unknown) => boolean;

export const isText: Test = (value) => typeof value === 'string';
export const isFlag: Test = (value) => typeof value === 'boolean';
export const isCount: Test = (value) => Number.isSafeInteger(value) && (value as number) >= 0;

export const oneOf =
  (choices: readonly unknown[]): Test =>
  (value) =>
    choices.includes(value);

export const either =
  (...tests: Test[]): Test =>
  (value) =>
    tests.some((test) => test(value));

export const optional = (test: Test): Test => either(oneOf([undefined]), test);

export const listOf =
  (test: Test, length?: number): Test =>
  (value) =>
    Array.isArray(value) && value.length === (length ?? value.length) && value.every(test);

export const shaped =
  (fields: Readonly<Record<string, Test>>): Test =>
  (value) =>
    isObject(value) && Object.entries(fields).every(([key, test]) => test(value[key]));
