import './cases.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { counted, GradusError, type Table } from '../../../../wasm/src/internal.ts';
import { FileButton, type FileOpener, useFileOpener } from '../../components/controls.tsx';
import { useOriginalColumns } from '../../components/document/original-columns.ts';
import { NeedsTable } from '../../components/document/readiness.tsx';
import { currentSubject, SubjectStatus } from '../../components/document/subject.tsx';
import { Button, Message } from '../../components/index.ts';
import { WorkStatus } from '../../components/status.tsx';
import { Exportable } from '../../files/exporting/offers.ts';
import { PROJECT_ENDING } from '../../files/exporting/save-project.ts';
import { scaling as documentScaling, input, semantics, table } from '../../store/document.ts';
import { originalData } from '../../store/original-data.ts';
import { replace, useSaved } from '../../store/saved-state.ts';
import { useJob } from '../../worker/use-job.ts';
import { Answer } from './answer.tsx';
import { CaseForm } from './case-form.tsx';
import { CaseList } from './case-list.tsx';
import { ONE_EMPTY_CASE, SAVED, withAnotherCase } from './state.ts';

/** Seconds. */
const TIME_LIMIT = 30;
/** Objects to name, over all cases. */
const MOST_MATCHES = 2000;

const replaceCases = (cases: Table | undefined): void =>
  replace(SAVED, { cases, chosen: 0 }, 'Your cases were');

/** Here a dropped table holds cases. Projects still open as usual. */
function useDroppedCases(opener: FileOpener): void {
  useLayoutEffect(() => {
    const onDrop = (event: DragEvent): void => {
      const file = event.dataTransfer?.files[0];
      if (!file || file.name.endsWith(PROJECT_ENDING) || document.querySelector('dialog[open]'))
        return;
      event.preventDefault();
      event.stopPropagation();
      void opener.open(file);
    };
    document.addEventListener('drop', onDrop);
    return () => document.removeEventListener('drop', onDrop);
  });
}

function CasesOfTable(): JSX.Element {
  const [state, update] = useSaved(SAVED);
  const [read, setRead] = useState<{ table: Table; notices: readonly string[] }>();
  const [unlimited, setUnlimited] = useState(false);
  const cases = state.cases ?? ONE_EMPTY_CASE;
  const chosen = Math.min(state.chosen, cases.rows.length - 1);
  // Not the settled degrees: a case may lie between two of the table's.
  const [data, logic, scaling] = [table.value, semantics.value, documentScaling.value];
  const columns = useOriginalColumns().value;
  const opener = useFileOpener(async (file, { tasks }) => {
    const names = [...originalData.peek().attributes, ...data.attributes];
    const reading = await tasks.readCaseFile(file, names, logic.logic);
    replaceCases(reading.table);
    setRead(reading);
  });
  useDroppedCases(opener);

  const known = cases.attributes.filter((_, place) => cases.rows[chosen]?.[place]?.trim());
  const options = {
    ...logic,
    scaling,
    matches: Math.max(10, Math.floor(MOST_MATCHES / cases.rows.length)),
    timeLimit: unlimited ? undefined : TIME_LIMIT,
  };
  const isAsked = currentSubject() && (known.length > 0 || cases.rows.length > 1);
  const job = useJob(
    isAsked
      ? ({ gradus, onProgress }) => gradus.apply(data, cases, { ...options, onProgress })
      : undefined,
    [data, cases, logic, scaling, unlimited],
  );
  const [result, answer] = [job.value, job.value?.cases[chosen]];
  const faulty = job.error instanceof GradusError ? job.error.place.case : undefined;
  const notices = [...(read?.table === cases ? read.notices : []), ...(result?.notices ?? [])];

  return (
    <>
      <div class="cases">
        <section class="paper-section" aria-label="What is known">
          <h2>What is known{cases.rows.length > 1 && ` of case ${cases.objects[chosen]}`}</h2>
          <p class="hint">
            An empty field says nothing about the case
            {scaling
              ? ', and neither does a value that is scaled to 0'
              : ', and a degree means “at least this much”'}
            .
          </p>
          {columns && (
            <CaseForm
              columns={columns}
              cases={cases}
              chosen={chosen}
              fault={faulty === chosen ? job.error?.message : undefined}
              onChange={(changed) => update({ cases: changed })}
            />
          )}
          <div class="row">
            <FileButton opener={opener} label="Open cases…" />
            <Button
              onClick={() => update({ cases: withAnotherCase(cases), chosen: cases.rows.length })}
            >
              Add a case
            </Button>
            {state.cases && <Button onClick={() => replaceCases(undefined)}>Clear</Button>}
          </div>
          {opener.refusal}
        </section>
        <section class="paper-section" aria-label="What follows">
          <div class="case-heading">
            <h2>What follows</h2>
            {result && (
              <Exportable
                label="Cases"
                formats={['text', 'csv', 'json', 'latex']}
                about={`What follows for ${counted(result.cases.length, 'case')}.`}
                wholeLatex
                write={(format, { tasks }) =>
                  tasks.writeCases(result, format, data.objects, logic, scaling)
                }
              />
            )}
          </div>
          <SubjectStatus />
          <WorkStatus job={job} />
          {faulty !== undefined && faulty !== chosen && (
            <Button onClick={() => update({ chosen: faulty })}>Go to that case</Button>
          )}
          {result && !result.complete && (
            <Message tone="warning">
              <span>The time limit was reached after {counted(result.cases.length, 'case')}.</span>
              <Button onClick={() => setUnlimited(true)}>Work out all</Button>
            </Message>
          )}
          {known.length === 0 && (
            <p class="hint">
              Fill in what you know of a case, or drop a file with a row for each case.
            </p>
          )}
          {known.length > 0 && result && answer && (
            <Answer answer={answer} result={result} known={known} />
          )}
          {notices.length > 0 && <p class="hint">{notices.join(' ')}</p>}
        </section>
      </div>
      {cases.rows.length > 1 && (
        <CaseList
          cases={cases}
          result={result}
          chosen={chosen}
          onChoose={(index) => {
            update({ chosen: index });
            document.querySelector('.cases')?.scrollIntoView({ block: 'nearest' });
          }}
        />
      )}
    </>
  );
}

export function Cases(): JSX.Element {
  if (input.value === 'table') return <CasesOfTable />;
  return <NeedsTable>A new case is compared with the objects of a table.</NeedsTable>;
}
