// Rules in a spreadsheet: one a row, each side a set in the rule notation. The first row also
// carries the attributes and degrees, so that the file reads back whole.

import { checkRuleCount, inputError, LIMITS } from '../../input/faults.ts';
import type { Scanner } from '../../input/scanner.ts';
import { GradusError } from '../../model/errors.ts';
import type { GradedSet, Rule } from '../../model/values.ts';
import { csvLine, guarded, guessDelimiter, parseRows } from '../csv.ts';
import type { FoundTheory, NotationOptions, WritableRule, WritableRules } from '../types.ts';
import { formatName, setWriter } from './format.ts';
import { oncePerSet, supportOf } from './listing.ts';
import { INCOMPLETE_NOTICE, savedDegrees, whole } from './notation.ts';
import { SetReader } from './sets.ts';

export function readRulesCsv(text: string, options: NotationOptions): FoundTheory {
  const rows = parseRows(text, guessDelimiter(text), LIMITS.pairs);
  const start = rows.findIndex(({ cells }) => cells.some((cell) => /^antecedent$/i.test(cell)));
  const headings = rows[start]?.cells.map((cell) => cell.toLowerCase()) ?? [];
  if (!headings.includes('consequent')) {
    throw inputError('expected the headings "antecedent" and "consequent"', { line: 1 });
  }
  const body = rows.slice(start + 1);
  checkRuleCount(body.length);
  const noted = (heading: string): { line: number; cell: string } | undefined => {
    const column = headings.indexOf(heading);
    const row = body.find(({ cells }) => cells[column]);
    return row && { line: row.line, cell: row.cells[column] as string };
  };
  const inCell = <T>(cell: string, line: number, heading: string, take: (s: Scanner) => T): T => {
    try {
      return whole(cell, 'one set', take);
    } catch (error) {
      if (!(error instanceof GradusError) || error.code !== 'input') throw error;
      const problem = error.message.replace(/^line \d+, column \d+: /, '');
      throw inputError(`${heading}: ${problem}`, { line, column: headings.indexOf(heading) + 1 });
    }
  };

  const sets = new SetReader(options);
  const list = noted('attributes');
  if (list) inCell(list.cell, list.line, 'attributes', (scanner) => sets.declare(scanner));
  const rules: Rule[] = [];
  const lines: number[] = [];
  for (const { cells, line } of body) {
    const cellUnder = (heading: string): string | undefined => cells[headings.indexOf(heading)];
    if (cells.slice(headings.length).some(Boolean) || cellUnder('consequent') === undefined) {
      throw inputError('the row does not match the header; a set with commas needs quotes', {
        line,
      });
    }
    if (!cellUnder('antecedent') && !cellUnder('consequent')) continue;
    const side = (heading: string): Rule['antecedent'] =>
      inCell(cellUnder(heading) ?? '', line, heading, (scanner) => sets.read(scanner));
    rules.push({ antecedent: side('antecedent'), consequent: side('consequent') });
    lines.push(line);
  }
  const degrees = savedDegrees(noted('degrees')?.cell.replace(/[{}]/g, '') ?? '');
  const notices = /^false$/i.test(noted('complete')?.cell ?? '') ? [INCOMPLETE_NOTICE] : [];
  const theory = { attributes: [...sets.attributes], rules };
  return { theory, lines, notices, ...(degrees && { degrees }) };
}

type Column = readonly [heading: string, cell: (rule: WritableRule) => string | number | undefined];

/** Every cell with a name in it opens with a brace, so no spreadsheet takes it for a formula. */
export function* rulesCsvLines(
  theory: WritableRules,
  heading: readonly string[],
  degreesNote?: string,
): Generator<string> {
  const notes: [string, string][] = [
    ['attributes', `{${theory.attributes.map(formatName).join(', ')}}`],
  ];
  if (degreesNote) notes.push(['degrees', `{${degreesNote}}`]);
  if (theory.complete === false) notes.push(['complete', 'false']);
  if (heading.length > 0) notes.push(['about', guarded(heading.join('; '))]);

  const written = setWriter(theory);
  const cellOf = (set: GradedSet): string => `"${written(set).replaceAll('"', '""')}"`;
  const consequentCell = oncePerSet(cellOf);
  const optional: Column[] = [
    ['number', (rule) => rule.number],
    ['support_full', (rule) => supportOf(rule)?.full],
    ['support_partial', (rule) => supportOf(rule)?.partial],
    ['witness', (rule) => rule.witness && cellOf(rule.witness)],
  ];
  const columns: Column[] = [
    ['antecedent', (rule) => cellOf(rule.antecedent)],
    ['consequent', (rule) => consequentCell(rule.consequent)],
    ...optional.filter(([, cell]) => theory.rules.some((rule) => cell(rule) !== undefined)),
  ];
  yield csvLine([...columns, ...notes].map(([name]) => name));
  let rest = csvLine(notes.map(([, cell]) => cell));
  if (theory.rules.length === 0) yield `,,${rest}`;
  for (const rule of theory.rules) {
    yield `${columns.reduce((line, [, cell]) => `${line}${cell(rule) ?? ''},`, '')}${rest}`;
    rest = `${','.repeat(notes.length - 1)}\n`;
  }
}
