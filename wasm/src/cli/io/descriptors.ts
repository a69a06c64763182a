// Blocking reads and writes. Node's streams would buffer a large result whole, and could not
// flush progress while this thread computes.
import { readSync, writeSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The system's words for an error of a file or socket, such as `no such file or directory`. */
export function reasonOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

const pause = new Int32Array(new SharedArrayBuffer(4));

/** Another process may have left a pipe or terminal in non-blocking mode. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(pause, 0, 0, 1);
    }
  }
}

/** A new buffer for each piece of a long result would keep the garbage collector busy. */
const outgoing = Buffer.allocUnsafe(1 << 19);

export function writeAll(descriptor: number, text: string): void {
  const fits = 3 * text.length <= outgoing.length;
  const bytes = fits ? outgoing.subarray(0, outgoing.write(text)) : Buffer.from(text);
  for (let done = 0; done < bytes.length; ) {
    done += whenReady(() => writeSync(descriptor, bytes, done));
  }
}

/** Reads to the end, or stops as soon as there is more than `limit` bytes. */
export function readUpTo(descriptor: number, limit: number): Uint8Array {
  const chunks: Buffer[] = [];
  const buffer = Buffer.allocUnsafe(1 << 20);
  for (let total = 0; total <= limit; ) {
    const size = whenReady(() => readSync(descriptor, buffer));
    if (size === 0) break;
    chunks.push(Buffer.from(buffer.subarray(0, size)));
    total += size;
  }
  return Buffer.concat(chunks);
}
