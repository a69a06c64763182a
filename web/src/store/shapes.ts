// Tests of the shape of JSON that comes from a file or a link.
import { isObject } from '../../../wasm/src/internal.ts';

export type Fields = Readonly<Record<string, unknown>>;

export const fieldsOf = (value: unknown): Fields => (isObject(value) ? value : {});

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

export interface Shape<State> {
  readonly initial: State;
  readonly tests: { readonly [Field in keyof State]-?: Test };
}

/** A field that fails its test has its initial value. */
export function checked<State extends object>(
  { initial, tests }: Shape<State>,
  stored: unknown,
): State {
  const fitting = Object.entries(fieldsOf(stored)).filter(
    ([field, value]) => Object.hasOwn(tests, field) && tests[field as keyof State](value),
  );
  return { ...initial, ...Object.fromEntries(fitting) };
}
