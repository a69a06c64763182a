import { computed } from '@preact/signals';
import { attempt, type Degree, resolveScale } from '../../../wasm/src/internal.ts';
import { opening, semantics } from './document.ts';
import { vocabulary } from './result.ts';

/** The degrees that the settings fix, whatever the input. */
const fixed = computed(() => {
  const { logic, degrees } = semantics.value;
  if (typeof logic !== 'object' && degrees === undefined) return undefined;
  return attempt(() => resolveScale({ logic, degrees }, []).degrees);
});

let last: { readonly of: object; readonly degrees?: readonly Degree[] } | undefined;

/** During an edit or a fault these are the degrees last known, so what shows them stays put. */
export const knownDegrees = computed(() => {
  const degrees = fixed.value ?? vocabulary.value?.degrees;
  const of = opening.value;
  if (degrees || last?.of !== of) last = { of, degrees };
  return last?.degrees;
});
