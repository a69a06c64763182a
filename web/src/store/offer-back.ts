// The document's undo leaves a view's state alone, so a button that takes some away offers it back.

import { currentDocument, setViewState, untilAnotherOpens } from './document.ts';
import { notify } from './notices.ts';
import { finishOpenEdit } from './open-edit.ts';
import type { Fields } from './shapes.ts';
import { setViewFields, viewFields } from './view-state.ts';

/** Some fields of a view's state, or all of it. */
interface Part {
  read(): Fields;
  write(values: Fields): void;
}

const somePart = (view: string, like: Fields): Part => ({
  read: () => Object.fromEntries(Object.keys(like).map((key) => [key, viewFields(view)[key]])),
  write: (values) => setViewFields(view, values),
});

const areSame = (a: Fields, b: Fields): boolean => Object.keys(a).every((key) => a[key] === b[key]);
const isBlank = (value: unknown): boolean =>
  value === undefined || (typeof value === 'string' && value.trim() === '');

interface Offer {
  /** What the part holds, unless the user has worked on it since. */
  placed: Fields;
}

/** By its text, the newest offer that followed a replacement and still stands. */
const standing = new Map<string, Offer>();

/** It lasts until another document takes the page. Newer work that it displaces is offered in turn. */
function offer(part: Part, taken: Fields, text: string): Offer {
  const made: Offer = { placed: part.read() };
  const run = (): void => {
    finishOpenEdit();
    const displaced = part.read();
    part.write(taken);
    if (areSame(displaced, made.placed)) return;
    offer(part, displaced, 'What you had entered since was replaced.');
  };
  const onGone = (): void => void (standing.get(text) === made && standing.delete(text));
  const action = { label: 'Bring it back', run };
  untilAnotherOpens().addEventListener('abort', notify({ text, action, holdsWork: true, onGone }));
  return made;
}

/** Follows a replacement of these fields. `what` starts the sentence: "Your rules were". */
export function offerBack(view: string, taken: Fields, what: string): void {
  offer(somePart(view, taken), taken, `${what} replaced.`);
}

/**
 * Replaces some fields of a view's state, the first of which is the user's work. After several
 * replacements in a row, the offer is still of what stood before the first.
 */
export function replaceFields(view: string, change: Fields, what: string): void {
  finishOpenEdit();
  const [part, text] = [somePart(view, change), `${what} replaced.`];
  const taken = part.read();
  part.write(change);
  const earlier = standing.get(text);
  if (earlier && areSame(taken, earlier.placed)) earlier.placed = change;
  else if (!areSame(taken, change) && !isBlank(Object.values(taken)[0])) {
    standing.set(text, offer(part, taken, text));
  }
}

/** Clears a view's state. */
export function putAway(view: string, text: string): void {
  const part: Part = {
    read: () => ({ state: currentDocument.peek().views[view] }),
    write: ({ state }) => setViewState(view, state),
  };
  const taken = part.read();
  part.write({});
  offer(part, taken, text);
}
