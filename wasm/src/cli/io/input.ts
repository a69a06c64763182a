// A file's bytes, or standard input's for `-`.
import { closeSync, openSync } from 'node:fs';
import { isatty } from 'node:tty';
import { LIMITS } from '../../formats/index.ts';
import { GradusError } from '../../model/errors.ts';
import { readUpTo, reasonOf, STDIN } from './descriptors.ts';
import { tell } from './terminal.ts';

export interface Input {
  readonly name: string;
  /** Of an input past the limit, just enough for the readers to refuse it. */
  readonly bytes: Uint8Array;
}

let isStdinTaken = false;

function takeStdin(): number {
  if (isStdinTaken) throw new GradusError('input', 'only one input can be `-`, standard input');
  isStdinTaken = true;
  if (isatty(STDIN)) tell('Reading from the keyboard; Ctrl-D ends the input.');
  return STDIN;
}

export function readInput(path: string): Input {
  const name = path === '-' ? 'standard input' : path;
  const stdin = path === '-' ? takeStdin() : undefined;
  try {
    const descriptor = stdin ?? openSync(path, 'r');
    const bytes = readUpTo(descriptor, LIMITS.bytes);
    if (descriptor !== STDIN) closeSync(descriptor);
    return { name, bytes };
  } catch (error) {
    throw new GradusError('input', `${name}: cannot read: ${reasonOf(error)}`);
  }
}
