// A tab claims the stored work that it shows, and no other tab then replaces it.

import { browserNotes, tabNotes } from '../notes.ts';
import { type Lock, lock, lockedNames, thisTab } from './locks.ts';
import { newId } from './shelf.ts';

const writtenHere = new Set<string>();
let held: (Lock & { readonly id: string }) | undefined;

/** Frames in one tab share its storage, but may differ in name. */
const shownKey = (): string => `shown:${window.name}`;

/** The work that this tab showed before it was reloaded or duplicated, or else any tab did last. */
export function shownBefore(): string | undefined {
  return tabNotes.get(shownKey()) ?? browserNotes.get('shown');
}

export function liftClaim(): void {
  held?.lift();
  held = undefined;
}

export function claim(id: string): void {
  tabNotes.set(shownKey(), id);
  browserNotes.set('shown', id);
  // Taking it anew would leave the work unclaimed for a moment.
  if (held?.id === id) return;
  liftClaim();
  held = { id, ...lock(`work:${id}:${thisTab}`) };
}

export function idForWriting(): string {
  const id = newId();
  writtenHere.add(id);
  return id;
}

/** Undefined where there are no locks, as on plain HTTP. */
export async function claimedElsewhere(): Promise<Set<string> | undefined> {
  const ids = (await lockedNames())?.flatMap((name) => {
    const [kind, id = '', tab] = name.split(':');
    return kind === 'work' && tab !== thisTab ? id : [];
  });
  return ids && new Set(ids);
}

/** Those that may be replaced. Without locks that is only what was written here. */
export async function unclaimed(ids: readonly string[]): Promise<string[]> {
  const claimed = await claimedElsewhere();
  return ids.filter((id) => (claimed ? !claimed.has(id) : writtenHere.has(id)));
}
