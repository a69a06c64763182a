// Tables as every measured program takes them: indexes into an equidistant chain.
import type { Table } from '../../wasm/src/model/values.ts';

export interface Matrix {
  readonly degrees: number;
  readonly rows: readonly (readonly number[])[];
}

/** A line `objects attributes`, then the indexes row by row. */
export function matrixText({ rows }: Matrix): string {
  const lines = [[rows.length, rows[0]?.length ?? 0], ...rows];
  return `${lines.map((line) => line.join(' ')).join('\n')}\n`;
}

export function tableOf({ degrees, rows }: Matrix): Table {
  const names = Array.from({ length: degrees }, (_, index) => `${index}/${degrees - 1}`);
  return {
    objects: rows.map((_, index) => `x${index + 1}`),
    attributes: (rows[0] ?? []).map((_, index) => `y${index + 1}`),
    rows: rows.map((row) => row.map((index) => names[index] ?? '')),
  };
}

/** Draws whole numbers below a bound, by the Lehmer generator with multiplier 48,271. */
export function seeded(seed: number): (bound: number) => number {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  const draw = (bound: number): number => {
    state = (state * 48_271) % modulus;
    return Math.floor((state / modulus) * bound);
  };
  // The first draws from a small seed are small.
  for (let skipped = 0; skipped < 4; skipped++) draw(1);
  return draw;
}

/** A cell is above 0 in `percent` of the cases, and then takes each such degree with one chance. */
export function sparse(
  objects: number,
  attributes: number,
  degrees: number,
  percent: number,
): Matrix {
  const draw = seeded(1);
  const cell = (): number => (draw(100) < percent ? 1 + draw(degrees - 1) : 0);
  const row = (): number[] => Array.from({ length: attributes }, cell);
  return { degrees, rows: Array.from({ length: objects }, row) };
}

/** Every cell takes each degree with the same chance. */
export function uniform(objects: number, attributes: number, degrees: number, seed = 1): Matrix {
  const draw = seeded(seed);
  const row = (): number[] => Array.from({ length: attributes }, () => draw(degrees));
  return { degrees, rows: Array.from({ length: objects }, row) };
}
