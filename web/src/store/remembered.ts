// Bases that computing afresh would not give: saved with a file, minimised, or cut short.
import type { Opening } from './document.ts';
import type { Source } from './tasks.ts';

interface Entry<Value> {
  readonly source: Source;
  readonly value: Value;
}

/** The one that came with the document, and the last one found here. */
type Kind = 'searched' | 'saved';

const isSame = (a: Source, b: Source): boolean =>
  Object.entries(a).every(([key, value]) => Reflect.get(b, key) === value);

export class Remembered<Value> {
  readonly #entries = new WeakMap<Opening, Partial<Record<Kind, Entry<Value>>>>();

  knows(opening: Opening): boolean {
    return this.#entries.has(opening);
  }

  /** Without a value, forgets what was kept for that source. */
  keep(opening: Opening, kind: Kind, source: Source, value: Value | undefined): void {
    const entries = this.#entries.get(opening) ?? {};
    const before = entries[kind];
    if (value) entries[kind] = { source, value };
    else if (before && isSame(before.source, source)) entries[kind] = undefined;
    this.#entries.set(opening, entries);
  }

  recall(opening: Opening, source: Source): Value | undefined {
    const { searched, saved } = this.#entries.get(opening) ?? {};
    return [searched, saved].find((entry) => entry && isSame(entry.source, source))?.value;
  }
}
