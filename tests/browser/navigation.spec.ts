import { button } from './course.ts';
import {
  baseIsReady,
  cell,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  newTable,
  openExample,
  openPage,
  PLACES,
  rulesIn,
  showView,
  test,
} from './page.ts';
import { loadTable, typeCells } from './tables.ts';

const PHONE = { width: 390, height: 844 };

test.use({ inNotation: false });
test.beforeEach(({ page }) => openPage(page));

test('a phone and a projector have the same few places, which hold every view', async ({
  page,
}) => {
  const views = page.getByRole('navigation', { name: 'Views' });
  for (const viewport of [{ width: 1280, height: 720 }, PHONE]) {
    await page.setViewportSize(viewport);
    await expect(views.locator('[aria-haspopup]')).toHaveText(Object.keys(PLACES));
    for (const [place, titles] of Object.entries(PLACES)) {
      await button(views, place).click();
      await expect(views.getByRole('menuitem')).toHaveText(
        titles.map((title) => new RegExp(`^${title} `)),
      );
      await page.keyboard.press('Escape');
    }
  }
  await showView(page, 'Check');
  await expect(views.locator('[aria-current]')).toHaveText('Use rules');
  await button(views, 'Use rules').click();
  await expect(views.locator('[aria-current="page"]')).toHaveText(/^Check /);
  await expectAccessible(page);
});

test('a phone first says what Gradus does, and shows a rule before the logic', async ({ page }) => {
  await page.setViewportSize(PHONE);
  const first = page.locator('.first-rule .rule');
  await expect(first).toHaveText((await rulesIn(page).first().textContent()) as string);
  for (const part of [page.getByText('finds if-then rules'), first, button(page, 'New table')]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  const logic = await page.getByRole('combobox', { name: 'Logic', exact: true }).boundingBox();
  expect((await first.boundingBox())?.y).toBeLessThan(logic?.y as number);

  const before = await page.getByRole('grid').boundingBox();
  await cell(page, 0, 0).click();
  await typeCells(page, 'fault\t');
  await expect(first).toHaveCount(0);
  expect(await page.getByRole('grid').boundingBox()).toEqual(before);
});

test('a new table keeps the degrees chosen for it when 0.33 is typed', async ({ page }) => {
  const degrees = page.getByRole('combobox', { name: 'Degrees', exact: true });
  await newTable(page, 5);
  await cell(page, 0, 0).click();
  await typeCells(page, '0.33\t');
  await expect(page.getByRole('alert')).toContainText('0.33');
  await expect(degrees).toHaveValue('5');
  await button(page, 'Round to 5 degrees').click();
  await expect(cell(page, 0, 0)).toHaveText('0.25');

  await newTable(page, 4);
  await cell(page, 0, 0).click();
  await typeCells(page, '0.33\t');
  await expect(rulesIn(page).filter({ hasText: '2/3' }).first()).toBeVisible();
  await expect(degrees).toHaveValue('4');
});

test('on a phone an opened rule shows its last column', async ({ page }) => {
  await page.setViewportSize(PHONE);
  for (const title of ['Ways to travel', 'Drinks', 'Animals']) {
    await openExample(page, title);
    await baseIsReady(page);
    await page.locator('button.rule-line').first().click();
    await expect(page.locator('.real-objects table')).toBeVisible();
    const hidden = await page
      .locator('.rule-details .scroller')
      .evaluateAll((all) => all.map((box) => box.scrollWidth - box.clientWidth));
    expect(hidden, title).toEqual([0, 0]);
    await expectNoSidewaysScroll(page);
  }
});

test('names in digits or capitals are not cut short', async ({ page }) => {
  for (const name of ['61688', 'NORWAY']) {
    await loadTable(page, `,a,b\n${name},1,0\nx,1,1`);
    const text = cell(page, 0, -1).locator('span');
    await expect(text).toHaveText(name);
    const spare = await text.evaluate((span) => {
      const range = new Range();
      range.selectNodeContents(span);
      return span.getBoundingClientRect().width - range.getBoundingClientRect().width;
    });
    expect(spare).toBeGreaterThan(-0.01);
  }
});
