// A closing page cannot wait for a worker or for IndexedDB. It leaves its last changes in local
// storage, and the next start puts them on the shelf.

import { PROJECT_FORMAT, PROJECT_VERSION, type Project } from '../../../../wasm/src/internal.ts';
import { browserNotes } from '../notes.ts';
import { unclaimed } from './claims.ts';
import { type Entry, shelve, type Work } from './shelf.ts';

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

export function leaveLastWords(entry: Entry, project: Project, replaces: string[]): boolean {
  if (!fitsLastWords(project)) return false;
  const text = JSON.stringify({ format: PROJECT_FORMAT, version: PROJECT_VERSION, ...project });
  const words: LastWords = { entry, text, replaces };
  if (!browserNotes.set(KEY + entry.id, JSON.stringify(words))) return false;
  forgetLastWords(replaces);
  return true;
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
}

/** True if there were any. */
export function forgetLastWords(ids: readonly string[]): boolean {
  const left = ids.filter((id) => browserNotes.get(KEY + id) !== undefined);
  for (const id of left) browserNotes.remove(KEY + id);
  return left.length > 0;
}
