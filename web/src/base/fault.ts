import { computed } from '@preact/signals';
import { GradusError } from '../../../wasm/src/model/errors.ts';
import { result } from '../store/result.ts';

/** Why there is no base, and the part of the screen where that is put right. */
export const fault = computed((): { error: Error; in: 'input' | 'logic' | 'base' } | undefined => {
  if (result.value.status !== 'failed') return undefined;
  const { error } = result.value;
  if (!(error instanceof GradusError)) return { error, in: 'base' };
  if (error.place.option || error.code === 'option' || error.code === 'axiom') {
    return { error, in: 'logic' };
  }
  return { error, in: error.code === 'input' ? 'input' : 'base' };
});
