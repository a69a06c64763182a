// Scripts read what the commands print. commands.json has the command behind each frozen output.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { bin } from '../cli/run.ts';
import { pathOf, SECOND } from './samples.ts';

const commands = Object.entries(JSON.parse(SECOND.read('commands.json')));
const isJson = ([name]) => name.endsWith('.json');

// In the samples' folder, because `mark` prints the names of its files.
const printed = (command: string) =>
  execFileSync(process.execPath, [bin, ...command.split(' ')], {
    cwd: pathOf(SECOND.commit),
    encoding: 'utf8',
    stdio: 'pipe',
  });

test.each(commands.filter(isJson))('%s keeps every field, and may gain some', (name, command) => {
  expect(JSON.parse(printed(command))).toMatchObject(JSON.parse(SECOND.read(name)));
});

test.each(commands.filter((entry) => !isJson(entry)))('%s stays as it is', (name, command) => {
  expect(printed(command)).toBe(SECOND.read(name));
});
