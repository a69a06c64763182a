import type { Page } from '@playwright/test';
import {
  baseIsReady,
  basePanel,
  beginEditing,
  cell,
  chooseLogic,
  expect,
  lookCloser,
  openExample,
  openPage,
  pasteText,
  rulesIn,
  sharedFile,
  test,
  typeTheory,
} from './page.ts';
import { fiveDegrees, loadTable, randomCsv } from './tables.ts';

const LONG = 60_000;

test.beforeEach(({ page }) => openPage(page));

const elements = (page: Page) => page.evaluate(() => document.querySelectorAll('main *').length);

async function scrollsToItsLastCell(page: Page, objects: number, attributes: number) {
  const last = cell(page, objects - 1, attributes - 1);
  await expect(last).toHaveCount(0);
  await page.getByRole('grid').evaluate((grid) => grid.scrollTo(1e7, 1e7));
  await expect(last).toBeInViewport();
  await expect(cell(page, -1, attributes - 1)).toBeInViewport();
  await expect(cell(page, objects - 1, -1)).toBeInViewport();
  expect(await page.getByRole('gridcell').count()).toBeLessThan(1000);
}

async function cancelsAndGoesOn(page: Page) {
  await expect(basePanel(page)).toContainText(/Searching: [1-9][\d,]* rules? so far/);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(basePanel(page)).toContainText('Incomplete. The search was cancelled.');
  await expect(
    page.getByRole('heading', { name: /^[1-9][\d,]* rules? found so far/ }),
  ).toBeVisible();
  await expect(page.getByRole('button', { name: 'Find the smallest' })).toHaveCount(0);

  // The rules that were kept are true in the table.
  await expect(page.locator('.rule-note').first()).toBeAttached();
  await lookCloser(page);
  await expect(page.locator('.real-objects')).toContainText(
    /(It|Each) meets the then-part|none can break/,
  );
  await expect(page.locator('.witness-story')).not.toContainText('cannot be left out');
  expect(await elements(page)).toBeLessThan(20_000);

  await openExample(page, 'Animals');
  await baseIsReady(page);
  await expect(rulesIn(page)).toContainText(['{feathers} ⇒ {feathers, lays eggs}']);
}

test('a sparse 632×1,023 table loads, scrolls, shows progress and cancels', async ({ page }) => {
  await loadTable(
    page,
    randomCsv(632, 1023, (x) => Number(x < 0.02)),
  );
  await scrollsToItsLastCell(page, 632, 1023);
  await cancelsAndGoesOn(page);
});

test('a table that was scrolled stays there when its rules come', async ({ page }) => {
  // Its one witness falls short in the first column.
  const names = Array.from({ length: 40 }, (_, at) => `a${at}`);
  await loadTable(page, `,${names}\nx,${names.map(() => 1)}\n`);
  await chooseLogic(page, { degrees: 'Listed…' });
  const degrees = page.getByLabel('The degrees', { exact: true });
  await degrees.fill('0');
  await expect(page.locator('.witness-row')).toHaveCount(0);
  await page.getByRole('grid').evaluate((grid) => grid.scrollTo(1e7, 0));
  await degrees.fill('0, 1');
  await expect(page.locator('.witness-story')).toBeVisible();
  await expect(cell(page, 0, 39)).toBeInViewport();
});

test('cobre61 loads, scrolls, shows progress and cancels', async ({ page }) => {
  await loadTable(page, sharedFile('bench/cobre61.csv'));
  await scrollsToItsLastCell(page, 105, 61);
  await cancelsAndGoesOn(page);
});

test('cobre32, dropped as it is, gives its three bases', async ({ page }) => {
  await loadTable(page, sharedFile('bench/cobre32.csv'));
  const size = async () => {
    await baseIsReady(page, LONG);
    return Number.parseInt(await page.locator('.base-size').innerText(), 10);
  };
  expect(await size()).toBeLessThanOrEqual(655 * 1.03);
  await expect(basePanel(page)).toContainText('0.333333333333333 as 1/3');
  await expect(cell(page, 1, 1)).toHaveText('0.5');
  await page.getByRole('grid').evaluate((grid) => grid.scrollTo(700, 0));
  await expect(cell(page, 0, 10)).toHaveText('1/3');
  // Left to itself, Gödel logic would take only the five degrees that occur.
  await chooseLogic(page, { degrees: '7', logic: 'Gödel' });
  expect(await size()).toBeLessThanOrEqual(871 * 1.03);
  await chooseLogic(page, { hedge: 'Globalization' });
  expect(await size()).toBe(598);
});

test('mushroom is shown whole, and gives its base', async ({ page }) => {
  await loadTable(page, sharedFile('bench/mushroom.cxt'), 'mushroom.cxt');
  await baseIsReady(page, LONG);
  // With the names and the witness.
  await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '8126');
  await expect(page.locator('.base-size')).toHaveText('2,323 rules');
  await page.locator('button.rule-line').first().click();
  await expect(page.locator('.witness-story')).toContainText('It obeys all 2,322 other rules');
});

test('an edit ends the computation before it', async ({ page }) => {
  await loadTable(page, randomCsv(200, 60, fiveDegrees));
  await expect(page.getByRole('button', { name: 'Cancel' })).toBeVisible();
  // By keyboard: until it has the focus, a wide table scrolls to the witness of the first rules.
  await beginEditing(page);
  for (const key of ['ArrowUp', 'ArrowRight', 'ArrowRight', 'Shift+End']) {
    await page.keyboard.press(key);
  }
  await page.getByRole('button', { name: 'Rows and columns' }).click();
  await page.getByRole('menuitem', { name: 'Delete 58 columns' }).click();
  await baseIsReady(page);
  await expect(page.locator('.base-size')).toHaveText('0 rules');
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(2);
});

test('15,000 rules are pasted, listed to the last, opened and edited', async ({ page }) => {
  // Each of these antecedents is a different pair, so no rule follows from the others.
  const pairs = Array.from(
    { length: 15_000 },
    (_, n) => `a${n % 125}, b${Math.floor(n / 125)} -> c`,
  );
  await typeTheory(page, '');
  const field = page.getByRole('textbox', { name: 'Theory' });
  await field.focus();
  await pasteText(page, pairs.join('\n'));
  await expect(page.locator('.base-size')).toHaveText('15,000 rules', { timeout: LONG });
  expect(await elements(page)).toBeLessThan(5000);

  const last = page.getByRole('button', { name: /^15000 / });
  await expect(async () => {
    await page.evaluate(() => scrollTo(0, 1e8));
    await expect(last).toBeInViewport({ timeout: 1000 });
  }).toPass();
  await expect(last).toContainText('{a124, b119} ⇒ {c, a124, b119}');
  await last.click();
  await expect(page.locator('.witness-story')).toContainText('It obeys all 14,999 other rules');
  expect(await elements(page)).toBeLessThan(5000);

  // The text is edited in parts, and an edit in one part leaves the others alone.
  await page.getByRole('button', { name: 'Later lines' }).click();
  await field.press(process.platform === 'darwin' ? 'Meta+ArrowUp' : 'Control+Home');
  await page.keyboard.type('# ');
  await expect(page.locator('.base-size')).toHaveText('14,999 rules', { timeout: LONG });
  await expect(page.getByText(/^Lines 1,\d+ to 2,\d+ of 15,000$/)).toBeVisible();
});
