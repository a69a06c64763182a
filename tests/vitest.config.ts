import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  root: fileURLToPath(new URL('..', import.meta.url)),
  cacheDir: 'build/vitest',
  test: {
    include: ['tests/**/*.test.ts'],
    // No test measures speed: the limits only catch a hang, even on a busy machine.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
