// Results in the format asked for.

import { type RuleOutput, ruleChunks, tableChunks, type WriteOptions } from '../formats/index.ts';
import { jsonDocument } from '../input/json.ts';
import { degreeIn } from '../model/graded-set.ts';
import type { Base, StopReason } from '../model/results.ts';
import type { GradedSet, Table, Vocabulary } from '../model/values.ts';
import { counted, escapeControls } from '../model/wording.ts';
import { print } from './io/output.ts';
import { tell } from './io/terminal.ts';
import type { OutputFlags } from './options.ts';
import { Status } from './status.ts';

const STOPPED: Record<StopReason | 'system-limit' | 'missing-shards', string> = {
  'missing-shards': 'some shards are missing',
  'system-limit': 'stopped at the limit of systems',
  cancelled: 'stopped by Ctrl-C',
  'time-limit': 'stopped at the time limit',
  'rule-limit': 'stopped at the limit of rules',
  'memory-limit': 'stopped at the limit of memory',
};

export function tellCutShort(reason: keyof typeof STOPPED | undefined, consequence: string): void {
  tell(`gradus: ${reason ? STOPPED[reason] : 'stopped'}; ${consequence}`);
  process.exitCode = Status.cutShort;
}

function minimality({ rules, minimal, lowerBound, complete }: Base): string[] {
  if (lowerBound === undefined || !complete) return [];
  const verdict = minimal
    ? 'proved minimal'
    : `at most ${rules.length - lowerBound} more than the minimum`;
  return [`${counted(rules.length, 'rule')}, ${verdict}`];
}

/** What a command has to add to its rules. `semantics` and `scaling` are for words. */
export interface Extras extends Pick<WriteOptions, 'semantics' | 'scaling'> {
  /** For JSON. */
  readonly fields?: Record<string, unknown>;
  /** For the other formats: comments in text, and else lines on standard error. */
  readonly remarks?: readonly string[];
  /** What to do about a result that was cut short. */
  readonly advice?: string;
  /** For text: a comment above each rule. */
  readonly captions?: readonly string[];
}

function* commented(
  lines: Iterable<string>,
  remarks: readonly string[],
  captions: readonly string[] = [],
): Generator<string> {
  const comment = (text: string): string => `# ${escapeControls(text)}\n`;
  yield* remarks.map(comment);
  let rule = 0;
  for (const line of lines) {
    const caption = rule < captions.length && /^[{\d]/.test(line) ? captions[rule++] : undefined;
    yield caption === undefined ? line : `\n${comment(caption)}${line}`;
  }
}

export function printRules(base: Base, flags: OutputFlags<RuleOutput>, extras: Extras = {}): void {
  const { format = 'text', fragment, output } = flags;
  const remarks = [...(extras.remarks ?? []), ...minimality(base)];
  const chunks = ruleChunks(base, format, { ...extras, fragment });
  if (format === 'csv' || format === 'latex') remarks.forEach(tell);
  const hasComments = format === 'text' || format === 'words';
  print(hasComments ? commented(chunks, remarks, extras.captions) : chunks, output);
  if (base.complete) return;
  const found = counted(base.rules.length, 'valid rule');
  const advice = extras.advice ? `; ${extras.advice}` : '';
  tellCutShort(base.stoppedBy, `the result is incomplete, with ${found}${advice}`);
}

/** A result that is not rules. Only the form that is asked for is made. */
export interface Answer {
  readonly text: () => Iterable<string>;
  /** The fields beside `format`, `degrees` and `attributes`. */
  readonly json: () => Parameters<typeof jsonDocument>[0];
  /** For LaTeX, and for CSV unless `csv` is given. */
  readonly table: () => Table;
  readonly csv?: () => Iterable<string>;
}

/** A graded set as a row of a table whose columns are `names`. */
export function rowOf(set: GradedSet, names: readonly string[], terms: Vocabulary): string[] {
  return names.map((name) => degreeIn(set, name) ?? terms.degrees[0] ?? '0');
}

function* lines(texts: Iterable<string>): Generator<string> {
  for (const text of texts) yield `${escapeControls(text)}\n`;
}

export function printAnswer(terms: Vocabulary, answer: Answer, flags: OutputFlags): void {
  const forms = {
    text: () => lines(answer.text()),
    json: () =>
      jsonDocument([
        ['format', 'gradus/1'],
        ['degrees', terms.degrees],
        ['attributes', terms.attributes],
        ...answer.json(),
      ]),
    csv: answer.csv ?? (() => tableChunks(answer.table(), 'csv')),
    latex: () => tableChunks(answer.table(), 'latex', { fragment: flags.fragment }),
  };
  print(forms[flags.format ?? 'text'](), flags.output);
}
