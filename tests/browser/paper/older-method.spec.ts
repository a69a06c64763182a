import { exportFile } from '../files.ts';
import { chooseLogic, expect, openPage, rulesIn, showView, test } from '../page.ts';
import { expectRows, expectUsableByAll, press, region } from './views.ts';

test('the older method breaks Example 1, but not under globalization', async ({ page }) => {
  await openPage(page);
  await showView(page, 'Steps');
  const toggle = page.getByRole('checkbox', { name: 'The older method' });
  await toggle.check();
  await expect(toggle).toBeFocused();
  await expect(page.getByRole('button', { name: 'Edit it as a theory' })).toBeVisible();
  await press(page, 'Example 1');
  const [older, newer] = [region(page, 'The older method'), region(page, 'The new method')];
  const first = '{0.5/p, 0.5/q, 0.5/r} ⇒ {0.5/p, 0.5/q, r}';
  await expect(rulesIn(older)).toHaveText([first, '{p, 0.5/q, r} ⇒ {p, q, r}']);
  await expect(rulesIn(newer)).toHaveText([first, '{p} ⇒ {p, q, r}']);
  await expect(older).toContainText('Not equivalent to the start');
  await expect(newer).toContainText('Equivalent to the start');
  const loss = region(page, 'What the older method loses');
  await expectRows(loss, ['If-part A|0.5|0|0', 'Then-part B|0.5|0.5|1', 'The model M|0.5|0|0']);
  await expect(loss).toContainText('S(A,M)* → S(B,M) = 1 → 0 = 0');
  await expectUsableByAll(page);
  const { text } = await exportFile(page, 'Older method', 'Text');
  expect(text).toContain('# Not equivalent to the start: {0.5/p} obeys the result');
  expect(text).toContain('\n{p, 0.5/q, r} => {p, q, r}');

  await chooseLogic(page, { hedge: 'Globalization' });
  await expect(older).toContainText('Equivalent to the start');
  await expect(loss).toHaveCount(0);
  await toggle.uncheck();
  await expect(region(page, 'What happened')).toBeVisible();
});
