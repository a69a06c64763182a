import type { ComponentChildren, JSX } from 'preact';

/** Lets a wide table scroll sideways, by keyboard too. */
export function Scroller(props: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a box that scrolls must take the focus
    // biome-ignore lint/a11y/useSemanticElements: it groups no form controls
    <div class="scroller" role="group" aria-label={props.label} tabIndex={0}>
      {props.children}
    </div>
  );
}
