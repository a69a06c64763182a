import { expect, test } from 'vitest';
import {
  applyScaling,
  decodeShareLink,
  readProject,
  readTheory,
  writeProject,
} from '../../../wasm/src/index.ts';
import { output } from '../cli/run.ts';
import { contentsOf, pathOf, sample } from './samples.ts';

const project = sample('project.gradus.json');
const { projects } = JSON.parse(sample('saved-work.json'));

test.each([
  ['a project', project],
  ['an exercise with an answer', sample('exercise.gradus.json')],
  ...Object.entries(projects),
])('%s opens whole, and is whole after saving', (_, text) => {
  const opened = readProject(text);
  expect(opened).toEqual(contentsOf(text));
  expect(readProject(writeProject(opened))).toEqual(opened);
});

test('a link opens whole', () => {
  const { base: _, ...shared } = contentsOf(project);
  expect(decodeShareLink(sample('link.txt'))).toEqual(shared);
});

test('a stored scaling still makes the stored table', () => {
  const { table, scaling } = readProject(project);
  const { source, ...scales } = scaling;
  expect(applyScaling(source, scales).table).toEqual(table);
});

test('a JSON result is read as its rules, and the same command still prints it', () => {
  const result = sample('result.json');
  const { attributes, rules } = JSON.parse(result);
  expect(readTheory(result).theory).toEqual({ attributes, rules });
  const args = ['base', pathOf('project.gradus.json'), '--minimal', '--format', 'json'];
  expect(output(args)).toBe(result);
});
