// Bundles the API (dist/api) and the command line (dist/cli), which then need no other package.
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'rolldown';
import { thirdPartyNotices } from './notices.mjs';
import { root, run } from './run.mjs';

/**
 * @param {string} folder
 * @param {'browser' | 'node'} platform
 * @param {Record<string, string>} input
 * @returns {Promise<string[]>} The modules that went in.
 */
async function bundle(folder, platform, input) {
  const { output } = await build({
    cwd: root,
    input,
    platform,
    output: { dir: folder, format: 'esm', cleanDir: true, chunkFileNames: '[name].js' },
  });
  return output.flatMap((chunk) => (chunk.type === 'chunk' ? chunk.moduleIds : []));
}

/** Writes the declarations that index.d.ts leads to, without their `@internal` members. */
function writeTypes() {
  const emitted = join(root, 'build/types');
  rmSync(emitted, { recursive: true, force: true });
  run('npx', ['tsc', '--project', 'wasm/tsconfig.types.json']);
  const relativeImport = /(['"])(\.\.?\/[^'"]+)\.ts\1/g;
  const reached = new Set(['index']);
  for (const name of reached) {
    const text = readFileSync(join(emitted, `${name}.d.ts`), 'utf8');
    for (const [, , path = ''] of text.matchAll(relativeImport)) {
      reached.add(join(dirname(name), path));
    }
    const target = join(root, 'dist/api', `${name}.d.ts`);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text.replace(relativeImport, "'$2.js'"));
  }
}

// The libraries' browser builds import nothing of Node's, so one API bundle serves both.
const api = await bundle('dist/api', 'browser', { index: 'wasm/src/index.ts' });
const cli = await bundle('dist/cli', 'node', {
  gradus: 'wasm/src/cli/main.ts',
  program: 'wasm/src/cli/program.ts',
  'experiment-worker': 'wasm/src/cli/experiment/worker.ts',
});
chmodSync(join(root, 'dist/cli/gradus.js'), 0o755);
writeTypes();
writeFileSync(join(root, 'dist/THIRD-PARTY-NOTICES.txt'), thirdPartyNotices([...api, ...cli]));
