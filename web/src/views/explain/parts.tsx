// What both a listed and an opened rule are made of.
import type { JSX } from 'preact';
import {
  type ColumnCondition,
  columnPhrases,
  type Explanations,
} from '../../../../wasm/src/internal.ts';
import type { ColumnValues } from '../../components/document/column-tasks.ts';
import { Phrases } from '../../components/rule.tsx';

/** With their columns, conditions are in the page's wording. */
export type Found = Explanations & { readonly columns: readonly ColumnValues[] };

export function Conditions(props: {
  readonly conditions: readonly ColumnCondition[];
  readonly result: Found;
  readonly strong?: boolean;
  /** Punctuation, which must not be parted from the last condition. */
  readonly end?: string;
}): JSX.Element {
  const { conditions, result, ...style } = props;
  return <Phrases phrases={columnPhrases(conditions, result)} whole {...style} />;
}
