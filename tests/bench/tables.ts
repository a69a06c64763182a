// The tables that are measured: generated ones, and those of a folder with an INDEX.tsv.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { resolveScale } from '../../wasm/src/degrees/scale.ts';
import { type LogicName, readTable } from '../../wasm/src/index.ts';
import { type Matrix, sparse, uniform } from './matrix.ts';

export interface Setting {
  readonly name: string;
  readonly logic: LogicName;
  readonly hedge: 'identity' | 'globalization';
}

export const GLOBALIZATION: Setting = {
  name: 'globalization',
  logic: 'lukasiewicz',
  hedge: 'globalization',
};
export const GODEL: Setting = { name: 'Gödel', logic: 'godel', hedge: 'identity' };
export const LUKASIEWICZ: Setting = {
  name: 'Łukasiewicz',
  logic: 'lukasiewicz',
  hedge: 'identity',
};
export const NILPOTENT: Setting = {
  name: 'nilpotent minimum',
  logic: 'nilpotent-minimum',
  hedge: 'identity',
};

export interface Sample {
  readonly name: string;
  readonly matrix: Matrix;
  /** Its file, and its line of INDEX.tsv by column. Generated tables have neither. */
  readonly path?: string;
  readonly index?: ReadonlyMap<string, string>;
}

export function generated(objects: number, attributes: number, degrees: number): Sample {
  const name = `generated ${objects}×${attributes}, ${degrees} degrees`;
  return { name, matrix: uniform(objects, attributes, degrees) };
}

export function generatedSparse(...shape: Parameters<typeof sparse>): Sample {
  const [objects, attributes, degrees, percent] = shape;
  const name = `generated ${objects}×${attributes}, ${degrees} degrees, ${percent}% filled`;
  return { name, matrix: sparse(...shape) };
}

export function readMatrix(path: string, degrees: number): Matrix {
  const { rows } = readTable(readFileSync(path)).table;
  const scale = resolveScale({ degrees }, new Set(rows.flat()));
  const indexOf = (cell: string): number => {
    const index = scale.indexOf(cell);
    if (index === undefined) throw new Error(`${path}: ${scale.problemWith(cell)}`);
    return index;
  };
  return { degrees, rows: rows.map((row) => row.map(indexOf)) };
}

export function samplesIn(folder: string): Sample[] {
  const path = join(folder, 'INDEX.tsv');
  if (!existsSync(path)) return [];
  const lines = readFileSync(path, 'utf8').trim().split(/\r?\n/);
  const [columns = [], ...rows] = lines.map((line) => line.split('\t'));
  return rows.map((cells) => {
    const index = new Map(columns.map((column, at) => [column, cells[at] ?? '']));
    const name = index.get('file') ?? '';
    const path = join(folder, name);
    return { name, path, index, matrix: readMatrix(path, Number(index.get('degrees'))) };
  });
}

export function bestKnownSize({ index }: Sample, setting: Setting): number | undefined {
  const column = `rules: ${setting.name}${setting === GLOBALIZATION ? '' : ', best known'}`;
  return Number(index?.get(column)) || undefined;
}

/** Proved in docs/minimal.md. The index has only what a prototype found. */
const LEAST_UNDER_GODEL = new Map([
  ['uniform-5x10-L11.csv', 66],
  ['uniform-10x10-L11.csv', 223],
  ['uniform-8x20-L11.csv', 725],
  ['uniform-20x10-L5.csv', 325],
  ['uniform-30x15-L5.csv', 4222],
  ['uniform-100x12-L5.csv', 10_663],
  ['sparse-20x50-L5.csv', 1112],
  ['cobre32.csv', 857],
]);

/** Under globalization and Łukasiewicz logic every witnessed base has the least size. */
export function provedSize(sample: Sample, setting: Setting): number | undefined {
  return setting === GODEL ? LEAST_UNDER_GODEL.get(sample.name) : bestKnownSize(sample, setting);
}

/** The index knows no base of it. */
export function isFrontier(sample: Sample): boolean {
  return sample.index !== undefined && bestKnownSize(sample, GLOBALIZATION) === undefined;
}

/** The index records that fcaR did not finish it within a minute. */
export function defeatsFcar({ index }: Sample, setting: Setting): boolean {
  return index?.get(`fcaR seconds: ${setting.name}`)?.startsWith('over') ?? false;
}
