// Standard error: notices, errors and the line of progress.
import { isatty } from 'node:tty';
import { escapeControls } from '../../model/wording.ts';
import { STDERR, writeAll } from './descriptors.ts';

const ERASE_LINE = '\r\u001b[K';
const showsProgress = isatty(STDERR) && process.env.TERM !== 'dumb';
let hasProgressLine = false;

function write(text: string): void {
  try {
    writeAll(STDERR, text);
  } catch {
    // With standard error closed there is nowhere to complain, and the result may still be wanted.
  }
}

/** Shown on a terminal only, in place of the one before. */
export function showProgress(text: string): void {
  if (!showsProgress) return;
  write(ERASE_LINE + text);
  hasProgressLine = true;
}

export function clearProgress(): void {
  if (hasProgressLine) write(ERASE_LINE);
  hasProgressLine = false;
}

/** One line, whatever names it holds. */
export function tell(message: string): void {
  clearProgress();
  write(`${escapeControls(message)}\n`);
}

const told = new Set<string>();

/** What was assumed about the input. Two steps may assume the same, which is said once. */
export function tellNotices(notices: readonly string[]): void {
  for (const notice of notices) {
    if (!told.has(notice)) tell(`notice: ${notice}`);
    told.add(notice);
  }
}
