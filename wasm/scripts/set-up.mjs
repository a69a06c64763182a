// Makes a fresh clone ready for work: the system's tools first, then npm's packages.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { isSupportedNode } from './node-version.mjs';
import { findProgram } from './programs.mjs';
import { announce, fail, outputOf, root, run } from './run.mjs';

/** @typedef {import('./requirements.mjs').Requirement} Requirement */

/** An emsdk that is named but not on the PATH is put there, for this script and those it runs. */
function useEmsdk() {
  if (!process.env.EMSDK || findProgram('emcmake')) return;
  const folder = join(process.env.EMSDK, 'upstream/emscripten');
  if (existsSync(folder)) process.env.PATH = [folder, process.env.PATH].join(delimiter);
}

/** @param {readonly Requirement[]} missing */
export function stepsFor(missing) {
  const steps = missing.map(({ name, steps }) => `${name}:\n${steps.replace(/^/gm, '    ')}`);
  return `Gradus needs these. Install them, then run the command again.\n\n${steps.join('\n\n')}`;
}

function checkNode() {
  const { node } = process.versions;
  if (isSupportedNode(node)) return;
  fail(`Gradus needs Node 20.19 or a later 20.x, or Node 22.12 or later. This is Node ${node}.`);
}

/** @param {string} name */
function aptOffers(name) {
  return /Candidate: (?!\(none\))/.test(outputOf('apt-cache', ['policy', name]));
}

/** @param {readonly Requirement[]} missing */
function installWithApt(missing) {
  const usual = missing.map(({ apt }) => apt[0]).join(' ');
  const isRoot = process.getuid?.() === 0;
  if (process.env.GRADUS_NO_INSTALL || !(isRoot || findProgram('sudo'))) {
    fail(
      `Gradus needs more tools. Run this as root, then try again:\n    apt-get install ${usual}`,
    );
  }
  announce(`Installing with ${isRoot ? '' : 'sudo '}apt-get: ${usual}`);
  const aptGet = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-o', 'DPkg::Lock::Timeout=300'];
  /** @param {string[]} args */
  const apt = (...args) =>
    isRoot ? run('env', [...aptGet, ...args]) : run('sudo', ['env', ...aptGet, ...args]);
  apt('update');
  const packages = missing.flatMap((requirement) => requirement.apt.find(aptOffers) ?? []);
  if (packages.length > 0) apt('install', '--yes', '--no-install-recommends', ...packages);
}

/** @param {readonly Requirement[]} requirements */
export function setUpSystem(requirements) {
  checkNode();
  useEmsdk();
  const missing = () => requirements.filter(({ find }) => !find());
  if (missing().length > 0 && findProgram('apt-get')) installWithApt(missing());
  if (missing().length > 0) fail(stepsFor(missing()));
}

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  const path = join(root, lockFile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

/** It does not if its native part was left out by an install under a Node that was too old. */
function bundlerLoads() {
  const args = ['--input-type=module', '--eval', "import 'rolldown'"];
  return spawnSync(process.execPath, args, { cwd: root }).status === 0;
}

function setUpPackages() {
  const installed = packagesIn('node_modules/.package-lock.json');
  const isCurrent = Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
  if (isCurrent && bundlerLoads()) return;
  announce('Installing npm packages');
  // The last two undo what `npm pack --dry-run` and `npm install --global` hand down.
  run('npm', ['ci', '--include=dev', '--no-audit', '--no-fund', '--no-dry-run', '--no-global']);
}

/** @param {readonly Requirement[]} requirements */
export function setUp(requirements) {
  setUpSystem(requirements);
  setUpPackages();
}
