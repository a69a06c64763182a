// The target of an explanation, from the way it was asked for.
import { readNumeral, textOf } from '../../degrees/numeral.ts';
import { optionError } from '../../degrees/option-error.ts';
import { compare } from '../../degrees/rational.ts';
import { markOf } from '../../input/cell-kinds.ts';
import { isObject } from '../../input/json.ts';
import { RELATIONS, type Relation } from '../../model/column-condition.ts';
import { listed, quoted } from '../../model/wording.ts';
import { type CodedColumn, MISSING } from './columns.ts';

export interface Target {
  readonly column: CodedColumn;
  /** Left out for all of the column's outcomes. */
  readonly outcome?: { readonly relation: Relation; readonly value: number };
}

const SIGNS: Readonly<Record<string, Relation>> = {
  '>=': 'atLeast',
  '≥': 'atLeast',
  '<=': 'atMost',
  '≤': 'atMost',
  '=': 'equals',
  '==': 'equals',
};

const targetError = (problem: string): Error => optionError('target', `target: ${problem}`);

export function noSuchColumn(name: unknown, columns: readonly CodedColumn[]): string {
  const names = columns.map((column) => column.name);
  const near = names.find((one) => one.toLowerCase() === String(name).trim().toLowerCase());
  const advice = near ? `did you mean ${quoted(near)}?` : `expected one of ${listed(names)}`;
  return `there is no column ${quoted(name)}; ${advice}`;
}

/** A threshold between two numbers of the column moves to the one that keeps the same objects. */
function valueFor(column: CodedColumn, relation: Relation, text: string): number {
  const found = column.find(text);
  if (found >= 0) return found;
  const mark = markOf(text);
  if (mark) return column.find(mark.present ? '1' : '0');
  const wanted = readNumeral(text)?.value;
  if (!wanted || relation === 'equals') return -1;
  const sides = column.values.map((value) => {
    const number = readNumeral(value)?.value;
    return number && Math.sign(compare(number, wanted));
  });
  return relation === 'atLeast' ? sides.indexOf(1) : sides.lastIndexOf(-1);
}

function withOutcome(column: CodedColumn, relation: Relation, text: string): Target {
  const { name, values } = column;
  if (relation !== 'equals' && !column.ordered) {
    throw targetError(
      `the values of ${quoted(name)} have no order; ask for one of ${listed(values)}`,
    );
  }
  const value = valueFor(column, relation, text);
  const words = { atLeast: 'at least ', atMost: 'at most ', equals: '' }[relation] + quoted(text);
  if (value < 0) {
    throw targetError(`${quoted(name)} is never ${words}; its values are ${listed(values)}`);
  }
  if (relation !== 'equals' && value === (relation === 'atLeast' ? 0 : values.length - 1)) {
    throw targetError(`${quoted(name)} is always ${words}, so there is nothing to explain`);
  }
  return { column, outcome: { relation, value } };
}

type Asked = readonly [name: unknown, relation?: Relation, value?: string];

/** A name may itself hold a sign, so each way to split the text is a reading. */
function readingsOf(asked: unknown): Asked[] {
  if (typeof asked === 'string') {
    const splits = [...asked.matchAll(/[<>=]?=|[≤≥]/g)].map(({ 0: sign, index }): Asked => {
      return [asked.slice(0, index).trim(), SIGNS[sign], asked.slice(index + sign.length).trim()];
    });
    const choices = splits.map(([name, , value]): Asked => [`${name}: ${value}`, 'equals', 'yes']);
    return [[asked], ...splits, ...choices];
  }
  if (!isObject(asked)) {
    throw targetError(
      `expected a column, or an outcome such as "town=north", found ${quoted(asked)}`,
    );
  }
  const relation = RELATIONS.find((key) => asked[key] !== undefined);
  return [[asked.column, relation, relation && textOf(asked[relation])]];
}

export function targetOf(asked: unknown, columns: readonly CodedColumn[]): Target {
  const readings = readingsOf(asked);
  for (const [name, relation, value = ''] of readings) {
    const column = columns.find((one) => one.name === name);
    if (!column) continue;
    const [first, second] = column.values;
    if (second === undefined) {
      const state = first === undefined ? 'has no values' : `is always ${quoted(first)}`;
      throw targetError(`${quoted(name)} ${state}, so there is nothing to explain`);
    }
    if (relation) return withOutcome(column, relation, value);
    if (column.ordered || column.unused !== 'names') return { column };
    throw targetError(
      `${quoted(name)} has a different value for most objects; ask for one of them`,
    );
  }
  throw targetError(noSuchColumn((readings[1] ?? readings[0])?.[0], columns));
}

/**
 * The columns that are one variable with the target, as `dx_a` and `dx_b` are: their names share a
 * stem, they hold 0 and 1, and each object has just one of them. They would only restate it.
 */
export function siblingsOf(target: CodedColumn, columns: readonly CodedColumn[]): CodedColumn[] {
  const isFlag = ({ values }: CodedColumn): boolean =>
    values.length === 2 && readNumeral(values[0] ?? '')?.value.numerator === 0n;
  for (const { index } of isFlag(target) ? target.name.matchAll(/[_=.:\-\s]/g) : []) {
    const stem = target.name.slice(0, index + 1);
    const family = columns.filter((one) => one.name.startsWith(stem) && isFlag(one));
    const hasOne = (cell: number, object: number): boolean =>
      cell === MISSING || family.filter(({ cells }) => cells[object] === 1).length === 1;
    if (target.cells.every(hasOne)) return family.filter((one) => one !== target);
  }
  return [];
}
