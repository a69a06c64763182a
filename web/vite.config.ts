import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { defineConfig, type Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { plugins } from './src/files/build.ts';
import { rewritingPage } from './src/files/hosting/page-parts.ts';

const PACKAGE = fileURLToPath(new URL('../wasm', import.meta.url));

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
  return rewritingPage('content-security-policy', (html) => {
    const meta = `<meta http-equiv="Content-Security-Policy" content="${policyFor(html)}" />`;
    return html.replace(/<meta charset[^>]*>/, (charset) => `${charset}\n    ${meta}`);
  });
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

// A browser decodes and parses the page much faster if all of it is ASCII.
const rolldownOptions = { output: { charset: 'ascii' } } as const;

/** The page sees the whole package through its door, and must get only the modules that it uses. */
function purePackage(): Plugin {
  return {
    name: 'gradus:pure-package',
    transform: (_, id) => (id.startsWith(PACKAGE) ? { moduleSideEffects: false } : undefined),
  };
}

function asciiStyles(): Plugin {
  const escaped = (character: string): string => `\\${character.codePointAt(0)?.toString(16)} `;
  return rewritingPage('ascii-styles', (html) =>
    html.replace(/<style rel[^>]*>[\s\S]*?<\/style>/, (style) =>
      style.replace(/\P{ASCII}/gu, escaped),
    ),
  );
}

export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  plugins: [
    purePackage(),
    gzippedWorker(),
    viteSingleFile(),
    asciiStyles(),
    contentSecurityPolicy(),
    ...plugins,
  ],
  // Chromium refuses module workers on a page opened from disk.
  worker: { format: 'iife', rolldownOptions },
  build: {
    outDir: '../dist',
    emptyOutDir: false,
    modulePreload: false,
    target: 'es2022',
    rolldownOptions,
  },
});
