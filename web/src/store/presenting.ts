import { signal } from '@preact/signals';

/** The view has the whole screen, and nothing in it edits. */
export const presenting = signal(false);
