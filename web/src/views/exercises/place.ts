// Which part of Exercises is shown.

import { computed } from '@preact/signals';
import { currentDocument } from '../../store/document.ts';
import { look } from '../../store/look.ts';
import { EXERCISES } from '../../store/navigation.ts';
import { oneOf } from '../../store/shapes.ts';
import { holdsExercise } from './state.ts';

const PLACES = ['course', 'solve', 'make', 'mark'] as const;
type Place = (typeof PLACES)[number];

const wanted = look<Place | undefined>('exercises:place', oneOf(PLACES), undefined);

/** A document opens on its exercise, or on the form that its author filled in, or on the course. */
export const place = computed((): Place => {
  const document = currentDocument.value;
  if (wanted.value && wanted.value !== 'solve') return wanted.value;
  if (holdsExercise(document)) return 'solve';
  return !wanted.value && document.views[EXERCISES] !== undefined ? 'make' : 'course';
});

export const goTo = wanted.set;
