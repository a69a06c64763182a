// The marks of a whole class: its commonest mistakes, and a table for the grade book.

import { csvLine, guarded } from '../formats/csv.ts';
import type { Table } from '../model/values.ts';
import { counted, grouped } from '../model/wording.ts';
import type { Fault } from './answer.ts';
import type { Mark } from './hand-in.ts';

export const OWN_WORD =
  'Hints and reveals are counted in the student’s file, so they are the student’s own word.';

export interface Mistake extends Pick<Fault, 'kind' | 'mistake'> {
  /** How many hand-ins make it. */
  readonly count: number;
}

const MOST_MISTAKES = 5;

/** The commonest first. */
export function commonestMistakes(marks: readonly Mark[]): Mistake[] {
  const found = new Map<string, Mistake>();
  for (const { faults } of marks) {
    for (const [mistake, kind] of new Map(faults.map((fault) => [fault.mistake, fault.kind]))) {
      found.set(mistake, { kind, mistake, count: (found.get(mistake)?.count ?? 0) + 1 });
    }
  }
  return [...found.values()].sort((a, b) => b.count - a.count).slice(0, MOST_MISTAKES);
}

export function tallyText(marks: readonly Mark[]): string {
  const errors = marks.filter(({ error }) => error !== undefined).length;
  const solved = marks.filter((mark) => mark.solved).length;
  const tally = `${grouped(solved)} of ${counted(marks.length - errors, 'hand-in')} solved it.`;
  return errors > 0 ? `${tally} ${counted(errors, 'more file')} could not be marked.` : tally;
}

export const faultText = ({ line, mistake, evidence }: Fault): string =>
  `${line === undefined ? '' : `line ${line}: `}${mistake}: ${evidence}`;

/** For each mark, what a lecturer should know before entering it in the grade book. */
export function remarksOn(marks: readonly Mark[]): string[][] {
  const keys = marks.map(({ student }) => student.normalize().trim().toLowerCase());
  const files = new Map<string, number>();
  for (const key of keys) files.set(key, (files.get(key) ?? 0) + 1);
  return marks.map(({ error, differs }, at) => {
    const key = keys[at] as string;
    const namesakes = files.get(key) as number;
    const remarks = [
      error,
      differs && `written for another ${differs.join(' and ')}, but marked against this exercise`,
      !key && !error && 'the file gives no name',
      key && namesakes > 1 && `${counted(namesakes, 'file')} give this name`,
    ];
    return remarks.filter((remark): remark is string => Boolean(remark));
  });
}

/** A row for each file. `solved` is 1 or 0, and empty for a file that was not marked. */
export function gradeBook(marks: readonly Mark[]): Table {
  const remarks = remarksOn(marks);
  return {
    objects: marks.map(({ student }) => student),
    attributes: [
      'solved',
      'rules',
      'hints_own_word',
      'reveals_own_word',
      'faults',
      'remarks',
      'file',
    ],
    rows: marks.map(({ solved, error, rules, hints, reveals, faults, file }, at) => [
      ...[error ? undefined : Number(solved), rules, hints, reveals].map((n) => String(n ?? '')),
      faults.map(faultText).join('; '),
      remarks[at]?.join('; ') ?? '',
      file,
    ]),
  };
}

/** No spreadsheet takes a name in it for a formula. */
export function* gradeBookCsv(marks: readonly Mark[]): Generator<string> {
  const { objects, attributes, rows } = gradeBook(marks);
  yield csvLine(['student', ...attributes]);
  for (const [at, row] of rows.entries()) {
    yield csvLine([objects[at] as string, ...row].map((cell) => cell && guarded(cell)));
  }
}
