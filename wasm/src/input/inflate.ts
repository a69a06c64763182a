import { checkBytes } from './faults.ts';

/** Deflate expands at most about a thousandfold, so one step overshoots the limit by 16 MB at most. */
const STEP = 16 * 1024;

interface Inflater {
  push(chunk: Uint8Array, final: boolean): void;
}

/** Feeds an inflater in small steps, so that the size limit strikes before memory runs out. */
export function feed(inflater: Inflater, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; at += STEP) {
    inflater.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  }
}

/** Returns a function to call with each inflated chunk; it throws once they pass the limit. */
export function sizeGuard(subject: string): (chunk: Uint8Array) => Uint8Array {
  let total = 0;
  return (chunk) => {
    total += chunk.length;
    checkBytes(total, `${subject}, unpacked,`);
    return chunk;
  };
}

export function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}
