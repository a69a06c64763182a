import {
  EXERCISE,
  GOALS,
  type Goal,
  isObject,
  type LogicName,
} from '../../../../wasm/src/internal.ts';
import type { Document } from '../../store/document.ts';
import { checked, isCount, isFlag, isText, oneOf, type Shape } from '../../store/shapes.ts';

/** A stored format: see docs/exercises.md. The table and logic are the document's. */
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
  /** How many hints were ever shown, and how often the solution was. */
  readonly hintsTaken?: number;
  readonly reveals?: number;
  /** The name to hand it in under. */
  readonly student?: string;
  /** A check has passed. It ticks the course's list, and marking ignores it. */
  readonly solved?: boolean;
}

const EXERCISE_SHAPE: Shape<Exercise> = {
  initial: { goal: 'base', note: '', answer: '', hints: 0, revealed: false },
  tests: {
    goal: oneOf(GOALS),
    note: isText,
    answer: isText,
    checked: isText,
    hints: isCount,
    revealed: isFlag,
    hintsTaken: isCount,
    reveals: isCount,
    student: isText,
    solved: isFlag,
  },
};

export function readExercise(stored: unknown): Exercise | undefined {
  return isObject(stored) ? checked(EXERCISE_SHAPE, stored) : undefined;
}

export function hidesBase({ views }: Document): boolean {
  return readExercise(views[EXERCISE])?.revealed === false;
}

export const holdsExercise = ({ views }: Document): boolean => isObject(views[EXERCISE]);

export function isExercise(document: Document): boolean {
  return document.input === 'table' && holdsExercise(document);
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

/** A stored format: see docs/exercises.md. */
export interface ExerciseForm extends Recipe, Pick<Exercise, 'goal' | 'note'> {
  readonly source: 'document' | 'seed';
}

const FORM_SHAPE: Shape<ExerciseForm> = {
  initial: {
    source: 'document',
    goal: 'base',
    note: '',
    seed: '1',
    objects: 4,
    attributes: 3,
    degrees: 3,
    logic: 'lukasiewicz',
    hedge: 'identity',
  },
  tests: {
    source: oneOf(['document', 'seed']),
    goal: oneOf(GOALS),
    note: isText,
    seed: isText,
    objects: oneOf(SIZES.objects),
    attributes: oneOf(SIZES.attributes),
    degrees: oneOf(SIZES.degrees),
    logic: oneOf(['lukasiewicz', 'godel', 'nilpotent-minimum']),
    hedge: oneOf(['identity', 'globalization']),
  },
};

export function readExerciseForm(stored: unknown): ExerciseForm {
  return checked(FORM_SHAPE, stored);
}
