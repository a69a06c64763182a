import {
  type CodedColumn,
  type ColumnScale,
  codeColumns,
  type Gradus,
  type Semantics,
  type SpokenColumn,
  type Table,
  yesNoOf,
} from '../../../../wasm/src/internal.ts';

export type ColumnValues = Omit<CodedColumn, 'cells' | 'find'> & SpokenColumn;

function columnValues(
  _gradus: Gradus,
  data: Table,
  logic: Semantics['logic'],
  scales?: readonly ColumnScale[],
): ColumnValues[] {
  const { columns } = codeColumns(data, logic, scales);
  // Among other numbers, 0 and 1 may be degrees or codes.
  const isCrosses = columns.every(({ values }) => values.every((one) => /^[01]$/.test(one)));
  return columns.map(({ cells, find, ...column }) => ({
    ...column,
    yesNo: isCrosses ? ['0', '1'] : yesNoOf(column.values),
  }));
}

export const tasks = { columnValues };
