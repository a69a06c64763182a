// Rules with exceptions as sentences, and as files.
import { readNumeral, standsFor } from '../degrees/numeral.ts';
import { nameOf, nearestStep, rational } from '../degrees/rational.ts';
import { jsonDocument, jsonText } from '../input/json.ts';
import { type Relation, relationOf } from '../model/column-condition.ts';
import type { ColumnCondition, Explanation, Explanations } from '../model/explain.ts';
import type { Table } from '../model/values.ts';
import { grouped, listed } from '../model/wording.ts';
import type { Bound, Condition } from '../scaling/meaning.ts';
import { conditionPhrase } from './sentences/conditions.ts';
import { link, type Phrase, phraseText } from './sentences/phrase.ts';
import { listText } from './sentences/sentence.ts';
import { type YesNo, yesNoPhrase } from './sentences/yes-no.ts';
import type { RuleOutput } from './types.ts';
import { lineChunks } from './write-lines.ts';
import { tableChunks } from './write-table.ts';

/** What the page's wording needs to know of a column. */
export interface SpokenColumn {
  readonly name: string;
  /** The column of the table, if this is one of the choices that it lists. */
  readonly source?: string;
  readonly yesNo?: YesNo;
  /** It is an attribute of a table of degrees. */
  readonly graded?: boolean;
}

interface Wording extends Pick<Explanations, 'ends'> {
  /** With them, conditions read as the page's exact rules do: "flipper ≥ 215", "has milk". */
  readonly columns?: readonly SpokenColumn[];
}

const LONGEST_DENOMINATOR = 12;

/** A cell as people say it: 0.333333333333333 is 1/3. */
export function spokenValue(cell: string): string {
  const numeral = readNumeral(cell);
  if (!numeral || numeral.places < 10) return cell;
  for (let steps = 1; steps <= LONGEST_DENOMINATOR; steps++) {
    const fraction = rational(nearestStep(numeral.value, steps), steps);
    if (standsFor(numeral, fraction)) return nameOf(fraction);
  }
  return cell;
}

const KINDS = { atLeast: 'at-least', atMost: 'at-most', equals: 'is' } as const;
const AS_NAMED = { verb: true, column: String, value: String };

/** Numbers are compared by signs, and words by words. */
function withSigns(conditions: readonly Level[]): readonly Condition[] {
  if (!conditions.every(({ value }) => readNumeral(value))) return conditions;
  const boundBut = (other: Level['kind']): Bound | undefined => {
    const value = conditions.find(({ kind }) => kind !== other)?.value;
    return value === undefined ? undefined : { value, closed: true };
  };
  const { column } = conditions[0] as Level;
  return [{ column, kind: 'within', lower: boundBut('at-most'), upper: boundBut('at-least') }];
}

type Level = Extract<Condition, { readonly value: string }>;

/** As in the base: "at least 0.5 warm", "fully warm". */
function gradedPhrase(column: string, relation: Relation, low: string, high: string): Phrase {
  const name = { kind: 'name', text: column } as const;
  const chip = (cell: string): Phrase[number] => {
    const degree = spokenValue(cell);
    return { kind: 'degree', text: degree, degree };
  };
  if (low !== high) return [link('from '), chip(low), link(' to '), chip(high), link(' '), name];
  if (Number(low) === 1 && relation !== 'atMost') return [link('fully '), name];
  if (Number(low) === 0 && relation !== 'atLeast') return [link('not at all '), name];
  const words = { atLeast: 'at least ', atMost: 'at most ', equals: 'exactly ' }[relation];
  return [link(words), chip(low), link(' '), name];
}

/** One condition, or the two ends of an interval. */
function phraseOf(low: ColumnCondition, high: ColumnCondition | undefined, how: Wording): Phrase {
  const { column } = low;
  const [relation, text] = relationOf(low);
  const upper = high ? relationOf(high)[1] : text;
  const kind = upper === text && (high || how.ends.includes(low)) ? 'is' : KINDS[relation];
  const levels: Level[] = [{ column, kind, value: spokenValue(text) }];
  if (upper !== text) levels.push({ column, kind: 'at-most', value: spokenValue(upper) });
  if (!how.columns) return conditionPhrase(levels, AS_NAMED) ?? [];
  const { yesNo, graded, source = column } = how.columns.find(({ name }) => name === column) ?? {};
  if (graded) return gradedPhrase(column, high ? 'equals' : relation, text, upper);
  if (!yesNo?.includes(text)) return conditionPhrase(withSigns(levels), AS_NAMED) ?? [];
  const has = text === yesNo[1];
  if (source === column) return yesNoPhrase(column, has);
  const value = column.slice(`${source}: `.length);
  const choice = { column: source, kind: has ? 'includes' : 'lacks', value } as const;
  return conditionPhrase([choice], AS_NAMED) ?? [];
}

