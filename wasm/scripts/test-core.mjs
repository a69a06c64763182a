// Builds the core's tests and runs them. Arguments: any of native, wasm, sanitize.
import { compile, jobs, variants } from './cmake.mjs';
import { toTestCore } from './requirements.mjs';
import { announce, fail, run } from './run.mjs';
import { setUpSystem } from './set-up.mjs';

const names = process.argv.length > 2 ? process.argv.slice(2) : ['native', 'wasm'];
setUpSystem(toTestCore);
for (const name of names) {
  if (name !== 'native' && name !== 'wasm' && name !== 'sanitize') {
    fail(`Expected native, wasm or sanitize, not ${name}.`);
  }
  announce(`Core tests: ${name}`);
  const { folder } = variants[name];
  compile(variants[name]);
  run('ctest', ['--test-dir', folder, '--output-on-failure', '--no-tests=error', '-j', jobs]);
}
