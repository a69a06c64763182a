// The core's builds other than the package's own, each in a folder under build/.
import { availableParallelism } from 'node:os';
import { run } from './run.mjs';

export const jobs = process.env.CMAKE_BUILD_PARALLEL_LEVEL || String(availableParallelism());

/** @typedef {{ folder: string, options: string[], wasm?: boolean }} Variant */

/** @satisfies {Record<string, Variant>} */
export const variants = {
  native: { folder: 'build/native', options: ['-DGRADUS_TESTS=ON'] },
  wasm: { folder: 'build/wasm-tests', options: ['-DGRADUS_TESTS=ON'], wasm: true },
  sanitize: { folder: 'build/sanitize', options: ['-DGRADUS_TESTS=ON', '-DGRADUS_SANITIZE=ON'] },
  bench: { folder: 'build/native', options: ['-DGRADUS_BENCH=ON'] },
};

/** @param {Variant} variant */
export function configure({ folder, options, wasm }) {
  const args = ['-S', '.', '-B', folder, '--log-level=WARNING', ...options];
  if (wasm) run('emcmake', ['cmake', ...args]);
  else run('cmake', args);
}

/**
 * @param {Variant} variant
 * @param {string} [target]
 */
export function compile(variant, target = 'all') {
  configure(variant);
  run('cmake', ['--build', variant.folder, '--parallel', jobs, '--target', target]);
}
