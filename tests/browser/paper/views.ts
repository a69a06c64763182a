import type { Locator, Page } from '@playwright/test';
import { expect, expectAccessible, expectNoSidewaysScroll } from '../page.ts';

export const region = (page: Page, name: string): Locator =>
  page.getByRole('region', { name, exact: true });

export const press = (scope: Page | Locator, name: string): Promise<void> =>
  scope.getByRole('button', { name, exact: true }).click();

export const choose = (page: Page, name: string): Promise<void> =>
  page.getByRole('radio', { name, exact: true }).check();

export const field = (page: Page, name: string): Locator =>
  page.getByRole('textbox', { name, exact: true });

export async function select(page: Page, name: string, label: string): Promise<void> {
  await page.getByRole('combobox', { name, exact: true }).selectOption({ label });
}

/** The rows of a table's body, each as its cells with a bar between them. */
export async function expectRows(table: Locator, rows: string[]): Promise<void> {
  const read = () =>
    table
      .locator('tbody tr')
      .evaluateAll((all) =>
        all.map((row) => Array.from(row.children, (cell) => cell.textContent?.trim()).join('|')),
      );
  await expect.poll(read).toEqual(rows);
}

export async function openFile(
  page: Page,
  button: string,
  name: string,
  content: string,
): Promise<void> {
  const chooser = page.waitForEvent('filechooser');
  await press(page, button);
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
}

export async function saved(page: Page, button: string): Promise<Buffer> {
  const download = page.waitForEvent('download');
  await press(page, button);
  return Buffer.concat(await (await (await download).createReadStream()).toArray());
}

/** With what is on screen: axe in light and dark, and nothing wider than a small phone. */
export async function expectUsableByAll(page: Page): Promise<void> {
  await expectAccessible(page);
  const size = page.viewportSize();
  await page.setViewportSize({ width: 320, height: 640 });
  await expectNoSidewaysScroll(page);
  if (size) await page.setViewportSize(size);
}
