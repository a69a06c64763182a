import {
  add,
  columnOf,
  type DataTable,
  divide,
  type Gradus,
  nameOf,
  rational,
  readTable,
} from '../../../../wasm/src/internal.ts';
import { bytesOf } from '../../components/document/tasks.ts';

export interface DataReading {
  readonly table: DataTable;
  readonly notices: readonly string[];
  /** Whether a column was taken for the rows' names. Undefined where the format settles that. */
  readonly named?: boolean;
  /** For each column of numbers, a range to start from. */
  readonly ranges: readonly (string | undefined)[];
}

/** Half the distance from a column's least number to its greatest. */
function proposedRange(_gradus: Gradus, table: DataTable, column: number): string | undefined {
  const { numeric, numbers } = columnOf(table, column);
  const [least, most] = [numbers[0], numbers.at(-1)];
  if (!numeric || !least || !most || least === most) return undefined;
  return nameOf(divide(add(most, { ...least, numerator: -least.numerator }), rational(2)));
}

async function readDataFile(gradus: Gradus, file: Blob, named?: boolean): Promise<DataReading> {
  const objectColumn = named === undefined ? undefined : Number(named);
  const { table, notices, understood } = readTable(await bytesOf(file), {
    raw: true,
    objectColumn,
  });
  return {
    table,
    notices,
    named: understood.objectColumn === undefined ? undefined : understood.objectColumn > 0,
    ranges: table.attributes.map((_, column) => proposedRange(gradus, table, column)),
  };
}

export const tasks = { readDataFile, proposedRange };
