// FIMI transactions: each line lists the numbers of one object's attributes.

import type { CellReader } from '../../input/cell-kinds.ts';
import { checkSize, inputError } from '../../input/faults.ts';
import { numbered } from '../../input/names.ts';
import { filledLines, sampleLines } from '../../input/text.ts';
import { counted, quoted } from '../../model/wording.ts';
import { tableOfIntents } from '../tables/incidence.ts';
import type { Found } from '../types.ts';

/** Whole numbers only, and not the even rows of a matrix. */
export function looksLikeFimi(text: string): boolean {
  const lines = sampleLines(text);
  if (lines.length === 0 || !lines.every((line) => /^[\d\s]+$/.test(line))) return false;
  const tabs = lines.map((line) => line.split('\t').length);
  if (tabs.every((count) => count > 1 && count === tabs[0])) return false;
  const rows = lines.map((line) => line.trim().split(/\s+/));
  // Rows of bits, such as 101 and 011, are no numbers of attributes.
  const items = rows.flat();
  const isBits = (item: string): boolean =>
    /^[01]{2,}$/.test(item) && item.length === items[0]?.length;
  if (items.length === rows.length && items.every(isBits)) return false;
  if (rows.every((row) => row.every((item) => item === '0' || item === '1'))) {
    return (
      rows.every((row) => new Set(row).size === row.length) &&
      rows.some((row) => row.length !== rows[0]?.length)
    );
  }

  const repeats = rows.filter((row) => new Set(row).size < row.length).length;
  return repeats === 0 || new Set(rows.slice(1).map((row) => row.length)).size > 1;
}

export function readFimi(text: string, reader: CellReader): Found {
  const transactions: number[][] = [];
  const lines: number[] = [];
  const items = new Set<number>();
  const blanks: number[] = [];
  for (const { text: content, line } of filledLines(text)) {
    checkSize(line - (lines[0] ?? line) + 1, 0);
    for (let blank = (lines.at(-1) ?? line) + 1; blank < line; blank++) {
      transactions.push([]);
      lines.push(blank);
      blanks.push(blank);
    }
    const transaction = new Set<number>();
    for (const { 0: item } of content.matchAll(/\S+/g)) {
      if (!/^\d{1,15}$/.test(item)) {
        throw inputError(`expected the number of an attribute, found ${quoted(item)}`, { line });
      }
      transaction.add(Number(item));
      checkSize(lines.length + 1, items.add(Number(item)).size);
    }
    transactions.push([...transaction]);
    lines.push(line);
  }
  const sorted = [...items].sort((a, b) => a - b);
  const columns = new Map(sorted.map((item, column) => [item, column]));
  const intents = transactions.map((row) => row.map((item) => columns.get(item) as number));
  const table = tableOfIntents(numbered(lines.length), sorted.map(String), intents, reader);
  const notice = `Read ${counted(blanks.length, 'blank line')}, first line ${blanks[0]}, as objects without attributes, as FIMI has it.`;
  return { table, lines, notices: blanks.length > 0 ? [notice] : [] };
}
