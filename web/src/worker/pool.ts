import { type Call, cancellation, Thread } from './thread.ts';

/** Milliseconds that a call waits for a busy worker before another is started. */
const PATIENCE = 30;
/** Milliseconds that cancelled work may run on: finishing is often cheaper than a new worker. */
const GRACE = 120;

/** Independent workers, started as they are needed and kept warm. */
export class Pool {
  readonly #threads = new Set<Thread>();
  readonly #idle: Thread[] = [];
  readonly #waiting: ((thread: Thread | undefined) => void)[] = [];
  #starting = false;
  #closed = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** At most `size` calls run at once, and at most `spare` workers stay when idle. */
  constructor(
    readonly size: number,
    private readonly spare: number = size,
  ) {}

  run(call: Call, signal?: AbortSignal): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (signal?.aborted || this.#closed) return reject(cancellation());
      let worker: Thread | undefined;
      let ending: ReturnType<typeof setTimeout> | undefined;
      const abort = (): void => {
        reject(cancellation());
        if (worker) ending = setTimeout(() => worker?.terminate(), GRACE);
        else if (this.#waiting.includes(begin))
          this.#waiting.splice(this.#waiting.indexOf(begin), 1);
      };
      const begin = (thread: Thread | undefined): void => {
        worker = thread;
        if (!thread?.alive) {
          reject(thread ? new Error('The worker could not start.') : cancellation());
          if (thread) this.#release(thread);
          return;
        }
        const finish = (): void => {
          clearTimeout(ending);
          signal?.removeEventListener('abort', abort);
          this.#release(thread);
        };
        thread.run(call, signal).finally(finish).then(resolve, reject);
      };
      signal?.addEventListener('abort', abort);
      this.#waiting.push(begin);
      this.#dispatch();
    });
  }

  /** Starts a worker for a later call, if fewer than `wanted` are ready. */
  warm(wanted = 1): void {
    if (this.#idle.length < wanted) this.#start();
  }

  /** Ends every worker; unfinished calls fail as stopped. */
  close(): void {
    this.#closed = true;
    for (const begin of this.#waiting.splice(0)) begin(undefined);
    for (const thread of this.#threads) thread.terminate();
  }

  #start(): void {
    if (this.#starting || this.#closed || this.#threads.size >= this.size) return;
    const thread = new Thread();
    this.#threads.add(thread);
    this.#starting = true;
    void thread.ready.then(() => {
      this.#starting = false;
      if (thread.alive) this.#release(thread, true);
      else if (this.#waiting.length > 0) this.#waiting.shift()?.(thread);
      else this.#threads.delete(thread);
    });
  }

  #release(thread: Thread, fresh = false): void {
    if (this.#idle.length >= this.spare) thread.terminate();
    if (thread.alive) this.#idle.splice(fresh ? 0 : this.#idle.length, 0, thread);
    else this.#threads.delete(thread);
    this.#dispatch();
  }

  #dispatch(): void {
    // The worker used last goes first: it is the one that holds the current table.
    while (this.#waiting.length > 0 && this.#idle.length > 0) {
      this.#waiting.shift()?.(this.#idle.pop());
    }
    if (this.#waiting.length === 0) return;
    if (this.#threads.size === 0) this.#start();
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      if (this.#waiting.length > 0) this.#start();
    }, PATIENCE);
  }
}
