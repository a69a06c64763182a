import {
  type Check,
  type Gradus,
  GradusError,
  type Limits,
  MAX_UINT32,
  type NotationOptions,
  type Rule,
  type Semantics,
  type Table,
  wholeNumber,
} from '../../../../wasm/src/internal.ts';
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

export interface Marking {
  readonly rules: readonly Rule[];
  readonly check: Check;
}

function markAnswer(
  gradus: Gradus,
  table: Table,
  answer: string,
  options: Semantics & Limits,
  known?: NotationOptions,
): Marking {
  const { rules } = gradus.typedTheory(answer, options, {
    ...known,
    attributes: table.attributes,
  }).theory;
  return { rules, check: gradus.check(table, rules, options) };
}

export const tasks = { generateExercise, markAnswer };
