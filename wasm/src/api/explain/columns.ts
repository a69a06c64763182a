// The columns of ordinary data as the core takes them: each cell as the index of its value.
import { readNumeral } from '../../degrees/numeral.ts';
import { compare, type Rational, ZERO } from '../../degrees/rational.ts';
import { resolveScale } from '../../degrees/scale.ts';
import { markOf, needsScaling } from '../../input/cell-kinds.ts';
import type { Semantics, Table } from '../../model/values.ts';
import { counted, listed, quoted } from '../../model/wording.ts';
import {
  type ColumnProfile,
  choicesReader,
  isMissingCell,
  profileColumns,
  valueKey,
} from '../../scaling/meaning.ts';
import type { ColumnScale } from '../../scaling/types.ts';

export const MISSING = 2 ** 32 - 1;
/** Past this, words name things rather than sort them. */
const MOST_WORDS = 1000;

export interface CodedColumn {
  readonly name: string;
  /** The column of the table. One that lists choices gives a coded column for each. */
  readonly source: string;
  readonly ordered: boolean;
  /** Those that occur, as first spelled; ascending if `ordered`. */
  readonly values: readonly string[];
  readonly cells: Uint32Array;
  /** It names the objects or was skipped by a scale, so no if-part uses it. */
  readonly unused?: 'names' | 'skipped';
  /** The index of a value that somebody typed, or -1. */
  find(text: string): number;
}

/** A value's place among a column's values; undefined for a missing cell. */
type Ranker = (cell: string) => number | undefined;

function coded(
  table: Table,
  index: number,
  ordered: boolean,
  rankOf: Ranker,
  spell: (cell: string, rank: number) => string = (cell) => cell.trim(),
): CodedColumn {
  const ranks = new Map<string, number | undefined>();
  const spellings = new Map<number, string>();
  for (const row of table.rows) {
    const cell = row[index] as string;
    if (ranks.has(cell)) continue;
    const rank = rankOf(cell);
    ranks.set(cell, rank);
    if (rank !== undefined && !spellings.has(rank)) spellings.set(rank, spell(cell, rank));
  }
  const present = [...spellings.keys()].sort((a, b) => a - b);
  const places = new Map<number | undefined, number>(present.map((rank, place) => [rank, place]));
  const cells = new Uint32Array(table.rows.length);
  for (let object = 0; object < cells.length; object++) {
    cells[object] = places.get(ranks.get(table.rows[object]?.[index] as string)) ?? MISSING;
  }
  const name = table.attributes[index] as string;
  const values = present.map((rank) => spellings.get(rank) as string);
  return { name, source: name, ordered, values, cells, find: (t) => places.get(rankOf(t)) ?? -1 };
}

/** Undefined unless every cell is a degree. An empty one is then the bottom, as everywhere else. */
function degreeColumns(table: Table, logic: Semantics['logic']): CodedColumn[] | undefined {
  if (needsScaling(table, logic)) return undefined;
  const texts = new Set<string>();
  for (const row of table.rows) for (const cell of row) texts.add(cell);
  const scale = resolveScale({ logic: typeof logic === 'object' ? logic : 'godel' }, texts);
  const isChain = typeof scale.logic === 'string' || !scale.logic.order;
  if (![...texts].every((text) => scale.indexOf(text) !== undefined)) return undefined;
  const spell = (cell: string): string => cell.trim() || (scale.degrees[0] as string);
  return table.attributes.map((_, i) => coded(table, i, isChain, scale.indexOf, spell));
}

/** Crosses, or one kind of yes, among empty cells: there an empty cell means no. */
function isTicked(table: Table, index: number): boolean {
  const texts = new Set<string>();
  for (const row of table.rows) {
    if (texts.add((row[index] as string).trim()).size > 4) return false;
  }
  const filled = [...texts].filter((text) => !isMissingCell(text));
  const marks = filled.map(markOf);
  const isYes = filled.length === 1 && (marks[0]?.present || filled[0] === '1');
  if (isYes) return texts.has('');
  const crosses = markOf('x')?.family;
  return marks.some((mark) => mark?.present) && marks.every((mark) => mark?.family === crosses);
}

function tickOf(cell: string): number | undefined {
  const text = cell.trim();
  if (text === '' || text === '0' || text === '1') return Number(text);
  const mark = markOf(text);
  return mark && Number(mark.present);
}

