// How the document is being looked at. Whatever a reload, a link or a project file should bring
// back, but is not the user's work, is a look.
import { computed } from '@preact/signals';
import { currentDocument, setScreen } from './document.ts';
import type { Test } from './shapes.ts';

export interface Look<Value> {
  readonly value: Value;
  set(value: Value): void;
}

/** `key` is stored, so it must keep its sense. A stored value that fails `test` counts as `initial`. */
export function look<Value>(key: string, test: Test, initial: Value): Look<Value> {
  const current = computed(() => {
    const stored = currentDocument.value.screen[key];
    return test(stored) ? (stored as Value) : initial;
  });
  return {
    get value() {
      return current.value;
    },
    set: (value) => setScreen({ [key]: value === initial ? undefined : value }),
  };
}
