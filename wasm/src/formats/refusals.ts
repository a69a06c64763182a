// Almost any text splits into cells, so the page looks twice before one takes the place of work.

import { GradusError } from '../model/errors.ts';
import type { TableReading } from './types.ts';

/** The start of a report's JSON, whose first fields are these. */
const json = (field: string): string =>
  `\\{\\s*"format": "gradus/1",\\s+(?:"(?:degrees|attributes|objects|complete|stoppedBy)": .*\\r?\\n\\s*)*"(?:${field})":`;

/** What Gradus writes that holds results and no input, by how it starts as JSON, CSV or text. */
const REPORTS = {
  'rules with exceptions': [
    json('possibleRules'),
    ',if,then,known,',
    '(?:These \\d+|This|One|\\d+|No) rule.* (?:from chance|these limits)\\.',
  ],
  'what follows for some cases': [
    json('cases'),
    ',full support,partial support',
    'Case .*\\s+(?:No|[\\d,]+) objects? ',
  ],
  'a check of rules': [json('sound'), ',holds,evidence\\s', 'sound: (?:yes|no)\\s'],
  'the answer to a question': [
    json('degree'),
    ',degree\\s+"?\\{.*=>',
    '\\S+\\s+# +(?:rule \\d+ fires|\\d+\\. \\{|\\{.* obeys every)',
  ],
  'a list or count of concepts': [
    json('count'),
    '(?:concept,)?extent,intent\\b',
    ',count\\s+concepts,',
    '# .*concepts?\\b.*extent and intent',
  ],
  'systems of pseudo-intents': [
    json('systems'),
    ',.*\\s+system 1,',
    '# (?:(?:incomplete: )?[\\d,]+ s|S)ystems? of pseudo-intents',
  ],
  'marks for an exercise': [
    json('goal'),
    'student,solved,rules,hints',
    '".*": find .*\\s+(?:not )?(?:solved|marked) ',
  ],
  'the means of an experiment': ['density,tables,globalization', '# mean size of the base'],
  'a proof': ['A proof from .* lines?\\.'],
  'several bases, each under its own logic': ['# Base 1 of (?!1\\s)\\d'],
  'a picture': ['(?:<\\?xml.*?>\\s*)?<svg\\b'],
  LaTeX: ['\\\\(?:documentclass|begin)\\b'],
};

export function refuseReport(text: string): void {
  const startsSo = (start: string): boolean =>
    new RegExp(`^(?:[#%].*\\r?\\n\\s*)*?${start}`).test(text);
  const [what] = Object.entries(REPORTS).find(([, starts]) => starts.some(startsSo)) ?? [];
  if (!what) return;
  const instead = what.endsWith('experiment')
    ? 'its JSON file'
    : 'the project file, or the table or rules that it was made from';
  throw new GradusError(
    'input',
    `this file holds ${what}, which Gradus writes but cannot work on. Open ${instead} instead`,
  );
}

/** Where the format is only a guess, the cells must bear it out: with values, or names that recur. */
export function refuseNoData({ table, understood: { format } }: TableReading): void {
  const { objects, attributes, rows } = table;
  const has = (cell: string): boolean => cell !== '' && cell !== '0';
  const recurs = (_: string, y: number): boolean =>
    rows.filter((row) => has(row[y] ?? '')).length > 1;
  const hasSeveral = format === 'pairs' && rows.some((row) => row.filter(has).length > 1);
  const isList =
    format === 'pairs' || format === 'baskets' || (format === 'fimi' && rows.length < 2);
  const problem =
    format === 'csv' && objects.length * attributes.length === 0
      ? 'found no rows of values under a line of headings'
      : isList && !hasSeveral && !attributes.some(recurs) && 'no two lines have anything in common';
  if (!problem) return;
  const message = `expected a table or rules, but ${problem}. If it is a table all the same, choose its format below`;
  throw new GradusError('input', message, { option: 'format' });
}
