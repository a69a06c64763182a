// Builds the core's tests and runs them. Arguments: any of native, wasm, sanitize, and then any
// options for CTest, such as `-R hedge`.
import { compile, jobs, variants } from './cmake.mjs';
import { HUNG_AFTER } from './patience.mjs';
import { catch2Header, toTestCore } from './requirements.mjs';
import { announce, fail, run } from './run.mjs';
import { setUpSystem, stepsFor } from './set-up.mjs';

const args = process.argv.slice(2);
const firstOption = args.findIndex((arg) => arg.startsWith('-'));
const options = firstOption < 0 ? [] : args.splice(firstOption);

setUpSystem(toTestCore);
for (const name of args.length > 0 ? args : ['native', 'wasm']) {
  if (name !== 'native' && name !== 'wasm' && name !== 'sanitize') {
    fail(`Expected native, wasm or sanitize, not ${name}.`);
  }
  announce(`Core tests: ${name}`);
  if (name === 'wasm' && !catch2Header.find()) {
    const why = 'Catch2 version 3 comes as a library that WebAssembly cannot link.';
    if (args.length > 0) fail(`${why}\n\n${stepsFor([catch2Header])}`);
    console.error(`SKIPPED. ${why} To run these tests too:\n${catch2Header.steps}`);
    continue;
  }
  const { folder } = variants[name];
  compile(variants[name], 'gradus_tests');
  const strict = ['--output-on-failure', '--no-tests=error', '--timeout', String(HUNG_AFTER)];
  // The wide cases take the same paths as the usual ones, many more times. One build is enough.
  const usual = name === 'native' ? [] : ['--label-exclude', 'wide'];
  run('ctest', ['--test-dir', folder, ...strict, ...usual, '-j', jobs, ...options]);
}
