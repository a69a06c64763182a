// The build plugin that writes the service worker and the manifest beside the page.

import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import type { Plugin } from 'vite';
import { MANIFEST, SERVICE_WORKER, VERSION } from './names.ts';
import { rewritingPage, withBlock } from './page-parts.ts';

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-6 -6 28 28"><path fill="#fcfbf8" d="M-6-6h28v28H-6z"/><path fill="#2f74b5" d="M1 15v-4h5V6h5V1h4v14z"/></svg>`;

/** Its addresses are relative, so it works under any path. */
const manifest = {
  name: 'Gradus',
  description: 'Finds the if-then rules in a table of degrees.',
  start_url: './',
  scope: './',
  display: 'standalone',
  background_color: '#fcfbf8',
  // The page's policy admits images only as data.
  icons: [
    { src: `data:image/svg+xml,${encodeURIComponent(ICON)}`, sizes: 'any', type: 'image/svg+xml' },
  ],
};

async function serviceWorker(version: string): Promise<string> {
  const { output } = await build({
    input: fileURLToPath(new URL('service-worker.ts', import.meta.url)),
    transform: { define: { PAGE_VERSION: JSON.stringify(version) } },
    output: { format: 'iife', minify: true },
    write: false,
  });
  return output[0].code;
}

/** The worker holds the page's version, so that every new page makes browsers install it anew. */
export function hostingFiles(): Plugin {
  return rewritingPage('hosting-files', async (html, context) => {
    const version = createHash('sha256').update(html).digest('hex').slice(0, 16);
    const files = {
      [SERVICE_WORKER]: await serviceWorker(version),
      [MANIFEST]: `${JSON.stringify(manifest, null, 2)}\n`,
    };
    for (const [fileName, source] of Object.entries(files)) {
      context.emitFile({ type: 'asset', fileName, source });
    }
    return withBlock(html, VERSION, version);
  });
}
