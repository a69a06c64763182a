// Web Locks, by which tabs see each other: the browser lifts them when a tab closes or crashes.

import { newId } from './shelf.ts';

const PREFIX = 'gradus:';

export const thisTab = newId();

export interface Lock {
  /** Also resolves where there are no locks. */
  readonly taken: Promise<void>;
  lift(): void;
}

/** The name must be this tab's alone, so that nobody waits for it. */
export function lock(name: string): Lock {
  let lift = (): void => {};
  const lifted = new Promise<void>((resolve) => {
    lift = resolve;
  });
  const taken = new Promise<void>((resolve) => {
    const hold = (): Promise<void> => {
      resolve();
      return lifted;
    };
    if (navigator.locks) navigator.locks.request(PREFIX + name, hold).catch(() => resolve());
    else resolve();
  });
  return { taken, lift };
}

/** The names that any tab holds. Undefined where there are no locks, as on plain HTTP. */
export async function lockedNames(): Promise<string[] | undefined> {
  const locks = await navigator.locks?.query().catch(() => undefined);
  return locks?.held?.flatMap(({ name = '' }) =>
    name.startsWith(PREFIX) ? name.slice(PREFIX.length) : [],
  );
}
