// What the tests of opening, exporting, saving and hosting share.

import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { beginEditing, expect } from './page.ts';

export const button = (scope: Page | Locator, name: string) =>
  scope.getByRole('button', { name, exact: true });
export const dialog = (page: Page) => page.getByRole('dialog');
export const titleField = (page: Page) => page.getByRole('textbox', { name: 'Title' });
export const notices = (page: Page) => page.getByRole('region', { name: 'Notices' });

export const press = (page: Page, name: string) => button(page.getByRole('banner'), name).click();

export async function chooseData(page: Page, item: string) {
  await beginEditing(page);
  await button(page, 'Data').click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function choose(scope: Locator, control: string, label: string) {
  await scope.getByRole('combobox', { name: control, exact: true }).selectOption({ label });
}

/** Compares the rows of a table or grid, each written as its cells between bars. A witness is no row. */
export async function expectRows(table: Locator, rows: string[]) {
  const read = (element: Element) =>
    Array.from(element.querySelectorAll('tr, [role=row]:not(.witness-row)'), (row) =>
      Array.from(row.children, (cell) => cell.textContent).join('|'),
    );
  await expect.poll(() => table.evaluate(read)).toEqual(rows);
}

export async function downloaded(page: Page, trigger: Locator) {
  const [file] = await Promise.all([page.waitForEvent('download'), trigger.click()]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), 'utf8') };
}

/** Downloads from the export dialog, which must be open. */
export async function exported(page: Page, what: string, format?: string) {
  for (const name of format ? [what, format] : [what]) {
    await dialog(page).getByRole('radio', { name, exact: true }).check();
  }
  return downloaded(page, button(dialog(page), 'Download'));
}

/** Opens Export, downloads from it, and closes it. */
export async function exportFile(page: Page, what: string, format?: string) {
  await press(page, 'Export');
  const file = await exported(page, what, format);
  await page.keyboard.press('Escape');
  return file;
}

export async function shareLink(page: Page) {
  await press(page, 'Share');
  const link = await dialog(page).getByRole('textbox', { name: 'Link' }).inputValue();
  await page.keyboard.press('Escape');
  return link;
}

export const isSaved = (page: Page) =>
  expect(page.locator('[data-saving]')).toHaveAttribute('data-saving', 'saved');

/** Opens the list of earlier work, and gives the buttons that reopen each. */
export async function earlierWork(page: Page) {
  await press(page, 'Open');
  return dialog(page).locator('.works .link');
}

export const WEATHER = ',wet,cold\nrain,1,0.5\nsnow,0.5,1\n';
export const WEATHER_ROWS = ['Objects|wet|cold', 'rain|1|0.5', 'snow|0.5|1'];

/** Invented. */
export const CARS = `car,price,size,fuel
Alto,10,small,petrol
Berlin,20,large,diesel
Coupé,50,medium,petrol
`;
