import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { manifest, output, refusal, root } from './run.ts';

const manual = readFileSync(join(root, 'docs/command-line.md'), 'utf8');
const COMMANDS =
  'base reduce entails check mark systems concepts associations explain apply dependencies convert experiment serve'.split(
    ' ',
  );

test.each(COMMANDS)('%s has help with examples, and the manual has its every flag', (command) => {
  const help = output([command, '--help']);
  expect(help).toContain(`Examples:\n  gradus ${command}`);
  for (const flag of help.match(/--[a-z-]+/g) ?? []) expect(manual).toContain(flag);
});

test('--version', () => {
  expect(output(['--version'])).toBe(`${manifest.version}\n`);
});

test('a wrong use has status 2', () => {
  expect(refusal([])).toContain('Usage: gradus');
  expect(refusal(['bases'])).toContain('Did you mean base?');
  expect(refusal(['base'])).toContain("missing required argument 'table'");
});
