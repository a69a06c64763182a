import {
  encodeShareLink,
  type Gradus,
  type LogicTables,
  type Project,
  type RuleOutput,
  ruleChunks,
  type Table,
  type TableOutput,
  tableChunks,
  type WritableRules,
  type WriteOptions,
  writeLogic,
  writeProject,
} from '../../../../wasm/src/internal.ts';

type Subject =
  | { readonly table: Table; readonly format: TableOutput }
  | { readonly rules: WritableRules; readonly format: RuleOutput }
  | { readonly logic: LogicTables }
  | { readonly project: Project };

function chunksOf(subject: Subject, options: WriteOptions): Iterable<string> {
  if ('table' in subject) return tableChunks(subject.table, subject.format, options);
  if ('rules' in subject) return ruleChunks(subject.rules, subject.format, options);
  return ['logic' in subject ? writeLogic(subject.logic) : writeProject(subject.project)];
}

/** A Blob reaches the page without being copied. */
export function writeFile(_gradus: Gradus, subject: Subject, options: WriteOptions = {}): Blob {
  return new Blob([...chunksOf(subject, options)]);
}

export function writeLink(_gradus: Gradus, project: Project): string {
  return encodeShareLink(project);
}
