// "At least 0.75 high age" as a condition on the original column, "age ≥ 40", and the way back.
// Conditions are read off what the scalers do to sample cells, so the two cannot disagree.

import { readNumeral } from '../degrees/numeral.ts';
import { compare, nameOf, type Rational, rational, ZERO } from '../degrees/rational.ts';
import type { Degree, Table } from '../model/values.ts';
import { choicesReader } from './choices.ts';
import { columnOf, valueKey } from './column.ts';
import { ascending, breaksOf, levelsOf, numbersAround } from './samples.ts';
import { byColumn, type ReadyScaler, scalersOf } from './scalers.ts';
import type { Scaling } from './types.ts';

export interface Bound {
  /** An exact decimal where one exists, else a fraction. */
  readonly value: string;
  /** The number itself is within the bounds. */
  readonly closed: boolean;
}

/** A missing cell meets no condition. `outside` is the negation of `within` and has both bounds. */
export type Condition = { readonly column: string } & (
  | { readonly kind: 'within' | 'outside'; readonly lower?: Bound; readonly upper?: Bound }
  | {
      readonly kind: 'at-least' | 'at-most' | 'is' | 'is-not' | 'includes' | 'lacks';
      readonly value: string;
    }
);

/** An attribute to at least a degree. */
export interface Demand {
  readonly attribute: string;
  readonly degree: Degree;
}

export interface Meaning {
  /** The original columns that have attributes. */
  readonly columns: readonly string[];
  columnOf(attribute: string): string | undefined;
  /** Undefined where there are no other words: for degree 0, `as-is` cells and unknown names. */
  conditionOf(attribute: string, degree: Degree): Condition | undefined;
  /** What says just the same: one demand if one will do. Undefined if the scales cannot say it. */
  demandsOf(condition: Condition): Demand[] | undefined;
  /** Everything that one demand can say about a column. */
  conditionsOn(column: string): (Demand & { readonly condition: Condition })[];
}

/** One attribute, with the scale that it comes from or negates. */
interface Origin {
  readonly base: ReadyScaler;
  readonly index: number;
  readonly negated: boolean;
  degreeAt(cell: string): Rational;
}

/** A range over at most this many whole numbers is a rating, if its column holds no others. */
const LONGEST_RATING = 20;

const numberOf = (text = '0'): Rational => readNumeral(text)?.value ?? ZERO;

function originsOf(scaler: ReadyScaler): Origin[] {
  const rows = new Map<string, readonly Degree[] | undefined>();
  return (scaler.negates ?? [scaler])
    .flatMap((base) => base.attributes.map((_, index) => ({ base, index })))
    .map((origin, at) => ({
      ...origin,
      negated: origin.base !== scaler,
      degreeAt: (cell) => {
        if (!rows.has(cell)) rows.set(cell, scaler.rowOf(cell));
        return numberOf(rows.get(cell)?.[at]);
      },
    }));
}

/** The whole numbers from just below a range to just above it, if it is a rating. */
function ratingCells({ scale }: ReadyScaler, source?: Table): string[] | undefined {
  const index = source?.attributes.indexOf(scale.column) ?? -1;
  if (!source || index < 0 || scale.kind !== 'range') return undefined;
  const ends = ascending((scale.values ?? []).map(numberOf));
  const numbers = [...ends, ...columnOf(source, index).numbers];
  if (numbers.some(({ denominator }) => denominator !== 1n)) return undefined;
  const [from = 0n, to = 0n] = ends.map(({ numerator }) => numerator);
  if (to - from > LONGEST_RATING) return undefined;
  return Array.from({ length: Number(to - from) + 3 }, (_, k) => String(from + BigInt(k - 1)));
}

/** `holds` tells which of the ascending cells meet it. They are whole numbers, or around breaks. */
function boundsOf(column: string, cells: string[], holds: boolean[], whole: boolean): Condition {
  const outside = holds[0] === true && holds.at(-1) === true;
  const bound = (at: number, outwards: number): Bound => {
    const closed = whole || at % 2 === 1;
    return { value: cells[closed ? at : at + outwards] as string, closed };
  };
  const [first, last] = [holds.indexOf(!outside), holds.lastIndexOf(!outside)];
  return {
    column,
    kind: outside ? 'outside' : 'within',
    ...(first > 0 && { lower: bound(first, -1) }),
    ...(last < cells.length - 1 && { upper: bound(last, 1) }),
  };
}

function levelCondition(column: string, levels: string[], holds: boolean[]): Condition {
  const [first, last] = [holds.indexOf(true), holds.lastIndexOf(true)];
  const kind = first === last ? 'is' : first === 0 ? 'at-most' : 'at-least';
  return { column, kind, value: levels[first === 0 ? last : first] as string };
}

function isWithin(cell: string, bound: Bound | undefined, side: number): boolean {
  const order = bound ? side * compare(numberOf(cell), numberOf(bound.value)) : 1;
  return order > 0 || (order === 0 && !!bound?.closed);
}

/** Does a cell that is not missing meet a condition? Without `levels`, numbers order themselves. */
export function meets(condition: Condition, cell: string, levels: readonly string[] = []): boolean {
  if (!('value' in condition)) {
    if (!readNumeral(cell)) return false;
    const within = isWithin(cell, condition.lower, 1) && isWithin(cell, condition.upper, -1);
    return within === (condition.kind === 'within');
  }
  const { kind, value } = condition;
  if (kind === 'is' || kind === 'is-not')
    return (valueKey(cell) === valueKey(value)) === (kind === 'is');
  if (kind === 'includes' || kind === 'lacks')
    return choicesReader([value])(cell).chosen.has(0) === (kind === 'includes');
  const side = kind === 'at-least' ? 1 : -1;
  const [rank = -1, wanted = -1] = [cell, value].map((text) =>
    levels.findIndex((level) => valueKey(level) === valueKey(text)),
  );
  if (wanted >= 0) return rank >= 0 && side * (rank - wanted) >= 0;
  return (
    !!readNumeral(cell) && !!readNumeral(value) && isWithin(cell, { value, closed: true }, side)
  );
}

