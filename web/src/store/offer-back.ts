// The document's undo leaves a view's state alone, so a button that takes some away offers it back.

import { notify } from '../shell/notices.tsx';
import { beforeOpen, currentDocument, setViewState } from './document.ts';

/** The offer lasts until another document takes the page. */
function offer(text: string, run: () => void): void {
  const withdraw = notify({ text, action: { label: 'Bring it back', run } });
  const stop = beforeOpen(() => {
    withdraw();
    stop();
  });
}

/** Follows a replacement. `what` starts the sentence: "Your rules were". */
export function offerBack(what: string, restore: () => void): void {
  offer(`${what} replaced.`, restore);
}

/** Clears a view's state. */
export function putAway(view: string, text: string): void {
  const state = currentDocument.peek().views[view];
  setViewState(view, undefined);
  offer(text, () => setViewState(view, state));
}
