import type { JSX } from 'preact';
import { Button } from '../components/button.tsx';
import { isFreeKey, isWithin } from '../components/keys.ts';
import { presenting } from '../store/presenting.ts';

export function present(on: boolean): void {
  const root = document.documentElement;
  presenting.value = on;
  root.toggleAttribute('data-presenting', on);
  // An iPhone has no full screen, and a frame may be refused it. The view then fills the window.
  if (on) root.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}

/** P starts and ends presenting. Escape ends it, as does leaving the full screen in any way. */
export function listenForPresenting(): void {
  addEventListener('keydown', (event) => {
    if (event.repeat || !isFreeKey(event)) return;
    // In a list of options, a letter chooses one.
    if (event.key.toLowerCase() === 'p' && !isWithin(event, 'select')) present(!presenting.peek());
    else if (event.key === 'Escape' && presenting.peek()) present(false);
  });
  document.addEventListener('fullscreenchange', () => {
    if (!document.fullscreenElement) present(false);
  });
}

export function PresentButton(): JSX.Element {
  const on = presenting.value;
  return (
    <Button
      kind="quiet"
      class="present"
      aria-label={on ? 'Stop presenting' : 'Present'}
      aria-keyshortcuts="P"
      title={on ? 'Stop presenting (P or Escape)' : 'Give this view the whole screen (P)'}
      onClick={() => present(!on)}
    >
      <svg viewBox="0 0 14 14" aria-hidden="true">
        <path d={on ? 'M2 2l10 10M12 2L2 12' : 'M1 5V1h4M9 1h4v4M13 9v4H9M5 13H1V9'} />
      </svg>
    </Button>
  );
}
