import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../cli/run.ts';

/** What pdflatex says of a document. Tag its tests `tex`: `npm run test:all` installs it. */
export function compiled(document: string): string {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'export.tex'), document);
  const flags = ['-halt-on-error', '-no-shell-escape', '-interaction=nonstopmode'];
  const run = spawnSync('pdflatex', [...flags, 'export'], { cwd: folder, encoding: 'utf8' });
  return run.error?.message ?? run.stdout;
}
