// Installs all that .ci/run needs in one go, before its steps start to run side by side.
import { toCheck, toTestAll, toTidy } from './requirements.mjs';
import { setUp } from './set-up.mjs';

setUp([...new Set([...toTestAll, ...toCheck, ...toTidy])]);
