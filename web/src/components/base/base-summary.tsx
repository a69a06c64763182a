// What is said above a list of rules: what it is complete for, and what to do if it falls short.
import type { JSX } from 'preact';
import type { StopReason, Theory } from '../../../../wasm/src/internal.ts';
import { completeness } from '../../store/completeness.ts';
import { focus, input } from '../../store/document.ts';
import { narrowing } from '../../store/listing.ts';
import { recompute } from '../../store/result.ts';
import { isFocused } from '../../store/source.ts';
import type { Finding } from '../../store/tasks.ts';
import { Button } from '../button.tsx';
import { Message } from '../message.tsx';
import { FewExactRules } from './few-exact-rules.tsx';

export const STOPPED: Record<StopReason, string> = {
  cancelled: 'The search was cancelled.',
  'time-limit': 'The search ran out of time.',
  'rule-limit': 'The search reached the limit on the number of rules.',
  'memory-limit': 'The search reached the limit on memory.',
};

/** More rules than anyone reads. */
const HUGE = 5000;

function Incomplete({ base }: Finding): JSX.Element {
  return (
    <Message tone="warning">
      <span>
        <strong>Incomplete.</strong> {STOPPED[base.stoppedBy ?? 'cancelled']}{' '}
        {base.rules.length > 0
          ? 'These rules are all valid, but they are not a base: others may be missing, and some may be redundant.'
          : 'No rule had been found yet.'}{' '}
        {input.value === 'table' &&
          'A least support or fewer conditions, under Focus, make the search shorter.'}
      </span>
      <Button onClick={recompute}>Start again</Button>
    </Message>
  );
}

function claimOf({ base, theory }: Finding & { readonly theory?: Theory }): string {
  const { rules, bounds, background } = base;
  // A part of a base is complete for nothing.
  if (narrowing.value) return `${narrowing.value}.`;
  if (input.value === 'table') {
    if (rules.length === 0 && !bounds && !background) {
      return 'Only trivial rules hold in this table, such as “if p, then p”.';
    }
    const name = isFocused.value || bounds ? '' : ' So they are a base.';
    const advice = rules.length > HUGE ? ' Focus gives a shorter list.' : '';
    return completeness(base, focus.value) + name + advice;
  }
  if (rules.length > 0) return 'These say the same as the typed rules, and none can be left out.';
  return theory?.rules.length
    ? 'The typed rules are all trivial, like “if p, then p”: none adds anything.'
    : 'Type some rules, and their witnessed base appears here.';
}

export function Summary(props: Finding & { readonly theory?: Theory }): JSX.Element {
  const { base } = props;
  return (
    <>
      {!base.complete && <Incomplete base={base} />}
      {(base.complete || narrowing.value) && (
        <p class="hint claim" role="status">
          {claimOf(props)}
        </p>
      )}
      {base.complete && <FewExactRules {...props} />}
    </>
  );
}
