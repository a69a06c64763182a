import { button } from './course.ts';
import {
  baseIsReady,
  cell,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  lookCloser,
  newTable,
  openExample,
  openLogic,
  openPage,
  rulesIn,
  showView,
  TABS,
  test,
} from './page.ts';
import { loadTable, typeCells } from './tables.ts';

const PHONE = { width: 390, height: 844 };

test.use({ inNotation: false });
test.beforeEach(({ page }) => openPage(page));

test('a phone and a projector have the same five tabs, which open where they were left', async ({
  page,
}) => {
  const tabs = page.getByRole('navigation', { name: 'Tabs' });
  for (const viewport of [{ width: 1280, height: 720 }, PHONE]) {
    await page.setViewportSize(viewport);
    await expect(tabs.getByRole('button')).toHaveText(Object.keys(TABS));
    for (const [tab, parts] of Object.entries(TABS)) {
      await expect(button(tabs, tab)).toBeInViewport({ ratio: 1 });
      await button(tabs, tab).click();
      await expect(tabs.locator('[aria-current]')).toHaveText(tab);
      await expect(page.getByRole('navigation', { name: tab }).getByRole('button')).toHaveText(
        parts,
      );
    }
  }
  await showView(page, 'Logics');
  await showView(page, 'Concepts');
  await button(tabs, 'The paper').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Logics');
  await expectAccessible(page);
});

test('the table stays where it is when an edit takes the base away', async ({ page }) => {
  await page.setViewportSize(PHONE);
  const before = await cell(page, 3, 2).boundingBox();
  await cell(page, 0, 0).click();
  await typeCells(page, 'fault\t');
  await expect(rulesIn(page)).toHaveCount(0);
  expect(await cell(page, 3, 2).boundingBox()).toEqual(before);
});

test('a new table keeps the degrees chosen for it when 0.33 is typed', async ({ page }) => {
  const degrees = page.getByRole('combobox', { name: 'Degrees', exact: true });
  await newTable(page, 5);
  await cell(page, 0, 0).click();
  await typeCells(page, '0.33\t');
  await expect(page.getByRole('alert')).toContainText('0.33');
  await openLogic(page);
  await expect(degrees).toHaveValue('5');
  await button(page, 'Round to 5 degrees').click();
  await expect(cell(page, 0, 0)).toHaveText('0.25');

  await newTable(page, 4);
  await cell(page, 0, 0).click();
  await typeCells(page, '0.33\t');
  await expect(rulesIn(page).filter({ hasText: '2/3' }).first()).toBeVisible();
  await openLogic(page);
  await expect(degrees).toHaveValue('4');
});

test('on a phone an opened rule shows its last column', async ({ page }) => {
  await page.setViewportSize(PHONE);
  for (const title of ['Ways to travel', 'Drinks', 'Animals']) {
    await openExample(page, title);
    await baseIsReady(page);
    await lookCloser(page);
    await expect(page.locator('.rule-details table')).toHaveCount(2);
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
