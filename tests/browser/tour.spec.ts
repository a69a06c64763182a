import type { Page } from '@playwright/test';
import { button, PHONE, region } from './course.ts';
import { earlierWork, titleField, WEATHER } from './files.ts';
import {
  cell,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  openExample,
  openPage,
  rulesIn,
  test,
  witnessCells,
} from './page.ts';
import { loadTable } from './tables.ts';

async function startTour(page: Page) {
  await button(page, 'Help').click();
  await button(page, 'Take the tour').click();
  await expect(region(page, 'Tour').getByRole('heading')).toBeFocused();
}

test('the tour goes from a degree to a witness, and the page bears out its words', async ({
  page,
}) => {
  await page.setViewportSize(PHONE);
  await openPage(page);
  const tour = region(page, 'Tour');
  const next = async (title: string) => {
    await expectNoSidewaysScroll(page);
    await button(tour, 'Next').click();
    await expect(tour.getByRole('heading', { name: title })).toBeFocused();
  };
  const inTable = region(page, 'The objects that break it');
  const expectBroken = async (days: string[], truths: string[]) => {
    await expect(inTable.getByRole('rowheader')).toHaveText(days);
    await expect(inTable.locator('tbody td:last-child')).toHaveText(truths);
  };
  await startTour(page);
  await expect(cell(page, 3, 0)).toHaveText('0.5');

  await next('What is a rule?');
  await expectBroken(['Wednesday', 'Thursday'], ['0.5', '0.5']);
  await expectAccessible(page);
  await next('What does the logic do?');
  await expectBroken(['Wednesday', 'Thursday'], ['0', '0.5']);
  await next('What does the hedge do?');
  await expectBroken(['Thursday'], ['0.5']);
  await next('What is a base?');
  await expect(rulesIn(page)).toHaveCount(3);
  await next('Why can no rule be dropped?');
  await expect(page.locator('.mark')).toHaveText(['obeyed', 'broken', 'obeyed']);
  await expect(witnessCells(page)).toHaveText(['1', '0', '0 needs 1']);
  await button(tour, 'Finish').click();
  await expect(tour).toHaveCount(0);
});

test('it never opens by itself, and gives the work back when it ends', async ({ page }) => {
  await openPage(page);
  const tour = region(page, 'Tour');
  await expect(tour).toHaveCount(0);
  await loadTable(page, WEATHER, 'weather.csv');
  await cell(page, 0, 0).click();
  await page.keyboard.type('0\n');
  await startTour(page);
  await button(tour, 'Next').click();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('main')).toBeFocused();
  await expect(titleField(page)).toHaveValue('weather');
  await expect(cell(page, 0, 0)).toHaveText('0');
  await expect(await earlierWork(page)).toHaveText(['weather']);
  await page.keyboard.press('Escape');

  await startTour(page);
  await openExample(page, 'Drinks');
  await button(tour, 'End the tour').click();
  await expect(titleField(page)).toHaveValue('Drinks');
});
