// Columns that only say whether an object has something. The page reads them "has milk", "no milk".

import { markOf } from '../../input/cell-kinds.ts';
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
