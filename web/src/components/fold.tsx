import type { ComponentChildren, JSX } from 'preact';
import type { Look } from '../store/look.ts';

/** What waits until it is asked for. It is not rendered before, and stays as it was left. */
export function Fold(props: {
  readonly summary: ComponentChildren;
  readonly open: Look<boolean>;
  readonly children: ComponentChildren;
}): JSX.Element {
  const { summary, open, children } = props;
  const toggle = (event: Event): void => {
    event.preventDefault();
    open.set(!open.value);
  };
  return (
    <details class="fold" open={open.value}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: a summary is a button */}
      <summary onClick={toggle}>{summary}</summary>
      {open.value && <div class="stack">{children}</div>}
    </details>
  );
}
