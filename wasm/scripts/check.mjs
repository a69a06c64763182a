// `npm run check`: the quick check before a commit. It compiles no C++ unless that has changed.
import { toCheck } from './requirements.mjs';
import { announce, runScript } from './run.mjs';
import { setUp } from './set-up.mjs';

/** The folders of tests/package that need neither dist/ nor large tables. */
const QUICK = ['degrees', 'scaling', 'project', 'api/reasoning', 'api/base.test', 'api/docs'];

setUp(toCheck);
runScript('lint', 'quick');
announce('Compiling the core');
runScript('build:core');
announce('Quick package tests');
runScript('test:package', ...QUICK.map((name) => `tests/package/${name}`));
