// What follows for new cases, as sentences and as files.
import { jsonDocument, jsonText } from '../input/json.ts';
import type { AppliedCase, AppliedCases } from '../model/cases.ts';
import { degreeIn } from '../model/graded-set.ts';
import type { Table } from '../model/values.ts';
import { counted, grouped, listed } from '../model/wording.ts';
import { listText, type SentenceTerms, sentenceOf, setPhrases } from './sentences/sentence.ts';
import type { RuleOutput } from './types.ts';
import { lineChunks } from './write-lines.ts';
import { tableChunks } from './write-table.ts';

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
  const terms = { ...result, hedge: output.hedge, ownWords: output.ownWords };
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
