import { describe, expect, test } from 'vitest';
import {
  applyScaling,
  decodeShareLink,
  readProject,
  readTheory,
  writeProject,
} from '../../../wasm/src/index.ts';
import { output } from '../cli/run.ts';
import { contentsOf, pathOf, RELEASES, SECOND, sample } from './samples.ts';

/** The projects in IndexedDB, and those that a closing page left in local storage. */
function projectsIn({ projects, localStorage }) {
  const left = Object.entries(localStorage).filter(([key]) => key.startsWith('gradus:unshelved:'));
  return [...Object.entries(projects), ...left.map(([key, note]) => [key, JSON.parse(note).text])];
}

describe.each(RELEASES)('of the release $commit', ({ read, projects }) => {
  const files = Object.entries(projects);
  const saved = projectsIn(JSON.parse(read('saved-work.json')));

  test.each([...files, ...saved])('%s opens whole, and is whole after saving', (_, text) => {
    const opened = readProject(text);
    expect(opened).toEqual(contentsOf(text));
    expect(readProject(writeProject(opened))).toEqual(opened);
  });

  test('a link opens whole', () => {
    const { base: _, ...shared } = contentsOf(projects.project);
    expect(decodeShareLink(read('link.txt'))).toEqual(shared);
  });

  const scaled = files.filter(([, text]) => contentsOf(text).scaling);
  test.each(scaled)('the scaling of %s still makes its table', (_, text) => {
    const { table, scaling } = readProject(text);
    const { source, ...scales } = scaling;
    expect(applyScaling(source, scales).table).toEqual(table);
  });
});

test('the link of an exercise opens whole', () => {
  const link = SECOND.read('exercise-link.txt');
  expect(decodeShareLink(link)).toEqual(contentsOf(SECOND.projects.exercise));
});

test('a JSON result is read as its rules, and the same command still prints it', () => {
  const result = sample('result.json');
  const { attributes, rules } = JSON.parse(result);
  expect(readTheory(result).theory).toEqual({ attributes, rules });
  const args = ['base', pathOf('project.gradus.json'), '--minimal', '--format', 'json'];
  expect(output(args)).toBe(result);
});
