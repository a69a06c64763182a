// A restored work may hang or crash the tab, and would do so again at every start. So a tab marks
// it until the page has survived it, and a mark that outlives its tab keeps the work closed.

import { browserNotes } from '../notes.ts';
import { lock, lockedNames, thisTab } from './locks.ts';

const markStart = (id: string): string => `restoring:${id}:`;
const marksOn = (id: string): string[] => browserNotes.keysFrom(markStart(id));

/** Gives the function that takes the mark off. */
export async function putOnProbation(id: string): Promise<() => void> {
  const mark = markStart(id) + thisTab;
  // Other tabs see the mark's removal late, so its lock is held for as long as the page lives.
  const { taken, lift } = lock(mark);
  await taken;
  browserNotes.set(mark, '');
  const acquit = (): void => browserNotes.remove(mark);
  const leave = (): void => {
    acquit();
    lift();
  };
  addEventListener('pagehide', leave, { once: true });
  return acquit;
}

export async function broughtDownATab(id: string): Promise<boolean> {
  const marks = marksOn(id);
  if (marks.length === 0) return false;
  const alive = (await lockedNames()) ?? [];
  // A tab may have come or gone in good order meanwhile.
  return marksOn(id).some((mark) => marks.includes(mark) && !alive.includes(mark));
}

export function pardon(id: string): void {
  for (const mark of marksOn(id)) browserNotes.remove(mark);
}
