import {
  type CodedColumn,
  type ColumnScale,
  codeColumns,
  type Gradus,
  type Semantics,
  type Table,
} from '../../../../wasm/src/internal.ts';

export type ColumnValues = Omit<CodedColumn, 'cells' | 'find'>;

function columnValues(
  _gradus: Gradus,
  data: Table,
  logic: Semantics['logic'],
  scales?: readonly ColumnScale[],
): ColumnValues[] {
  return codeColumns(data, logic, scales).columns.map(({ cells, find, ...column }) => column);
}

export const tasks = { columnValues };
