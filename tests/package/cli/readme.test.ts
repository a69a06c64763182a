import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { output, root } from './run.ts';

test("the README's command gives the rule that it shows", () => {
  const text = readFileSync(join(root, 'README.md'), 'utf8');
  const [, command, rule] = /^gradus (base docs.*?)\n```.*?```\n(.*?)\n```/ms.exec(text);
  const [name, path, ...flags] = command.split(/[\s\\]+/);
  expect(output([name, join(root, path), ...flags]).split('\n')).toContain(rule);
});
