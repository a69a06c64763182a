import './base.css';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { counted } from '../../../../wasm/src/internal.ts';
import { input, opening } from '../../store/document.ts';
import { fault } from '../../store/fault.ts';
import { interim, showsInterim } from '../../store/interim.ts';
import { cancel, type Done, findSmallest, recompute, result } from '../../store/result.ts';
import { baseWording } from '../base-wording.ts';
import { Button } from '../button.tsx';
import { ErrorMessage, Message } from '../message.tsx';
import { describeProgress, Progress, useNoticeable } from '../progress.tsx';
import { WordingChoice } from '../rule.tsx';
import { BaseRules } from './base-rules.tsx';
import { Summary } from './base-summary.tsx';
import { InterimNote } from './interim-note.tsx';
import { isNarrowing, Narrowing, narrowingWanted } from './narrowing.tsx';
import { SearchProgress, SizeVerdict } from './smallest.tsx';

/** Up to this many rules are read at a glance. */
const SHORT = 8;

/** Below the list: what is known of its size, and what else can be done with it. */
function Afterword({ done, narrows }: { done: Done; narrows: boolean }): JSX.Element {
  const { base, search, searchError, saved } = done;
  const canShrink = base.complete && base.rules.length > 0 && !showsInterim.value;
  return (
    <div class="stack close">
      {search ? (
        <SearchProgress base={base} progress={search.progress} />
      ) : (
        <SizeVerdict base={base} saved={saved} />
      )}
      {searchError && <ErrorMessage error={searchError} />}
      {saved && base.complete && !search && (
        <p class="hint no-print edits provenance">
          This base was saved with the project.{' '}
          <Button kind="link" onClick={recompute}>
            Compute it again
          </Button>
        </p>
      )}
      <div class="row no-print edits">
        {base.rules.length <= SHORT && <WordingChoice value={baseWording.value} />}
        {canShrink && (
          <Button
            disabled={Boolean(search) || (base.minimal && !saved)}
            title="Search for a base with as few rules as possible"
            onClick={findSmallest}
          >
            Find the smallest
          </Button>
        )}
        {!narrows && <Button onClick={() => narrowingWanted.set(true)}>Narrow the list</Button>}
      </div>
    </div>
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
  // For the instant that an edit takes, the old base holds its place, out of reach. Fading it would
  // cost the browser more than most edits do.
  const last = useRef<{ done: Done; of: object }>();
  if (now.status === 'done') last.current = { done: now, of: opening.value };
  else if (slow || !computing || last.current?.of !== opening.value) last.current = undefined;
  const standIn = showsInterim.value ? interim.value : undefined;
  const shown: Done | undefined = standIn ? { ...standIn, status: 'done' } : last.current?.done;
  const stale = computing && !standIn;
  const base = shown?.base;
  const status = now.status === 'done' && !now.base.complete ? 'incomplete' : now.status;
  const kind = standIn ? ', the best-supported' : base?.complete === false && ' found so far';
  const isLong = (base?.rules.length ?? 0) > SHORT;
  const narrows = isNarrowing.value || isLong || slow || base?.complete === false;

  return (
    <div class="base-panel" data-status={status} aria-busy={stale}>
      <div class="row base-heading">
        <h2 aria-live="polite" aria-atomic="true">
          <span class={stale ? undefined : 'base-size'}>
            {base ? counted(base.rules.length, 'rule') : 'Rules'}
          </span>
          {kind}
        </h2>
        {isLong && (
          <div class="no-print edits">
            <WordingChoice value={baseWording.value} />
          </div>
        )}
      </div>
      {narrows && <Narrowing />}
      {computing && slow && (
        <Progress onCancel={cancel} fraction={now.progress?.fraction}>
          {describeProgress(now.progress)}
        </Progress>
      )}
      <InterimNote />
      <NoBase />
      {shown && (
        <div class="base-body" inert={stale}>
          <Summary base={shown.base} support={shown.support} theory={shown.theory} />
          {shown.base.notices.map((notice) => (
            <Message key={notice}>{notice}</Message>
          ))}
          {shown.base.rules.length > 0 && (
            <BaseRules base={shown.base} support={shown.support} current={!stale} />
          )}
        </div>
      )}
      {shown && (
        <div inert={stale}>
          <Afterword done={shown} narrows={narrows} />
        </div>
      )}
    </div>
  );
}
