// Web Storage, any use of which may throw: it can be forbidden or full.

/** Chromium shares one storage among all pages opened from disk. */
const PREFIX = 'gradus:';

function attempt<Value>(use: () => Value, otherwise: Value): Value {
  try {
    return use();
  } catch {
    return otherwise;
  }
}

class Notes {
  constructor(private readonly storage: () => Storage) {}

  get(key: string): string | undefined {
    return attempt(() => this.storage().getItem(PREFIX + key) ?? undefined, undefined);
  }

  /** False if the note could not be kept. */
  set(key: string, value: string): boolean {
    return attempt(() => {
      this.storage().setItem(PREFIX + key, value);
      return true;
    }, false);
  }

  remove(key: string): void {
    attempt(() => this.storage().removeItem(PREFIX + key), undefined);
  }

  keysFrom(start: string): string[] {
    return attempt(() => Object.keys(this.storage()), [])
      .filter((key) => key.startsWith(PREFIX + start))
      .map((key) => key.slice(PREFIX.length));
  }
}

export const browserNotes = new Notes(() => localStorage);
export const tabNotes = new Notes(() => sessionStorage);
