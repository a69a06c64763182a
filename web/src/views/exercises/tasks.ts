import {
  assignmentOf,
  type CheckedAnswer,
  checkAnswer,
  decodeShareLink,
  type Gradus,
  GradusError,
  type Headway,
  headwayOf,
  type Limits,
  MAX_UINT32,
  type Mark,
  markHandIn,
  type NotationOptions,
  type Project,
  readProjectOrLink,
  type Semantics,
  type Table,
  unmarked,
  wholeNumber,
} from '../../../../wasm/src/internal.ts';
import { bytesOf } from '../../components/document/tasks.ts';
import type { Recipe } from './state.ts';

export interface Generated {
  readonly title: string;
  readonly table: Table;
  readonly semantics: Semantics;
  readonly degrees: readonly string[];
  /** The size of its base. */
  readonly rules: number;
}

const MOST_DRAWS = 2000;

/** The first table of the seed's series that has no constant column, and a rule to find. */
function generateExercise(gradus: Gradus, recipe: Recipe): Generated {
  const typed = recipe.seed.trim();
  const seed = wholeNumber('seed', /^\d{1,10}$/.test(typed) ? Number(typed) : typed, 0, MAX_UINT32);
  const size = { objects: recipe.objects, attributes: recipe.attributes, degrees: recipe.degrees };
  const semantics = { logic: recipe.logic, degrees: recipe.degrees, hedge: recipe.hedge };
  for (let index = 0; index < MOST_DRAWS; index++) {
    const { objects, rows, degrees } = gradus.randomTable({ ...size, seed, index });
    const table = { objects, attributes: [...'pqrstu'.slice(0, recipe.attributes)], rows };
    if (rows[0]?.some((degree, y) => rows.every((row) => row[y] === degree))) continue;
    const rules = gradus.base(table, semantics).rules.length;
    if (rules > 0) return { title: `Exercise ${seed}`, table, semantics, degrees, rules };
  }
  const problem = 'this seed gives no table with a rule to find; take another seed or size';
  throw new GradusError('option', problem, { option: 'seed' });
}

export interface Marking extends CheckedAnswer {
  /** Of an answer that is not complete yet. */
  readonly headway?: Headway;
}

function markAnswer(
  gradus: Gradus,
  table: Table,
  answer: string,
  options: Semantics & Limits,
  known?: NotationOptions,
): Marking {
  const checked = checkAnswer(gradus, table, answer, options, known);
  if (checked.check.complete) return checked;
  return { ...checked, headway: headwayOf(gradus, table, checked, options) };
}

/** Seconds after which one hand-in is given up, so that the others still get their marks. */
const PATIENCE = 30;

async function markFiles(
  gradus: Gradus,
  exercise: Project,
  files: readonly File[],
): Promise<Mark[]> {
  const assignment = assignmentOf(gradus, exercise);
  const mark = async (file: File): Promise<Mark> => {
    const content = await bytesOf(file);
    return markHandIn(gradus, assignment, file.name, content, { timeLimit: PATIENCE });
  };
  const marks: Mark[] = [];
  for (const file of files) {
    marks.push(await mark(file).catch((error) => unmarked(file.name, error.message)));
  }
  return marks;
}

/** From its file or its link. */
async function readHandout(gradus: Gradus, given: File | string): Promise<Project> {
  const source =
    typeof given === 'string' ? decodeShareLink(given) : readProjectOrLink(await bytesOf(given));
  return assignmentOf(gradus, source).project;
}

export const tasks = { generateExercise, markAnswer, markFiles, readHandout };
