import './explain.css';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { counted, GradusError } from '../../../../wasm/src/internal.ts';
import { useOriginalColumns } from '../../components/document/original-columns.ts';
import { NeedsTable } from '../../components/document/readiness.tsx';
import { JobStatus } from '../../components/progress.tsx';
import { Exportable } from '../../files/exporting/offers.ts';
import { scaling as documentScaling, input, title } from '../../store/document.ts';
import { namingLogic, originalData } from '../../store/original-data.ts';
import { useSaved } from '../../store/saved-state.ts';
import { useJob } from '../../worker/use-job.ts';
import type { Found } from './parts.tsx';
import { Question } from './question.tsx';
import { Rules } from './rules.tsx';
import { questionOf, SAVED, wantedRule } from './state.ts';

function Offer({ shown, opened }: { shown: Found | undefined; opened: number }): JSX.Element {
  const offer = {
    label: 'Rules with exceptions',
    formats: ['text', 'csv', 'json', 'latex'],
  } as const;
  if (!shown?.rules.length) return <Exportable {...offer} about="There are no rules to export." />;
  const cut = shown.complete ? '' : ', from a search that was cut short';
  return (
    <Exportable
      {...offer}
      about={`The ${counted(shown.rules.length, 'rule')} on the screen, with counts${cut}.`}
      name={shown.complete ? undefined : `${title.value} incomplete rules with exceptions`}
      wholeLatex
      write={(format, { tasks }) =>
        tasks.writeExplanations(shown, format, originalData.value.objects, opened)
      }
    />
  );
}

function ExplainTable(): JSX.Element {
  const [state, update] = useSaved(SAVED);
  const reading = useOriginalColumns();
  const [data, columns] = [originalData.value, reading.value];
  // The fields stay while an edited table is read again.
  const lastColumns = useRef(columns);
  lastColumns.current = columns ?? lastColumns.current;
  const question = columns && questionOf(state, columns);
  const reader = { logic: namingLogic.value, scaling: { columns: documentScaling.value?.columns } };
  const job = useJob(
    question &&
      (({ gradus, onProgress }) => gradus.explain(data, { ...question, ...reader, onProgress })),
    [columns, JSON.stringify(question)],
  );
  const fault = job.error instanceof GradusError ? job.error.place.option : undefined;
  const result = job.value && columns && { ...job.value, columns };
  const isChance = result?.rules[0]?.significant === false;
  const rules =
    result?.rules.filter((rule) => rule.significant || isChance || state.showsChance) ?? [];
  const opened = wantedRule.value < rules.length ? wantedRule.value : 0;
  return (
    <div class="stack close explain">
      <Offer shown={result && { ...result, rules }} opened={opened} />
      <h2 aria-live="polite" aria-atomic="true">
        {result ? counted(rules.length, 'rule') : 'Rules'}
        {result?.complete === false && ' found so far'}
        {isChance && ', possibly chance'}
      </h2>
      <Question columns={lastColumns.current ?? []} state={state} update={update} fault={fault} />
      <JobStatus job={columns ? job : reading} />
      {result && <Rules result={result} shown={rules} opened={opened} update={update} />}
    </div>
  );
}

export function Explain(): JSX.Element {
  if (input.value === 'table') return <ExplainTable />;
  return <NeedsTable>Rules with exceptions are found in a table.</NeedsTable>;
}
