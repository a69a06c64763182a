// `npm test`: the tests to run after any change, on a fresh build. With `all`, every test.
import { toTest, toTestAll } from './requirements.mjs';
import { announce, fail, runScript } from './run.mjs';
import { setUp } from './set-up.mjs';

const [scope, ...rest] = process.argv.slice(2);
if ((scope !== undefined && scope !== 'all') || rest.length > 0) {
  fail('To run only some tests, use npm run test:core, test:package or test:browser.');
}
const isAll = scope === 'all';

/** @param {string} script @param {...string} narrowing */
const runTests = (script, ...narrowing) => runScript(script, ...(isAll ? [] : narrowing));

setUp(isAll ? toTestAll : toTest);
runScript('build');
runTests('test:core', 'native', '--label-exclude', 'wide');
announce('Package tests');
runTests('test:package', '--tags-filter', '!tex');
announce('Browser tests');
runTests('test:browser', '--grep', '@main');
