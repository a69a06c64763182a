import type { JSX } from 'preact';
import { counted } from '../../../../wasm/src/internal.ts';
import { interim, keepInterim, showInterim, showsInterim } from '../../store/interim.ts';
import { result } from '../../store/result.ts';
import { Button } from '../button.tsx';
import { Message } from '../message.tsx';
import { STOPPED } from './base-summary.tsx';

/** Leads between the whole base and the bounded one that was found while waiting for it. */
export function InterimNote(): JSX.Element | null {
  const [now, bounded] = [result.value, interim.value];
  if (!bounded || now.status === 'failed') return null;
  if (!showsInterim.value) {
    return (
      <p class="hint no-print">
        <Button kind="link" onClick={() => showInterim(true)}>
          Show only the {counted(bounded.base.rules.length, 'best-supported rule')}
        </Button>
      </p>
    );
  }
  const whole = now.status === 'done' ? now.base : undefined;
  const state = !whole
    ? 'The whole base takes longer. These rules are ready now.'
    : whole.complete
      ? 'The whole base is ready too.'
      : `The whole base is out of reach. ${STOPPED[whole.stoppedBy ?? 'cancelled']}`;
  return (
    <div class="no-print">
      <Message>
        <span>{state}</span>
        <Button onClick={keepInterim}>Keep these</Button>
        {whole && (
          <Button onClick={() => showInterim(false)}>
            {whole.complete ? 'Show all' : 'Show the'} {counted(whole.rules.length, 'rule')}
            {!whole.complete && ' found so far'}
          </Button>
        )}
      </Message>
    </div>
  );
}
