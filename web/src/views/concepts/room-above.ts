import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

/** The pixels of the page above an element, so that it can end where the first screen does. */
export function useRoomAbove(element: RefObject<HTMLElement>): number {
  const [above, setAbove] = useState(0);
  useLayoutEffect(() => {
    const measure = (): void => {
      const box = element.current?.getBoundingClientRect();
      if (box?.width) setAbove(Math.round(box.top + scrollY));
    };
    measure();
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(document.body);
    return () => observer.disconnect();
  }, []);
  return above;
}
