// A bounded base to read while the search for the whole one goes on.
import { computed, effect, signal } from '@preact/signals';
import { connect } from '../worker/client.ts';
import { baseHidden, result } from './result.ts';
import { refocus, source } from './source.ts';
import type { Interim, Source } from './tasks.ts';

/** Milliseconds. With the time that it takes, the bounded base is there after about a second. */
const PATIENCE = 600;

const found = signal<{ readonly source: Source; readonly interim: Interim } | undefined>(undefined);
const choice = signal<{ readonly of: Interim; readonly shown: boolean } | undefined>(undefined);

export const interim = computed(() =>
  found.value?.source === source.value && !baseHidden.value ? found.value.interim : undefined,
);

/** It gives way to the whole base, but not to the scraps of a search that met a limit. */
export const showsInterim = computed(() => {
  const now = result.value;
  if (!interim.value || now.status === 'failed') return false;
  if (now.status === 'computing') return true;
  if (choice.value?.of === interim.value) return choice.value.shown;
  return !now.base.complete && now.base.stoppedBy !== 'cancelled';
});

export function showInterim(shown: boolean): void {
  const of = interim.peek();
  choice.value = of && { of, shown };
}

/** Makes its bounds the document's focus, which ends the search for the whole base. */
export function keepInterim(): void {
  refocus({ ...interim.peek()?.focus });
}

export function offerInterims(): void {
  const waitingFor = computed(() => {
    const now = result.value;
    const isWanted = now.status === 'done' ? !now.base.complete : now.status === 'computing';
    return isWanted && !baseHidden.value && !interim.value ? source.value : undefined;
  });
  effect(() => {
    const from = waitingFor.value;
    if (!from || !('table' in from)) return undefined;
    const control = new AbortController();
    const find = async (): Promise<void> => {
      const interim = await connect(control.signal).tasks.findInterim(from);
      if (interim.base.complete) found.value = { source: from, interim };
    };
    // The search for the whole base reports any fault.
    const timer = setTimeout(() => find().catch(() => {}), PATIENCE);
    return () => {
      clearTimeout(timer);
      control.abort();
    };
  });
}
