import type { Gradus } from '../../../wasm/src/internal.ts';
import { Pool } from './pool.ts';
import type { Request } from './protocol.ts';

export { Pool };

/** The tasks belong to the views above, so ../tasks.ts adds their types here. */
// biome-ignore lint/suspicious/noEmptyInterface: filled by declaration merging
export interface Registry {}

type Tasks = Registry['tasks'];

type RemoteGradus = {
  readonly [Name in keyof Gradus]: Gradus[Name] extends (...args: infer Args) => infer Value
    ? (...args: Args) => Promise<Awaited<Value>>
    : never;
};

type RemoteTasks = {
  readonly [Name in keyof Tasks]: Tasks[Name] extends (
    gradus: Gradus,
    ...args: infer Args
  ) => infer Value
    ? (...args: Args) => Promise<Awaited<Value>>
    : never;
};

/** The API and the page's tasks, run in a worker. Callbacks are heard, but cannot answer. */
export interface Client {
  readonly gradus: RemoteGradus;
  readonly tasks: RemoteTasks;
}

/** The workers that the whole page shares. */
export const sharedPool = new Pool(8, 2);

/** Aborting `signal` ends the client's calls, which then fail with the code `stopped`. */
export function connect(signal?: AbortSignal, pool: Pool = sharedPool): Client {
  const remote = <Remote extends object>(target: Request['target']): Remote =>
    new Proxy({} as Remote, {
      get: (_, name) =>
        typeof name === 'string' && name !== 'then'
          ? (...args: unknown[]) => pool.run({ target, name, args }, signal)
          : undefined,
    });
  return { gradus: remote('gradus'), tasks: remote('tasks') };
}

export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
