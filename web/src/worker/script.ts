// The worker, core included, is most of the page's bytes, so the build stores it gzipped.

import packed from './worker.ts?worker&inline&gzip';

async function unpack(): Promise<string> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const script = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  const headers = { 'content-type': 'text/javascript;charset=utf-8' };
  return URL.createObjectURL(await new Response(script, { headers }).blob());
}

let url: Promise<string> | undefined;

export async function startWorker(): Promise<Worker> {
  url ??= unpack();
  return new Worker(await url);
}
