// The set-up script, on a PATH that holds only stand-ins: nothing real is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../cli/run.ts';

const scripts = new URL('../../../wasm/scripts/', import.meta.url);

function machine(programs: Record<string, string>, settings = {}) {
  const { uid = 0, env = {}, node = '20.19.0', needs = 'toBuild' } = settings;
  const folder = temporaryFolder();
  const bin = join(folder, 'bin');
  mkdirSync(bin);
  symlinkSync('/usr/bin/env', join(bin, 'env'));
  for (const [name, body] of Object.entries(programs)) {
    const path = join(bin, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `#!/bin/sh\necho "${name} $*" >> "$LOG"\n${body}\n`, { mode: 0o755 });
  }
  const script = `
    import { ${needs} } from '${scripts}requirements.mjs';
    import { setUpSystem } from '${scripts}set-up.mjs';
    process.getuid = () => ${uid};
    Object.defineProperty(process.versions, 'node', { value: '${node}' });
    setUpSystem(${needs});`;
  const log = join(folder, 'log');
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    env: { PATH: bin, LOG: log, EMSDK: join(bin, 'emsdk'), ...env },
    encoding: 'utf8',
  });
  return { status, stderr, calls: existsSync(log) ? readFileSync(log, 'utf8') : '' };
}

const debian = {
  make: '',
  cmake: '',
  'apt-cache': 'echo "  Candidate: 1.0"',
  'apt-get': 'case "$*" in *install*) /bin/cp "$PATH/make" "$PATH/emcmake" ;; esac',
};

test.each(['emcmake', 'emsdk/upstream/emscripten/emcmake'])('%s is used as it is', (emcmake) => {
  expect(machine({ ...debian, [emcmake]: '' })).toEqual({ status: 0, stderr: '', calls: '' });
});

test.each(['18.20.4', '20.18.3', '21.7.3', '22.11.0'])('Node %s is refused first', (node) => {
  const { status, stderr, calls } = machine(debian, { node });
  expect({ status, calls }).toEqual({ status: 1, calls: '' });
  expect(stderr).toContain(`22.12 or later. This is Node ${node}.`);
});

test.each(['20.19.0', '22.12.0', '23.0.0', '24.1.0'])('Node %s is accepted', (node) => {
  expect(machine({ ...debian, emcmake: '' }, { node }).status).toBe(0);
});

test('on Debian it names what is missing and installs only that', () => {
  const { status, stderr, calls } = machine(debian);
  expect(status).toBe(0);
  expect(stderr).toContain('Installing with apt-get: emscripten\n');
  expect(calls).toMatch(/^apt-get .* install --yes --no-install-recommends emscripten$/m);
});

test('anyone but root goes through sudo', () => {
  const { status, calls } = machine({ ...debian, sudo: '"$@"' }, { uid: 1000 });
  expect(status).toBe(0);
  expect(calls).toMatch(/^sudo .* install .* emscripten$/m);
});

test.each([{ uid: 1000 }, { env: { GRADUS_NO_INSTALL: '1' } }])(
  'where it may not install, it gives the command: %o',
  (setting) => {
    const { status, stderr, calls } = machine(debian, setting);
    expect({ status, calls }).toEqual({ status: 1, calls: '' });
    expect(stderr).toContain('apt-get install emscripten');
  },
);

test('elsewhere it prints the steps for what is missing', () => {
  const { status, stderr } = machine({ make: '' });
  expect(status).toBe(1);
  expect(stderr).toContain('emsdk install latest');
  expect(stderr).toContain('brew install emscripten');
  expect(stderr).toContain('brew install cmake');
  expect(stderr).not.toContain('Make:\n    macOS: xcode-select');
});

const withoutApt = { emcmake: '', make: '', cmake: '' };

test.each([
  ['clang-format-16', 'Debian clang-format version 16.0.6', 0],
  ['clang-format', 'clang-format version 21.1.2', 0],
  ['clang-format', 'Ubuntu clang-format version 11.1.0', 1],
])('the quick check needs the build tools and a recent %s: %s', (name, version, expected) => {
  const programs = { ...withoutApt, [name]: `echo '${version}'` };
  const { status, stderr } = machine(programs, { needs: 'toCheck' });
  expect(status).toBe(expected);
  expect(stderr.includes('brew install clang-format')).toBe(expected === 1);
});

test('npm test needs neither TeX nor any browser but Chromium, and the whole run does', () => {
  const env = { GRADUS_CHROMIUM: 'absent', GRADUS_FIREFOX: 'absent' };
  const missing = (needs) => machine(withoutApt, { needs, env }).stderr;
  expect(missing('toTest')).toContain('Chromium:');
  expect(missing('toTest')).not.toMatch(/Firefox|WebKit|TeX|TikZ|clang/);
  expect(missing('toTestAll')).toMatch(/Chromium:.*Firefox:.*pdfLaTeX:.*TikZ:/s);
});
