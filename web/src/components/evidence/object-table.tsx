import './evidence.css';
import type { ComponentChildren, JSX } from 'preact';
import type { Degree, Table } from '../../../../wasm/src/internal.ts';
import { missingIn } from '../../store/missing.ts';
import { useFirst } from '../controls.tsx';
import { DegreeCell } from '../degree.tsx';
import { Scroller } from '../scroller.tsx';
import { shortName } from '../shading.ts';

/** A further column, of degrees that were worked out for each object. */
export interface Measure {
  readonly heading: ComponentChildren;
  readonly marked?: boolean;
  of(object: number): Degree | undefined;
}

interface Props {
  /** For screen readers. */
  readonly label: string;
  readonly table: Table;
  /** The rows to list, by their places. The first few are shown. */
  readonly objects: readonly number[];
  /** The columns to show, by name. */
  readonly columns: readonly string[];
  /** Those of them that the rule concludes. */
  readonly stressed?: ReadonlySet<string>;
  /** The cells hold these degrees. Without them they are the data's own values. */
  readonly degrees?: readonly Degree[];
  readonly measures?: readonly Measure[];
  readonly noun?: string;
}

/** A phone has room for this many letters in a row of names. More of them stand upright. */
const MOST_LETTERS = 22;
const NARROWEST = 4;

export const objectName = ({ objects }: Pick<Table, 'objects'>, object: number): string =>
  objects[object] || `Row ${object + 1}`;

/** Some rows of a table, as evidence: the objects behind a rule, its exceptions, a case's matches. */
export function ObjectTable(props: Props): JSX.Element {
  const { label, table, columns, stressed, degrees, measures = [] } = props;
  const [shown, more] = useFirst(props.objects, props.noun ?? 'object');
  const letters = columns.reduce((sum, name) => sum + Math.max(NARROWEST, name.length), 0);
  const places = columns.map((name) => table.attributes.indexOf(name));
  const cell = (object: number, place: number): JSX.Element => {
    const text = table.rows[object]?.[place] ?? '';
    const isMissing = missingIn(table, object).has(table.attributes[place] ?? '');
    if (degrees && !isMissing) return <DegreeCell key={place} degree={shortName(text, degrees)} />;
    return <td key={place}>{isMissing ? 'missing, counted as 0' : text}</td>;
  };
  return (
    <>
      <Scroller label={label}>
        <table class="data objects">
          <thead>
            <tr>
              <td />
              {columns.map((name) => (
                <th key={name} scope="col" class={stressed?.has(name) ? 'stressed' : undefined}>
                  <span class={letters > MOST_LETTERS ? 'upright' : undefined}>{name}</span>
                </th>
              ))}
              {measures.map(({ heading }, at) => (
                <th key={at} scope="col" class="measure">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((object) => (
              <tr key={object}>
                <th scope="row">{objectName(table, object)}</th>
                {places.map((place) => cell(object, place))}
                {measures.map(({ of, marked }, at) => (
                  <DegreeCell key={`measure ${at}`} degree={of(object)} marked={marked} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {more}
    </>
  );
}
