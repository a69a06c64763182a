// A folder that npm has linked without building it, as npm 12 does.
import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, temporaryFolder } from '../cli/run.ts';

function installUnbuilt() {
  const [clone, user] = [temporaryFolder(), temporaryFolder()];
  for (const path of ['package.json', 'wasm/entry']) {
    cpSync(join(root, path), join(clone, path), { recursive: true });
  }
  const env = { PATH: process.env.PATH, HOME: user, npm_config_offline: 'true' };
  const run = (program: string, ...args: string[]) =>
    spawnSync(program, args, { cwd: user, env, encoding: 'utf8' });
  const { status, stderr } = run('npm', 'install', '--ignore-scripts', '--prefix', user, clone);
  expect(status, stderr).toBe(0);
  return run;
}

test('the command says that it is not built, and what to do', () => {
  const { status, stderr } = installUnbuilt()('npx', 'gradus', '--version');
  expect(status).toBe(70);
  expect(stderr).toMatch(/not built.*Run "npm run build"/s);
});

test('so does the error of an import', () => {
  const run = installUnbuilt();
  const { status, stderr } = run(process.execPath, '--input-type=module', '-e', "import 'gradus'");
  expect(status).toBe(1);
  expect(stderr).toMatch(/Cannot find module .*dist.*run-npm-run-build/);
});
