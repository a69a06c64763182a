import { bytesOfBase64 } from '../../../wasm/src/internal.ts';

/** By the browser: a library would run cold here, and take several times as long. */
export async function gunzipped(base64: string): Promise<ArrayBuffer> {
  const gunzip = new DecompressionStream('gzip');
  const bytes = new Response(gunzip.readable).arrayBuffer();
  const input = gunzip.writable.getWriter();
  await Promise.all([input.write(bytesOfBase64(base64)), input.close(), bytes]);
  return bytes;
}
