import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from '@playwright/test';
import { HUNG_AFTER } from '../wasm/scripts/patience.mjs';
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
  timeout: HUNG_AFTER * 1000,
  fullyParallel: true,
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
