// The worker, core included, is most of the page's bytes, so the build stores it gzipped.

import { gunzipSync } from 'fflate';
import { bytesOfBase64 } from '../../../wasm/src/core/base64.ts';
import packed from './worker.ts?worker&inline&gzip';

/** Not a stream, whose last step would wait behind the first render and delay the first base. */
function unpack(): string {
  const script = gunzipSync(bytesOfBase64(packed));
  return URL.createObjectURL(new Blob([script], { type: 'text/javascript;charset=utf-8' }));
}

let url: string | undefined;

export async function startWorker(): Promise<Worker> {
  url ??= unpack();
  return new Worker(url);
}
