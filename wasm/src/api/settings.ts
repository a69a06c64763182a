// Checks of plain settings, which JavaScript callers can get wrong in any way.
import { optionError } from '../degrees/option-error.ts';
import { quoted } from '../model/wording.ts';

export const MAX_UINT32 = 2 ** 32 - 1;

export function wholeNumber(option: string, value: unknown, least: number, most: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) {
    return value;
  }
  const found = value === undefined ? 'nothing' : quoted(value);
  throw optionError(
    option,
    `${option}: expected a whole number from ${least} to ${most}, found ${found}`,
  );
}

function seconds(option: string, value: unknown): number {
  if (typeof value === 'number' && value >= 0) return value;
  throw optionError(option, `${option}: expected a number of seconds, found ${quoted(value)}`);
}

/** The time limit that is left of one that began at `start`, a reading of `performance.now()`. */
export function timeLeft(timeLimit: number | undefined, start: number): number {
  const limit = seconds('timeLimit', timeLimit ?? Number.POSITIVE_INFINITY);
  return Math.max(0, limit - (performance.now() - start) / 1000);
}
