// A column's scale in one word, for flags: `age=fuzzy:20,40,60`, `stars=range:1..5`, `id=skip`.

import { optionError } from '../degrees/option-error.ts';
import { jsonText } from '../input/json.ts';
import { Scanner } from '../input/scanner.ts';
import { GradusError } from '../model/errors.ts';
import { listed, quoted } from '../model/wording.ts';
import { type ColumnScale, SCALE_KINDS, type ScaleKind } from './types.ts';

const KIND = new RegExp(`=\\s*(${SCALE_KINDS.join('|')})\\s*(?::|$)`, 'i');

function takeValues(scanner: Scanner): string[] {
  const values: string[] = [];
  do {
    scanner.take(/\s*/y);
    values.push(scanner.takeQuoted() ?? scanner.take(/[^,]*/y)?.[0].trim() ?? '');
    scanner.take(/\s*/y);
  } while (scanner.takeCharacter(','));
  if (scanner.next !== undefined) throw scanner.expected('a comma');
  return values;
}

function parse(text: string): ColumnScale | undefined {
  const scanner = new Scanner(text.trim());
  const inQuotes = scanner.takeQuoted();
  const rest = scanner.text.slice(scanner.at);
  const match = KIND.exec(rest);
  if (!match) return undefined;
  const before = rest.slice(0, match.index).trim();
  if ((inQuotes === undefined) === (before === '')) return undefined;
  const scale = { column: inQuotes ?? before, kind: match[1]?.toLowerCase() as ScaleKind };
  scanner.at += match.index + match[0].length;
  if (scanner.next === undefined) return scale;
  const ends = scale.kind === 'range' ? scanner.text.slice(scanner.at).split('..') : [];
  return {
    ...scale,
    values: ends.length === 2 ? ends.map((end) => end.trim()) : takeValues(scanner),
  };
}

/** Reads `COLUMN=KIND` or `COLUMN=KIND:VALUE,VALUE,…`. Names with commas go in double quotes. */
export function readColumnScale(text: string): ColumnScale {
  try {
    const scale = typeof text === 'string' ? parse(text) : undefined;
    if (scale) return scale;
  } catch (error) {
    // Bad quoting gets the message below, which shows the whole form.
    if (!(error instanceof GradusError)) throw error;
  }
  throw optionError(
    'scaling',
    `scaling: expected COLUMN=KIND or COLUMN=KIND:VALUES, such as age=fuzzy:20,40,60, found ${quoted(text)}; the kinds are ${listed(SCALE_KINDS)}`,
  );
}

export function formatColumnScale({ column, kind, values = [] }: ColumnScale): string {
  const word = (text: string): string =>
    /^[\p{L}\p{N}_./%*+-]+$/u.test(text) ? text : jsonText(text);
  const list = values.map(word).join(kind === 'range' ? '..' : ',');
  return `${word(column)}=${kind}${list && `:${list}`}`;
}
