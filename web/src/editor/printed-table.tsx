import type { JSX } from 'preact';
import { type Arrows, counted, type Degree, type Table } from '../../../wasm/src/internal.ts';
import { DegreeRow } from '../components/degree.tsx';
import type { WitnessRow } from '../components/evidence/witness-row.ts';
import { shortName, useShading } from '../components/shading.ts';
import { arrowAt } from './arrows.ts';

/** Columns that fit a sheet of paper; more continue in a table below. */
const ACROSS = 10;
const MOST_CELLS = 8000;

/** A table as it goes on a handout. */
export function PrintedTable({
  table,
  degrees,
  arrows,
  witness,
  plain,
}: {
  table: Table;
  degrees?: readonly Degree[];
  arrows?: Arrows['arrows'];
  witness?: WitnessRow;
  plain?: boolean;
}): JSX.Element {
  const { objects, attributes, rows } = table;
  const { bottom } = useShading();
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
          {witness && (
            <tbody class="printed-witness">
              <DegreeRow
                name={witness.name}
                degrees={attributes.slice(start, start + ACROSS).map((name) => {
                  const has = witness.has.get(name) ?? (plain ? '?' : bottom);
                  return witness.needs.has(name) ? `${has}, needs ${witness.needs.get(name)}` : has;
                })}
              />
            </tbody>
          )}
        </table>
      ))}
    </>
  );
}
