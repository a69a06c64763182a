// The worker, core included, is most of the page's bytes, so the build stores it gzipped.

import { bytesOfBase64 } from '../../../wasm/src/core/base64.ts';
import packed from './worker.ts?worker&inline&gzip';

/** By the browser: a library would run cold here, and take several times as long. */
async function unpack(): Promise<string> {
  const gunzip = new DecompressionStream('gzip');
  const script = new Response(gunzip.readable).arrayBuffer();
  const input = gunzip.writable.getWriter();
  await Promise.all([input.write(bytesOfBase64(packed)), input.close(), script]);
  return URL.createObjectURL(new Blob([await script], { type: 'text/javascript;charset=utf-8' }));
}

let url: Promise<string> | undefined;

export function workerScript(): Promise<string> {
  url ??= unpack();
  return url;
}

export async function startWorker(): Promise<Worker> {
  return new Worker(await workerScript());
}
