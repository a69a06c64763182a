import './base.css';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { counted } from '../../../../wasm/src/internal.ts';
import { input, locked, opening } from '../../store/document.ts';
import { fault } from '../../store/fault.ts';
import { interim, showsInterim } from '../../store/interim.ts';
import { printPage } from '../../store/print.ts';
import { cancel, type Done, findSmallest, recompute, result } from '../../store/result.ts';
import { Button } from '../button.tsx';
import { ErrorMessage, Message } from '../message.tsx';
import { describeProgress, Progress, useNoticeable } from '../progress.tsx';
import { Term } from '../term.tsx';
import { BaseRules } from './base-rules.tsx';
import { Summary } from './base-summary.tsx';
import { FocusButton, FocusControl } from './focus-control.tsx';
import { InterimNote } from './interim-note.tsx';
import { SearchProgress, SizeVerdict } from './smallest.tsx';

function Remarks({ done }: { readonly done: Done }): JSX.Element {
  const { base, search, searchError, saved } = done;
  return (
    <>
      <Summary base={base} support={done.support} theory={done.theory} />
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
  const where = { logic: 'settings', focus: 'focus', input: input.value }[fault.value.in];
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
  const standIn = showsInterim.value ? interim.value : undefined;
  const shown: Done | undefined = standIn ? { ...standIn, status: 'done' } : last.current?.done;
  const stale = computing && !standIn;
  const base = shown?.base;
  const status = now.status === 'done' && !now.base.complete ? 'incomplete' : now.status;
  const canFocus = input.value === 'table' && !locked.value;
  const heading = standIn
    ? 'Best-supported rules'
    : base?.complete === false && 'Rules found so far';

  return (
    <div class="base-panel" data-status={status} aria-busy={stale}>
      <div class="base-heading">
        <h2>
          {heading || <Term name="base">Base</Term>}{' '}
          <span class="base-size" aria-live="polite" aria-atomic="true">
            {base && !stale && counted(base.rules.length, 'rule')}
          </span>
        </h2>
        <div class="row no-print">
          {canFocus && <FocusButton />}
          {base && base.rules.length > 0 && (
            <div class="row" inert={stale}>
              {base.complete && !standIn && (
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
      </div>
      {canFocus && <FocusControl />}
      {computing && slow && (
        <Progress onCancel={cancel} fraction={now.progress?.fraction}>
          {describeProgress(now.progress)}
        </Progress>
      )}
      <InterimNote />
      <NoBase />
      {shown && (
        <div class="base-body" inert={stale}>
          <Remarks done={shown} />
          {shown.base.rules.length > 0 && (
            <BaseRules base={shown.base} support={shown.support} current={!stale} />
          )}
        </div>
      )}
    </div>
  );
}
