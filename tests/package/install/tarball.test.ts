// The packed tarball, installed in an empty folder with no network and no build tools.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { findProgram } from '../../../wasm/scripts/programs.mjs';
import { addressOf, root, start } from '../cli/run.ts';
import { ANIMALS } from '../cli/samples.ts';

const folder = mkdtempSync(join(tmpdir(), 'gradus-install-'));
const path = join(folder, 'path');
const installed = join(folder, 'node_modules/gradus');

function run(program: string, args: string[], cwd = folder) {
  const env = { PATH: path, HOME: folder, npm_config_offline: 'true' };
  return execFileSync(join(path, program), args, { cwd, env, encoding: 'utf8' });
}

beforeAll(() => {
  mkdirSync(path);
  symlinkSync(process.execPath, join(path, 'node'));
  for (const name of ['npm', 'npx', 'sh']) symlinkSync(findProgram(name) ?? '', join(path, name));
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
  writeFileSync(join(folder, 'animals.csv'), ANIMALS);
  const tarball = run(
    'npm',
    ['pack', '--silent', '--ignore-scripts', '--pack-destination', folder],
    root,
  );
  run('npm', ['install', '--no-audit', '--no-fund', `./${tarball.trim()}`]);
});

afterAll(() => rmSync(folder, { recursive: true }));

test('npx gradus base', () => {
  expect(run('npx', ['gradus', 'base', 'animals.csv'])).toContain('{fur} => {fur, purrs}\n');
});

test('gradus serve', async () => {
  const server = start(['serve', '--port', '0'], [join(folder, 'node_modules/.bin/gradus')]);
  expect(await (await fetch(await addressOf(server))).text()).toContain('<title>Gradus');
});

test('a strict NodeNext program compiles against the types and runs', () => {
  writeFileSync(
    join(folder, 'use.ts'),
    `import { type Base, GradusError, load, readTable } from 'gradus';
    const gradus = await load();
    const { table } = readTable(${JSON.stringify(ANIMALS)});
    const base: Base = gradus.base(table, { logic: 'godel' });
    // @ts-expect-error Internal members are not in the types.
    gradus.base(table, { route: 'enumeration' });
    try {
      // @ts-expect-error There is no such logic.
      gradus.base(table, { logic: 'product' });
    } catch (error) {
      if (error instanceof GradusError) console.log(base.rules.length, error.code);
    }`,
  );
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  run('node', [tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'use.ts']);
  expect(run('node', ['use.js'])).toBe('2 option\n');
});

test('a CommonJS program can require it', () => {
  expect(run('node', ['--input-type=commonjs', '-p', "typeof require('gradus').load"])).toBe(
    'function\n',
  );
});

test('the API imports nothing, so a browser can load it as it is', () => {
  const code = readFileSync(join(installed, 'dist/api/index.js'), 'utf8');
  expect(code.match(/^import .*/gm)).toBeNull();
});

test('what is bundled comes with its notices', () => {
  const notices = readFileSync(join(installed, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const name of ['commander', 'papaparse', 'fflate', 'Emscripten']) {
    expect(notices).toContain(name);
  }
});
