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

export type Subject =
  | { readonly table: Table; readonly format: TableOutput }
  | { readonly rules: WritableRules; readonly format: RuleOutput }
  | { readonly logic: LogicTables }
  | { readonly project: Project };

export interface Written {
  /** A Blob reaches the page without being copied. */
  readonly file: Blob;
  readonly start: string;
}

/** Bytes of a file that are shown, and characters of each line. */
const START = 12_000;
const LINE = 240;

function chunksOf(subject: Subject, options: WriteOptions): Iterable<string> {
  if ('table' in subject) return tableChunks(subject.table, subject.format, options);
  if ('rules' in subject) return ruleChunks(subject.rules, subject.format, options);
  return ['logic' in subject ? writeLogic(subject.logic) : writeProject(subject.project)];
}

export async function writeFile(
  _gradus: Gradus,
  subject: Subject,
  options: WriteOptions = {},
): Promise<Written> {
  const file = new Blob([...chunksOf(subject, options)]);
  const lines = (await file.slice(0, START).text()).split('\n');
  if (file.size > START) lines.splice(Math.max(1, lines.length - 1), 1, '…');
  const cut = (line: string): string => (line.length > LINE ? `${line.slice(0, LINE)}…` : line);
  return { file, start: lines.map(cut).join('\n') };
}

export function writeLink(_gradus: Gradus, project: Project): string {
  return encodeShareLink(project);
}
