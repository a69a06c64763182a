// One hand-in, marked. Whatever is wrong with its file stays in its own row.

import type { Gradus } from '../api/gradus.ts';
import { inputError } from '../input/faults.ts';
import { wrongShape } from '../input/json.ts';
import type { Source } from '../input/text.ts';
import { GradusError } from '../model/errors.ts';
import type { Limits } from '../model/results.ts';
import { checkAnswer, type Fault, faultsOf } from './answer.ts';
import {
  type Assignment,
  differences,
  exerciseFields,
  type Help,
  helpTaken,
  isSolved,
  readProjectOrLink,
} from './exercise.ts';

export interface Mark extends Partial<Help> {
  readonly file: string;
  /** Empty if the file gives no name. */
  readonly student: string;
  readonly solved: boolean;
  /** How many the answer has, if it can be read. */
  readonly rules?: number;
  readonly faults: readonly Fault[];
  /** Which of `table`, `logic` and `task` the file has otherwise than the exercise. */
  readonly differs?: readonly string[];
  /** Why the file was not marked. */
  readonly error?: string;
}

export const unmarked = (file: string, error: string, student = ''): Mark => ({
  file,
  student,
  solved: false,
  faults: [],
  error,
});

function judged(
  gradus: Gradus,
  { project, table, semantics, goal }: Assignment,
  answer: string,
  limits: Limits,
): Pick<Mark, 'solved' | 'rules' | 'faults'> {
  try {
    const { scaling } = project;
    const checked = checkAnswer(gradus, table, answer, { ...semantics, ...limits }, { scaling });
    const faults = faultsOf(checked, table, goal);
    return { solved: isSolved(checked.check, goal), rules: checked.rules.length, faults };
  } catch (error) {
    if (!(error instanceof GradusError) || ['stopped', 'too-large'].includes(error.code))
      throw error;
    const { line } = error.place;
    const evidence = error.message.replace(/^line \d+(?:, column \d+)?[,:] /, '');
    const mistake = 'the answer cannot be read';
    return { solved: false, faults: [{ kind: 'unreadable', line, mistake, evidence }] };
  }
}

/** Only the name, the answer and the counts of help are taken from the file. */
export function markHandIn(
  gradus: Gradus,
  assignment: Assignment,
  file: string,
  content: Source,
  limits: Limits = {},
): Mark {
  let student = '';
  try {
    const project = readProjectOrLink(content);
    const fields = exerciseFields(project);
    if (!fields) throw inputError('not a hand-in: this project holds no exercise');
    const { student: name = '', answer } = fields;
    student = typeof name === 'string' ? name : wrongShape('views.exercise.student', 'text', name);
    if (answer === undefined) throw inputError('not a hand-in: this exercise has no answer');
    if (typeof answer !== 'string') return wrongShape('views.exercise.answer', 'text', answer);
    const differs = differences(assignment.project, project);
    return {
      file,
      student,
      ...judged(gradus, assignment, answer, limits),
      ...helpTaken(fields),
      ...(differs.length > 0 && { differs }),
    };
  } catch (error) {
    if (!(error instanceof GradusError)) throw error;
    return unmarked(file, error.message, student);
  }
}
