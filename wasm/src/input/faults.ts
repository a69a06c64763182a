// The stated limits, and the errors that readers share.

import { optionError } from '../degrees/option-error.ts';
import { GradusError, type Place } from '../model/errors.ts';
import { counted, listed, quoted } from '../model/wording.ts';

export const LIMITS = {
  bytes: 64 * 1024 * 1024,
  objects: 200_000,
  attributes: 5_000,
  cells: 50_000_000,
  /** Lines of a pair list, the one format that needs more lines than objects. */
  pairs: 4_000_000,
  rules: 1_000_000,
  /** Of an XML document that is held in memory whole; a ConExp file of 64 MB has fewer. */
  elements: 2_000_000,
  nesting: 64,
} as const;

/** A fault in a file; the message opens with the line and column, where `place` has them. */
export function inputError(problem: string, place: Place = {}): GradusError {
  const column = place.column === undefined ? '' : `, column ${place.column}`;
  const where = place.line === undefined ? '' : `line ${place.line}${column}: `;
  return new GradusError('input', where + problem, place);
}

export function tooLarge(subject: string, limit: string): GradusError {
  return new GradusError('too-large', `${subject} has more than the limit of ${limit}`);
}

export function checkBytes(count: number, subject = 'the input'): void {
  if (count > LIMITS.bytes) throw tooLarge(subject, '64 MB');
}

/** Call this before allocating. */
export function checkSize(objects: number, attributes: number): void {
  if (objects > LIMITS.objects) throw tooLarge('the table', counted(LIMITS.objects, 'object'));
  if (attributes > LIMITS.attributes) {
    throw tooLarge('the input', counted(LIMITS.attributes, 'attribute'));
  }
  if (objects * attributes > LIMITS.cells) {
    throw tooLarge('the table', counted(LIMITS.cells, 'cell'));
  }
}

export function checkRuleCount(count: number): void {
  if (count > LIMITS.rules) throw tooLarge('the theory', counted(LIMITS.rules, 'rule'));
}

export function checkNesting(depth: number, subject: string): void {
  if (depth > LIMITS.nesting) throw tooLarge(subject, `${LIMITS.nesting} levels of nesting`);
}

export function checkChoice(option: string, value: unknown, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value as string)) return;
  const expected = listed(choices.map((choice) => (choice.length > 1 ? choice : quoted(choice))));
  throw optionError(option, `${option}: expected one of ${expected}, found ${quoted(value)}`);
}

/** The line and column of an offset in a text. */
export function placeAt(text: string, offset: number): { line: number; column: number } {
  let [line, start] = [1, 0];
  for (let i = 0; i < offset; i++) {
    if (text[i] === '\n' || (text[i] === '\r' && text[i + 1] !== '\n')) {
      line++;
      start = i + 1;
    }
  }
  return { line, column: offset - start + 1 };
}

/** Picks a sheet or context by name or by number from 1. */
export function sheetIndex(names: readonly string[], sheet: string | number): number {
  const index = names.includes(sheet as string) ? names.indexOf(sheet as string) : +sheet - 1;
  if (names[index] !== undefined) return index;
  const expected = listed(names.map(quoted));
  throw optionError('sheet', `sheet: expected one of ${expected}, found ${quoted(sheet)}`);
}
