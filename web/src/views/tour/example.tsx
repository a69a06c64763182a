import type { JSX } from 'preact';
import { degreeIn, type Evaluation, type GradedSet } from '../../../../wasm/src/internal.ts';
import { DegreeCell, Scroller, useShading } from '../../components/index.ts';
import { changeTour, DEGREES, tour } from './state.ts';

interface Props {
  /** Adds a column for how true the tour's rule is on each day. */
  readonly judged?: boolean;
  readonly evaluations?: readonly Evaluation[];
  /** Adds a row. */
  readonly witness?: GradedSet;
}

/** The tour's table. Pressing a cell gives it the next degree. */
export function Example({ judged, evaluations, witness }: Props): JSX.Element {
  const { table } = tour.value;
  const shading = useShading();
  const raise = (x: number, y: number): void => {
    const row = table.rows[x] ?? [];
    const next = DEGREES[(DEGREES.indexOf(row[y] as string) + 1) % DEGREES.length] as string;
    changeTour({ table: { ...table, rows: table.rows.with(x, row.with(y, next)) } });
  };
  return (
    <Scroller label="The tour’s example">
      <table class="data tour-table">
        <caption>Invented days: press a cell to change it.</caption>
        <thead>
          <tr>
            <td />
            {table.attributes.map((attribute) => (
              <th key={attribute} scope="col">
                {attribute}
              </th>
            ))}
            {judged && <th scope="col">rule is true to</th>}
          </tr>
        </thead>
        <tbody>
          {table.rows.map((row, x) => (
            <tr key={x}>
              <th scope="row">{table.objects[x]}</th>
              {row.map((degree, y) => (
                <td key={y} class="tour-cell">
                  <button
                    type="button"
                    class="degree"
                    style={{ '--level': shading.level(degree) }}
                    aria-label={`${table.objects[x]}, ${table.attributes[y]}: ${degree}`}
                    onClick={() => raise(x, y)}
                  >
                    {degree}
                  </button>
                </td>
              ))}
              {judged && <td class="tour-truth">{evaluations?.[x]?.truth}</td>}
            </tr>
          ))}
          {witness && (
            <tr class="tour-witness">
              <th scope="row">the witness</th>
              {table.attributes.map((attribute) => (
                <DegreeCell key={attribute} degree={degreeIn(witness, attribute)} />
              ))}
            </tr>
          )}
        </tbody>
      </table>
    </Scroller>
  );
}
