// What both a listed and an opened rule are made of.
import type { JSX } from 'preact';
import {
  type ColumnCondition,
  columnPhrases,
  type Explanations,
} from '../../../../wasm/src/internal.ts';
import { Phrases } from '../../components/rule.tsx';

export function Conditions(props: {
  readonly conditions: readonly ColumnCondition[];
  readonly result: Explanations;
  readonly strong?: boolean;
  /** Punctuation, which must not be parted from the last condition. */
  readonly end?: string;
}): JSX.Element {
  const { conditions, result, ...style } = props;
  return <Phrases phrases={columnPhrases(conditions, result)} whole {...style} />;
}

/** The share that has the outcome, and a tick at the share that it is compared with. */
export function ShareBar({
  share,
  tick,
}: {
  readonly share: number;
  readonly tick: number;
}): JSX.Element {
  return <span class="share-bar" aria-hidden="true" style={{ '--share': share, '--tick': tick }} />;
}
