// A program written against a release must keep working: nothing that it could name may go.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as api from '../../../wasm/src/index.ts';
import { bin, root } from '../cli/run.ts';
import { RELEASES } from './samples.ts';
import { commandsOf, declarationsOf } from './surface.ts';

const gradus = await api.load();
const declarations = declarationsOf(join(root, 'wasm/src/index.ts'));
const commands = commandsOf(bin);

const lost = (before, now) => before.filter((name) => !now.includes(name));
const flat = (groups) =>
  Object.entries(groups).flatMap(([name, members]) => [
    name,
    ...members.map((member) => `${name}: ${member}`),
  ]);

describe.each(RELEASES)('of the release $commit', ({ read }) => {
  const released = JSON.parse(read('surface.json'));

  test('every export is there', () => {
    expect(lost(released.exports, Object.keys(api))).toEqual([]);
  });

  test('every method is there', () => {
    expect(released.methods.filter((name) => typeof gradus[name] !== 'function')).toEqual([]);
  });

  test('every type is there, with its fields and values', () => {
    expect(lost(flat(released.declarations), flat(declarations))).toEqual([]);
  });

  test('every command is there, with its flags and their choices', () => {
    expect(lost(flat(released.commands), flat(commands))).toEqual([]);
  });
});
