// `npm run lint`: every static check. Arguments, to run only some: the names in `checks`, or
// `quick` for all but clang-tidy.
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { configure, jobs, variants } from './cmake.mjs';
import { writeCoreTypes } from './generated.mjs';
import { clangFormat, clangTidy, toTidy } from './requirements.mjs';
import { announce, fail, outputOf, root, run } from './run.mjs';
import { setUp } from './set-up.mjs';

/** @param {RegExp} ending */
function sources(ending) {
  return ['core', 'wasm/bindings', 'tests'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
      .filter((file) => ending.test(file))
      .map((file) => join(folder, file)),
  );
}

/** It holds only Catch2's own code, which is slow to analyse and never reported on. */
const CATCH_MAIN = 'tests/core/main.cpp';

/** The arguments of clang-tidy for each C++ file. */
function tidyArguments() {
  const { folder } = variants.tidy;
  configure(variants.tidy);
  /** @type {{ file: string }[]} */
  const commands = JSON.parse(readFileSync(join(root, folder, 'compile_commands.json'), 'utf8'));
  const native = new Set(commands.map(({ file }) => relative(root, file)));
  // The rest is compiled by Emscripten alone, and needs its target and headers.
  const emscripten = outputOf('em++', ['--cflags']).trim().split(/\s+/);
  const flags = [...emscripten, '-std=c++20', '-msimd128', '-fexceptions', '-I.', '-Icore/include'];
  // The tests take longest. They go first, so that no core waits for one of them at the end.
  return sources(/\.cpp$/)
    .filter((file) => file !== CATCH_MAIN)
    .reverse()
    .map((file) => (native.has(file) ? ['-p', folder, file] : [file, '--', ...flags]));
}

async function tidy() {
  const program = clangTidy.find() ?? 'clang-tidy';
  const queue = tidyArguments();
  const strict = ['--quiet', '--warnings-as-errors=*'];
  let faulty = 0;
  const work = async () => {
    for (let args = queue.shift(); args; args = queue.shift()) {
      const command = [...strict, ...args];
      await new Promise((resolve) => {
        const options = { cwd: root, maxBuffer: Infinity };
        execFile(program, command, options, (error, findings) => {
          if (error) {
            faulty += 1;
            console.error(findings || error.message);
          }
          resolve(undefined);
        });
      });
    }
  };
  await Promise.all(Array.from({ length: Number(jobs) }, work));
  if (faulty > 0) fail(`clang-tidy found faults in ${faulty} files.`);
}

/** @type {Record<string, () => unknown>} */
const checks = {
  biome: () => run('npx', ['biome', 'check', '--error-on-warnings']),
  types: () => {
    writeCoreTypes();
    run('npx', ['tsc']);
  },
  imports: () => run('node', ['wasm/scripts/check-imports.mjs']),
  styles: () => run('node', ['wasm/scripts/check-styles.mjs']),
  format: () => {
    run(clangFormat.find() ?? 'clang-format', ['--dry-run', '--Werror', ...sources(/\.[ch]pp$/)]);
  },
  tidy,
};

const quick = Object.keys(checks).filter((name) => name !== 'tidy');
const asked = process.argv.length > 2 ? process.argv.slice(2) : ['quick', 'tidy'];

const names = asked.flatMap((name) => (name === 'quick' ? quick : [name]));

setUp([
  ...(names.includes('format') ? [clangFormat] : []),
  ...(names.includes('tidy') ? toTidy : []),
]);
for (const name of names) {
  const check =
    checks[name] ?? fail(`Expected quick, ${Object.keys(checks).join(', ')}, not ${name}.`);
  announce(`Lint: ${name}`);
  await check();
}
