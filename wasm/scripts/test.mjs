// `npm test`: every test, on a fresh build.
import { toTest } from './requirements.mjs';
import { announce, runScript } from './run.mjs';
import { setUp } from './set-up.mjs';

setUp(toTest);
runScript('build');
runScript('test:core');
announce('Package tests');
runScript('test:package');
announce('Browser tests');
runScript('test:browser');