type Said = ReturnType<Meaning['conditionsOn']>[number];

/** An attribute's conditions, one for each degree above 0 that it can have, ascending. */
function conditionsOf(attribute: string, origin: Origin, whole?: string[]): Said[] {
  const { base, index, negated, degreeAt } = origin;
  const { column, kind, values = [] } = base.scale;
  if (kind === 'as-is') return [];
  if (kind === 'nominal' || kind === 'choices') {
    const [yes, no] =
      kind === 'nominal' ? (['is', 'is-not'] as const) : (['includes', 'lacks'] as const);
    const condition = { column, kind: negated ? no : yes, value: values[index] as string };
    return [{ attribute, degree: '1', condition }];
  }
  const cells = whole ?? (base.breaks ? numbersAround(base.breaks()).map(nameOf) : [...values]);
  const degrees = cells.map(degreeAt);
  return ascending([ZERO, ...degrees])
    .slice(1)
    .map((degree) => {
      const holds = degrees.map((one) => compare(one, degree) >= 0);
      const condition = base.breaks
        ? boundsOf(column, cells, holds, !!whole)
        : levelCondition(column, cells, holds);
      return { attribute, degree: nameOf(degree), condition };
    });
}

/** Cells that tell a condition from all that a column's scales can say. */
function probesFor(
  condition: Condition,
  scalers: readonly ReadyScaler[],
  whole: boolean,
): string[] {
  const levels = levelsOf(scalers);
  if (levels.length > 0) return levels;
  const own = 'value' in condition ? [condition] : [condition.lower, condition.upper];
  const points = [...breaksOf(scalers), ...own.map((bound) => numberOf(bound?.value))];
  if (!whole) return numbersAround(points).map(nameOf);
  return points.flatMap(({ numerator, denominator }) =>
    [-1n, 0n, 1n].map((offset) => nameOf(rational(numerator / denominator + offset))),
  );
}

/** The fewest of `candidates` that all hold at just the `wanted` probes. */
function fewest(candidates: [Demand, boolean[]][], wanted: boolean[]): Demand[] | undefined {
  const exact = (some: typeof candidates): boolean =>
    wanted.every((want, i) => want === some.every(([, holds]) => holds[i]));
  let kept = candidates.filter(([, holds]) => wanted.every((want, i) => !want || holds[i]));
  if (!wanted.includes(true) || !wanted.includes(false) || !exact(kept)) return undefined;
  const single = kept.find((one) => exact([one]));
  if (single) return [single[0]];
  for (const one of [...kept].reverse()) {
    const rest = kept.filter((other) => other !== one);
    if (exact(rest)) kept = rest;
  }
  return kept.map(([demand]) => demand);
}

/**
 * Reads a filled-in scaling. With its `source`, a range that holds only whole numbers, such as a
 * rating from 1 to 5, gets whole bounds: "≥ 4" for "≥ 3.5".
 */
export function meaningOf(scaling: Scaling & { readonly source?: Table }): Meaning {
  const scalers = scalersOf(scaling).filter(({ attributes }) => attributes.length > 0);
  const columns = byColumn(scalers);
  const origins = new Map(
    scalers.flatMap((scaler) =>
      originsOf(scaler).map((origin, i) => [scaler.attributes[i] as string, origin] as const),
    ),
  );
  const known = new Map<string, Said[]>();
  const saidBy = (attribute: string): Said[] => {
    const origin = origins.get(attribute);
    if (origin && !known.has(attribute)) {
      const whole = ratingCells(origin.base, scaling.source);
      known.set(attribute, conditionsOf(attribute, origin, whole));
    }
    return known.get(attribute) ?? [];
  };
  const conditionsOn: Meaning['conditionsOn'] = (column) =>
    (columns.get(column) ?? []).flatMap(({ attributes }) => attributes.flatMap(saidBy));

  const demandsOf: Meaning['demandsOf'] = (condition) => {
    const own = columns.get(condition.column) ?? [];
    const said = conditionsOn(condition.column);
    const keyOf = (one: Condition): string =>
      'value' in one
        ? `${one.kind} ${valueKey(one.value)}`
        : [
            one.kind,
            ...[one.lower, one.upper].map((b) => b && b.closed + valueKey(b.value)),
          ].join();
    const same = said.find((one) => keyOf(one.condition) === keyOf(condition));
    if (same) return [{ attribute: same.attribute, degree: same.degree }];
    if (condition.kind === 'includes' || condition.kind === 'lacks') return undefined;
    const whole = own.some((scaler) => ratingCells(scaler, scaling.source));
    const probes = probesFor(condition, own, whole);
    const order = levelsOf(own.filter(({ scale }) => scale.kind !== 'nominal'));
    return fewest(
      said.map(({ attribute, degree }) => {
        const { degreeAt } = origins.get(attribute) as Origin;
        const holds = probes.map((cell) => compare(degreeAt(cell), numberOf(degree)) >= 0);
        return [{ attribute, degree }, holds];
      }),
      probes.map((cell) => meets(condition, cell, order)),
    );
  };

  return {
    columns: [...columns.keys()],
    columnOf: (attribute) => origins.get(attribute)?.base.scale.column,
    conditionOf: (attribute, degree) => {
      const least = numberOf(degree);
      if (least.numerator <= 0n) return undefined;
      return saidBy(attribute).find((one) => compare(numberOf(one.degree), least) >= 0)?.condition;
    },
    demandsOf,
    conditionsOn,
  };
}
