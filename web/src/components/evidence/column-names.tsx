import type { JSX } from 'preact';
import type { Columns } from './columns.ts';

/** The start of a header row: the attributes, with those that the rule adds set off. */
export function ColumnNames({ shown, added }: Pick<Columns, 'shown' | 'added'>): JSX.Element {
  return (
    <>
      <td />
      {shown.map((name) => (
        <th key={name} scope="col" class={added.has(name) ? 'added' : undefined}>
          {name}
        </th>
      ))}
    </>
  );
}
