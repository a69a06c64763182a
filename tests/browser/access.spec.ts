import {
  baseIsReady,
  beginEditing,
  cell,
  chooseLogic,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  lookCloser,
  openExample,
  openPage,
  PAGE_URL,
  rulesIn,
  showView,
  test,
  typeTheory,
  witnessCells,
} from './page.ts';
import { fiveDegrees, loadTable, randomCsv, typeCells } from './tables.ts';

test.use({ inNotation: false });
test.beforeEach(({ page }) => openPage(page, 'Ways to travel'));

test('axe finds nothing on the first screen, with a rule and a menu open', async ({ page }) => {
  await lookCloser(page);
  await expect(page.locator('.real-objects')).toBeVisible();
  await expectAccessible(page);
  await cell(page, 1, 1).click({ button: 'right' });
  await expectAccessible(page);
});

test('axe finds nothing amid faults, an edit and a typed theory', async ({ page }) => {
  await cell(page, 0, 0).click();
  await page.keyboard.type('0.3\n1');
  await expect(page.getByRole('alert')).toBeVisible();
  await expectAccessible(page);
  await chooseLogic(page, { hedge: 'Listed…', logic: 'Product…' });
  await typeTheory(page, '{p} => {');
  await expect(page.getByRole('alert')).toContainText('Line 1');
  await expectAccessible(page);
});

test('axe finds nothing with a large table, computing and cancelled', async ({ page }) => {
  await page.setViewportSize({ width: 1000, height: 560 });
  await loadTable(
    page,
    randomCsv(600, 100, (x) => Number(x < 0.2)),
  );
  await expect(page.getByText(/Searching: [1-9]/)).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.locator('.rule-note').first()).toBeAttached();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Start again' }).click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expectAccessible(page);
});

test('the keyboard alone edits a cell, leaves the table and opens a witness', async ({ page }) => {
  const tabTo = async (selector: string) => {
    for (let presses = 0; presses < 60; presses++) {
      await page.keyboard.press('Tab');
      if (await page.locator(`${selector}:focus`).count()) return;
    }
    throw new Error(`Tab never reaches ${selector}`);
  };
  await page.reload();
  await baseIsReady(page);
  await tabTo('.skip');
  await page.keyboard.press('Enter');
  await tabTo('.grid');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('grid')).not.toBeFocused();
  await page.keyboard.press('Shift+Tab');
  await typeCells(page, '1/4\t');
  await expect(page.getByRole('grid')).toHaveAttribute(
    'aria-activedescendant',
    (await cell(page, 0, 1).getAttribute('id')) as string,
  );
  await expect(cell(page, 0, 0)).toHaveText('1/4');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('grid')).not.toBeFocused();
  await baseIsReady(page);
  await tabTo('button.rule-line[aria-expanded="false"]');
  await page.keyboard.press('Enter');
  await expect(page.locator('.rule-line:focus .mark')).toHaveText('broken');
});

test('a menu is worked by the keyboard, and gives the focus back', async ({ page }) => {
  await beginEditing(page);
  const data = page.getByRole('button', { name: 'Data', exact: true });
  await data.press('Enter');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Round' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(data).toBeFocused();
});

for (const [name, viewport] of Object.entries({
  'a small phone': { width: 320, height: 640 },
  'a projector at 200% zoom': { width: 640, height: 360 },
})) {
  test(`nothing runs off the screen of ${name}`, async ({ page }) => {
    await page.setViewportSize(viewport);
    for (const title of ['Holidays', 'Example 2', 'Drinks']) {
      await openExample(page, title);
      await baseIsReady(page);
      await page.locator('button.rule-line').last().click();
      await lookCloser(page);
      await expect(page.locator('.other-rules')).toBeVisible();
      await expectNoSidewaysScroll(page);
    }
    await expectAccessible(page);
    await loadTable(page, `,${'long'.repeat(40)},b\n${'name'.repeat(40)},1,0\ny,1,1`);
    await lookCloser(page);
    await expect(page.locator('.real-objects')).toBeVisible();
    await expectNoSidewaysScroll(page);
  });
}

test('a handout has the whole table and every rule, and no controls', async ({ page }) => {
  await loadTable(page, randomCsv(20, 12, fiveDegrees));
  await baseIsReady(page);
  const size = Number.parseInt(await page.locator('.base-size').innerText(), 10);
  expect(await rulesIn(page).count()).toBeLessThan(size);
  await expect(witnessCells(page)).toHaveCount(12);
  await expect(page.locator('.witness-story')).toBeVisible();

  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  // The browser lays the page out as soon as the event has been handled.
  const witnesses = await page.evaluate(async () => {
    dispatchEvent(new Event('beforeprint'));
    await Promise.resolve();
    return document.querySelectorAll('.witness-story').length;
  });
  expect(witnesses).toBe(1);
  await expect(rulesIn(page).filter({ visible: true })).toHaveCount(size);
  await expect(page.locator('.printed td.degree').filter({ visible: true })).toHaveCount(21 * 12);
  await expect(page.locator('.printed-witness th')).toHaveText(['the witness', 'the witness']);
  await expect(page.getByRole('button', { name: /Open|Undo|smallest/ })).toHaveCount(0);
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

test('a view is one tap away on a phone, and Back returns to the base', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await showView(page, 'Ask');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Ask');
  expect(page.url()).toBe(PAGE_URL);
  await page.goBack();
  await expect(rulesIn(page)).toHaveCount(5);
  await page.goForward();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Ask');
});
