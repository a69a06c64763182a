// Ctrl-C during a search ends the search and keeps what it found. At any other time, or when
// pressed again, it ends the process.
import { workerData } from 'node:worker_threads';

const IDLE = 0;
const SEARCHING = 1;
const INTERRUPTED = 2;

/** npm and npx pass on a signal that the terminal has already sent, so one press may come twice. */
const ECHO_MILLISECONDS = 500;

/** On the main thread. Returns the state to share with the program's thread. */
export function listenForInterrupt(): Int32Array {
  const state = new Int32Array(new SharedArrayBuffer(4));
  let interruptedAt = -Infinity;
  process.on('SIGINT', function onSignal() {
    if (Atomics.compareExchange(state, 0, SEARCHING, INTERRUPTED) === SEARCHING) {
      interruptedAt = performance.now();
    } else if (performance.now() - interruptedAt > ECHO_MILLISECONDS) {
      process.off('SIGINT', onSignal);
      process.kill(process.pid, 'SIGINT');
    }
  });
  return state;
}

/** On the program's thread: runs a search that asks now and then whether to stop. */
export async function interruptibly<T>(
  search: (isInterrupted: () => boolean) => T | Promise<T>,
): Promise<T> {
  const state: Int32Array = workerData.interrupt;
  Atomics.store(state, 0, SEARCHING);
  try {
    return await search(() => Atomics.load(state, 0) === INTERRUPTED);
  } finally {
    Atomics.store(state, 0, IDLE);
  }
}
