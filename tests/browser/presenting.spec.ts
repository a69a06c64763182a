import type { Locator, Page } from '@playwright/test';
import { button, region } from './course.ts';
import {
  baseIsReady,
  cell,
  expect,
  expectAccessible,
  openExample,
  openLogic,
  openPage,
  showView,
  test,
  witnessCells,
} from './page.ts';
import { fiveDegrees, loadTable, randomCsv } from './tables.ts';

test.use({ viewport: { width: 1280, height: 720 } });
test.beforeEach(({ page }) => openPage(page));

const fontSize = (part: Locator): Promise<number> =>
  part.evaluate((element) => Number.parseFloat(getComputedStyle(element).fontSize));

const isFullScreen = (page: Page): Promise<boolean> =>
  page.evaluate(() => document.fullscreenElement !== null);

test('P or a button gives the view the whole screen, with large degrees', async ({ page }) => {
  const usual = await fontSize(cell(page, 1, 0));
  await page.keyboard.press('p');
  await expect(button(page, 'Open')).toBeHidden();
  await expect(button(page, 'The paper')).toBeHidden();
  await expect.poll(() => isFullScreen(page)).toBe(true);
  expect(await fontSize(cell(page, 1, 0))).toBeGreaterThan(1.5 * usual);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Open')).toBeVisible();
  await expect.poll(() => isFullScreen(page)).toBe(false);

  await button(page, 'Present').click();
  await expect(button(page, 'Open')).toBeHidden();
  await button(page, 'Stop presenting').click();
  await expect(button(page, 'Open')).toBeVisible();
});

test('presented, nothing edits, and a clicker shows each rule whole with its witness', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await loadTable(page, randomCsv(9, 4, fiveDegrees));
  await baseIsReady(page);
  await cell(page, 0, 0).click();
  await button(page, 'Present').click();
  await expect(page.getByRole('grid')).toHaveAttribute('aria-readonly', 'true');
  await expect(page.getByRole('main').getByRole('radio')).toHaveCount(0);
  const count = await page.locator('.rule-line').count();
  expect(count).toBeGreaterThan(8);
  for (let number = 1; number <= count; number++) {
    const open = page.locator('.rule-row.open');
    await expect(open.locator('.rule-number')).toHaveText(String(number));
    await expect(open).toContainText('but breaks this one');
    for (const part of [open, cell(page, 8, 3), witnessCells(page).last()]) {
      await expect(part).toBeInViewport({ ratio: 0.98 });
    }
    await page.keyboard.press('PageDown');
  }
});

test('a P that is typed stays a letter', async ({ page }) => {
  const title = page.getByRole('textbox', { name: 'Title' });
  await title.clear();
  await title.press('p');
  await expect(title).toHaveValue('p');
  await expect(button(page, 'Present')).toBeVisible();
  await cell(page, 0, -1).click();
  await page.keyboard.type('p\n');
  await expect(cell(page, 0, -1)).toHaveText('p');
  await expect(button(page, 'Present')).toBeVisible();
});

test('a clicker steps through Steps, wherever the focus was left', async ({ page }) => {
  await openExample(page, 'Example 2');
  await showView(page, 'Steps');
  const position = page.getByRole('slider', { name: 'Position' });
  await openLogic(page);
  const logic = page.getByRole('combobox', { name: 'Logic', exact: true });
  for (const focused of [page.getByRole('main'), position, logic]) {
    await expect(position).toHaveValue('0');
    await focused.focus();
    for (const [key, reached] of [
      ['ArrowRight', '1'],
      ['PageDown', '2'],
      ['ArrowLeft', '1'],
      ['PageUp', '0'],
      ['PageUp', '0'],
    ] as const) {
      await page.keyboard.press(key);
      await expect(position).toHaveValue(reached);
    }
  }
  await expect(logic).toHaveValue('lukasiewicz');
});

test('on a projector each view’s point is in sight, presenting or not', async ({ page }) => {
  const expectInSight = async (point: Locator) => {
    await expect(point).toBeInViewport({ ratio: 0.999 });
    await button(page, 'Present').click();
    await expect(button(page, 'Stop presenting')).toBeVisible();
    await expect(point).toBeInViewport({ ratio: 0.999 });
    await button(page, 'Stop presenting').click();
    await expect.poll(() => isFullScreen(page)).toBe(false);
  };
  await showView(page, 'Concepts');
  await expectInSight(page.locator('.diagram-frame'));
  await showView(page, 'Experiments');
  await expectInSight(page.locator('.plot'));
  await showView(page, 'Steps');
  await button(page, 'Example 2').click();
  await button(page, 'Forward').click();
  await expect(region(page, 'What happened')).toContainText('Step 1 of 6');
  await expectInSight(region(page, 'What happened'));
  await page.getByRole('checkbox', { name: 'The older method' }).check();
  await button(page, 'Example 1').click();
  await expectInSight(region(page, 'What the older method loses'));
});
