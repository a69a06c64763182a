import { computed } from '@preact/signals';
import { GradusError } from '../../../wasm/src/internal.ts';
import { opening } from './document.ts';
import { result } from './result.ts';

interface Fault {
  readonly error: Error;
  /** The part of the screen where it is put right. */
  readonly in: 'input' | 'logic' | 'focus' | 'base';
}

const FOCUS_OPTIONS = ['minSupport', 'maxConditions', 'background', 'scales'];

function placeOf(error: Error): Fault['in'] {
  if (!(error instanceof GradusError)) return 'base';
  if (FOCUS_OPTIONS.includes(error.place.option ?? '')) return 'focus';
  if (error.place.option || error.code === 'option' || error.code === 'axiom') return 'logic';
  return error.code === 'input' ? 'input' : 'base';
}

let last: { readonly fault?: Fault; readonly of?: object } = {};

/** Why there is no base. It stands until the input has been read again, so as not to blink. */
export const fault = computed(() => {
  const now = result.value;
  const of = opening.value;
  if (now.status === 'failed') last = { fault: { error: now.error, in: placeOf(now.error) }, of };
  else if (now.status === 'done' || now.vocabulary || last.of !== of) last = {};
  return last.fault;
});
