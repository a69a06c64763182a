// Compiles the core to wasm/generated/: Emscripten's glue, and the binary as text, so that the
// package and the page need no file beside their script.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, variants } from './cmake.mjs';
import { generated, writeCoreTypes } from './generated.mjs';
import { toBuild } from './requirements.mjs';
import { root } from './run.mjs';
import { setUpSystem } from './set-up.mjs';

setUpSystem(toBuild);
compile(variants.package, 'gradus_wasm');

const build = join(root, variants.package.folder);
// The binary is handed over, so the glue's own address is never used; bundlers would follow it.
const glue = readFileSync(join(build, 'core.js'), 'utf8').replaceAll('import.meta.url', '""');
const binary = readFileSync(join(build, 'core.wasm')).toString('base64');
writeCoreTypes();
writeFileSync(join(generated, 'core.js'), `${glue}\nexport const binary = '${binary}';\n`);
