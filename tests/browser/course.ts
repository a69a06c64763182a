// What the tests of the course's views share.

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Locator, Page } from '@playwright/test';
import { encodeShareLink, type Project } from '../../wasm/src/project/index.ts';
import { PAGE_URL } from './page.ts';

export const HOSTILE = '<img src=x onerror=alert(1)>';
export const PHONE = { width: 360, height: 740 };

export const button = (scope: Page | Locator, name: string | RegExp): Locator =>
  scope.getByRole('button', { name, exact: true });

export const region = (page: Page, name: string): Locator =>
  page.getByRole('region', { name, exact: true });

export const choose = (scope: Page | Locator, name: string, label: string): Promise<string[]> =>
  scope.getByRole('combobox', { name, exact: true }).selectOption({ label });

export const frozen = (name: string): string =>
  readFileSync(
    fileURLToPath(new URL(`../package/course/fixtures/${name}`, import.meta.url)),
    'utf8',
  );

/** Opens a link to a table, in a view. */
export async function openProject(
  page: Page,
  view: string,
  parts: Partial<Project>,
): Promise<void> {
  const views = { ...parts.views, page: { view } };
  const project = { title: 'Test', active: 'table', semantics: {}, ...parts, views } as const;
  await page.goto(`${PAGE_URL}#${encodeShareLink(project)}`);
}

/** Presses a button, and reads the file that it hands over. */
export async function saved(page: Page, name: string): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await file.path(), 'utf8');
}

/** Sets one of the diagram's options, which wait behind a fold. */
export async function drawWith(page: Page, name: string, label: string): Promise<void> {
  const fold = page.locator('details', { hasText: 'Layout and labels' });
  if ((await fold.getAttribute('open')) === null) await fold.locator('summary').click();
  await choose(page, name, label);
}

/** Each object lacks one attribute, so every set of attributes is an intent. */
export function allButOne(size: number) {
  const names = Array.from({ length: size }, (_, at) => `y${at + 1}`);
  const rows = names.map((_, x) => names.map((_, y) => (x === y ? '0' : '1')));
  return { objects: names.map((name) => `no ${name}`), attributes: names, rows };
}
