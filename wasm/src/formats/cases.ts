// New cases: reading a file of them, and writing what follows.
import { jsonDocument, jsonText } from '../input/json.ts';
import type { Source } from '../input/text.ts';
import type { AppliedCase, AppliedCases } from '../model/cases.ts';
import { GradusError } from '../model/errors.ts';
import { degreeIn } from '../model/graded-set.ts';
import type { Table } from '../model/values.ts';
import { counted, grouped, listed } from '../model/wording.ts';
import { readTable } from './read-table.ts';
import { listText, type SentenceTerms, sentenceOf, setPhrases } from './sentences/sentence.ts';
import type { RuleOutput, TableOptions, TableReading } from './types.ts';
import { lineChunks } from './write-lines.ts';
import { tableChunks } from './write-table.ts';

/**
 * A few rows tell little about a file's layout, but here the `columns` to expect are known: the
 * first column names the cases unless it is one of them.
 */
export function readCases(
  source: Source,
  columns: readonly string[],
  options: TableOptions = {},
): TableReading {
  const read = (layout: TableOptions): TableReading =>
    readTable(source, { ...options, ...layout, raw: true });
  const guessed = read({});
  const { headerRow, objectColumn } = guessed.understood;
  if (objectColumn === undefined || options.objectColumn !== undefined) return guessed;
  const header = { headerRow: options.headerRow ?? (headerRow || guessed.lines[0]) };
  const known = ({ table }: TableReading): number =>
    table.attributes.filter((name) => columns.includes(name)).length;
  const unnamed = attempt(() => read({ ...header, objectColumn: 0 }));
  const hasNames =
    unnamed &&
    unnamed.table.attributes.length > 1 &&
    !columns.includes(unnamed.table.attributes[0] as string);
  const settled = hasNames ? read({ ...header, objectColumn: 1 }) : unnamed;
  return settled && known(settled) >= known(guessed) ? settled : guessed;
}

function attempt(read: () => TableReading): TableReading | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof GradusError) return undefined;
    throw error;
  }
}

/** Who stands behind a case. Where no object is like it, that comes first. */
export function backingText({ support: { full, partial } }: AppliedCase): string {
  const objects = (count: number): string =>
    `${counted(count, 'object')} ${count === 1 ? 'has' : 'have'}`;
  if (full > 0) {
    const others =
      partial > 0
        ? `, and ${grouped(partial)} more ${partial === 1 ? 'has' : 'have'} it in part`
        : '';
    return `${objects(full)} all that is given${others}.`;
  }
  return partial > 0
    ? `No object is like this case. What follows rests only on ${counted(partial, 'object')} matching it in part, so it is no finding.`
    : 'No object is like this case, so the table says nothing about it. Formally, everything follows.';
}

export interface CasesOutput extends Pick<SentenceTerms, 'hedge' | 'ownWords'> {
  /** The names of the table's objects. */
  readonly objects: readonly string[];
  readonly fragment?: boolean;
}

function* textLines(result: AppliedCases, output: CasesOutput): Generator<string> {
  const terms = { ...result, ...output };
  for (const [i, one] of result.cases.entries()) {
    const { full, partial } = one.support;
    if (i > 0) yield '';
    yield `Case ${one.name}`;
    yield `  ${backingText(one)}`;
    yield `  Given: ${listText(setPhrases(one.given, terms)) || 'nothing'}`;
    if (full + partial === 0) continue;
    const { added } = sentenceOf({ antecedent: one.given, consequent: one.follows }, terms);
    const label = full > 0 ? 'Follows' : 'Partial matches suggest';
    yield `  ${label}: ${typeof added === 'string' ? added : listText(added)}`;
    const names = one.matches.slice(0, full + partial).map(({ object, degree }, place) => {
      return place < full
        ? `${output.objects[object]}`
        : `${output.objects[object]} (to degree ${degree})`;
    });
    const more = full + partial - names.length;
    yield `  Objects: ${listed(names, names.length)}${more > 0 ? ` and ${grouped(more)} more` : ''}`;
  }
}

/** One row for each case, with its support first. Where nothing backs a case, its row is empty. */
function tableOf({ cases, attributes, degrees }: AppliedCases): Table {
  return {
    objects: cases.map(({ name }) => name),
    attributes: ['full support', 'partial support', ...attributes],
    rows: cases.map(({ follows, support: { full, partial } }) => [
      String(full),
      String(partial),
      ...attributes.map((name) =>
        full + partial === 0 ? '' : (degreeIn(follows, name) ?? (degrees[0] as string)),
      ),
    ]),
  };
}

export function caseChunks(
  result: AppliedCases,
  format: RuleOutput,
  output: CasesOutput,
): Iterable<string> {
  if (format === 'csv') return tableChunks(tableOf(result), 'csv');
  if (format !== 'json') return lineChunks(textLines(result, output), format, output.fragment);
  const cases = result.cases.map((one) => {
    const matches = one.matches.map(({ object, degree }) => ({
      object: output.objects[object],
      degree,
    }));
    return jsonText({ ...one, matches });
  });
  return jsonDocument([
    ['format', 'gradus/1'],
    ['degrees', result.degrees],
    ['attributes', result.attributes],
    ['complete', result.complete],
    ['stoppedBy', result.stoppedBy],
    ['cases', 'lines', cases],
  ]);
}
