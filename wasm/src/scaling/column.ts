import { readNumeral } from '../degrees/numeral.ts';
import { compare, inUnitInterval, nameOf, type Rational } from '../degrees/rational.ts';
import { isMissing, markOf } from '../input/cell-kinds.ts';
import type { Table } from '../model/values.ts';

/** What a column of a many-valued table holds. */
export interface Column {
  readonly name: string;
  readonly index: number;
  /** The distinct cells that are neither empty nor missing, in order of appearance. */
  readonly texts: readonly string[];
  /** How many cells hold each text, and how many hold any. */
  readonly counts: ReadonlyMap<string, number>;
  readonly filled: number;
  /** The distinct numbers among them, ascending, and how many cells hold each. */
  readonly numbers: readonly Rational[];
  readonly weights: readonly number[];
  /** Every text is a number. */
  readonly numeric: boolean;
}

/** Good enough to choose a scale by; degrees themselves are computed exactly. */
export const approximately = ({ numerator, denominator }: Rational): number =>
  Number(numerator) / Number(denominator);

export function isBlank(cell: string): boolean {
  return cell.trim() === '' || isMissing(cell.trim());
}

const NON_ANSWER = new RegExp(
  `^(?:-?\\d+\\W+)?(?:${[
    "(?:i )?(?:do not|don['’]?t) know(?: ?/.*)?",
    "(?:not sure|unsure|no opinion|not applicable|n/a|can(?:no|['’])t say)(?: ?/.*)?",
    "(?:i(?: would|['’]d)? )?(?:prefer not to|rather not) (?:say|answer)",
    'no answer|no response|does not apply|refused|unknown|missing',
    'wei(?:ß|ss) nicht|keine angabe|(?:je )?ne sai[st] pas|no s[ée]|no sabe|ns/nc|nevím',
  ].join('|')})\\.?$`,
  'i',
);

/** "Don't know" and its like: an answer that says that there is none. */
export function isNonAnswer(cell: string): boolean {
  return NON_ANSWER.test(cell.trim());
}

/** What stands for a missing value among numbers, and for "no" among crosses. */
export const isDash = (cell: string): boolean => /^\s*[-–—.…]{1,3}\s*$/.test(cell);

/** The degree that a cell is as it stands: a number in 0…1, a cross, a yes or a no. */
export function asDegree(cell: string): string | undefined {
  const numeral = readNumeral(cell);
  if (numeral) return inUnitInterval(numeral.value) ? cell.trim() : undefined;
  const mark = markOf(cell.trim());
  return mark && (mark.present ? '1' : '0');
}

/** Equal for cells that mean one value: `2.0` and `2`, `Red` and `red`. */
export function valueKey(cell: string): string {
  const numeral = readNumeral(cell);
  return numeral ? nameOf(numeral.value) : cell.trim().normalize('NFKC').toLowerCase();
}

/** The first word in a column that is otherwise numbers: more likely a slip than a category. */
export function strayWord({ texts, numbers }: Column): string | undefined {
  return numbers.length > texts.length / 2 ? texts.find((text) => !readNumeral(text)) : undefined;
}

function columnWith(name: string, index: number, counts: ReadonlyMap<string, number>): Column {
  const texts = [...counts.keys()];
  const read = texts.flatMap((text) => {
    const value = readNumeral(text)?.value;
    return value ? { value, count: counts.get(text) as number } : [];
  });
  const [numbers, weights]: [Rational[], number[]] = [[], []];
  for (const { value, count } of read.sort((a, b) => compare(a.value, b.value))) {
    const last = numbers.at(-1);
    if (last && compare(last, value) === 0) weights.push((weights.pop() as number) + count);
    else {
      numbers.push(value);
      weights.push(count);
    }
  }
  const filled = [...counts.values()].reduce((sum, count) => sum + count, 0);
  const numeric = read.length === texts.length;
  return { name, index, texts, counts, filled, numbers, weights, numeric };
}

export function columnOf(table: Table, index: number): Column {
  const counts = new Map<string, number>();
  for (const row of table.rows)
    counts.set(row[index] ?? '', (counts.get(row[index] ?? '') ?? 0) + 1);
  for (const text of counts.keys()) if (isBlank(text)) counts.delete(text);
  return columnWith(table.attributes[index] as string, index, counts);
}

/** The column without "Don't know" and, unless it holds crosses, without dashes. */
export function answersOf(column: Column): Column {
  if (column.numeric) return column;
  const crosses = column.texts.some(
    (text) => markOf(text.trim())?.present && text.trim().length === 1,
  );
  const kept = [...column.counts].filter(
    ([text]) => !isNonAnswer(text) && (crosses || !isDash(text)),
  );
  if (kept.length === column.texts.length) return column;
  return columnWith(column.name, column.index, new Map(kept));
}

/** Every cell is a degree, a cross, a yes or a no. */
export function holdsDegrees({ texts }: Column): boolean {
  const letterFamilies = new Set(texts.flatMap((t) => (t.length === 1 && markOf(t)?.family) || []));
  return letterFamilies.size < 2 && texts.every((text) => asDegree(text) !== undefined);
}

/** The column's distinct values: numbers ascending, words as they first appear. */
export function distinctValues({ texts, numbers, numeric }: Column): string[] {
  if (numeric) return numbers.map(nameOf);
  const byKey = new Map<string, string>();
  for (const text of texts) if (!byKey.has(valueKey(text))) byKey.set(valueKey(text), text.trim());
  return [...byKey.values()];
}
