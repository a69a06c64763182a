// The files in fixtures/ were written by releases: the first one's lie at the top, and each later
// one has a folder. Never edit them.
//
// Results come from a release's command line, and projects, links and saved work from its page,
// after work in every view that keeps a state. All data is invented, but for the paper's Example 2.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const pathOf = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
export const sample = (name: string) => readFileSync(pathOf(name), 'utf8');

function release(commit: string, folder: string, projects: string[]) {
  const read = (name: string) => sample(folder + name);
  return {
    commit,
    read,
    /** The text of each project file, by its name without the ending. */
    projects: Object.fromEntries(projects.map((name) => [name, read(`${name}.gradus.json`)])),
  };
}

export const FIRST = release('ef1fabb', '', ['project', 'exercise']);
export const SECOND = release('d1600d5', 'd1600d5/', [
  'project',
  'theory',
  'lattice',
  'stopped',
  'scales',
  'missing-zero',
  'missing-refuse',
  'exercise',
  'hand-in',
  'hand-in-solved',
]);
export const RELEASES = [FIRST, SECOND];

/** All that a project file holds, read without Gradus. */
export function contentsOf(text: string) {
  const { format: _format, version: _version, ...contents } = JSON.parse(text);
  return contents;
}
