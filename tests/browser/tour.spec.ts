import type { Page } from '@playwright/test';
import { button, PHONE, region } from './course.ts';
import {
  baseIsReady,
  cell,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  openPage,
  rulesIn,
  test,
} from './page.ts';

async function startTour(page: Page) {
  await button(page, 'Help').click();
  await button(page, 'Take the tour').click();
}

test('the tour goes from a degree to a witness, on a live example', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await openPage(page);
  const tour = region(page, 'Tour');
  const truths = tour.locator('.tour-truth');
  const next = async (title: string) => {
    await expectNoSidewaysScroll(page);
    await button(tour, 'Next').click();
    await expect(tour.getByRole('heading', { name: title })).toBeFocused();
  };
  await startTour(page);
  await button(tour, 'Monday, windy: 0').click();
  await expect(tour).toContainText('Monday was fully sunny, fully warm and somewhat windy.');

  await next('What is a rule?');
  await expect(truths).toHaveText(['1', '1', '0.5', '1']);
  await expectAccessible(page);
  await next('What does the logic do?');
  await tour.getByRole('radio', { name: 'Gödel' }).check();
  await expect(truths).toHaveText(['1', '1', '0', '1']);
  await next('What does the hedge do?');
  await tour.getByRole('radio', { name: 'Globalization' }).check();
  await expect(truths).toHaveText(['1', '1', '1', '1']);
  await expect(tour).toContainText('to 0.5, which the hedge lowers to 0,');

  await next('What is a base?');
  const rule = rulesIn(tour).filter({ hasText: /^If at least 0.5 warm, then/ });
  await expect(rule).toHaveText(
    'If at least 0.5 warm, then at least 0.5 sunny, fully warm and at least 0.5 windy',
  );
  await next('Why this rule cannot be dropped');
  await rule.click();
  await expect(tour.locator('.tour-witness td')).toHaveText(['0', '0.5', '0']);
  await expect(tour.getByRole('listitem').filter({ hasText: 'broken' })).toHaveText([
    /If at least 0.5 warm,/,
  ]);
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
  await button(tour, 'Finish').click();
  await expect(tour).toHaveCount(0);
});

test('it never opens by itself, can be skipped, and leaves the work alone', async ({ page }) => {
  await openPage(page);
  const [tour, work] = [region(page, 'Tour'), page.getByRole('main')];
  await expect(tour).toHaveCount(0);
  await startTour(page);
  await button(tour, 'Tuesday, sunny: 0').click();
  await button(tour, 'Next').click();
  await expect(button(work, 'Undo')).toHaveCount(0);

  await cell(work, 0, 0).click();
  await page.keyboard.type('0.5\n');
  await baseIsReady(page);
  const base = await rulesIn(work).allTextContents();
  await button(tour, 'Skip the tour').click();
  await expect(work).toBeFocused();
  await startTour(page);
  await expect(tour.getByRole('heading')).toHaveText('2 of 6 What is a rule?');
  await expect(tour.getByRole('heading')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(tour).toHaveCount(0);
  await expect(cell(work, 0, 0)).toHaveText('0.5');
  await expect(rulesIn(work)).toHaveText(base);
});
