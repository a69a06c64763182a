// Association rules with their counts. Text, CSV and JSON read back as rules.
import { jsonDocument } from '../input/json.ts';
import type { Association, Associations } from '../model/associations.ts';
import { counted, grouped } from '../model/wording.ts';
import { csvLine } from './csv.ts';
import { latexDocument, latexRuleWriter } from './latex.ts';
import { formatName, formatRule, formatSet } from './rules/format.ts';
import { jsonRuleLines } from './rules/json.ts';
import { wordsLines } from './sentences/write-words.ts';
import type { RuleOutput, WriteOptions } from './types.ts';

/** `75%`. A rule with an exception never shows 100%, nor one with an example 0%. */
export function confidenceText({ meet, hold }: Pick<Association, 'meet' | 'hold'>): string {
  const percent = Math.round((100 * hold) / meet);
  if (percent === 100 && hold < meet) return '>99%';
  return percent === 0 && hold > 0 ? '<1%' : `${percent}%`;
}

const countsOf = (rule: Association): string =>
  `${grouped(rule.hold)} of ${grouped(rule.meet)} (${confidenceText(rule)})`;

const INCOMPLETE = 'the search was cut short, so rules of less support are missing';

function* heading({ rules, complete }: Associations): Generator<string> {
  yield `# ${counted(rules.length, 'association rule')}: of the objects that have the if-part, how many have the then-part\n`;
  if (!complete) yield `# ${INCOMPLETE}\n`;
}

function* sentenceLines(result: Associations, scaling: WriteOptions['scaling']): Generator<string> {
  const { rules, attributes, degrees } = result;
  const comment = (index: number): string => countsOf(rules[index] as Association);
  yield* heading(result);
  yield* wordsLines({ rules, attributes, degrees }, { hedge: 'globalization', scaling, comment });
}

function* textLines(result: Associations): Generator<string> {
  const { rules, attributes } = result;
  yield* heading(result);
  yield `${`attributes: ${attributes.map(formatName).join(', ')}`.trimEnd()}\n`;
  for (const rule of rules) yield `${formatRule(rule, result)}  # ${countsOf(rule)}\n`;
}

function* csvLines(result: Associations): Generator<string> {
  yield csvLine(['antecedent', 'consequent', 'meet', 'hold', 'confidence']);
  for (const { antecedent, consequent, meet, hold } of result.rules) {
    const sides = [antecedent, consequent].map((side) => formatSet(side, result));
    yield csvLine([...sides, ...[meet, hold, Number((hold / meet).toFixed(6))].map(String)]);
  }
}

function* jsonLines(result: Associations): Generator<string> {
  let at = 0;
  for (const line of jsonRuleLines(result)) {
    const { meet, hold } = result.rules[at++] as Association;
    yield `${line.slice(0, -1)}, "meet": ${meet}, "hold": ${hold}}`;
  }
}

function* latexLines(result: Associations): Generator<string> {
  const write = latexRuleWriter(result);
  yield '\\begin{flushleft}\n';
  if (!result.complete) yield `Incomplete: ${INCOMPLETE}.\\par\n`;
  if (result.rules.length === 0) yield 'No rules.\\par\n';
  for (const rule of result.rules) {
    const counts = countsOf(rule).replace('%', '\\%').replace(/[<>]/, '$$$&$$');
    yield `\\hangindent=2em $${write(rule)}$\\quad\\mbox{${counts}}\\par\n`;
  }
  yield '\\end{flushleft}\n';
}

export function associationChunks(
  result: Associations,
  format: RuleOutput = 'text',
  fragment = false,
  scaling?: WriteOptions['scaling'],
): Iterable<string> {
  if (format === 'words') return sentenceLines(result, scaling);
  if (format === 'latex') return latexDocument(latexLines(result), 'amsmath', fragment);
  if (format !== 'json') return format === 'csv' ? csvLines(result) : textLines(result);
  const { degrees, attributes, bounds, complete, stoppedBy } = result;
  return jsonDocument([
    ...Object.entries({ format: 'gradus/1', degrees, attributes }),
    ['rules', 'lines', jsonLines(result)],
    ...Object.entries({ bounds, complete, stoppedBy }),
  ]);
}
