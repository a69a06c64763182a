import type { JSX } from 'preact';
import type { Columns } from './columns.ts';

/** A phone has room for this many letters in a row of names. More of them stand upright. */
const MOST_LETTERS = 22;
const NARROWEST = 4;

/** The start of a header row: the attributes, with those that the rule adds set off. */
export function ColumnNames({ shown, added }: Pick<Columns, 'shown' | 'added'>): JSX.Element {
  const letters = shown.reduce((sum, name) => sum + Math.max(NARROWEST, name.length), 0);
  return (
    <>
      <td />
      {shown.map((name) => (
        <th key={name} scope="col" class={added.has(name) ? 'added' : undefined}>
          <span class={letters > MOST_LETTERS ? 'upright' : undefined}>{name}</span>
        </th>
      ))}
    </>
  );
}
