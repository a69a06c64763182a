// A view's state comes back from files and links, where it can be anything.

export type Fields = Readonly<Record<string, unknown>>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {});

export const listOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);

export const textOf = (value: unknown, otherwise = ''): string =>
  typeof value === 'string' ? value : otherwise;

export const oneOf = <Value>(value: unknown, choices: readonly Value[], otherwise: Value): Value =>
  choices.includes(value as Value) ? (value as Value) : otherwise;
