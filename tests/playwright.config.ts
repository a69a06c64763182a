import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from '@playwright/test';
import { findChromium, hasSnapBrowser } from '../wasm/scripts/programs.mjs';
import { workers } from './workers.ts';

const executablePath = findChromium();
if (!executablePath) {
  throw new Error('No Chromium found. Run `npm test` to set it up, or set GRADUS_CHROMIUM.');
}

// Profiles and downloads must lie where both the tests and the browser can see them.
if (hasSnapBrowser()) {
  process.env.TMPDIR = fileURLToPath(new URL('../build/tmp', import.meta.url));
  mkdirSync(process.env.TMPDIR, { recursive: true });
}

export default defineConfig({
  testDir: 'browser',
  testMatch: '**/*.spec.ts',
  outputDir: '../build/test-results',
  // No test measures speed: the limits only catch a hang, even on a busy machine.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  workers,
  reporter: 'list',
  use: {
    browserName: 'chromium',
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath,
      args: [
        '--disable-gpu',
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-domain-reliability',
        '--no-pings',
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      ],
    },
  },
});
