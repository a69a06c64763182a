import {
  beginEditing,
  chooseLogic,
  expect,
  openPage,
  pasteText,
  rulesIn,
  showView,
  test,
} from '../page.ts';
import { choose, field, press, region } from './views.ts';

const LONG = { timeout: 60_000 };

/** No if-part of three attributes includes another, so only the first rule gives others a step. */
function manyRules(count: number): string {
  const rules = ['a0, a1 => w'];
  for (let a = 0; a < 46; a++) {
    for (let b = a + 1; b < 46; b++) {
      for (let c = b + 1; c < 46; c++) rules.push(`a${a}, a${b}, a${c} => z`);
    }
  }
  return rules.slice(0, count).join('\n');
}

test('a theory of 15,000 rules is stepped, compared and asked, with few rules drawn', async ({
  page,
}) => {
  const drawn = () => rulesIn(page).count();
  await openPage(page);
  await beginEditing(page);
  await choose(page, 'Theory');
  await chooseLogic(page, { degrees: '2' });
  await field(page, 'Theory').focus();
  await pasteText(page, manyRules(15_000));

  await showView(page, 'Steps');
  await expect(page.getByRole('button', { name: 'Reduce 44 steps' })).toBeVisible(LONG);
  await press(page, 'Skip to there');
  await page.getByRole('button', { name: 'Rule 3 absorbs from rule 1' }).click(LONG);
  await expect(region(page, 'What happened')).toContainText('Step 1 of 44: rule 3', LONG);
  await press(page, 'End');
  await expect(page.getByText('the same theory as the usual order')).toBeVisible();
  expect(await drawn()).toBeLessThan(200);

  await page.getByRole('checkbox', { name: 'The older method' }).check();
  await expect(region(page, 'The older method')).toContainText('Equivalent to the start', LONG);
  expect(await drawn()).toBeLessThan(200);

  await showView(page, 'Ask');
  await field(page, 'Your question').fill('a5, a9, a40 => z');
  await expect(region(page, 'From the theory')).toContainText('Follows to degree 1.', LONG);
});