/** A phrase for each column. */
export function columnPhrases(conditions: readonly ColumnCondition[], how: Wording): Phrase[] {
  return conditions.flatMap((condition, i) => {
    if (conditions[i - 1]?.column === condition.column) return [];
    const next = conditions[i + 1];
    return [phraseOf(condition, next?.column === condition.column ? next : undefined, how)];
  });
}

/** Only all is 100%, and only none is 0%. */
export function percentOf(part: number, whole: number): string {
  const percent = Math.round((100 * part) / whole);
  if (percent === 100 && part < whole) return 'over 99%';
  return percent === 0 && part > 0 ? 'under 1%' : `${percent}%`;
}

/** `140 of 190 (74%)` */
export function shareText({ hold, meet }: Pick<Explanation, 'hold' | 'meet'>): string {
  return `${grouped(hold)} of ${grouped(meet)} (${percentOf(hold, meet)})`;
}

export function evidenceText(rule: Explanation): string {
  return `${shareText(rule)}, against ${percentOf(rule.baseline, rule.known)} of all`;
}

export const ASSOCIATION_NOTE = 'A rule shows association, not cause.';
export const CHANCE_NOTE = 'These may be chance, as a whole or in one of their conditions.';

/** What the whole list amounts to. */
export function verdictOf({ rules, complete }: Explanations): string {
  const among = complete ? '' : ' among those tried';
  const count = rules.filter((rule) => rule.significant).length;
  if (rules.length === 0)
    return `No rule${among} makes the outcome more likely within these limits.`;
  if (count === 0) return `No rule${among} stands out from chance.`;
  // Where all that are listed stand out, the list may have had no room for more.
  const [one, many] = count === rules.length ? ['This', `These ${count}`] : ['One', count];
  return `${count === 1 ? `${one} rule stands` : `${many} rules stand`} out from chance.`;
}

const said = (conditions: readonly ColumnCondition[], how: Wording): string =>
  listText(columnPhrases(conditions, how));

const sentenceOf = (rule: Explanation, how: Wording): string =>
  `If ${said(rule.if, how)}, then ${said([rule.then], how)}: ${evidenceText(rule)}`;

export interface ExplanationsOutput extends Pick<Wording, 'columns'> {
  /** The names of the data's objects. */
  readonly objects: readonly string[];
  /** Text: whether to give a rule's witnesses and exceptions below it. */
  readonly isOpened?: (index: number) => boolean;
  readonly fragment?: boolean;
}

function* detailLines(
  rule: Explanation,
  how: Wording,
  objects: readonly string[],
): Generator<string> {
  for (const [i, witness] of rule.witnesses.entries()) {
    const [phrase = []] = columnPhrases(rule.if.slice(i, i + 1), how);
    const doubt = witness.significant ? '' : '; the gain may be chance';
    yield `Without "${phraseText(phrase)}": ${shareText(witness)}${doubt}`;
  }
  const names = rule.exceptions.map((object) => objects[object] as string);
  yield names.length > 0 ? `Exceptions: ${listed(names, 40)}` : 'No exceptions';
}

function* textLines(result: Explanations & Wording, output: ExplanationsOutput): Generator<string> {
  const { rules } = result;
  yield rules.length > 0 ? `${verdictOf(result)} ${ASSOCIATION_NOTE}` : verdictOf(result);
  const width = String(rules.length).length;
  for (const [i, rule] of rules.entries()) {
    if (rule.significant !== rules[i - 1]?.significant) {
      yield* rule.significant ? [''] : ['', CHANCE_NOTE];
    }
    yield `${String(i + 1).padStart(width)}. ${sentenceOf(rule, result)}`;
    if (!output.isOpened?.(i)) continue;
    for (const line of detailLines(rule, result, output.objects))
      yield ' '.repeat(width + 4) + line;
  }
}

function tableOf(result: Explanations & Wording): Table {
  const counts = ['known', 'meet', 'hold', 'baseline'] as const;
  return {
    objects: result.rules.map((_, i) => String(i + 1)),
    attributes: ['if', 'then', ...counts, 'log10P', 'significant'],
    rows: result.rules.map((rule) => [
      said(rule.if, result),
      said([rule.then], result),
      ...counts.map((key) => String(rule[key])),
      rule.log10P.toFixed(3),
      String(rule.significant),
    ]),
  };
}

export function explanationChunks(
  found: Explanations,
  format: RuleOutput,
  output: ExplanationsOutput,
): Iterable<string> {
  const result = { ...found, columns: output.columns };
  if (format === 'csv') return tableChunks(tableOf(result), 'csv');
  if (format !== 'json') return lineChunks(textLines(result, output), format, output.fragment);
  const rules = result.rules.map((rule) =>
    jsonText({ ...rule, exceptions: rule.exceptions.map((object) => output.objects[object]) }),
  );
  return jsonDocument([
    ['format', 'gradus/1'],
    ['complete', result.complete],
    ['stoppedBy', result.stoppedBy],
    ['possibleRules', result.possibleRules],
    ['rules', 'lines', rules],
  ]);
}
