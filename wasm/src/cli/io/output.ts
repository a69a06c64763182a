// Results, written piece by piece as they are made.
import { closeSync, openSync } from 'node:fs';
import { isatty } from 'node:tty';
import { GradusError } from '../../model/errors.ts';
import { escapeControls } from '../../model/wording.ts';
import { codeOf, reasonOf, STDOUT, writeAll } from './descriptors.ts';
import { clearProgress } from './terminal.ts';

const CHUNK_LENGTH = 1 << 16;

function writePieces(descriptor: number, pieces: Iterable<string>): void {
  // A table's file keeps its names byte for byte, but a terminal would obey some of them.
  const isTerminal = isatty(descriptor);
  let chunk = '';
  for (const piece of pieces) {
    chunk += isTerminal ? piece.replace(/[^\n\t]+/g, escapeControls) : piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    writeAll(descriptor, chunk);
    chunk = '';
  }
  writeAll(descriptor, chunk);
}

/** To standard output, or to the file at `path`. */
export function print(pieces: Iterable<string>, path = '-'): void {
  clearProgress();
  try {
    const descriptor = path === '-' ? STDOUT : openSync(path, 'w');
    writePieces(descriptor, pieces);
    if (descriptor !== STDOUT) closeSync(descriptor);
  } catch (error) {
    // The reader has had enough, as in `gradus base table.csv | head`.
    if (codeOf(error) === 'EPIPE') return;
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    const name = path === '-' ? 'standard output' : path;
    throw new GradusError('input', `${name}: cannot write: ${reasonOf(error)}`);
  }
}
