import { computed } from '@preact/signals';
import type { Semantics } from '../../../../wasm/src/internal.ts';
import { semantics } from '../../store/document.ts';
import { knownDegrees } from '../../store/known-degrees.ts';

let last: Semantics | undefined;

/**
 * The document's logic and degrees without its hedge. It is known even while the table or the hedge
 * is faulty, and stays the same object while only they change.
 */
export const latticeInUse = computed((): Semantics | undefined => {
  const { logic, degrees: asked } = semantics.value;
  const degrees = typeof logic === 'object' ? undefined : (knownDegrees.value ?? asked);
  if (typeof logic !== 'object' && degrees === undefined) return undefined;
  if (!last || last.logic !== logic || String(last.degrees) !== String(degrees))
    last = { logic, degrees };
  return last;
});
