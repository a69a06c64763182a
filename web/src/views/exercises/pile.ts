// The hand-ins to be marked. They last for this visit, and never enter the document or the storage.

import { signal } from '@preact/signals';
import { currentView, EXERCISES, showView } from '../../store/navigation.ts';
import { goTo, place } from './place.ts';

export const pile = signal<readonly File[]>([]);

const keyOf = ({ name, size, lastModified }: File): string => `${size} ${lastModified} ${name}`;

/** A file that was on the pile already is not added again. */
export function addHandIns(files: readonly File[]): void {
  const known = new Set(pile.peek().map(keyOf));
  pile.value = [...pile.peek(), ...files.filter((file) => !known.has(keyOf(file)))];
}

/** Takes whatever is dropped on Mark, and several project files wherever they are dropped. */
export function takeHandIns(files: readonly File[]): boolean {
  const isMarking = currentView.peek() === EXERCISES && place.peek() === 'mark';
  const projects = files.filter(({ name }) => /\.gradus.*\.json$/i.test(name));
  if (!isMarking && projects.length < 2) return false;
  addHandIns(files);
  showView(EXERCISES);
  goTo('mark');
  return true;
}
