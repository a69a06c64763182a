import type { JSX } from 'preact';
import { counted } from '../../../wasm/src/internal.ts';
import { Button } from './button.tsx';

/** Rows of evidence shown at first, and added by each press. */
export const FIRST_ROWS = 8;
const MORE_ROWS = 24;

interface Props {
  readonly noun: string;
  readonly total: number;
  readonly shown: number;
  onShow(count: number): void;
}

export function ShowMore({ noun, total, shown, onShow }: Props): JSX.Element | null {
  if (shown >= total) return null;
  return (
    <p class="hint">
      {counted(total - shown, `more ${noun}`)}.{' '}
      <Button kind="link" class="no-print" onClick={() => onShow(shown + MORE_ROWS)}>
        Show more
      </Button>
    </p>
  );
}
