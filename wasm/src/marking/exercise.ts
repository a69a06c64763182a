// An exercise: a project whose `views.exercise` sets a task on its table.

import type { Gradus } from '../api/gradus.ts';
import { inputError } from '../input/faults.ts';
import { isObject, type JsonObject, looksLikeJson } from '../input/json.ts';
import { decode, type Source } from '../input/text.ts';
import type { Check } from '../model/reasoning.ts';
import type { Semantics, Table, Vocabulary } from '../model/values.ts';
import { decodeShareLink, isShareLink, type Project, readProject } from '../project/index.ts';

/** Where a project that is an exercise keeps it, among its views. */
export const EXERCISE = 'exercise';

/** Each asks for all that the one before it does. */
export const GOALS = ['complete', 'base', 'witnessed'] as const;
export type Goal = (typeof GOALS)[number];

export const GOAL_NAMES: Record<Goal, string> = {
  complete: 'any complete set of rules',
  base: 'a base',
  witnessed: 'a witnessed base',
};

const DEMANDS = {
  complete: ['sound', 'everyTrueRuleFollows'],
  base: ['sound', 'everyTrueRuleFollows', 'nonRedundant'],
  witnessed: ['sound', 'everyTrueRuleFollows', 'nonRedundant', 'saturated', 'witnessed'],
} as const;

export type Demand = (typeof DEMANDS)['witnessed'][number];

/** The verdicts of a check that the goal needs, the gravest first. */
export const demandsOf = (goal: Goal): readonly Demand[] => DEMANDS[goal];

export const isSolved = (check: Check, goal: Goal): boolean =>
  demandsOf(goal).every((demand) => check[demand]);

/** The fields of `views.exercise`, unchecked. Undefined unless the project is an exercise. */
export function exerciseFields({ views }: Pick<Project, 'views'>): JsonObject | undefined {
  const stored = views[EXERCISE];
  return isObject(stored) ? stored : undefined;
}

export const goalOf = (project: Project): Goal =>
  GOALS.find((goal) => goal === exerciseFields(project)?.goal) ?? 'base';

/** As it was handed out: nobody has answered it or put a name to it. */
export function isUnanswered(project: Project): boolean {
  const fields = exerciseFields(project);
  return fields !== undefined && !fields.answer && !fields.student;
}

const PARTS = {
  table: ({ table }: Project) => [table?.objects, table?.attributes, table?.rows],
  logic: ({ semantics: { logic = 'lukasiewicz', degrees, hedge = 'identity' } }: Project) => [
    logic,
    degrees,
    hedge,
  ],
  task: goalOf,
};

/** Which of `table`, `logic` and `task` two exercises do not share. */
export function differences(first: Project, second: Project): string[] {
  return Object.entries(PARTS)
    .filter(([, partOf]) => JSON.stringify(partOf(first)) !== JSON.stringify(partOf(second)))
    .map(([name]) => name);
}

/** A project file, or a text that holds a link to one. */
export function readProjectOrLink(input: Source): Project {
  const { text } = decode(input);
  return !looksLikeJson(text) && isShareLink(text) ? decodeShareLink(text) : readProject(text);
}

/** What answers are judged by. */
export interface Assignment {
  readonly project: Project;
  readonly goal: Goal;
  readonly table: Table;
  /** With the table's degrees spelled out, so that no answer can change them. */
  readonly semantics: Semantics;
  readonly vocabulary: Vocabulary;
}

export function assignmentOf(gradus: Gradus, project: Project): Assignment {
  const { table, semantics, active } = project;
  if (!exerciseFields(project) || !table || active !== 'table') {
    throw inputError(
      'this project is not an exercise; use the file or link from Exercises ▸ Make on the page',
    );
  }
  const vocabulary = gradus.vocabularyOf(table, semantics);
  const settled = { ...semantics, degrees: vocabulary.degrees };
  return { project, goal: goalOf(project), table, semantics: settled, vocabulary };
}

/** The help that a student has taken. It comes from their own file, so it is their own word. */
export interface Help {
  readonly hints: number;
  readonly reveals: number;
}

/** The first release kept only what was on the screen, which is then the least that was taken. */
export function helpTaken(
  fields: {
    readonly [Field in 'hints' | 'hintsTaken' | 'revealed' | 'reveals']?: unknown;
  },
): Help {
  const count = (value: unknown): number => (Number.isSafeInteger(value) ? (value as number) : 0);
  return {
    hints: Math.max(0, count(fields.hintsTaken), count(fields.hints)),
    reveals: Math.max(count(fields.reveals), fields.revealed === true ? 1 : 0),
  };
}
