// What the base is computed from: the input, its logic, and the parts of the focus that change rules.
import { computed } from '@preact/signals';
import type { Semantics } from '../../../wasm/src/internal.ts';
import { edit, focus, input, scaling, semantics, table, theoryText } from './document.ts';
import { type Focus, readFocus } from './focus.ts';
import type { Source } from './tasks.ts';

const typed = (text: string | undefined): string | undefined => (text?.trim() ? text : undefined);

// One signal each, so that a change of wording alone computes nothing.
const minSupport = computed(() => typed(focus.value?.minSupport));
const maxConditions = computed(() => typed(focus.value?.maxConditions));
const background = computed(() => typed(focus.value?.background));
const short = computed(() => focus.value?.short);

/** A table of degrees also has a scaling if some of its cells were missing, but no scales. */
export const isScaled = computed(
  () => scaling.value?.columns.some(({ kind }) => kind !== 'as-is' && kind !== 'skip') ?? false,
);

const scales = computed(() => (isScaled.value && focus.value?.scales) || undefined);

export const source = computed<Source>(() =>
  input.value === 'table'
    ? {
        table: table.value,
        semantics: semantics.value,
        minSupport: minSupport.value,
        maxConditions: maxConditions.value,
        background: background.value,
        scales: scales.value,
        short: short.value,
        scaling: scales.value || background.value ? scaling.value : undefined,
      }
    : { text: theoryText.value, semantics: semantics.value, scaling: scaling.value },
);

/** The list is bounded, relative or short, and so is not the paper's witnessed base. */
export const isFocused = computed(
  () =>
    input.value === 'table' &&
    [minSupport, maxConditions, background, scales, short].some(({ value }) => value),
);

/** One step of undo. Keystrokes that share a `merge` key make one step. */
export function refocus(change: Focus, merge?: string): void {
  edit({ focus: readFocus({ ...focus.peek(), ...change }) }, merge);
}

export function removeFocus(): void {
  const { ownWords, suggestedHedge } = focus.peek() ?? {};
  edit({ focus: readFocus({ ownWords, suggestedHedge }) });
}

/** What the next file is opened under. A hedge that the user did not choose does not pass on. */
export function carriedSemantics(): Semantics {
  const { hedge, ...others } = semantics.peek();
  return focus.peek()?.suggestedHedge && hedge === 'globalization' ? others : semantics.peek();
}
