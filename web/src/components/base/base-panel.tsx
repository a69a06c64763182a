import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { counted, type StopReason } from '../../../../wasm/src/internal.ts';
import { input, opening } from '../../store/document.ts';
import { fault } from '../../store/fault.ts';
import { printPage } from '../../store/print.ts';
import { cancel, type Done, findSmallest, recompute, result } from '../../store/result.ts';
import { Button } from '../button.tsx';
import { ErrorMessage, Message } from '../message.tsx';
import { describeProgress, Progress, useNoticeable } from '../progress.tsx';
import { Term } from '../term.tsx';
import { BaseRules } from './base-rules.tsx';
import { SearchProgress, SizeVerdict } from './smallest.tsx';

const STOPPED: Record<StopReason, string> = {
  cancelled: 'The search was cancelled.',
  'time-limit': 'The search ran out of time.',
  'rule-limit': 'The search reached the limit on the number of rules.',
  'memory-limit': 'The search reached the limit on memory.',
};

function Summary({ done }: { readonly done: Done }): JSX.Element {
  const { base, theory } = done;
  if (!base.complete) {
    return (
      <Message tone="warning">
        <span>
          <strong>Incomplete.</strong> {STOPPED[base.stoppedBy ?? 'cancelled']}{' '}
          {base.rules.length > 0
            ? 'These rules are all valid, but they are not a base: others may be missing, and some may be redundant.'
            : 'No rule had been found yet.'}
        </span>
        <Button onClick={recompute}>Start again</Button>
      </Message>
    );
  }
  if (base.rules.length === 0) {
    return (
      <p class="hint">
        {input.value === 'table'
          ? 'Only trivial rules hold in this table, such as “if p, then p”.'
          : theory?.rules.length
            ? 'The typed rules are all trivial, like “if p, then p”: none adds anything.'
            : 'Type some rules, and their witnessed base appears here.'}
      </p>
    );
  }
  return (
    <p class="hint">
      {input.value === 'table' ? (
        <>Every rule that holds in the table follows from these, and none can be left out.</>
      ) : (
        <>
          These say the same as the typed <Term name="theory" />, with <Term name="saturated" />{' '}
          then-parts, and none can be left out.
        </>
      )}{' '}
      <span class="no-print">
        Open a rule to see its <Term name="witness" />.
      </span>
    </p>
  );
}

function Remarks({ done }: { readonly done: Done }): JSX.Element {
  const { base, search, searchError, saved } = done;
  return (
    <>
      <Summary done={done} />
      {search ? (
        <SearchProgress base={base} progress={search.progress} />
      ) : (
        <SizeVerdict base={base} saved={saved} />
      )}
      {searchError && <ErrorMessage error={searchError} />}
      {saved && base.complete && !search && (
        <p class="hint no-print">
          This base was saved with the project.{' '}
          <Button kind="link" onClick={recompute}>
            Compute it again
          </Button>
        </p>
      )}
      {base.notices.map((notice) => (
        <Message key={notice}>{notice}</Message>
      ))}
    </>
  );
}

function NoBase(): JSX.Element | null {
  if (!fault.value) return null;
  if (fault.value.in === 'base') return <ErrorMessage error={fault.value.error} />;
  const where = fault.value.in === 'logic' ? 'settings' : input.value;
  return <p class="no-base">There is no base until the fault in the {where} is put right.</p>;
}

/** The base of the current input, or the reason why there is none. */
export function BasePanel(): JSX.Element {
  const now = result.value;
  const computing = now.status === 'computing';
  const slow = useNoticeable(computing);
  // For the instant that an edit takes, the old base holds its place, faded and out of reach.
  const last = useRef<{ done: Done; of: object }>();
  if (now.status === 'done') last.current = { done: now, of: opening.value };
  else if (slow || !computing || last.current?.of !== opening.value) last.current = undefined;
  const shown = last.current?.done;
  const base = shown?.base;
  const status = now.status === 'done' && !now.base.complete ? 'incomplete' : now.status;

  return (
    <div class="base-panel" data-status={status} aria-busy={computing}>
      <div class="base-heading">
        <h2>
          {base && !base.complete ? 'Rules found so far' : <Term name="base">Base</Term>}{' '}
          <span class="base-size" aria-live="polite" aria-atomic="true">
            {now.status === 'done' && counted(now.base.rules.length, 'rule')}
          </span>
        </h2>
        {base && base.rules.length > 0 && (
          <div class="row" inert={computing}>
            {base.complete && (
              <Button
                disabled={Boolean(shown.search) || (base.minimal && !shown.saved)}
                title="Search for a base with as few rules as possible"
                onClick={findSmallest}
              >
                Find the smallest
              </Button>
            )}
            <Button onClick={printPage}>Print</Button>
          </div>
        )}
      </div>
      {computing && slow && <Progress onCancel={cancel}>{describeProgress(now.progress)}</Progress>}
      <NoBase />
      {shown && (
        <div class="base-body" inert={computing}>
          <Remarks done={shown} />
          {shown.base.rules.length > 0 && (
            <BaseRules base={shown.base} support={shown.support} current={!computing} />
          )}
        </div>
      )}
    </div>
  );
}
