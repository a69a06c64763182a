import type { JSX } from 'preact';
import { type Arrows, counted, type Degree, type Table } from '../../../wasm/src/internal.ts';
import { DegreeRow } from '../components/degree.tsx';
import { shortName } from '../components/shading.ts';
import { arrowAt } from './arrows.ts';

/** Columns that fit a sheet of paper; more continue in a table below. */
const ACROSS = 10;
const MOST_CELLS = 8000;

/** A table as it goes on a handout. */
export function PrintedTable({
  table,
  degrees,
  arrows,
}: {
  table: Table;
  degrees?: readonly Degree[];
  arrows?: Arrows['arrows'];
}): JSX.Element {
  const { objects, attributes, rows } = table;
  if (objects.length * attributes.length > MOST_CELLS) {
    const size = `${counted(objects.length, 'object')} and ${counted(attributes.length, 'attribute')}`;
    return <p>The table, of {size}, is too large to print.</p>;
  }
  const starts = attributes.map((_, at) => at).filter((at) => at % ACROSS === 0);
  return (
    <>
      {starts.map((start) => (
        <table key={start} class="data printed">
          <thead>
            <tr>
              <td />
              {attributes.slice(start, start + ACROSS).map((name, at) => (
                <th key={at} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((cells, row) => (
              <DegreeRow
                key={row}
                name={objects[row]}
                degrees={cells
                  .slice(start, start + ACROSS)
                  .map(
                    (degree, at) => arrowAt(arrows, row, start + at) || shortName(degree, degrees),
                  )}
              />
            ))}
          </tbody>
        </table>
      ))}
    </>
  );
}
