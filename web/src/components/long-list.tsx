// A list of any length that scrolls with the page. It is a tree of stretches: one that is out of
// sight is an empty box of its last known height, so rows may be of any height and may change.

import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { printing } from '../store/print.ts';

const BRANCHING = 8;
/** Up to this many rows are simply all there, for the browser's own search to find. */
const SHORT = 60;
/** Pixels. Browsers cannot lay out a box much taller. */
const TALLEST = 8_000_000;
const USUAL_ROW = 48;

interface StretchProps {
  readonly start: number;
  readonly end: number;
  readonly rowHeight: number;
  /** Rows keep their place in the tree, so an opened one stays as it is when printed. */
  readonly all: boolean;
  readonly kept: number;
  row(index: number): ComponentChildren;
}

function Rows(props: StretchProps): JSX.Element {
  const { start, end, row } = props;
  if (end - start <= BRANCHING) {
    return <>{Array.from({ length: end - start }, (_, offset) => row(start + offset))}</>;
  }
  let step = BRANCHING;
  while (step * BRANCHING < end - start) step *= BRANCHING;
  const starts = Array.from(
    { length: Math.ceil((end - start) / step) },
    (_, n) => start + n * step,
  );
  return (
    <>
      {starts.map((from) => (
        <Stretch key={from} {...props} start={from} end={Math.min(end, from + step)} />
      ))}
    </>
  );
}

function Stretch(props: StretchProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [away, setAway] = useState<{ height?: number } | undefined>(props.start ? {} : undefined);
  useLayoutEffect(() => {
    const element = box.current as HTMLDivElement;
    const observer = new IntersectionObserver(
      (entries) => {
        const entry = entries.at(-1);
        if (entry?.isIntersecting) setAway(undefined);
        else if (element.firstChild && !element.contains(document.activeElement)) {
          setAway({ height: entry?.boundingClientRect.height });
        }
      },
      { root: document, rootMargin: '50% 0px' },
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  const empty = away && !props.all && (props.kept < props.start || props.kept >= props.end);
  const height = empty ? away.height || (props.end - props.start) * props.rowHeight : undefined;
  return (
    <div ref={box} style={{ height }}>
      {!empty && <Rows {...props} />}
    </div>
  );
}

interface Props {
  readonly count: number;
  /** The place of a row that is there wherever the screen is. */
  readonly kept?: number;
  row(index: number): ComponentChildren;
}

/** Renders the rows that are near the screen; on paper, all of them. */
export function LongList({ count, kept = -1, row }: Props): JSX.Element {
  const rowHeight = Math.min(USUAL_ROW, TALLEST / count);
  const all = printing.value || count <= SHORT;
  return <Rows start={0} end={count} rowHeight={rowHeight} all={all} kept={kept} row={row} />;
}
