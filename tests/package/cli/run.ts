// Runs the built command as a user would.
import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { HUNG_AFTER } from '../../../wasm/scripts/patience.mjs';

export const root = fileURLToPath(new URL('../../..', import.meta.url));
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
export const bin = join(root, manifest.bin.gradus);

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'gradus-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function file(name: string, content: string | Uint8Array) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, content);
  return path;
}

export function gradus(args: string[], input: string | Uint8Array = '') {
  // A command that hangs must not outlive its test.
  const limit = { timeout: HUNG_AFTER * 1000, killSignal: 'SIGKILL' } as const;
  const options = { input, encoding: 'utf8', maxBuffer: Infinity, ...limit } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], options);
  return { status, stdout, stderr };
}

/** The output of a command that must succeed. */
export function output(args: string[], input?: string | Uint8Array) {
  const { status, stdout, stderr } = gradus(args, input);
  expect(status, stderr).toBe(0);
  return stdout;
}

export function json(args: string[], input?: string | Uint8Array) {
  return JSON.parse(output([...args, '--format', 'json'], input));
}

/** The message of a command that must refuse its input. */
export function refusal(args: string[], input?: string | Uint8Array) {
  const { status, stdout, stderr } = gradus(args, input);
  expect({ status, stdout }, stderr).toEqual({ status: 2, stdout: '' });
  return stderr;
}

export function start(args: string[], [program = '', ...first] = [process.execPath, bin]) {
  const child = spawn(program, [...first, ...args], { env: { ...process.env, TERM: 'xterm' } });
  onTestFinished(() => void child.kill());
  return child;
}

/** The address that a started `gradus serve` announces. */
export function addressOf(server: ChildProcessWithoutNullStreams) {
  return new Promise<string>((resolve, reject) => {
    server.stdout.once('data', (text) => resolve(/http:\S+/.exec(text)?.[0] ?? ''));
    server.stderr.once('data', (text) => reject(new Error(text)));
  });
}
