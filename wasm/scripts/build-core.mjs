// Compiles the core to wasm/generated/: Emscripten's glue, and the binary as text, so that the
// package and the page need no file beside their script.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const build = join(root, 'build', 'wasm');
const generated = join(root, 'wasm', 'generated');

/** @param {string} command @param {string[]} args @returns {void} */
function run(command, args) {
  // Emscripten's commands are batch files on Windows, which only a shell starts.
  const shell = process.platform === 'win32';
  execFileSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], shell });
}

if (!existsSync(join(build, 'cmake_install.cmake'))) {
  run('emcmake', ['cmake', '-S', '.', '-B', 'build/wasm']);
}
const jobs = process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? String(availableParallelism());
run('cmake', ['--build', 'build/wasm', '--target', 'gradus_wasm', '--parallel', jobs]);

// The binary is handed over, so the glue's own address is never used; bundlers would follow it.
const glue = readFileSync(join(build, 'core.js'), 'utf8').replaceAll('import.meta.url', '""');
const binary = readFileSync(join(build, 'core.wasm')).toString('base64');
mkdirSync(generated, { recursive: true });
writeFileSync(join(generated, 'core.js'), `${glue}\nexport const binary = '${binary}';\n`);
writeFileSync(
  join(generated, 'core.d.ts'),
  `export const binary: string;
export default function start(settings: {
  wasmBinary: Uint8Array;
  locateFile: (name: string) => string;
}): Promise<unknown>;
`,
);
