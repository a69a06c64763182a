// Running other programs from the scripts.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = join(fileURLToPath(import.meta.url), '../../..');

/**
 * Ends the script with a message and no stack trace.
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/** @param {string} title */
export function announce(title) {
  console.error(`\n== ${title}`);
}

/**
 * Runs a program in the project's root, and ends the script if it fails. Its output goes to
 * standard error, which leaves standard output to results: the benchmark's, or `npm pack`'s.
 * @param {string} program
 * @param {readonly string[]} args
 */
export function run(program, args) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: ['inherit', 2, 2] });
  if (status !== 0) fail(`Failed: ${[program, ...args].join(' ')}\n${error?.message ?? ''}`);
}

/**
 * What a program prints, or nothing if it cannot run.
 * @param {string} program
 * @param {readonly string[]} args
 */
export function outputOf(program, args) {
  const env = { ...process.env, LC_ALL: 'C' };
  return spawnSync(program, args, { cwd: root, env, encoding: 'utf8' }).stdout ?? '';
}

/**
 * Runs one of package.json's scripts.
 * @param {string} name
 * @param {...string} args
 */
export function runScript(name, ...args) {
  run('npm', ['run', '--silent', name, '--', ...args]);
}
