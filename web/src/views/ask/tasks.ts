import {
  type AppliedCases,
  caseChunks,
  type GradedSet,
  type Gradus,
  GradusError,
  type NotationOptions,
  ownWordsOf,
  type Project,
  type Rule,
  type RuleOutput,
  readCases,
  readRule,
  readSet,
  type Semantics,
  spelledRule,
  spelledTheory,
  type TableReading,
  type Theory,
} from '../../../../wasm/src/internal.ts';
import { bytesOf } from '../../components/document/tasks.ts';
import { isInNotation, kindOf } from './kind.ts';

export interface TypedRules extends Theory {
  /** What each rule is called. */
  readonly numbers: readonly number[];
}

const OPENING = 'Always ';

/** Conditions such as "warm and age ≥ 40" are read as the end of a sentence. */
function readConditions(text: string, options: NotationOptions): GradedSet {
  try {
    return readRule(OPENING + text, options).consequent;
  } catch (error) {
    if (!(error instanceof GradusError) || !error.place.column) throw error;
    const column = Math.max(1, error.place.column - OPENING.length);
    const message = error.message.replace(/column \d+/, `column ${column}`);
    throw new GradusError(error.code, message, { ...error.place, column });
  }
}

/** A rule keeps the number that is typed before it, so deleting one leaves the others theirs. */
function numbersOf(text: string, starts: readonly number[]): number[] {
  const lines = text.split('\n');
  let last = 0;
  const numbers = starts.map((line) => {
    const typed = /^\s*(?:rule\s*)?([1-9]\d{0,6})[.:)]\s/i.exec(lines[line - 1] ?? '')?.[1];
    last = typed ? Number(typed) : last + 1;
    return last;
  });
  return new Set(numbers).size === numbers.length ? numbers : numbers.map((_, at) => at + 1);
}

/** A single rule is read both as `rule` and as `rules`. Only `known.attributes` may be named. */
function readQuestion(
  gradus: Gradus,
  text: string,
  semantics: Semantics,
  known: NotationOptions,
): { set?: GradedSet; rule?: Rule; rules?: TypedRules } {
  const [kind, options] = [kindOf(text), { ...known, logic: semantics.logic }];
  if (kind === 'set') {
    const antecedent = (isInNotation(text) ? readSet : readConditions)(text, options);
    return { set: spelledRule({ antecedent, consequent: {} }, semantics).antecedent };
  }
  const rule = kind === 'rule' ? spelledRule(readRule(text, options), semantics) : undefined;
  const { theory, lines } = gradus.typedTheory(text, semantics, known);
  const attributes = known.attributes ?? theory.attributes;
  const numbers = numbersOf(text, lines);
  return { rule, rules: { ...spelledTheory({ ...theory, attributes }, semantics), numbers } };
}

async function readCaseFile(
  _gradus: Gradus,
  file: Blob,
  columns: readonly string[],
  logic: Semantics['logic'],
): Promise<Pick<TableReading, 'table' | 'notices'>> {
  const { table, notices } = readCases(await bytesOf(file), columns, logic);
  if (table.rows.length === 0) throw new GradusError('input', 'it has no cases below its header');
  return { table, notices };
}

function writeCases(
  _gradus: Gradus,
  result: AppliedCases,
  format: RuleOutput,
  objects: readonly string[],
  { hedge }: Semantics,
  scaling: Project['scaling'],
): string {
  const ownWords = ownWordsOf(scaling, result.attributes);
  // JSON has a field that says so.
  const isCut = !result.complete && format !== 'json';
  const note = isCut
    ? `${format === 'latex' ? '%' : '#'} incomplete: later cases are left out\n`
    : '';
  return note + [...caseChunks(result, format, { objects, hedge, ownWords })].join('');
}

export const tasks = { readQuestion, readCaseFile, writeCases };
