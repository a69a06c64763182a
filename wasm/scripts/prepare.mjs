// npm's `prepare` step. It builds when the package is packed or installed from git or a folder,
// and not when a developer only installs its dependencies.
import { realpathSync } from 'node:fs';
import { root, runScript } from './run.mjs';

const { env } = process;
const isPacking = env.npm_command === 'pack' || env.npm_command === 'publish';
const isDependency =
  env.npm_config_global === 'true' || realpathSync(env.npm_config_local_prefix ?? root) !== root;

// Before version 11, `npm pack` runs this step even under --ignore-scripts.
if ((isPacking || isDependency) && env.npm_config_ignore_scripts !== 'true') {
  // npm hides a dependency's output, and system packages must not be installed unannounced.
  if (!isPacking) env.GRADUS_NO_INSTALL = '1';
  runScript('build');
}
