#!/usr/bin/env node
// From version 12 on, npm installs a folder without running any of its scripts, so without building
// it. This file is there all the same, and says so.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const command = new URL('../../dist/cli/gradus.js', import.meta.url);

if (existsSync(command)) await import(command.href);
else {
  const folder = fileURLToPath(new URL('../..', import.meta.url));
  console.error(
    `gradus: this copy is not built: ${folder} has no dist/cli.
Run "npm run build" in the clone of Gradus that you installed. If npm copied that folder instead of
linking to it, then install it again.`,
  );
  // The command's status for a fault of its own. 1 would mean that `check` said no.
  process.exitCode = 70;
}
