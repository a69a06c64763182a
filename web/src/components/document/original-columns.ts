import { scaling as documentScaling } from '../../store/document.ts';
import { namingLogic, originalData } from '../../store/original-data.ts';
import { type Job, useJob } from '../../worker/use-job.ts';
import type { ColumnValues } from './column-tasks.ts';

/** The columns of the document's original data, with the values that each has. */
export function useOriginalColumns(): Job<ColumnValues[]> {
  const [data, logic, scales] = [
    originalData.value,
    namingLogic.value,
    documentScaling.value?.columns,
  ];
  return useJob(({ tasks }) => tasks.columnValues(data, logic, scales), [data, logic, scales]);
}
