// A page that is closed or hidden cannot wait for a worker or for IndexedDB. It sends its last
// changes to the shelf without waiting, and also leaves them in local storage, from where the next
// start shelves them. Either way can fail unseen: a browser may drop a closing page's transaction,
// and Chromium cuts a page off from local storage if any script, such as an extension's, touches it
// in the first instant of loading. Reading and writing then work, but on a copy that dies with it.

import { PROJECT_FORMAT, PROJECT_VERSION, type Project } from '../../../../wasm/src/internal.ts';
import { browserNotes } from '../notes.ts';
import { unclaimed } from './claims.ts';
import { discard, type Entry, shelve, shelved, unstored, type Work } from './shelf.ts';

const KEY = 'unshelved:';
/** Cells, or characters of a theory. Local storage holds only a few megabytes. */
const LARGEST = 200_000;

interface LastWords extends Work {
  readonly replaces: readonly string[];
}

export function fitsLastWords({ table, theory = '', scaling }: Omit<Project, 'active'>): boolean {
  const cells = [table, scaling?.source].map((t) => (t ? t.rows.length * t.attributes.length : 0));
  return cells.reduce((a, b) => a + b, theory.length) <= LARGEST;
}

export function leaveLastWords(entry: Entry, project: Project, replaces: string[]): void {
  const text = JSON.stringify({ format: PROJECT_FORMAT, version: PROJECT_VERSION, ...project });
  const words: LastWords = { entry, text, replaces };
  if (browserNotes.set(KEY + entry.id, JSON.stringify(words))) forgetLastWords(replaces);
  // It replaces nothing yet: there is no time to ask what other tabs show. The next start tidies up,
  // or if the page lives on, its next saving, which also reports any failure.
  shelve({ entry: { ...entry, replaces }, text }, []).catch(() => {});
}

export async function shelveLastWords(): Promise<void> {
  for (const key of browserNotes.keysFrom(KEY)) {
    try {
      const { entry, text, replaces }: LastWords = JSON.parse(browserNotes.get(key) ?? '');
      await shelve({ entry, text }, await unclaimed(replaces));
      browserNotes.remove(key);
    } catch {
      // The note stays for a later start. If only the storage failed, the work is in memory now.
    }
  }
  const stored = (await shelved()).filter((entry) => !unstored().includes(entry));
  const outdated = stored.flatMap(({ replaces = [] }) => replaces);
  if (outdated.length > 0) await discard(await unclaimed(outdated)).catch(() => {});
}

export function forgetLastWords(ids: readonly string[]): void {
  for (const id of ids) browserNotes.remove(KEY + id);
}
