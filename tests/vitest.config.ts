import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { HUNG_AFTER } from '../wasm/scripts/patience.mjs';
import { workers } from './workers.ts';

export default defineConfig({
  root: fileURLToPath(new URL('..', import.meta.url)),
  cacheDir: 'build/vitest',
  test: {
    include: ['tests/**/*.test.ts'],
    maxWorkers: workers,
    tags: [{ name: 'tex', description: 'Needs pdflatex.' }],
    setupFiles: ['tests/package/watchdog.ts'],
    // Later than the limits below, whose failure lets the rest of the file run.
    provide: { hungAfter: HUNG_AFTER + 5 },
    testTimeout: HUNG_AFTER * 1000,
    hookTimeout: HUNG_AFTER * 1000,
  },
});
