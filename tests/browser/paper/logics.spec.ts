import { exportFile, isSaved, notices } from '../files.ts';
import {
  cell,
  chooseLogic,
  expect,
  openExample,
  openLogic,
  openPage,
  rulesIn,
  showView,
  test,
} from '../page.ts';
import {
  choose,
  expectRows,
  expectUsableByAll,
  field,
  openFile,
  press,
  region,
  select,
} from './views.ts';

test.beforeEach(async ({ page }) => {
  await openPage(page, 'Ways to travel');
  await showView(page, 'Logics');
});

test('the tables follow the logic and the hedge', async ({ page }) => {
  const table = (name: string) => page.getByRole('table', { name });
  await openExample(page, 'Drinks');
  await expectRows(table('Multiplication'), ['0|0|0|0', '0.5|0|0.5|0.5', '1|0|0.5|1']);
  await expectRows(table('Residuum'), ['0|1|1|1', '0.5|0|1|1', '1|0|0.5|1']);
  await chooseLogic(page, { logic: 'Łukasiewicz', hedge: 'Globalization' });
  await expectRows(table('Residuum'), ['0|1|1|1', '0.5|0.5|1|1', '1|0|0.5|1']);
  await expectRows(table('Hedge'), ['0|0', '0.5|0', '1|1']);
  const { text } = await exportFile(page, 'Logic’s tables', 'CSV');
  expect(text).toContain('a = 0.5,0,0,0.5,0.5,1,1,0');
  await expectUsableByAll(page);
  await chooseLogic(page, { degrees: '101' });
  await expect(page.getByRole('grid', { name: 'Residuum' })).toBeVisible();
  expect(await page.getByRole('gridcell').count()).toBeLessThan(2000);
});

test('hedges are counted, paged and picked', async ({ page }) => {
  await choose(page, 'Hedges');
  const hedges = region(page, 'Hedges');
  await expect(hedges).toContainText('This logic admits 5 hedges');
  await hedges.getByRole('radio', { name: 'Keeps 0, 0.5, 1' }).click();
  await openLogic(page);
  await expect(field(page, 'The degrees that the hedge keeps')).toHaveValue('0, 0.5, 1');
  await expect(hedges.getByRole('radio', { name: 'Keeps 0, 0.5, 1' })).toBeChecked();
  await chooseLogic(page, { logic: 'Gödel', degrees: '9' });
  await expect(hedges).toContainText('admits 128 hedges');
  await press(page, 'Next');
  await expect(hedges).toContainText('Hedges 13 to 24');
  await expect(hedges.getByRole('radio')).toHaveCount(12);
  await expectUsableByAll(page);
  expect((await exportFile(page, 'Hedges', 'CSV')).text).toContain('hedge 13 of 128,1,');
  await isSaved(page);
  await page.reload();
  await expect(hedges).toContainText('Hedges 13 to 24');
  await chooseLogic(page, { degrees: '5' });
  await expect(hedges.getByRole('radio')).toHaveCount(8);
});

test('bases stand side by side, and one can be taken', async ({ page }) => {
  await openExample(page, 'Example 1');
  await choose(page, 'Compare');
  await expect(rulesIn(region(page, 'Comparison 2'))).toHaveText([
    '{0.5/p, 0.5/q, 0.5/r} ⇒ {0.5/p, 0.5/q, r}',
    '{p} ⇒ {p, q, r}',
  ]);
  await expect(rulesIn(region(page, 'Comparison 3'))).toHaveText([
    '{0.5/p} ⇒ {0.5/p, 0.5/q, r}',
    '{p, 0.5/q, r} ⇒ {p, q, r}',
  ]);
  await openExample(page, 'Ways to travel');
  await choose(page, 'Compare');
  await expect(region(page, 'Comparison 1')).toContainText('5 rules');
  await expect(region(page, 'Comparison 3')).toContainText('13 rules');
  const all = (await exportFile(page, 'Compared bases', 'Text')).text.split('# Base ').slice(1);
  expect(all.map((part) => /# logic: (.*)/.exec(part)?.[1])).toEqual([
    'Łukasiewicz on 5 degrees; hedge: identity',
    'Gödel on 5 degrees; hedge: identity',
    'Łukasiewicz on 5 degrees; hedge: globalization',
  ]);
  expect(all[2]?.match(/=>/g)).toHaveLength(13);
  expect(JSON.parse((await exportFile(page, 'Base 3', 'JSON')).text).rules).toHaveLength(13);
  await press(page, 'Add another');
  await select(page, 'Logic 4', 'Gödel');
  await select(page, 'Hedge 4', 'Keeps 0, 0.25, 1');
  await expect(region(page, 'Comparison 4').getByRole('heading')).toHaveText(/\d+ rules/);
  await expectUsableByAll(page);
  await press(region(page, 'Comparison 4'), 'Use this');
  await openLogic(page);
  await expect(field(page, 'The degrees that the hedge keeps')).toHaveValue('0, 0.25, 1');
});

test('one’s own lattice is checked at each edit, saved, reopened and used', async ({ page }) => {
  await openExample(page, 'Animals');
  await choose(page, 'Your own');
  await press(page, 'A diamond');
  const axioms = region(page, 'Axioms');
  const residuum = page.getByRole('table', { name: 'Residuum' });
  await expectRows(residuum, ['0|1|1|1|1', 'a|b|1|b|1', 'b|a|a|1|1', '1|0|a|b|1']);

  await page.getByRole('checkbox', { name: 'also sets' }).uncheck();
  await cell(page, 1, 2).click();
  await page.keyboard.type('a\n');
  await expect(axioms.getByRole('alert')).toContainText(
    'commutativity fails: a ⊗ b = a, but b ⊗ a = 0',
  );
  await expect(residuum).toHaveCount(0);
  await expectUsableByAll(page);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(axioms).toContainText('All axioms hold');

  await cell(page, 1, -1).click();
  await page.keyboard.type('left\n');
  await field(page, 'Name of a new degree').fill('both');
  await press(page, 'Add under the top');
  await expect(page.getByRole('img', { name: 'left below both' })).toBeVisible();
  const file = (await exportFile(page, 'Your lattice')).text;
  expect(JSON.parse(file).degrees).toEqual(['0', 'left', 'b', 'both', '1']);

  await press(page, 'Remove 0 < b');
  await expect(axioms.getByRole('alert')).toBeVisible();
  await openFile(page, 'A logic file…', 'logic.json', file);
  await expect(axioms).toContainText('All axioms hold');
  await press(page, 'Use this lattice');
  await expect(axioms).toContainText('It is in use.');
  await expectUsableByAll(page);
  await choose(page, 'Tables');
  await expect(page.getByText('The 5 degrees in use')).toBeVisible();
});

test('a hedge is kept where it fits one’s own lattice, and else the page says so', async ({
  page,
}) => {
  const picked = page.getByRole('radio', { name: 'Keeps 0, 0.5, 1' });
  await choose(page, 'Hedges');
  await picked.click();
  await choose(page, 'Your own');
  await press(page, 'Use this lattice');
  await expect(region(page, 'Axioms')).toContainText('It is in use.');
  await choose(page, 'Hedges');
  await expect(picked).toBeChecked();

  await choose(page, 'Your own');
  await press(page, 'A diamond');
  await press(page, 'Use this lattice');
  await expect(notices(page)).toContainText(
    'The hedge, which kept 0, 0.5, 1, does not fit this lattice. It is now the identity.',
  );
  await expect(page.locator('.logic-chip')).toHaveText('4 degrees · own lattice · identity');
});
