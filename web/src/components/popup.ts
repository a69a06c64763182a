import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

export type Anchor = Pick<DOMRect, 'left' | 'top' | 'bottom'>;

const MARGIN = 8;

/**
 * Keeps the returned element, of class `popup`, by its anchor and on the screen while `open`. Calls
 * `close` on Escape, or when the pointer or the focus goes outside `owner`.
 */
export function usePopup<Popup extends HTMLElement>(
  open: boolean,
  anchor: () => Anchor | undefined,
  owner: RefObject<HTMLElement> | undefined,
  close: (escaped: boolean) => void,
): RefObject<Popup> {
  const popup = useRef<Popup>(null);
  useLayoutEffect(() => {
    const element = popup.current;
    if (!open || !element) return;
    const place = (): void => {
      const at = anchor();
      if (!at) return;
      const { clientWidth, clientHeight } = document.documentElement;
      const { offsetWidth: width, offsetHeight: height } = element;
      const fitsBelow = at.bottom + height + MARGIN <= clientHeight;
      const top = fitsBelow ? at.bottom + 4 : Math.max(MARGIN, at.top - height - 4);
      element.style.left = `${Math.max(MARGIN, Math.min(at.left, clientWidth - width - MARGIN))}px`;
      element.style.top = `${top}px`;
    };
    const leave = ({ target }: Event): void => {
      if (!(owner?.current ?? element).contains(target as Node)) close(false);
    };
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      event.stopPropagation();
      close(true);
    };
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener('pointerdown', leave, options);
    addEventListener('focusin', leave, options);
    addEventListener('keydown', onKey, options);
    addEventListener('scroll', place, options);
    addEventListener('resize', place, options);
    place();
    return () => listening.abort();
  }, [open]);
  return popup;
}
