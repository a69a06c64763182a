// What a cell's text looks like, before anything is known about its table.

import { checkedTables, degreeFinder } from '../degrees/named-degrees.ts';
import { readNumeral } from '../degrees/numeral.ts';
import { inUnitInterval } from '../degrees/rational.ts';
import type { Degree, Semantics, Table } from '../model/values.ts';

/** `number` is one outside 0…1; `mark` is a cross, a yes or a no. */
export type CellKind = 'empty' | 'degree' | 'number' | 'mark' | 'missing' | 'word';

export interface Mark {
  readonly present: boolean;
  /** Single letters are marks only among their own family: x and y together are just values. */
  readonly family: string;
}

const FAMILIES: readonly (readonly [string, string])[] = [
  ['x × ✓ ✔ ☑ +', '. - – — · ☐'],
  ['y', 'n'],
  ['t', 'f'],
  [
    'yes true ja wahr oui vrai sí verdadero ano pravda',
    'no false nein falsch non faux falso ne nepravda',
  ],
];

const MARKS = new Map<string, Mark>(
  FAMILIES.flatMap(([yes, no]) => [
    ...yes.split(' ').map((word) => [word, { present: true, family: yes }] as const),
    ...no.split(' ').map((word) => [word, { present: false, family: yes }] as const),
  ]),
);

export function markOf(cell: string): Mark | undefined {
  return MARKS.get(cell.toLowerCase());
}

export function isMissing(cell: string): boolean {
  return /^(?:na|n\/a|n\.a\.|<na>|nan|null|\?|#n\/a|#(?:div\/0|value|ref|num|null|spill|calc|field|blocked|connect|busy|unknown|python)!|#name\?|#getting_data|err:\d{3})$/i.test(
    cell,
  );
}

/** The cells' view of a logic: which texts are degrees, and what the two ends are called. */
export interface CellReader {
  readonly bottom: Degree;
  readonly top: Degree;
  readonly named: boolean;
  kindOf(cell: string): CellKind;
}

export function cellReader(logic?: Semantics['logic']): CellReader {
  const names = logic && typeof logic === 'object' ? checkedTables(logic).degrees : undefined;
  const find = names && degreeFinder(names);
  const classify = (cell: string): CellKind => {
    if (cell.trim() === '') return 'empty';
    if (find?.(cell) !== undefined) return 'degree';
    if (/^(?:0(?:[.,]\d+)?|1)$/.test(cell)) return 'degree';
    if (/^(?:[1-9]\d{1,14}|[2-9])(?:[.,]\d{1,30})?$/.test(cell)) return 'number';
    const numeral = readNumeral(cell);
    if (numeral) return inUnitInterval(numeral.value) ? 'degree' : 'number';
    if (/^[+-]?\d{1,3}(?:[., '\u00a0\u202f]\d{3}){1,9}(?:[.,]\d+)?$/.test(cell)) return 'number';
    if (markOf(cell)) return 'mark';
    return isMissing(cell) ? 'missing' : 'word';
  };
  const known = new Map<string, CellKind>();
  const kindOf = (cell: string): CellKind => {
    let kind = known.get(cell);
    if (kind === undefined) {
      kind = classify(cell);
      if (known.size < 1 << 16) known.set(cell, kind);
    }
    return kind;
  };
  return { bottom: names?.[0] ?? '0', top: names?.at(-1) ?? '1', named: !!names, kindOf };
}

/** Does a table hold words, or numbers outside 0…1? */
export function needsScaling(table: Table, logic?: Semantics['logic']): boolean {
  const { kindOf } = cellReader(logic);
  const fits = (kind: CellKind): boolean => kind === 'degree' || kind === 'empty';
  return !table.rows.every((row) => row.every((cell) => fits(kindOf(String(cell)))));
}
