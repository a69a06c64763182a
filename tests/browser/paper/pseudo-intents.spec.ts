import { exportFile } from '../files.ts';
import { chooseLogic, expect, openPage, rulesIn, showView, test } from '../page.ts';
import { expectUsableByAll, press, region } from './views.ts';

test.beforeEach(async ({ page }) => {
  await openPage(page, 'Ways to travel');
  await showView(page, 'Pseudo-intents');
});

test('systems need be neither unique nor of one size', async ({ page }) => {
  await press(page, 'a table of two rows');
  const all = region(page, 'All systems');
  await expect(all).toContainText('This table has 4 systems: 3 of size 3, 1 of size 4.');
  await expect(all.locator('tfoot td')).toHaveText(['3', '3', '3', '4']);
  await expect(all).toContainText(/System \d is behind the base/);
  const marked = await all.locator('tbody tr:has(.own [role="img"]) th').allTextContents();
  const rules = await rulesIn(region(page, 'The system behind the base')).allTextContents();
  expect(marked).toHaveLength(3);
  expect(marked.sort()).toEqual(rules.map((rule) => rule.split(' ⇒')[0]).sort());
  await expectUsableByAll(page);
  const { text } = await exportFile(page, 'Systems', 'Text');
  expect(text).toContain('This table has 4 systems');
  expect(text.match(/^\{/gm)).toHaveLength(13);
  expect((await exportFile(page, 'Systems', 'CSV')).text.match(/^system 4,/gm)).toHaveLength(4);

  await chooseLogic(page, { logic: 'Łukasiewicz' });
  await expect(all).toContainText('4 systems, all of size 3.');
  await chooseLogic(page, { hedge: 'Globalization' });
  await expect(all).toContainText('This table has 1 system,');
});

test('past the stated size it says so, and still shows the base’s system', async ({ page }) => {
  await chooseLogic(page, { degrees: '101' });
  await expect(region(page, 'All systems')).toContainText(
    '101^4 graded sets, and the limit is 2,000,000',
  );
  await expect(rulesIn(region(page, 'The system behind the base')).first()).toBeVisible();
});
