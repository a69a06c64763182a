import type { Page } from '@playwright/test';
import { button, choose, chooseData, dialog, expectRows, notices } from './files.ts';
import { cell, dropFile, expect, lookCloser, openPage, test } from './page.ts';

const card = (page: Page, name: string) => dialog(page).getByRole('group', { name, exact: true });
const answer = (page: Page, name: string) => dialog(page).getByRole('radio', { name });

const showDegrees = (page: Page) =>
  page.getByRole('radio', { name: 'Degrees', exact: true }).check();

const SURVEY = `who,tasty,cheap,again
p1,Agree,Don't know,yes
p2,Disagree,Agree,no
p3,Neutral,Agree,maybe
p4,Agree,Strongly agree,yes
`;

test.beforeEach(({ page }) => openPage(page));

test('ordinary data is greeted with its columns, and the guesses are folded', async ({ page }) => {
  const rows = Array.from({ length: 50 }, (_, i) => `b${i},${((i * 37) % 50) + 100}`);
  await dropFile(page, 'birds.csv', `bird,mass\n${rows.join('\n')}`);
  await expect(card(page, 'mass')).toContainText('Low and high, cut at 110, 120, 130, 140');
  await expect(card(page, 'mass').getByRole('img')).toHaveAccessibleName(
    'From 100 to 149, cut at 110, 120, 130, 140',
  );
  await expect(dialog(page).locator('.message, .missing-question')).toHaveCount(0);
  await expect(dialog(page).getByLabel('Delimiter')).toBeHidden();
  await dialog(page).locator('summary').click();
  await expect(dialog(page).getByLabel('Delimiter')).toBeVisible();
});

test('missing cells are asked about once, and marked if they count as 0', async ({ page }) => {
  await dropFile(page, 'survey.csv', SURVEY);
  await expect(dialog(page)).toContainText('1 object has missing values, in cheap.');
  await expect(answer(page, 'Leave it out')).toBeChecked();
  await button(dialog(page), 'Open').click();
  await showDegrees(page);
  const rows = ['p2|0.25|0.75|0', 'p3|0.5|0.75|0.5', 'p4|0.75|1|1'];
  await expectRows(page.getByRole('grid'), ['Objects|tasty|cheap|again', ...rows]);
  await expect(notices(page)).toContainText('Left out 1 object with missing values');

  await page.reload();
  await chooseData(page, 'Edit the scaling');
  await answer(page, 'Count as 0').check();
  await button(dialog(page), 'Apply').click();
  await expectRows(page.getByRole('grid'), ['Objects|tasty|cheap|again', 'p1|0.75|?|1', ...rows]);
  await cell(page, 0, 1).click();
  await page.keyboard.type('1\n');
  await expect(cell(page, 0, 1)).toHaveText('1');
});

test('a missing cell among degrees is marked too', async ({ page }) => {
  await dropFile(page, 'gaps.csv', ',a,b\nx,,0.5\ny,NA,1\n');
  await choose(dialog(page), 'Missing values', 'Read as degree 0');
  await button(dialog(page), 'Open').click();
  await expectRows(page.getByRole('grid'), ['Objects|a|b', 'x|0|0.5', 'y|?|1']);
});

test('one column is put in order for the rest, and given its opposite', async ({ page }) => {
  await dropFile(
    page,
    'umfrage.csv',
    'wer,a,b\np1,oft,nie\np2,nie,oft\np3,selten,selten\np4,oft,immer\n',
  );
  await expect(card(page, 'a')).toContainText('hold the same words, in no known order');
  await choose(card(page, 'a'), 'Scale', 'Rating');
  await expect(card(page, 'a').getByRole('textbox')).toHaveValue('oft\nnie\nselten\nimmer');
  await card(page, 'a').getByRole('textbox').fill('nie\nselten\noft\nimmer');
  await button(card(page, 'a'), 'Use for 1 other column').click();
  await card(page, 'a').getByLabel('Add the opposite').check();
  await button(dialog(page), 'Open').click();
  await showDegrees(page);
  await expectRows(page.getByRole('grid'), [
    'Objects|a|not a|b',
    'p1|2/3|1/3|0',
    'p2|0|1|2/3',
    'p3|1/3|2/3|1/3',
    'p4|2/3|1/3|1',
  ]);
});

test('a guess in doubt has a button for the other reading', async ({ page }) => {
  await dropFile(page, 'orders.txt', '1 101\n1 102\n2 101\n3 102\n3 103\n');
  await button(notices(page), 'Preview').click();
  await expect(dialog(page).getByLabel('Format')).toBeVisible();
  await dialog(page).getByRole('button', { name: /pairs/ }).click();
  await expect(dialog(page).getByLabel('Attribute column')).toBeVisible();
  await button(dialog(page), 'Open').click();
  await expectRows(page.getByRole('grid'), [
    'Objects|101|102|103',
    '1|1|1|0',
    '2|1|0|0',
    '3|0|1|1',
  ]);
});

test("a missing cell is noted among a rule's objects", async ({ page }) => {
  const rows = ['b1,yes,yes,NA', 'b2,yes,yes,20', 'b3,yes,yes,60', 'b4,no,yes,40', 'b5,no,no,20'];
  await dropFile(page, 'birds.csv', `bird,sings,flies,mass\n${rows.join('\n')}`);
  await answer(page, 'Count as 0').check();
  await button(dialog(page), 'Open').click();
  await page.getByRole('button', { name: /sings} ⇒ {.*flies/ }).click();
  await lookCloser(page);
  await expect(page.locator('.real-objects tbody th')).toHaveText([
    'b1 (mass missing, counted as 0)',
    'b2',
    'b3',
  ]);
});
