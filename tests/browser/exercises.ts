// What the tests of exercises share.

import type { Page } from '@playwright/test';
import { button } from './course.ts';
import { showView } from './page.ts';

export const link = (page: Page) => page.getByRole('textbox', { name: 'Link to the exercise' });
export const answer = (page: Page) => page.getByRole('textbox', { name: 'Your rules' });
export const hints = (page: Page) =>
  page.getByRole('list', { name: 'Hints' }).getByRole('listitem');
export const ticks = (page: Page) => page.locator('.tick');

export async function check(page: Page, rules: string) {
  await answer(page).fill(rules);
  await button(page, 'Check my rules').click();
}

export async function showPart(page: Page, name: 'Solve' | 'Make' | 'Mark') {
  await showView(page, 'Exercises');
  if (name === 'Solve') return button(page.getByRole('main'), /^Back to/).click();
  await button(page, 'For teachers').click();
  await page.getByRole('menuitem', { name }).click();
}
