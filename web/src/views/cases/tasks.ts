import {
  type AppliedCases,
  caseChunks,
  type Gradus,
  GradusError,
  ownWordsOf,
  type Project,
  type RuleOutput,
  readCases,
  type Semantics,
  type TableReading,
} from '../../../../wasm/src/internal.ts';
import { bytesOf } from '../../components/document/tasks.ts';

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
  return [...caseChunks(result, format, { objects, hedge, ownWords })].join('');
}

export const tasks = { readCaseFile, writeCases };
