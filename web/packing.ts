// Build plugins that keep the page under 1 MB: its script and its worker's are stored gzipped.
import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'rolldown';
import type { Plugin } from 'vite';
import { SCRIPT, WORKER } from './src/files/hosting/names.ts';
import { rewritingPage, withBlock } from './src/files/hosting/page-parts.ts';

const PACKAGE = fileURLToPath(new URL('../wasm', import.meta.url));

/** The page sees the whole package through its door, and must get only the modules that it uses. */
export function purePackage(): Plugin {
  return {
    name: 'gradus:pure-package',
    transform: (_, id) => (id.startsWith(PACKAGE) ? { moduleSideEffects: false } : undefined),
  };
}

const packed = (code: string): string => gzipSync(code, { level: 9 }).toString('base64');

const hashOf = (code: string): string =>
  `'sha256-${createHash('sha256').update(code).digest('base64')}'`;

/** `'self'` admits only the service worker and manifest that stand beside a hosted page. */
function policyFor(loader: string, unpacked: string): string {
  return [
    "default-src 'none'",
    `script-src ${hashOf(loader)} 'wasm-unsafe-eval'`,
    // The unpacked script may run only as the element that the loader makes for it.
    `script-src-elem ${hashOf(loader)} ${hashOf(unpacked)}`,
    "worker-src blob: 'self'",
    "manifest-src 'self'",
    "style-src 'unsafe-inline'",
    'img-src data: blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

async function loaderScript(): Promise<string> {
  const { output } = await build({
    input: fileURLToPath(new URL('src/loader.ts', import.meta.url)),
    treeshake: { moduleSideEffects: false },
    transform: { target: 'es2017' },
    // The door leads to modules with big integers, none of which the loader keeps.
    checks: { toleratedTransform: false },
    output: { format: 'iife', minify: true },
    write: false,
  });
  return output[0].code;
}

/** Runs once the script is inlined. The policy names the scripts by their hashes. */
export function packedScripts(): Plugin {
  let worker = '';
  return {
    ...rewritingPage('packed-scripts', async (html, context) => {
      const [element, script] = /<script type="module"[^>]*>([\s\S]*?)<\/script>/.exec(html) ?? [];
      if (!element || !script) return context.error('The page has no inlined script.');
      const loader = await loaderScript();
      const meta = `<meta http-equiv="Content-Security-Policy" content="${policyFor(loader, script)}" />`;
      const bare = html
        .replace(element, '')
        .replace(/<meta charset[^>]*>/, (charset) => `${charset}\n    ${meta}`)
        .replace('</head>', () => `<script>${loader}</script>\n</head>`);
      return withBlock(withBlock(bare, SCRIPT, packed(script)), WORKER, packed(worker));
    }),
    // Takes the worker's script out of the module that Vite writes for an inline worker.
    transform(code, id) {
      if (!id.endsWith('?worker&inline&gzip')) return undefined;
      const [first] = this.parse(code).body;
      const value = first?.type === 'VariableDeclaration' ? first.declarations[0]?.init : undefined;
      if (value?.type !== 'Literal' || typeof value.value !== 'string') {
        return this.error('An inline worker no longer begins with its script as a string.');
      }
      worker = value.value;
      return `export default document.getElementById('${WORKER}').textContent;`;
    },
  };
}
