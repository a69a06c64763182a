// The core's builds, each in a folder under build/.
import { availableParallelism } from 'node:os';
import { run } from './run.mjs';

export const jobs = process.env.CMAKE_BUILD_PARALLEL_LEVEL || String(availableParallelism());

/** @typedef {{ folder: string, options: string[], wasm?: boolean }} Variant */

/** @satisfies {Record<string, Variant>} */
export const variants = {
  package: { folder: 'build/wasm', options: ['-DGRADUS_TESTS=OFF'], wasm: true },
  native: { folder: 'build/native', options: ['-DGRADUS_TESTS=ON', '-DGRADUS_ASSERT=ON'] },
  // In the package's folder, so that the core is compiled once and the tests run what is shipped.
  wasm: { folder: 'build/wasm', options: ['-DGRADUS_TESTS=ON'], wasm: true },
  sanitize: { folder: 'build/sanitize', options: ['-DGRADUS_TESTS=ON', '-DGRADUS_SANITIZE=ON'] },
  bench: { folder: 'build/release', options: ['-DGRADUS_BENCH=ON'] },
  // Only configured, for clang-tidy, which cannot read another compiler's precompiled header.
  tidy: {
    folder: 'build/tidy',
    options: ['-DGRADUS_TESTS=ON', '-DGRADUS_BENCH=ON', '-DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON'],
  },
};

/** @param {Variant} variant */
export function configure({ folder, options, wasm }) {
  const args = ['-S', '.', '-B', folder, '--log-level=WARNING', ...options];
  if (wasm) run('emcmake', ['cmake', ...args]);
  else run('cmake', args);
}

/**
 * @param {Variant} variant
 * @param {string} target
 */
export function compile(variant, target) {
  configure(variant);
  run('cmake', ['--build', variant.folder, '--parallel', jobs, '--target', target]);
}
