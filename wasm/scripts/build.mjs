// `npm run build`: the core, the package and the page.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { toBuild } from './requirements.mjs';
import { announce, root, runScript } from './run.mjs';
import { setUp } from './set-up.mjs';

setUp(toBuild);
announce('Compiling the core');
runScript('build:core');
rmSync(join(root, 'dist'), { recursive: true, force: true });
announce('Bundling the package');
runScript('build:package');
announce('Bundling the page');
runScript('build:page');
