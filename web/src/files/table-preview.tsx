import type { JSX } from 'preact';
import { grouped, type Semantics, type Table } from '../../../wasm/src/internal.ts';
import { DataTable } from '../components/data-table.tsx';
import { DegreeCell } from '../components/degree.tsx';
import { ShadingContext, shadingOf } from '../components/shading.ts';

const ROWS = 6;
const COLUMNS = 24;

interface Props {
  readonly label: string;
  /** It may hold fewer rows than objects. */
  readonly table: Table;
  readonly logic?: Semantics['logic'];
  /** The cells are raw values, not degrees. */
  readonly plain?: boolean;
  /** Heads the column of names. */
  readonly corner?: string;
  readonly rows?: number;
}

/** The top left corner of a table. */
export function TablePreview(props: Props): JSX.Element {
  const { label, table, logic, plain, corner, rows = ROWS } = props;
  const shading = shadingOf(logic);
  const moreRows = table.objects.length - rows;
  const moreColumns = table.attributes.length - COLUMNS;
  const names = table.attributes.slice(0, COLUMNS).map((name) => name || '(no name)');
  const headings = [corner, ...names, ...(moreColumns > 0 ? [`${grouped(moreColumns)} more`] : [])];
  const cell = (text: string, key: number): JSX.Element => {
    if (!plain && shading.level(text) !== undefined) return <DegreeCell key={key} degree={text} />;
    return (
      <td key={key} class={plain ? undefined : 'no-degree'}>
        {text}
      </td>
    );
  };
  return (
    <ShadingContext.Provider value={shading}>
      <DataTable label={label} class="table-preview" headings={headings}>
        {table.rows.slice(0, rows).map((row, object) => (
          <tr key={object}>
            <th scope="row">{table.objects[object] || '(no name)'}</th>
            {row.slice(0, COLUMNS).map(cell)}
          </tr>
        ))}
        {moreRows > 0 && (
          <tr>
            <td class="more">{grouped(moreRows)} more</td>
          </tr>
        )}
      </DataTable>
    </ShadingContext.Provider>
  );
}