function choiceColumns(table: Table, profile: ColumnProfile): CodedColumn[] {
  const { name, index, values } = profile;
  const read = choicesReader(values);
  return values.map((choice, i) => ({
    ...coded(
      table,
      index,
      false,
      (cell) => (isMissingCell(cell, profile) ? undefined : Number(!read(cell).chosen.has(i))),
      (_, rank) => (rank === 0 ? 'yes' : 'no'),
    ),
    name: `${name}: ${choice}`,
    find(text) {
      return this.values.indexOf(valueKey(text));
    },
  }));
}

/** Numbers with a few words among them, which are more likely slips than values. */
function numbersAmong({ holds, values }: ColumnProfile): string[] | undefined {
  if (holds === 'numbers' || holds === 'ladder') return undefined;
  const numbers = values.filter((value) => readNumeral(value));
  const words = values.length - numbers.length;
  // With no word among them they are codes, such as those of regions.
  if (numbers.length === 0 || numbers.length < 4 * words) return undefined;
  if (words === 0 && holds === 'words') return undefined;
  const numberOf = (text: string): Rational => readNumeral(text)?.value ?? ZERO;
  return numbers
    .map((text) => [text, numberOf(text)] as const)
    .sort(([, a], [, b]) => compare(a, b))
    .map(([text]) => text);
}

function ordinaryColumn(
  table: Table,
  profile: ColumnProfile,
  scale: ColumnScale | undefined,
  notices: string[],
): CodedColumn {
  const { name, index, holds } = profile;
  const isLadder = ['rating', 'ordinal', 'interordinal'].includes(scale?.kind ?? '');
  const chosen = isLadder ? scale?.values : undefined;
  const numbers = chosen ?? numbersAmong(profile);
  const levels = numbers ?? profile.values;
  const hasOrder = holds === 'numbers' || (holds === 'ladder' && levels.length > 2);
  const ordered = !!numbers || (hasOrder && scale?.kind !== 'nominal');
  const ranks = new Map(levels.map((level, rank) => [valueKey(level), rank]));
  const column = coded(table, index, ordered, (cell) => ranks.get(valueKey(cell)));
  const strays = new Set<string>();
  table.rows.forEach((row, object) => {
    const cell = column.cells[object] === MISSING ? (row[index] as string) : '';
    if (cell !== '' && !isMissingCell(cell, profile)) strays.add(quoted(cell));
  });
  if (strays.size > 0) {
    notices.push(`In column ${quoted(name)}, ${listed([...strays], 5)} was read as missing.`);
  }
  // Two words need no order: "is yes" says all that "is at least yes" does.
  const isWords = holds === 'ladder' || holds === 'words';
  if (isWords && column.values.length <= 2) return { ...column, ordered: false };
  const isName = holds === 'identifier' && strays.size === 0 && !scale;
  return isName || (!ordered && levels.length > MOST_WORDS)
    ? { ...column, unused: 'names' }
    : column;
}

function emptyCellsNotices({ rows }: Table, bottom: string): string[] {
  let [empty, isSpelled] = [0, false];
  for (const row of rows) {
    for (const cell of row) {
      if (cell === '') empty++;
      else isSpelled ||= cell === bottom;
    }
  }
  if (empty === 0 || !isSpelled) return [];
  return [
    `In this table of degrees ${counted(empty, 'empty cell')} counted as ${bottom}. Write NA for a missing value.`,
  ];
}

export interface Coding {
  readonly columns: readonly CodedColumn[];
  readonly notices: readonly string[];
}

/** `scales` may give the order of a column's words, say that its numbers are names, or skip it. */
export function codeColumns(
  table: Table,
  logic?: Semantics['logic'],
  scales: readonly ColumnScale[] = [],
): Coding {
  const scalesOf = (name: string): ColumnScale[] => scales.filter(({ column }) => column === name);
  const degrees = degreeColumns(table, logic);
  const notices = degrees ? emptyCellsNotices(table, '0') : [];
  const columns =
    degrees ??
    profileColumns(table).flatMap((profile) => {
      if (profile.holds === 'choices') return choiceColumns(table, profile);
      if (isTicked(table, profile.index)) {
        return coded(table, profile.index, true, tickOf, (_, rank) => String(rank));
      }
      const scale = scalesOf(profile.name).find(({ kind }) => kind !== 'skip');
      return ordinaryColumn(table, profile, scale, notices);
    });
  const isSkipped = ({ source }: CodedColumn): boolean => {
    const own = scalesOf(source);
    return own.length > 0 && own.every(({ kind }) => kind === 'skip');
  };
  return {
    columns: columns.map((one) => (isSkipped(one) ? { ...one, unused: 'skipped' } : one)),
    notices,
  };
}
