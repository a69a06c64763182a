// A cell's text joins the document only when its edit ends. So whatever saves or replaces the
// document sees to that edit first.

import { computed, signal } from '@preact/signals';

interface OpenEdit {
  /** Writes the text so far to the document, and lets the typing go on. */
  keep(): void;
  finish(): void;
}

const held = signal<OpenEdit | undefined>(undefined);

export const hasOpenEdit = computed(() => held.value !== undefined);

/** Gives the function to call when the edit has ended by itself. */
export function holdOpenEdit(edit: OpenEdit): () => void {
  held.value = edit;
  return () => {
    if (held.peek() === edit) held.value = undefined;
  };
}

export function keepOpenEdit(): void {
  held.peek()?.keep();
}

export function finishOpenEdit(): void {
  const edit = held.peek();
  held.value = undefined;
  edit?.finish();
}
