import {
  type CodedColumn,
  type ColumnScale,
  codeColumns,
  type Gradus,
  needsScaling,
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
  const isFlag = ({ values }: ColumnValues): boolean => values.every((one) => /^[01]$/.test(one));
  // Among other degrees, 0 and 1 are degrees too.
  const isGraded = !columns.every(isFlag) && !needsScaling(data, logic);
  return columns.map(({ cells, find, ...column }) => ({
    ...column,
    graded: isGraded && !logic,
    yesNo: isFlag(column) && !isGraded ? ['0', '1'] : yesNoOf(column.values),
  }));
}

export const tasks = { columnValues };
