import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { defineConfig, type Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { plugins } from './src/files/build.ts';

/** `'self'` admits only the service worker and manifest that stand beside a hosted page. */
function policyFor(html: string): string {
  const hashes = [...html.matchAll(/<script\b[^>]*>([\s\S]*?)<\/script>/g)].map(
    ([, code = '']) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`,
  );
  return [
    "default-src 'none'",
    `script-src ${hashes.join(' ')} 'wasm-unsafe-eval'`,
    "worker-src blob: 'self'",
    "manifest-src 'self'",
    "style-src 'unsafe-inline'",
    'img-src data: blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

/** Runs once the script is inlined, because the policy names it by its hash. */
function contentSecurityPolicy(): Plugin {
  return {
    name: 'gradus:content-security-policy',
    enforce: 'post',
    generateBundle: {
      order: 'post',
      handler(_options, bundle) {
        const page = bundle['index.html'];
        if (page?.type !== 'asset') return this.error('The bundle has no index.html.');
        const html = String(page.source);
        const meta = `<meta http-equiv="Content-Security-Policy" content="${policyFor(html)}" />`;
        page.source = html.replace(/<meta charset[^>]*>/, (charset) => `${charset}\n    ${meta}`);
      },
    },
  };
}

/** Takes the script out of the module that Vite writes for an inline worker, and compresses it. */
function gzippedWorker(): Plugin {
  return {
    name: 'gradus:gzipped-worker',
    enforce: 'post',
    transform(code, id) {
      if (!id.endsWith('?worker&inline&gzip')) return undefined;
      const [first] = this.parse(code).body;
      const value = first?.type === 'VariableDeclaration' ? first.declarations[0]?.init : undefined;
      if (value?.type !== 'Literal' || typeof value.value !== 'string') {
        return this.error('An inline worker no longer begins with its script as a string.');
      }
      return `export default '${gzipSync(value.value, { level: 9 }).toString('base64')}';`;
    },
  };
}

export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  plugins: [gzippedWorker(), viteSingleFile(), contentSecurityPolicy(), ...plugins],
  // Chromium refuses module workers on a page opened from disk.
  worker: { format: 'iife' },
  build: { outDir: '../dist', emptyOutDir: false, modulePreload: false, target: 'es2022' },
});
