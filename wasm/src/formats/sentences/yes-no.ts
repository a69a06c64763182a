// Columns that only say whether an object has something. The page reads them "has milk", "no milk".

import { isMissing, markOf } from '../../input/cell-kinds.ts';
import type { Table } from '../../model/values.ts';
import type { Condition } from '../../scaling/meaning.ts';
import type { Scaling } from '../../scaling/types.ts';
import { unquoted } from './lexicon.ts';
import { link, type Phrase } from './phrase.ts';

export type YesNo = readonly [no: string, yes: string];

/** Defined if a column's values are just a no and a yes. A "+" is more often a class or a sign. */
export function yesNoOf(values: readonly string[]): YesNo | undefined {
  const [first = '', second = ''] = values;
  const [a, b] = [markOf(first), markOf(second)];
  if (values.length !== 2 || values.includes('+') || !a || a.family !== b?.family) return undefined;
  if (a.present === b.present) return undefined;
  return a.present ? [second, first] : [first, second];
}

/** Without `verb`, a "has" comes before it already. */
export function yesNoPhrase(column: string, has: boolean, verb = true): Phrase {
  const name = { kind: 'name', text: column } as const;
  return has && !verb ? [name] : [link(has ? 'has ' : 'no '), name];
}

/** What "has milk", "no milk" or a bare "milk" says, with the name out of its quotes. */
export function readYesNo(text: string): { name: string; word: string } {
  const [opening = '', word = ''] = /^(has|no)\s+/i.exec(text) ?? [];
  const name = text.slice(opening.length);
  return { name: unquoted(name) ?? name, word: word.toLowerCase() };
}

const isFlag = (cell: string): boolean => /^[01]?$/.test(cell) || !!markOf(cell) || isMissing(cell);

/** The yes/no columns of scaled data. */
export class YesNoColumns {
  private readonly scaling: Scaling & { readonly source?: Table };
  private readonly unscaled = new Map<string, boolean>();

  constructor(scaling: Scaling & { readonly source?: Table }) {
    this.scaling = scaling;
  }

  /** The condition that an object has the column, or lacks it. */
  conditionOn(column: string, has: boolean): Condition | undefined {
    const value = this.valuesOf(column)?.[+has];
    return value === undefined ? undefined : { column, kind: 'is', value };
  }

  /** Undefined for a condition on any other column. */
  has(condition: Condition): boolean | undefined {
    const values = this.valuesOf(condition.column);
    if (!values || (condition.kind !== 'is' && condition.kind !== 'is-not')) return undefined;
    return (condition.value === values[1]) === (condition.kind === 'is');
  }

  /** Was the column left as it is, with only 0 and 1 in it, among others that were scaled? */
  isUnscaled(column: string): boolean {
    if (!this.unscaled.has(column)) {
      const { columns, source } = this.scaling;
      const at = source?.attributes.indexOf(column) ?? -1;
      const fits =
        columns.some((scale) => scale.column === column && scale.kind === 'as-is') &&
        columns.some(({ kind }) => kind !== 'as-is' && kind !== 'skip') &&
        at >= 0 &&
        source?.rows.every((row) => isFlag(row[at]?.trim() ?? ''));
      this.unscaled.set(column, fits === true);
    }
    return this.unscaled.get(column) === true;
  }

  private valuesOf(column: string): YesNo | undefined {
    const scale = this.scaling.columns.find((one) => one.column === column && one.values);
    return scale?.kind === 'choices' ? undefined : yesNoOf(scale?.values ?? []);
  }
}
