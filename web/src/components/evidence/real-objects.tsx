import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  counted,
  degreeIn,
  grouped,
  type Rule,
  type Table,
  type Truth,
} from '../../../../wasm/src/internal.ts';
import { DegreeCell } from '../degree.tsx';
import { MissingMark } from '../missing-mark.tsx';
import { Scroller } from '../scroller.tsx';
import { shortName, useShading } from '../shading.ts';
import { FIRST_ROWS, ShowMore } from '../show-more.tsx';
import { ColumnNames } from './column-names.tsx';
import { columnsFor } from './columns.ts';
import { useOwnValues } from './own-values.tsx';

interface Props {
  readonly table: Table;
  readonly rule: Rule;
  readonly truth: Truth;
}

function describe(full: number, partial: number, graded: boolean): string {
  const meet = (count: number): string =>
    `${counted(count, 'object')} ${count === 1 ? 'meets' : 'meet'}`;
  if (!graded) return `${meet(full)} the if-part.`;
  if (full === 0) return `No object meets the if-part in full; ${meet(partial)} it in part.`;
  return `${meet(full)} the if-part in full${partial > 0 ? `, and ${grouped(partial)} in part` : ''}.`;
}

/** The rows of the table that a rule applies to, the closest first. */
export function RealObjects({ table, rule, truth }: Props): JSX.Element {
  const shading = useShading();
  const [count, setCount] = useState(FIRST_ROWS);
  const { evaluations, degrees } = truth;
  const graded = degrees.length > 2;
  const applying = useMemo(() => {
    const levels = evaluations.map(({ antecedent }) => shading.level(antecedent) ?? 0);
    return [...evaluations.keys()]
      .filter((object) => evaluations[object]?.firing !== shading.bottom)
      .sort((a, b) => (levels[b] ?? 0) - (levels[a] ?? 0));
  }, [evaluations]);
  const full = applying.filter((object) => evaluations[object]?.antecedent === shading.top).length;
  const { shown, added } = columnsFor(rule, table.attributes, shading);
  const columns = shown.map((name) => table.attributes.indexOf(name));
  const named = [
    ...shown.filter((name) => degreeIn(rule.antecedent, name)),
    ...shown.filter((name) => added.has(name)),
  ];
  const own = useOwnValues(table, named, added);
  // Under globalization every listed object meets both parts in full.
  const measured = graded && (!own || full < applying.length);

  return (
    <div class="real-objects">
      <h3>The real objects behind it</h3>
      {applying.length === 0 ? (
        <p>The rule applies to no object of the table, so none can break it.</p>
      ) : (
        <>
          <p>
            {describe(full, applying.length - full, measured)}{' '}
            {truth.degree === shading.top
              ? `${applying.length === 1 ? 'It' : 'Each'} meets the then-part ${measured ? 'at least as far as the rule applies' : 'too'}.`
              : `The rule holds in the table only to degree ${truth.degree}.`}
          </p>
          <Scroller label="The real objects">
            <table class="data">
              <thead>
                <tr>
                  <ColumnNames shown={own?.shown ?? shown} added={own?.added ?? added} />
                  {measured && (
                    <>
                      <th scope="col" class="measure apart">
                        meets <span>if-part</span>
                      </th>
                      <th scope="col" class="measure">
                        meets <span>then-part</span>
                      </th>
                    </>
                  )}
                </tr>
              </thead>
              <tbody>
                {applying.slice(0, count).map((object) => (
                  <tr key={object}>
                    <th scope="row">
                      {table.objects[object]}
                      <MissingMark object={object} attributes={shown} />
                    </th>
                    {own
                      ? own.cellsOf(object).map((value, at) => (
                          <td key={at} class="own-value">
                            {value}
                          </td>
                        ))
                      : columns.map((column) => (
                          <DegreeCell
                            key={column}
                            degree={shortName(table.rows[object]?.[column] ?? '', degrees)}
                          />
                        ))}
                    {measured && (
                      <>
                        <td class="measure apart">{evaluations[object]?.antecedent}</td>
                        <td class="measure">{evaluations[object]?.consequent}</td>
                      </>
                    )}
                  </tr>
                ))}
              </tbody>
            </table>
          </Scroller>
          <ShowMore noun="object" total={applying.length} shown={count} onShow={setCount} />
        </>
      )}
    </div>
  );
}
