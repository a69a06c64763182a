// Tables and rules in LaTeX, the rules in the paper's notation.

import type { Degree, GradedSet, Rule, Table } from '../model/values.ts';
import { latexText, UNICODE_MACRO } from './latex-text.ts';
import { membersOf, membersWriter, type Terms } from './rules/format.ts';
import { oncePerSet, remarkOn } from './rules/listing.ts';
import type { WritableRules } from './types.ts';

/** `packages` are those that the body needs; a fragment names them in a comment. */
export function* latexDocument(
  body: Iterable<string>,
  packages: string,
  fragment = false,
): Generator<string> {
  const use = `\\usepackage{${packages}}\n`;
  yield fragment ? `% Needs ${use}` : `\\documentclass{article}\n${use}\\begin{document}\n`;
  yield UNICODE_MACRO;
  yield* body;
  if (!fragment) yield '\\end{document}\n';
}

function latexDegree(degree: Degree): string {
  const [, top, bottom] = /^(\d+)\/(\d+)$/.exec(degree) ?? [];
  if (top) return `\\frac{${top}}{${bottom}}`;
  return /^[\d.]+$/.test(degree) ? degree : `\\text{${latexText(degree)}}`;
}

/** Writes rules for math mode. */
export function latexRuleWriter({ attributes = [], degrees }: Terms): (rule: Rule) => string {
  const top = degrees?.at(-1) ?? '1';
  const name = (text: string): string =>
    /^[A-Za-z]$/.test(text) ? text : `\\text{${latexText(text)}}`;
  const names = new Map(attributes.map((text) => [text, name(text)]));
  const set = (members: GradedSet): string => {
    const written = membersOf(members, attributes).map(([text, degree]) => {
      const prefix = degree === top ? '' : `{}^{${latexDegree(degree)}\\!}/`;
      return prefix + (names.get(text) ?? name(text));
    });
    // TeX reads a file by lines of bounded length, so a long set goes on several.
    return `\\{${written.join(written.length > 8 ? ',\\allowbreak\n  ' : ',\\allowbreak ')}\\}`;
  };
  return ({ antecedent, consequent }) => `${set(antecedent)} \\Rightarrow ${set(consequent)}`;
}

function* ruleLines(theory: WritableRules, heading: readonly string[]): Generator<string> {
  const { attributes, degrees, rules, complete } = theory;
  const top = degrees?.at(-1) ?? '1';
  const members = membersWriter(attributes, (name, degree) => {
    const prefix = degree === top ? '' : `{}^{${latexDegree(degree)}\\!}/`;
    return prefix + (/^[A-Za-z]$/.test(name) ? name : `\\text{${latexText(name)}}`);
  });
  const set = (graded: GradedSet): string => {
    const written = members(graded);
    // TeX reads a file by lines of bounded length, so a long set goes on several.
    return `\\{${written.join(written.length > 8 ? ',\\allowbreak\n  ' : ',\\allowbreak ')}\\}`;
  };
  const consequent = oncePerSet(set);
  yield '\\begin{flushleft}\n';
  for (const line of heading) yield `${latexText(line)}\\par\n`;
  if (complete === false) yield 'Incomplete: the computation was cut short.\\par\n';
  if (rules.length === 0) yield 'No rules.\\par\n';
  for (const rule of rules) {
    const number = rule.number === undefined ? '' : `{${rule.number}.}~`;
    const remark = remarkOn(rule, (witness) => `$${set(witness)}$`);
    const sides = `$${set(rule.antecedent)} \\Rightarrow ${consequent(rule.consequent)}$`;
    yield `\\hangindent=2em ${number}${sides}${remark && ` \\quad{\\small(${remark})}`}\\par\n`;
  }
  yield '\\end{flushleft}\n';
}

export function rulesLatex(
  theory: WritableRules,
  heading: readonly string[],
  fragment?: boolean,
): Iterable<string> {
  return latexDocument(ruleLines(theory, heading), 'amsmath', fragment);
}

/** About the characters that fit across a page, counting three for the gap between columns. */
const PAGE_WIDTH = 70;

/** Splits the columns into runs that fit beside the objects' names. */
function columnBlocks({ objects, attributes, rows }: Table): number[][] {
  const longest = (texts: readonly string[]): number =>
    texts.reduce((most, text) => Math.max(most, text.length), 0) + 3;
  const room = PAGE_WIDTH - longest(objects);
  const blocks: number[][] = [[]];
  let used = 0;
  attributes.forEach((name, i) => {
    const width = longest([name, ...rows.map((row) => row[i] ?? '')]);
    if (used > 0 && used + width > room) {
      blocks.push([]);
      used = 0;
    }
    blocks.at(-1)?.push(i);
    used += width;
  });
  return blocks;
}

function* tableLines(table: Table): Generator<string> {
  for (const block of columnBlocks(table)) {
    const line = (name: string, cells: readonly string[]): string =>
      `${[name, ...block.map((i) => cells[i] ?? '')].map(latexText).join(' & ')} \\\\\n`;
    yield `\\begin{longtable}{l|${'c'.repeat(block.length)}}\n`;
    yield `${line('', table.attributes)}\\hline\n${table.rows.length > 0 ? '\\endhead\n' : ''}`;
    for (const [i, row] of table.rows.entries()) yield line(table.objects[i] ?? '', row);
    yield '\\end{longtable}\n';
  }
}

export function tableLatex(table: Table, fragment?: boolean): Iterable<string> {
  return latexDocument(tableLines(table), 'longtable', fragment);
}
