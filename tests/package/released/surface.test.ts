// A program written against the first release must keep working: nothing that it could name may go.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as api from '../../../wasm/src/index.ts';
import { bin, root } from '../cli/run.ts';
import { sample } from './samples.ts';
import { declarationsOf, flagsOf } from './surface.ts';

const released = JSON.parse(sample('surface.json'));
const lost = (before, now) => before.filter((name) => !now.includes(name));

test('every released export is there', () => {
  expect(lost(released.exports, Object.keys(api))).toEqual([]);
});

test('every released method is there', async () => {
  const gradus = await api.load();
  expect(released.methods.filter((name) => typeof gradus[name] !== 'function')).toEqual([]);
});

test('every released type is there, with its fields and values', () => {
  const flat = (declarations) =>
    Object.entries(declarations).flatMap(([name, members]) => [
      name,
      ...members.map((member) => `${name}.${member}`),
    ]);
  const now = declarationsOf(join(root, 'wasm/src/index.ts'));
  expect(lost(flat(released.declarations), flat(now))).toEqual([]);
});

test.each(Object.entries(released.commands))('gradus %s has its released flags', (name, flags) => {
  expect(lost(flags, flagsOf(bin, name))).toEqual([]);
});
