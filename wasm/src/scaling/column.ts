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
  /** The distinct numbers among them, ascending. */
  readonly numbers: readonly Rational[];
  /** Every text is a number. */
  readonly numeric: boolean;
}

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

export function columnOf(table: Table, index: number): Column {
  const texts = [...new Set(table.rows.map((row) => row[index] ?? ''))].filter((t) => !isBlank(t));
  const values = texts.flatMap((text) => readNumeral(text)?.value ?? []).sort(compare);
  const numbers = values.filter(
    (value, i) => i === 0 || compare(value, values[i - 1] as Rational) !== 0,
  );
  const name = table.attributes[index] as string;
  return { name, index, texts, numbers, numeric: values.length === texts.length };
}

/** Words whose order is common knowledge, lowest first. */
const LADDERS = [
  'none, very low, low, medium/moderate/mid/middle/average/normal, high, very high',
  'tiny/xs, small/s, medium/m, large/big/l, huge/xl/extra large, xxl',
  'never, rarely/seldom, occasionally, sometimes, often/frequently, usually/very often, always',
  'strongly disagree, disagree, somewhat disagree, neutral/undecided/neither agree nor disagree, somewhat agree, agree, strongly agree',
  'very dissatisfied, dissatisfied, neutral, satisfied, very satisfied',
  'terrible/very poor/very bad, poor/bad, fair/average/ok, good, very good, excellent',
  'none/absent, mild/slight, moderate, severe',
  'cold, cool, mild, warm, hot',
  'no, maybe/partly, yes',
].map((ladder) => ladder.split(', ').map((rung) => rung.split('/')));

/** The column's distinct values: numbers ascending, words as they first appear. */
export function distinctValues({ texts, numbers, numeric }: Column): string[] {
  if (numeric) return numbers.map(nameOf);
  const byKey = new Map<string, string>();
  for (const text of texts) if (!byKey.has(valueKey(text))) byKey.set(valueKey(text), text.trim());
  return [...byKey.values()];
}

/** The distinct values from lowest to highest, if their order is known. */
export function orderedValues(column: Column): string[] | undefined {
  const values = distinctValues(column);
  if (column.numeric) return values;
  for (const ladder of LADDERS) {
    const rung = (value: string): number =>
      ladder.findIndex((words) => words.includes(valueKey(value)));
    if (values.length > ladder.length || values.some((value) => rung(value) < 0)) continue;
    if (new Set(values.map(rung)).size === values.length)
      return values.sort((a, b) => rung(a) - rung(b));
  }
  return undefined;
}
