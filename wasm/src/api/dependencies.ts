import { call } from '../core/call.ts';
import { Codec } from '../core/codec.ts';
import type { Core } from '../core/module.ts';
import type { PackedTable } from '../core/packed.ts';
import { checkTable } from '../core/shapes.ts';
import { optionError } from '../degrees/option-error.ts';
import { resolveScale, type Scale } from '../degrees/scale.ts';
import type {
  DataTable,
  Dependencies,
  DependencyOptions,
  PairOptions,
  PairTable,
  Similarity,
} from '../model/dependencies.ts';
import { GradusError } from '../model/errors.ts';
import type { Degree, Vocabulary } from '../model/values.ts';
import { counted, listed, quoted } from '../model/wording.ts';
import { base } from './base.ts';
import { rowsOf } from './rows.ts';
import { timeLeft } from './settings.ts';
import { badCell, cellText, DataColumn } from './similarity.ts';

const MOST_ROWS = 2000;
const MOST_ROWS_SHOWN = 500;
const MOST_CELLS = 50_000_000;

interface Pairs {
  readonly codec: Codec;
  readonly vocabulary: Vocabulary;
  readonly all: PackedTable;
  readonly distinct: PackedTable;
}

function columnNamed(data: DataTable, option: string, name: string): number {
  const index = data.attributes.indexOf(name);
  if (index >= 0) return index;
  const problem = `there is no column ${quoted(name)}; expected one of ${listed(data.attributes)}`;
  throw optionError(option, `${option}: ${problem}`);
}

/** The columns that become attributes, by index, each with its similarity. */
function comparedColumns(
  data: DataTable,
  given: PairOptions['similarities'],
  rank: number | undefined,
): Map<number, Similarity> {
  if (typeof (given ?? {}) !== 'object' || Array.isArray(given)) {
    throw optionError(
      'similarities',
      `similarities: expected an object by column name, found ${quoted(given)}`,
    );
  }
  const columns = new Map(
    data.attributes.map((_, y): [number, Similarity] => [y, { kind: 'equality' }]),
  );
  for (const [name, similarity] of Object.entries(given ?? {})) {
    const y = columnNamed(data, 'similarities', name);
    if (similarity?.kind === 'ignore') columns.delete(y);
    else columns.set(y, similarity);
  }
  if (rank !== undefined) columns.delete(rank);
  if (columns.size > 0) return columns;
  throw optionError('similarities', 'similarities: no column is left to compare');
}

function packRanks(data: DataTable, attribute: number | undefined, scale: Scale): Uint8Array {
  return Uint8Array.from(data.rows, (row, object) => {
    if (attribute === undefined) return scale.degrees.length - 1;
    const text = cellText(row[attribute]);
    const degree = text === '' ? undefined : scale.indexOf(text);
    if (degree !== undefined) return degree;
    const problem = text === '' ? 'expected a rank, found an empty cell' : scale.problemWith(text);
    throw badCell(data, { object, attribute }, problem);
  });
}

function checkSize(rows: number, columns: number, mostRows: number): void {
  const fitting = Math.min(mostRows, Math.floor(Math.sqrt((2 * MOST_CELLS) / columns)));
  if (rows <= fitting) return;
  const problem = `every two rows are compared, so with ${counted(columns, 'column')} the limit is ${counted(fitting, 'row')}, and the table has ${rows}; use a sample of them`;
  throw new GradusError('too-large', problem);
}

function pairsOf(core: Core, data: DataTable, options: PairOptions, mostRows: number): Pairs {
  checkTable(data);
  const rank = options.rank === undefined ? undefined : columnNamed(data, 'rank', options.rank);
  const compared = comparedColumns(data, options.similarities, rank);
  checkSize(data.rows.length, compared.size, mostRows);
  const columns = Array.from(compared, ([y, similarity]) => new DataColumn(data, y, similarity));
  const ranks = rank === undefined ? [] : data.rows.map((row) => cellText(row[rank]));
  const scale = resolveScale(options, [
    ...ranks,
    ...columns.flatMap((each) => each.wantedDegrees()),
  ]);
  const attributes = Array.from(compared.keys(), (y) => data.attributes[y] as string);
  const codec = new Codec({ ...options, degrees: scale.degrees }, { attributes });
  const tables = call<Pick<Pairs, 'all' | 'distinct'>>(core, codec, 'pairs', {
    ranks: packRanks(data, rank, scale),
    columns: columns.map((column) => column.pack(scale)),
  });
  return { codec, vocabulary: { ...codec.vocabulary, notices: scale.notices }, ...tables };
}

function degreesOf(codec: Codec, { cells, attributes }: PackedTable): Degree[][] {
  return rowsOf(cells, attributes, (index) => codec.degree(index));
}

export function pairTable(core: Core, data: DataTable, options: PairOptions = {}): PairTable {
  const { codec, vocabulary, all } = pairsOf(core, data, options ?? {}, MOST_ROWS_SHOWN);
  const rows = [...data.rows.keys()];
  const pairs = rows.flatMap((s) => rows.slice(s + 1).map((t) => [s, t] as const));
  const objects = pairs.map(([s, t]) => `${data.objects[s]} & ${data.objects[t]}`);
  return { ...vocabulary, objects, rows: degreesOf(codec, all), pairs };
}

export function dependencies(
  core: Core,
  data: DataTable,
  options: DependencyOptions = {},
): Dependencies {
  const start = performance.now();
  const { codec, vocabulary, all, distinct } = pairsOf(core, data, options ?? {}, MOST_ROWS);
  const rows = degreesOf(codec, distinct);
  const found = base(
    core,
    { objects: rows.map(() => ''), attributes: vocabulary.attributes, rows },
    { ...options, degrees: vocabulary.degrees, timeLimit: timeLeft(options?.timeLimit, start) },
  );
  const request = { table: all, theory: codec.packRules(found.rules) };
  const { counts } = call<{ counts: Uint32Array }>(core, codec, 'support', request);
  return {
    ...found,
    notices: [...vocabulary.notices, ...found.notices],
    support: found.rules.map((_, i) => ({
      full: counts[2 * i] ?? 0,
      partial: counts[2 * i + 1] ?? 0,
    })),
    pairCount: all.objects,
  };
}
