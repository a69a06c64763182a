// The files in fixtures/ were written by the first release: result.json by its command line, and
// the others by its page, after work in every view that keeps a state. Never edit them.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const pathOf = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
export const sample = (name: string) => readFileSync(pathOf(name), 'utf8');

/** All that a project file holds, read without Gradus. */
export function contentsOf(text: string) {
  const { format: _format, version: _version, ...contents } = JSON.parse(text);
  return contents;
}
