// wasm/generated/ holds the compiled core for TypeScript to import.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.mjs';

export const generated = join(root, 'wasm', 'generated');

/** The types do not depend on the C++, so the type checker need not wait for a build. */
export function writeCoreTypes() {
  mkdirSync(generated, { recursive: true });
  writeFileSync(
    join(generated, 'core.d.ts'),
    `export const binary: string;
export default function start(settings: {
  wasmBinary: Uint8Array;
  locateFile: (name: string) => string;
}): Promise<unknown>;
`,
  );
}
