// Cases that are entered by their values, or come from a file.
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { type AppliedCase, GradusError, type Table } from '../../../../wasm/src/internal.ts';
import { FileButton, useFileOpener, useFirst } from '../../components/controls.tsx';
import { currentSubject, SubjectStatus } from '../../components/document/subject.tsx';
import { Button } from '../../components/index.ts';
import { PROJECT_ENDING } from '../../files/exporting/save-project.ts';
import { scaling, semantics, table } from '../../store/document.ts';
import { originalData } from '../../store/original-data.ts';
import { replace, save, useSaved } from '../../store/saved-state.ts';
import { Section } from './answers.tsx';
import { Finding, useApplied, WhatFollows } from './case-answer.tsx';
import { CaseForm } from './case-form.tsx';
import { Kept } from './kept.tsx';
import { CASES } from './state.ts';

const FIRST_CASES = 20;
const ONE_EMPTY_CASE: Table = { objects: ['1'], attributes: [], rows: [[]] };

function addCase({ objects, attributes, rows }: Table): void {
  const [name, row] = [String(rows.length + 1), attributes.map(() => '')];
  const cases = { objects: [...objects, name], attributes, rows: [...rows, row] };
  save(CASES, { cases, chosen: rows.length });
}

const replaceCases = (cases: Table | undefined): void =>
  replace(CASES, { cases, chosen: 0 }, 'Your cases were');

/** Here a dropped table holds cases. Projects still open as usual. */
function useDroppedCases(open: (file: File) => unknown): void {
  useLayoutEffect(() => {
    const onDrop = (event: DragEvent): void => {
      const file = event.dataTransfer?.files[0];
      if (!file || file.name.endsWith(PROJECT_ENDING) || document.querySelector('dialog[open]'))
        return;
      event.preventDefault();
      event.stopPropagation();
      open(file);
    };
    document.addEventListener('drop', onDrop);
    return () => document.removeEventListener('drop', onDrop);
  });
}

function Summary({ answer }: { readonly answer: AppliedCase }): JSX.Element {
  const { full, partial } = answer.support;
  return (
    <>
      {full > 0 ? <Finding answer={answer} /> : <i>No object is like this case.</i>}{' '}
      <span class="hint">{`Matches: ${full} in full, ${partial} in part`}</span>
    </>
  );
}

function choose(chosen: number): void {
  save(CASES, { chosen });
  document.querySelector('.ask')?.scrollIntoView();
}

export function Cases(): JSX.Element {
  const [state] = useSaved(CASES);
  const [read, setRead] = useState<{ table: Table; notices: readonly string[] }>();
  const cases = state.cases ?? ONE_EMPTY_CASE;
  const chosen = Math.min(state.chosen, cases.rows.length - 1);
  const opener = useFileOpener(async (file, { tasks }) => {
    const names = [...originalData.peek().attributes, ...table.peek().attributes];
    const reading = await tasks.readCaseFile(file, names, semantics.peek().logic);
    replaceCases(reading.table);
    setRead(reading);
  });
  useDroppedCases(opener.open);

  const isKnown = cases.rows[chosen]?.some((cell) => cell.trim());
  const isAsked = currentSubject() && (isKnown || cases.rows.length > 1);
  const job = useApplied(isAsked ? cases : undefined, scaling.value);
  const [listed, more] = useFirst(cases.objects, 'case', FIRST_CASES);
  const faulty = job.error instanceof GradusError ? job.error.place.case : undefined;
  const notices = [...(read?.table === cases ? read.notices : []), ...(job.value?.notices ?? [])];
  const which = cases.rows.length > 1 ? ` of case ${cases.objects[chosen]}` : '';
  const aside = scaling.value
    ? 'nor does a value that is scaled to 0'
    : 'a degree means “at least”';
  const fault = faulty === chosen ? job.error?.message : undefined;

  return (
    <div class="ask">
      <Section title={`What is known${which}`}>
        <p class="hint edits">An empty field says nothing about the case, and {aside}.</p>
        <CaseForm cases={cases} chosen={chosen} fault={fault} />
        <div class="row edits no-print">
          <FileButton opener={opener} label="Open cases…" />
          <Button onClick={() => addCase(cases)}>Add a case</Button>
          {state.cases && <Button onClick={() => replaceCases(undefined)}>Clear</Button>}
        </div>
        {opener.refusal}
        <Kept />
      </Section>
      <div class="stack ask-answer">
        <SubjectStatus />
        <WhatFollows job={job} chosen={isKnown ? chosen : undefined}>
          {faulty !== undefined && faulty !== chosen && (
            <Button onClick={() => choose(faulty)}>Go to that case</Button>
          )}
          {!isKnown && <p>Fill in what you know, or drop a file with a row for each case.</p>}
          {notices.length > 0 && <p class="hint">{notices.join(' ')}</p>}
        </WhatFollows>
        {cases.rows.length > 1 && (
          <Section title="All cases">
            {listed.map((name, at) => (
              <p key={at} class="ask-case" aria-current={at === chosen}>
                <Button kind="link" onClick={() => choose(at)}>
                  Case {name}
                </Button>{' '}
                {job.value?.cases[at] && <Summary answer={job.value.cases[at]} />}
              </p>
            ))}
            {more}
          </Section>
        )}
      </div>
    </div>
  );
}
