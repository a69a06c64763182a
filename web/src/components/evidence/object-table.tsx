import './evidence.css';
import type { ComponentChildren, JSX } from 'preact';
import type { Degree, Table } from '../../../../wasm/src/internal.ts';
import { useFirst } from '../controls.tsx';
import { DataTable } from '../data-table.tsx';
import { DegreeCell } from '../degree.tsx';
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
  /** Follows an object's name. */
  remark?(object: number): ComponentChildren;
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
  const heading = (name: string): JSX.Element => (
    <span
      class={`${stressed?.has(name) ? 'stressed' : ''} ${letters > MOST_LETTERS ? 'upright' : ''}`}
    >
      {name}
    </span>
  );
  const measure = (one: Measure): JSX.Element => <span class="measure">{one.heading}</span>;
  const headings = ['', ...columns.map(heading), ...measures.map(measure)];
  const cell = (object: number, place: number): JSX.Element => {
    const text = table.rows[object]?.[place] ?? '';
    return degrees ? (
      <DegreeCell key={place} degree={shortName(text, degrees)} />
    ) : (
      <td key={place}>{text}</td>
    );
  };
  return (
    <>
      <DataTable label={label} class="objects" headings={headings}>
        {shown.map((object) => (
          <tr key={object}>
            <th scope="row">
              {objectName(table, object)}
              {props.remark?.(object)}
            </th>
            {places.map((place) => cell(object, place))}
            {measures.map(({ of, marked }, at) => (
              <DegreeCell key={`measure ${at}`} degree={of(object)} marked={marked} />
            ))}
          </tr>
        ))}
      </DataTable>
      {more}
    </>
  );
}
