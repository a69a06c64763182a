// `npm run bench`: builds what tests/bench measures, then runs it with the arguments given.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { compile, variants } from './cmake.mjs';
import { toBench } from './requirements.mjs';
import { announce, root, runScript } from './run.mjs';
import { setUp } from './set-up.mjs';

setUp(toBench);
runScript('build');
announce('Building the benchmark');
compile(variants.bench, 'gradus_bench');
const { build } = await import('rolldown');
await build({
  cwd: root,
  input: { main: 'tests/bench/main.ts', probe: 'tests/bench/probe.ts' },
  platform: 'node',
  external: ['@playwright/test', '@axe-core/playwright'],
  output: { dir: 'build/bench', format: 'esm', cleanDir: true },
});
const args = [join(root, 'build/bench/main.js'), ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' }).status ?? 1;
