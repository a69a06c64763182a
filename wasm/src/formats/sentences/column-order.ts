// How conditions on one column compare, so that they can be merged into the tightest.

import { readNumeral } from '../../degrees/numeral.ts';
import { compare, ZERO } from '../../degrees/rational.ts';
import { type Bound, type Condition, meets } from '../../scaling/meaning.ts';
import type { Scaling } from '../../scaling/types.ts';

function compareNumbers(a: string, b: string): number {
  return compare(readNumeral(a)?.value ?? ZERO, readNumeral(b)?.value ?? ZERO);
}

/** `side` is 1 for lower bounds and -1 for upper ones. */
function isAsTight(a: Bound | undefined, b: Bound | undefined, side: number): boolean {
  if (!a || !b) return !b;
  const order = side * compareNumbers(a.value, b.value);
  return order > 0 || (order === 0 && (b.closed || !a.closed));
}

/** What one phrase can say of them all: an interval, a level, or the levels from one to another. */
export function joined(conditions: readonly Condition[]): readonly Condition[] | undefined {
  const [first, ...others] = conditions as [Condition, ...Condition[]];
  if (others.length === 0) return conditions;
  const { column } = first;
  let [lower, upper]: (Bound | undefined)[] = [];
  let [least, most]: (string | undefined)[] = [];
  for (const condition of conditions) {
    if (condition.kind === 'at-least') least = condition.value;
    else if (condition.kind === 'at-most') most = condition.value;
    else if (condition.kind === 'within') {
      if (isAsTight(condition.lower, lower, 1)) lower = condition.lower;
      if (isAsTight(condition.upper, upper, -1)) upper = condition.upper;
    } else return undefined;
  }
  if (lower && upper) return [{ column, kind: 'within', lower, upper }];
  if (least === undefined || most === undefined) return undefined;
  if (least === most) return [{ column, kind: 'is', value: least }];
  return [
    { column, kind: 'at-least', value: least },
    { column, kind: 'at-most', value: most },
  ];
}

export class ColumnOrder {
  /** The levels from lowest to highest, if the column has any. */
  private readonly ladder: readonly string[];
  /** All that a cell can be, or nothing where it can be any number. */
  private readonly cells: readonly string[];
  /** 1 if the ladder is of numbers that rise, -1 if they fall, and else 0. */
  private readonly direction: number;

  constructor(scaling: Scaling, column: string) {
    const valuesOf = (...kinds: string[]): readonly string[] =>
      scaling.columns.find((scale) => scale.column === column && kinds.includes(scale.kind))
        ?.values ?? [];
    const ladder = valuesOf('rating', 'ordinal', 'interordinal');
    this.ladder = ladder;
    this.cells = ladder.length > 0 ? ladder : valuesOf('nominal');
    const steps = new Set(
      ladder.slice(1).map((next, at) => compareNumbers(next, ladder[at] ?? '')),
    );
    const [step = 0] = steps;
    this.direction = steps.size === 1 && ladder.every((level) => readNumeral(level)) ? step : 0;
  }

  /** Levels that are numbers are compared as numbers: "≥ 4" rather than "is at least 4". */
  numeric(condition: Condition): Condition {
    if (!('value' in condition)) return condition;
    const { column, kind, value } = condition;
    const bound = { value, closed: true };
    if (kind === 'is' && readNumeral(value)) {
      return { column, kind: 'within', lower: bound, upper: bound };
    }
    const side = this.direction * (kind === 'at-least' ? 1 : kind === 'at-most' ? -1 : 0);
    if (side === 0) return condition;
    return { column, kind: 'within', [side > 0 ? 'lower' : 'upper']: bound };
  }

  /** Does every cell that meets `a` meet `b`? */
  implies(a: Condition, b: Condition): boolean {
    const { cells, ladder } = this;
    if (cells.length > 0) {
      return cells.every((cell) => !meets(a, cell, ladder) || meets(b, cell, ladder));
    }
    if (a.kind !== 'within' || b.kind !== 'within') return false;
    return isAsTight(a.lower, b.lower, 1) && isAsTight(a.upper, b.upper, -1);
  }
}
