import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** An element that takes the focus whenever the control that had it has left the page. */
export function useFocusCatcher<Catcher extends HTMLElement>(): RefObject<Catcher> {
  const catcher = useRef<Catcher>(null);
  const focused = document.activeElement;
  useLayoutEffect(() => {
    const lost = focused && (!focused.isConnected || focused.matches(':disabled'));
    const taken = document.activeElement !== document.body && document.activeElement !== focused;
    if (lost && !taken) catcher.current?.focus({ preventScroll: true });
  });
  return catcher;
}
