import type { LogicName } from '../../../../wasm/src/model/values.ts';
import type { Document } from '../../store/document.ts';
import { fieldsOf, isFields, oneOf, textOf } from '../../store/stored.ts';

/** The view, which keeps the lecturer's form. */
export const EXERCISES = 'exercises';
/** Where a document that is an exercise keeps it. */
export const EXERCISE = 'exercise';

/** Each asks for all that the one before it does. */
export const GOALS = ['complete', 'base', 'witnessed'] as const;
export type Goal = (typeof GOALS)[number];

/** A stored format: see docs/course.md. The table and logic are the document's. */
export interface Exercise {
  readonly goal: Goal;
  /** The lecturer's own words. */
  readonly note: string;
  /** The student's rules, as typed. */
  readonly answer: string;
  /** The answer as it was when last checked. */
  readonly checked?: string;
  /** How many hints on that answer are shown. */
  readonly hints: number;
  readonly revealed: boolean;
}

export function readExercise(stored: unknown): Exercise | undefined {
  if (!isFields(stored)) return undefined;
  const { goal, note, answer, checked, hints, revealed } = stored;
  return {
    goal: oneOf(goal, GOALS, 'base'),
    note: textOf(note),
    answer: textOf(answer),
    checked: typeof checked === 'string' ? checked : undefined,
    hints: Number.isInteger(hints) ? Math.max(0, hints as number) : 0,
    revealed: revealed === true,
  };
}

export function hidesBase({ views }: Document): boolean {
  return readExercise(views[EXERCISE])?.revealed === false;
}

export function isExercise({ input, views }: Document): boolean {
  return input === 'table' && readExercise(views[EXERCISE]) !== undefined;
}

export const SIZES = {
  objects: [2, 3, 4, 5, 6, 8, 10],
  attributes: [2, 3, 4, 5, 6],
  degrees: [2, 3, 4, 5],
} as const;

/** What a table is generated from. */
export interface Recipe {
  /** As typed. */
  readonly seed: string;
  readonly objects: number;
  readonly attributes: number;
  readonly degrees: number;
  readonly logic: LogicName;
  readonly hedge: 'identity' | 'globalization';
}

/** A stored format: see docs/course.md. */
export interface ExerciseForm extends Recipe, Pick<Exercise, 'goal' | 'note'> {
  readonly source: 'document' | 'seed';
}

export function readExerciseForm(stored: unknown): ExerciseForm {
  const form = fieldsOf(stored);
  return {
    source: oneOf(form.source, ['document', 'seed'] as const, 'document'),
    goal: oneOf(form.goal, GOALS, 'base'),
    note: textOf(form.note),
    seed: textOf(form.seed, '1'),
    objects: oneOf<number>(form.objects, SIZES.objects, 4),
    attributes: oneOf<number>(form.attributes, SIZES.attributes, 3),
    degrees: oneOf<number>(form.degrees, SIZES.degrees, 3),
    logic: oneOf<LogicName>(form.logic, ['godel', 'nilpotent-minimum'], 'lukasiewicz'),
    hedge: oneOf(form.hedge, ['identity', 'globalization'] as const, 'identity'),
  };
}
