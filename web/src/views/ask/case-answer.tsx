// What the table says of a case, whether it was typed as a set or entered by its values.
import type { JSX, RenderableProps } from 'preact';
import {
  type AppliedCase,
  type AppliedCases,
  backingText,
  counted,
  type Project,
  type Table,
} from '../../../../wasm/src/internal.ts';
import { DocumentObjects } from '../../components/evidence/real-objects.tsx';
import { Fold } from '../../components/fold.tsx';
import { Button, JobStatus, Message, Term, WordingChoice } from '../../components/index.ts';
import { Exportable } from '../../files/exporting/offers.ts';
import { scaling, semantics, table } from '../../store/document.ts';
import { look } from '../../store/look.ts';
import { isFlag } from '../../store/shapes.ts';
import { type Job, useJob } from '../../worker/use-job.ts';
import { caseWording, InWords, Section } from './answers.tsx';

/** Seconds. */
const TIME_LIMIT = 30;
/** Objects to name, over all cases. */
const MOST_MATCHES = 2000;
const MATCH = <Term explanation="How far the object has all that is given.">match</Term>;

const unlimited = look('ask:all-cases', isFlag, false);
const showsWeak = look('ask:partial-matches', isFlag, false);

/** With `scaling`, the cases are in the data's own values. */
export function useApplied(cases?: Table, scaling?: Project['scaling']): Job<AppliedCases> {
  // Not the settled degrees: a case may lie between two of the table's.
  const [data, logic] = [table.value, semantics.value];
  const matches = Math.max(10, Math.floor(MOST_MATCHES / (cases?.rows.length ?? 1)));
  const options = {
    ...logic,
    scaling,
    matches,
    timeLimit: unlimited.value ? undefined : TIME_LIMIT,
  };
  return useJob(
    cases && (({ gradus, onProgress }) => gradus.apply(data, cases, { ...options, onProgress })),
    [data, cases, logic, scaling, unlimited.value],
  );
}

export function Finding(props: { answer: AppliedCase; whole?: boolean }): JSX.Element {
  const rule = { antecedent: props.answer.given, consequent: props.answer.follows };
  const { attributes } = table.value;
  return <InWords {...props} rule={rule} attributes={attributes} idle="Nothing more follows." />;
}

function CaseAnswer({ answer }: { readonly answer: AppliedCase }): JSX.Element {
  const { full, partial } = answer.support;
  const backing = full + partial;
  const matches = backing > 0 ? answer.matches.slice(0, backing) : answer.matches;
  const degrees = new Map(matches.map(({ object, degree }) => [object, degree]));
  const finding = (
    <p class={full > 0 ? undefined : 'ask-weak'}>
      <Finding answer={answer} whole />
    </p>
  );
  return (
    <>
      {full > 0 && finding}
      {full > 0 && <WordingChoice value={caseWording.value} />}
      <Message tone={full > 0 ? 'note' : 'warning'}>{backingText(answer)}</Message>
      {full === 0 && partial > 0 && (
        <Fold summary="What the partial matches suggest" open={showsWeak}>
          {finding}
        </Fold>
      )}
      {backing === 0 && matches.length > 0 && <p>The hedge ignores these nearest objects.</p>}
      {matches.length > 0 && (
        <DocumentObjects
          label="Objects like the case"
          objects={[...degrees.keys()]}
          rule={{ antecedent: answer.given, consequent: answer.follows }}
          measures={[{ heading: MATCH, of: (at) => degrees.get(at) }]}
        />
      )}
      {backing > matches.length && <p class="hint">And {backing - matches.length} more.</p>}
    </>
  );
}

export function WhatFollows(
  props: RenderableProps<{ job: Job<AppliedCases>; chosen?: number }>,
): JSX.Element {
  const result = props.job.value;
  const answer = result?.cases[props.chosen ?? -1];
  const cut = result?.complete ? '' : ' The time limit left out the later ones.';
  const about = `What follows for ${counted(result?.cases.length ?? 0, 'case')}.${cut}`;
  return (
    <Section title="What follows">
      <Exportable<'text' | 'csv' | 'json' | 'latex'>
        label="Cases"
        formats={['text', 'csv', 'json', 'latex']}
        about={result ? about : 'No case has an answer yet.'}
        wholeLatex
        write={
          result &&
          ((format, { tasks }) =>
            tasks.writeCases(
              result,
              format,
              table.peek().objects,
              semantics.peek(),
              scaling.peek(),
            ))
        }
      />
      <JobStatus job={props.job} />
      {result && cut && (
        <Message tone="warning">
          <span>{about}</span>
          <Button onClick={() => unlimited.set(true)}>Work out all</Button>
        </Message>
      )}
      {answer && <CaseAnswer answer={answer} />}
      {props.children}
    </Section>
  );
}
