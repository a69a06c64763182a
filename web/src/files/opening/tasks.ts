import {
  attempt,
  type ContentKind,
  cellReader,
  checkBytes,
  decode,
  decodeShareLink,
  degreesOf,
  type Gradus,
  GradusError,
  identify,
  isOutcome,
  isZip,
  type LogicTables,
  type Project,
  parseJson,
  quoted,
  readLogic,
  readProject,
  readSheet,
  readTable,
  readTheory,
  refuseNoData,
  refuseReport,
  resolveScale,
  type Semantics,
  type Source,
  semanticsInHeading,
  type Table,
  type TableOptions,
  type TableReading,
  type Theory,
  type TheoryFormat,
  type TheoryReading,
  writeRules,
} from '../../../../wasm/src/internal.ts';
import { byNameOnly, onDegrees, withChosen } from '../semantics.ts';

/** A file, or pasted text. */
export type Incoming = Blob | string;

/** The guesses that the user has overruled. */
export interface Corrections extends Omit<TableOptions, 'logic' | 'raw'> {
  readonly kind?: ContentKind;
  readonly ruleFormat?: TheoryFormat;
}

/** Why a table's cells cannot be used as they are. */
export interface Obstacle {
  /** Words or numbers outside 0…1, so few of these that they look like slips, or too fine a grain. */
  readonly cause: 'many-valued' | 'slips' | 'too-fine';
  /** With the place of the first such cell. */
  readonly message: string;
  readonly cells: number;
}

export interface TableContents extends TableReading {
  readonly kind: 'table';
  readonly semantics: Semantics;
  readonly obstacle?: Obstacle;
  /** Of a table of degrees whose missing cells were read as 0: it changes nothing, and tells where they are. */
  readonly scaling?: Project['scaling'];
}

export interface RuleContents extends Pick<TheoryReading, 'notices' | 'understood'> {
  readonly kind: 'rules';
  readonly semantics: Semantics;
  /** For the editor. */
  readonly text: string;
  readonly rules: number;
  readonly attributes: number;
}

export type Contents =
  | TableContents
  | RuleContents
  | { readonly kind: 'logic'; readonly logic: LogicTables }
  | { readonly kind: 'project'; readonly project: Project };

/** At most this share of a table's cells are taken for slips. */
const SLIPS = 0.02;
const NOW_EXACT = 'These rules had exceptions in their table. As a theory, they count as exact.';
/** Characters by which a report is told. */
const TELLING = 100_000;

async function sourceOf(incoming: Incoming): Promise<Source> {
  if (typeof incoming === 'string') return incoming;
  checkBytes(incoming.size, 'the file');
  try {
    return new Uint8Array(await incoming.arrayBuffer());
  } catch {
    throw new GradusError(
      'input',
      'it cannot be read; it may be a folder, or have changed on disk',
    );
  }
}

function obstacleIn(reading: TableReading, semantics: Semantics): Obstacle | undefined {
  const { table, lines, needsScaling } = reading;
  const texts = degreesOf(table);
  const scale = resolveScale(semantics, texts);
  const { kindOf } = cellReader(semantics.logic);
  const isBad = (text: string): boolean =>
    needsScaling ? !['degree', 'empty'].includes(kindOf(text)) : scale.indexOf(text) === undefined;
  const bad = new Set([...texts].filter(isBad));
  const object = bad.size > 0 ? table.rows.findIndex((row) => row.some((c) => bad.has(c))) : -1;
  const row = table.rows[object];
  if (!row) return undefined;
  const column = row.findIndex((cell) => bad.has(cell));
  const cells = table.rows.reduce((sum, cells) => sum + cells.filter((c) => bad.has(c)).length, 0);
  const few = cells <= Math.max(1, SLIPS * table.rows.length * table.attributes.length);
  const line = lines[object] === undefined ? '' : `line ${lines[object]}, `;
  const place = `${line}object ${quoted(table.objects[object])}, attribute ${quoted(table.attributes[column])}`;
  const cause = needsScaling ? (few ? 'slips' : 'many-valued') : 'too-fine';
  const cell = row[column] as string;
  const problem =
    cause === 'many-valued' ? `${quoted(cell)} is not a degree` : scale.problemWith(cell);
  return { cause, message: `${place}: ${problem}`, cells };
}

function withGaps(table: Table, raw: Table | undefined, semantics: Semantics): Project['scaling'] {
  const { kindOf } = cellReader();
  const sizeOf = ({ objects, attributes }: Table): string =>
    [objects.length, attributes.length].join();
  if (!raw || sizeOf(raw) !== sizeOf(table)) return undefined;
  const rows = table.rows.map((row, x) =>
    row.map((cell, y) => (kindOf(raw.rows[x]?.[y] ?? '') === 'missing' ? 'NA' : cell || '0')),
  );
  return {
    degrees: resolveScale(semantics, degreesOf(table)).degrees.length,
    columns: table.attributes.map((column) => ({ column, kind: 'as-is' })),
    missing: 'zero',
    source: { ...table, rows },
  };
}

/** What a file says of its own degrees comes before what was chosen on the page. */
function semanticsFor(
  reading: TableReading | TheoryReading,
  given: Semantics,
  input: Table | Theory,
): Semantics {
  if (reading.semantics || typeof given.logic === 'object') return reading.semantics ?? given;
  const plain = byNameOnly(given);
  return reading.degrees
    ? onDegrees(plain, reading.degrees, input)
    : withChosen(plain, given, input);
}

