// The worker, core included, is most of the page's bytes, so the build stores it gzipped.

import { bytesOfBase64 } from '../../../wasm/src/internal.ts';

/** By the browser: a library would run cold here, and take several times as long. */
async function unpack(packed: string): Promise<string> {
  const gunzip = new DecompressionStream('gzip');
  const script = new Response(gunzip.readable).arrayBuffer();
  const input = gunzip.writable.getWriter();
  await Promise.all([input.write(bytesOfBase64(packed)), input.close(), script]);
  return URL.createObjectURL(new Blob([await script], { type: 'text/javascript;charset=utf-8' }));
}

let url: Promise<string>;

/** The script holds every view's tasks, so it is handed in, before the first worker starts. */
export function setWorkerScript(packed: string): Promise<string> {
  url = unpack(packed);
  return url;
}

export async function startWorker(): Promise<Worker> {
  return new Worker(await url);
}
