import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { workers } from './workers.ts';

export default defineConfig({
  root: fileURLToPath(new URL('..', import.meta.url)),
  cacheDir: 'build/vitest',
  test: {
    include: ['tests/**/*.test.ts'],
    maxWorkers: workers,
    // No test measures speed: the limits only catch a hang, even on a busy machine.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
