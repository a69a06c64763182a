// Which part of Exercises is shown. It is no part of the document, which looking around must not change.

import { computed, signal } from '@preact/signals';
import { currentDocument, type Opening, opening } from '../../store/document.ts';
import { EXERCISES } from '../../store/navigation.ts';
import { holdsExercise } from './state.ts';

export type Place = 'course' | 'solve' | 'make' | 'mark';

const chosen = signal<{ readonly place: Place; readonly under: Opening } | undefined>(undefined);

/** A document opens on its exercise, or on the form that its author filled in, or on the course. */
export const place = computed((): Place => {
  const document = currentDocument.value;
  const wanted = chosen.value?.under === opening.value ? chosen.value.place : undefined;
  if (wanted && wanted !== 'solve') return wanted;
  if (holdsExercise(document)) return 'solve';
  return !wanted && document.views[EXERCISES] !== undefined ? 'make' : 'course';
});

export function goTo(next: Place): void {
  chosen.value = { place: next, under: opening.peek() };
}
