import './explain.css';
import type { JSX } from 'preact';
import { GradusError } from '../../../../wasm/src/internal.ts';
import { ExceptionsSwitch } from '../../components/base/narrowing.tsx';
import { useOriginalColumns } from '../../components/document/original-columns.ts';
import { NeedsTable } from '../../components/document/readiness.tsx';
import { WorkStatus } from '../../components/status.tsx';
import { scaling as documentScaling, input } from '../../store/document.ts';
import { namingLogic, originalData } from '../../store/original-data.ts';
import { useSaved } from '../../store/saved-state.ts';
import { useJob } from '../../worker/use-job.ts';
import { Question } from './question.tsx';
import { Rules } from './rules.tsx';
import { questionOf, SAVED } from './state.ts';

function ExplainTable(): JSX.Element {
  const [state, update] = useSaved(SAVED);
  const reading = useOriginalColumns();
  const [data, columns] = [originalData.value, reading.value];
  const question = columns && questionOf(state, columns);
  const reader = { logic: namingLogic.value, scaling: { columns: documentScaling.value?.columns } };
  const job = useJob(
    question &&
      (({ gradus, onProgress }) => gradus.explain(data, { ...question, ...reader, onProgress })),
    [columns, JSON.stringify(question)],
  );
  if (!columns) return <WorkStatus job={reading} />;
  const fault = job.error instanceof GradusError ? job.error.place.option : undefined;
  return (
    <div class="stack explain">
      <ExceptionsSwitch />
      <Question columns={columns} state={state} update={update} fault={fault} />
      <WorkStatus job={job} />
      {job.value && <Rules result={job.value} data={data} state={state} update={update} />}
    </div>
  );
}

export function Explain(): JSX.Element {
  if (input.value === 'table') return <ExplainTable />;
  return <NeedsTable>Rules with exceptions are found in a table.</NeedsTable>;
}
