// A tab claims the stored work that it shows, and no other tab then replaces it. Claims are Web
// Locks, which the browser lifts when a tab closes or crashes.

import { browserNotes, tabNotes } from './notes.ts';
import { newId } from './shelf.ts';

const PREFIX = 'gradus:work:';
const thisTab = newId();
const writtenHere = new Set<string>();
let lift: (() => void) | undefined;

/** Frames in one tab share its storage, but may differ in name. */
const shownKey = (): string => `shown:${window.name}`;

/** The work that this tab showed before it was reloaded or duplicated, or else any tab did last. */
export function shownBefore(): string | undefined {
  return tabNotes.get(shownKey()) ?? browserNotes.get('shown');
}

export function liftClaim(): void {
  lift?.();
  lift = undefined;
}

export function claim(id: string): void {
  liftClaim();
  tabNotes.set(shownKey(), id);
  browserNotes.set('shown', id);
  const lifted = new Promise<void>((resolve) => {
    lift = resolve;
  });
  navigator.locks?.request(`${PREFIX}${id}:${thisTab}`, () => lifted).catch(() => {});
}

export function idForWriting(): string {
  const id = newId();
  writtenHere.add(id);
  return id;
}

/** Undefined where there are no locks, as on plain HTTP. */
export async function claimedElsewhere(): Promise<Set<string> | undefined> {
  const locks = await navigator.locks?.query().catch(() => undefined);
  const ids = locks?.held?.flatMap(({ name = '' }) => {
    const [id = '', tab] = name.slice(PREFIX.length).split(':');
    return name.startsWith(PREFIX) && tab !== thisTab ? id : [];
  });
  return ids && new Set(ids);
}

/** Those that may be replaced. Without locks that is only what was written here. */
export async function unclaimed(ids: readonly string[]): Promise<string[]> {
  const claimed = await claimedElsewhere();
  return ids.filter((id) => (claimed ? !claimed.has(id) : writtenHere.has(id)));
}
