import { spawnSync } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, temporaryFolder } from './cli/run.ts';

test('a test that never yields is named, and fails the run', () => {
  const folder = temporaryFolder();
  const settings = {
    setupFiles: [join(root, 'tests/package/watchdog.ts')],
    provide: { hungAfter: 1 },
  };
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
  writeFileSync(
    join(folder, 'vitest.config.mjs'),
    `export default ${JSON.stringify({ test: settings })}`,
  );
  writeFileSync(
    join(folder, 'loop.test.mjs'),
    "import { test } from 'vitest'; test('loop', () => { for (;;); });",
  );
  const vitest = join(root, 'node_modules/vitest/vitest.mjs');
  const { status, stderr } = spawnSync(process.execPath, [vitest, 'run'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(status).toBe(1);
  expect(stderr).toMatch(/Hung for 1 s: .*loop\.test\.mjs/);
});
