// The worker, core included, is most of the page's bytes, so the build stores it gzipped.

import { gunzipped } from './gunzip.ts';

let url: Promise<string>;

/** The script holds every view's tasks, so it is handed in, before the first worker starts. */
export function setWorkerScript(packed: string): Promise<string> {
  url = gunzipped(packed).then((script) =>
    URL.createObjectURL(new Blob([script], { type: 'text/javascript;charset=utf-8' })),
  );
  return url;
}

export async function startWorker(): Promise<Worker> {
  return new Worker(await url);
}
