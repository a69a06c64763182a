import type { Page } from '@playwright/test';
import { dropFile, expect } from './page.ts';

/** Drops a table on the page, and accepts it as it was understood. */
export async function loadTable(page: Page, content: string | Buffer, name = 'dropped.csv') {
  await dropFile(page, name, content);
  await expect(page.getByRole('textbox', { name: 'Title' })).toHaveValue(
    name.replace(/\.\w+$/, ''),
  );
}

/** The same table for the same seed. `draw` turns a number from 0 to 1 into a cell. */
export function randomCsv(
  objects: number,
  attributes: number,
  draw: (x: number) => number,
  seed = 1,
) {
  let state = seed;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const names = Array.from({ length: attributes }, (_, column) => `a${column + 1}`);
  const rows = Array.from({ length: objects }, (_, row) => [
    `o${row + 1}`,
    ...names.map(() => draw(random())),
  ]);
  return [['', ...names], ...rows].map((row) => row.join(',')).join('\n');
}

export const fiveDegrees = (x: number) => Math.floor(5 * x) / 4;

/** Like `keyboard.type`, but a tab is the Tab key. */
export async function typeCells(page: Page, text: string) {
  for (const part of text.split(/(\t)/)) {
    await (part === '\t' ? page.keyboard.press('Tab') : page.keyboard.type(part));
  }
}
