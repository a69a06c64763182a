// What each column of ordinary data is.

import type { Table } from '../model/values.ts';
import { listedChoices, listsChoices } from './choices.ts';
import { columnOf, distinctValues, isBlank, isNonAnswer, orderedValues } from './column.ts';

export interface ColumnProfile {
  readonly name: string;
  readonly index: number;
  /**
   * `numbers` includes degrees and ratings in plain numbers; a `ladder` is words with an order;
   * an `identifier` (serial number, timestamp, name, free text) says nothing that a rule could use.
   */
  readonly holds: 'numbers' | 'ladder' | 'words' | 'choices' | 'identifier';
  /** Numbers ascending, a whole ladder from its lowest level, words or choices as they appear. */
  readonly values: readonly string[];
}

/** Empty, `NA`, "Don't know" and their like. */
export function isMissingCell(cell: string): boolean {
  return isBlank(cell) || isNonAnswer(cell);
}

export function profileColumns(table: Table): ColumnProfile[] {
  const rows = table.rows.map((row) => row.map((cell) => (isMissingCell(cell) ? '' : cell)));
  return table.attributes.map((name, index): ColumnProfile => {
    const column = columnOf({ ...table, rows }, index);
    const values = distinctValues(column);
    if (column.numeric) return { name, index, holds: 'numbers', values };
    const ladder = orderedValues(column);
    if (ladder) return { name, index, holds: 'ladder', values: ladder };
    if (listsChoices(column.texts))
      return { name, index, holds: 'choices', values: listedChoices(column.texts) };
    const names = values.length > 20 && values.length > rows.length / 2;
    return { name, index, holds: names ? 'identifier' : 'words', values };
  });
}
