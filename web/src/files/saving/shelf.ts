// Where saved work lies: IndexedDB, or this tab's memory for what IndexedDB refuses.
//
// A stored work is never changed. Saving stores a new one and removes the one before in the same
// transaction, so no tab can overwrite another's. This layout must stay readable for ever, and
// docs/saving.md describes it.

export interface Entry {
  readonly version: 1;
  readonly id: string;
  readonly title: string;
  /** Such as `6 objects, 4 attributes`. */
  readonly summary: string;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  /** An `example` is kept only so that a reload finds it. `opened` is a file or link, unchanged. */
  readonly state: 'example' | 'opened' | 'edited';
  /** Equal for two openings of one file or link. */
  readonly digest?: string;
  /** The first names or rules, and the logic. Like `from`, absent in work from earlier releases. */
  readonly glimpse?: string;
  /** Such as `from penguins.csv`. */
  readonly from?: string;
  /** Older copies that a closing page had no time to remove. */
  readonly replaces?: readonly string[];
}

/** Copies of one work that differ only in how it was looked at. */
export const areTwins = (a: Entry, b: Entry): boolean =>
  a.savedAt === b.savedAt && a.title === b.title && a.state === b.state;

export interface Work {
  readonly entry: Entry;
  /** A project file. */
  readonly text: string;
}

const STORES = ['entries', 'projects'] as const;

const inMemory = new Map<string, Work>();
let connection: Promise<IDBDatabase> | undefined;

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (n) => n.toString(36)).join('-');
}

function database(): Promise<IDBDatabase> {
  const forget = (): void => {
    connection = undefined;
  };
  connection ??= new Promise((resolve, reject) => {
    // No version is asked for, so that this page still opens what a newer one has extended.
    const request = indexedDB.open('gradus');
    request.onupgradeneeded = () => {
      for (const name of STORES) request.result.createObjectStore(name);
    };
    request.onsuccess = () => {
      request.result.onclose = forget;
      request.result.onversionchange = () => {
        request.result.close();
        forget();
      };
      resolve(request.result);
    };
    request.onerror = () => {
      forget();
      reject(request.error);
    };
  });
  return connection;
}

async function transact<Value>(
  mode: IDBTransactionMode,
  use: (entries: IDBObjectStore, projects: IDBObjectStore) => { readonly result: Value },
): Promise<Value> {
  const transaction = (await database()).transaction(STORES, mode);
  return new Promise((resolve, reject) => {
    try {
      const request = use(transaction.objectStore('entries'), transaction.objectStore('projects'));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error ?? new Error('The storage gave up.'));
      // Or the browser would wait for the page to hear each answer, which a closing page never does.
      transaction.commit();
    } catch (error) {
      reject(error);
      transaction.abort();
    }
  });
}

function change(removed: readonly string[], added?: Work): Promise<void> {
  return transact('readwrite', (entries, projects) => {
    for (const id of removed) {
      entries.delete(id);
      projects.delete(id);
    }
    if (added) {
      entries.put(added.entry, added.entry.id);
      projects.put(added.text, added.entry.id);
    }
    return { result: undefined };
  });
}

/** If this throws, the work is on the shelf only until the tab closes, and `replaced` stays stored. */
export async function shelve(work: Work, replaced: readonly string[]): Promise<void> {
  for (const id of replaced) inMemory.delete(id);
  inMemory.set(work.entry.id, work);
  await change(replaced, work);
  inMemory.delete(work.entry.id);
}

export async function discard(ids: readonly string[]): Promise<void> {
  const stored = ids.filter((id) => !inMemory.delete(id));
  if (stored.length > 0) await change(stored);
}

function isEntry(value: Partial<Entry> | null): value is Entry {
  const texts = [value?.id, value?.title, value?.summary];
  return texts.every((text) => typeof text === 'string') && Number.isFinite(value?.savedAt);
}

/** The newest first. */
export async function shelved(): Promise<Entry[]> {
  const stored = await transact('readonly', (entries) => entries.getAll()).catch(() => []);
  return [...unstored(), ...stored.filter(isEntry).filter(({ id }) => !inMemory.has(id))].sort(
    (a, b) => b.savedAt - a.savedAt,
  );
}

export async function textOf(id: string): Promise<string> {
  const text =
    inMemory.get(id)?.text ?? (await transact('readonly', (_, projects) => projects.get(id)));
  if (typeof text !== 'string') throw new Error('it was changed or deleted in another tab');
  return text;
}

/** What would be lost with the tab. */
export const unstored = (): Entry[] => Array.from(inMemory.values(), ({ entry }) => entry);
