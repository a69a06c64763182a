import type { ComponentChildren, JSX } from 'preact';
import { Scroller } from './scroller.tsx';

/** A table that may scroll sideways. Its rows are the children. */
export function DataTable(props: {
  /** For screen readers. */
  readonly label: string;
  readonly class: string;
  readonly caption?: string;
  /** The first stands above the rows' names, and may be empty. */
  readonly headings: readonly ComponentChildren[];
  readonly children: ComponentChildren;
}): JSX.Element {
  const heading = (text: ComponentChildren, at: number): JSX.Element =>
    text ? (
      <th key={at} scope="col">
        {text}
      </th>
    ) : (
      <td key={at} />
    );
  return (
    <Scroller label={props.label}>
      <table class={`data ${props.class}`} aria-label={props.label}>
        {props.caption && <caption>{props.caption}</caption>}
        <thead>
          <tr>{props.headings.map(heading)}</tr>
        </thead>
        <tbody>{props.children}</tbody>
      </table>
    </Scroller>
  );
}