function tableUnder(given: Semantics, source: Source, options: Corrections): TableContents {
  const reading = readTable(source, { ...options, logic: given.logic });
  const semantics = semanticsFor(reading, given, reading.table);
  const obstacle = obstacleIn(reading, semantics);
  const contents = { ...reading, kind: 'table', semantics, obstacle } as const;
  const raw = (missing?: Corrections['missing']): TableReading | undefined =>
    attempt(() => readTable(source, { ...options, missing, raw: true }));
  // Scaling needs the file's own words: "no" is a level beside "maybe".
  if (obstacle?.cause === 'many-valued') return { ...contents, ...raw(options.missing) };
  if (obstacle || options.missing !== 'zero' || typeof semantics.logic === 'object')
    return contents;
  return { ...contents, scaling: withGaps(reading.table, raw()?.table, semantics) };
}

function rulesUnder(given: Semantics, source: Source, options: Corrections): RuleContents {
  const { encoding, ruleFormat: format } = options;
  const reading = readTheory(source, { encoding, format, logic: given.logic });
  const { theory, understood } = reading;
  const semantics = semanticsFor(reading, given, theory);
  // Rules as text keep their comments and layout.
  const original = decode(source, encoding).text.replace(/\r\n?/g, '\n');
  const text = understood.format === 'text' ? original : writeRules(theory, 'text', { semantics });
  const [rules, attributes] = [theory.rules.length, theory.attributes.length];
  const hadCounts = /^# .*association rule|^antecedent,consequent,meet,hold|"hold": \d/m.test(
    original,
  );
  const notices = hadCounts ? [...reading.notices, NOW_EXACT] : reading.notices;
  return { kind: 'rules', semantics, text, rules, attributes, notices, understood };
}

/** A lattice given by tables stays in use for a file that is written in its degrees. */
function underOwnLattice(current: Semantics, read: (given: Semantics) => Contents): Contents {
  if (typeof current.logic !== 'object') return read(current);
  const plain = byNameOnly(current);
  const own = attempt(() => read(current));
  if (!own || (own.kind === 'table' && own.obstacle)) return read(plain);
  // Crosses fit any lattice, but are meant as 0 and 1 unless it has these.
  const other = attempt(() => read(plain));
  const isFair = other !== undefined && !(other.kind === 'table' && other.obstacle);
  const hasNumbers = resolveScale(current, []).indexOf('1') !== undefined;
  return isFair && !hasNumbers ? other : own;
}

function experimentIn(source: Source): Project | undefined {
  const json = parseJson(decode(source).text);
  if (!isOutcome(json)) return undefined;
  const outcome = { experiment: json.experiment, bins: json.bins };
  const views = { experiments: { outcome }, page: { view: 'experiments' } };
  return { title: 'An experiment', active: 'table', semantics: {}, views };
}

/** `current` is the page's logic, of which as much is kept as suits the file. */
export async function readIncoming(
  _gradus: Gradus,
  incoming: Incoming,
  corrections: Corrections,
  current: Semantics,
): Promise<Contents> {
  const source = await sourceOf(incoming);
  const isGuessed = !corrections.kind && !corrections.format;
  const start = (isGuessed && attempt(() => decode(source.slice(0, TELLING)).text)) || '';
  const project =
    /^\{\s*"format": *"gradus\/1".*"experiment":/s.test(start) && experimentIn(source);
  if (project) return { kind: 'project', project };
  refuseReport(start);
  const kind = corrections.kind ?? identify(source, corrections);
  if (kind === 'project') return { kind, project: readProject(source) };
  if (kind === 'logic') return { kind, logic: readLogic(source, corrections) };
  const read = kind === 'table' ? tableUnder : rulesUnder;
  const own = kind === 'rules' ? semanticsInHeading(start) : undefined;
  const contents = underOwnLattice(own ?? current, (given) => read(given, source, corrections));
  if (contents.kind === 'table' && isGuessed) refuseNoData(contents);
  return contents;
}

export interface Excerpt {
  readonly kind?: ContentKind;
  readonly isWorkbook: boolean;
  readonly sheets?: readonly string[];
  /** Numbered from 1. Empty for a file that is not text. */
  readonly lines: readonly (readonly [number, string])[];
}

const LINES = 6;
const LINE_LENGTH = 200;

/** What can be told of a file that could not be read: its kind, its start and the faulty line. */
export async function readExcerpt(
  _gradus: Gradus,
  incoming: Incoming,
  encoding: string | undefined,
  faulty = 1,
): Promise<Excerpt> {
  const source = await sourceOf(incoming);
  const kind = attempt(() => identify(source, { encoding }));
  if (isZip(source)) {
    const sheets = attempt(() => readSheet(source, undefined).sheets);
    return { kind, isWorkbook: true, sheets, lines: [] };
  }
  const text = attempt(() => decode(source, encoding).text);
  const all = text?.replace(/[\r\n]+$/, '').split(/\r\n?|\n/, Math.max(LINES, faulty + 1)) ?? [];
  const isShown = (line: number): boolean => line <= LINES || Math.abs(line - faulty) <= 1;
  const lines = all.flatMap((content, i) =>
    isShown(i + 1) ? [[i + 1, content.slice(0, LINE_LENGTH)] as const] : [],
  );
  return { kind, isWorkbook: false, lines: text?.trim() ? lines : [] };
}

export function readLink(_gradus: Gradus, link: string): Project {
  return decodeShareLink(link);
}
