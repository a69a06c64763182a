import type { JSX } from 'preact';
import { listed } from '../../../wasm/src/internal.ts';
import { missingOf } from '../store/missing.ts';

interface Props {
  /** Its place in the document's table. */
  readonly object: number;
  readonly attributes: readonly string[];
}

/** Says which of these attributes are 0 for an object only because its data is missing. */
export function MissingMark({ object, attributes }: Props): JSX.Element | null {
  const missing = missingOf.value(object);
  const columns = [...new Set(attributes.flatMap((attribute) => missing.get(attribute) ?? []))];
  if (columns.length === 0) return null;
  return <span class="hint missing-mark"> ({listed(columns, 4)} missing, counted as 0)</span>;
}
