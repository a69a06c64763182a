import { cell, dropFile, expect, openPage, rulesIn, showView, test } from '../page.ts';
import { expectUsableByAll, field, openFile, press, region, select } from './views.ts';

test.beforeEach(async ({ page }) => {
  await openPage(page);
  await showView(page, 'Similarity');
});

test('the invented flats give a dependency in words, until a price is changed', async ({
  page,
}) => {
  const dependency = 'similar area and similar age ⇒ similar price';
  await expect(region(page, 'Data')).toContainText('Invented');
  await expect(region(page, 'Result')).toContainText('4 rules from 28 pairs');
  await page.getByRole('button', { name: `${dependency} 1 pair` }).click();
  await expect(page.locator('.witness')).toContainText('It obeys all 3 other rules');
  await page.getByText('The table of pairs').click();
  // Mill Lane and Market Row: one district, and all else at least a range apart.
  const pairs = page.getByRole('grid', { name: 'Pairs' });
  await expect(pairs.locator('[data-cell^="0 "]')).toHaveText([
    'Mill Lane & Market Row',
    '1',
    '0',
    '0',
    '0',
  ]);
  await expectUsableByAll(page);

  await cell(region(page, 'Data'), 7, 3).click();
  await page.keyboard.type('900\n');
  await expect(cell(region(page, 'Data'), 7, 3)).toHaveText('900');
  await expect(rulesIn(page).first()).toBeVisible();
  await expect(rulesIn(page).filter({ hasText: dependency })).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(rulesIn(page).filter({ hasText: dependency })).toHaveCount(1);
});

test('a wrong range, matrix or cell gets its message in place', async ({ page }) => {
  const similarities = region(page, 'Similarities');
  await field(page, 'Range of area').fill('0');
  await expect(similarities.getByRole('alert')).toContainText('expected a range above 0');
  await expect(rulesIn(page)).toHaveCount(0);
  await field(page, 'Range of area').fill('40');
  await cell(similarities, 0, 2).click();
  await page.keyboard.type('0.3\n');
  await expect(cell(similarities, 2, 0)).toHaveText('0.3');
  await expect(similarities.getByRole('alert')).toContainText('"0.3" is not one of the degrees');
  await select(page, 'How district is compared', 'Close as numbers');
  await field(page, 'Range of district').fill('1');
  await expect(region(page, 'Data').getByRole('alert')).toContainText(
    'needs a number, found "centre"',
  );
  await expectUsableByAll(page);
  await select(page, 'How district is compared', 'Alike by a matrix');
  await expect(cell(similarities, 2, 0)).toHaveText('0.3');
});

test('pasted data with equality gives ordinary dependencies, and ranks weaken them', async ({
  page,
}) => {
  await press(page, 'Paste data…');
  await page
    .getByRole('dialog')
    .getByRole('textbox')
    .fill(
      'order\tcity\tland\ttrust\no1\tLyon\tFR\t1\no2\tLyon\tFR\t1\no3\tNice\tFR\t1\no4\tBonn\tDE\t0.5',
    );
  await press(page, 'Read it');
  await select(page, 'How trust is compared', 'Left out');
  await expect(rulesIn(page)).toHaveText(['similar city ⇒ similar land']);
  await select(page, 'How trust is compared', 'The row’s rank');
  await expect(rulesIn(page)).toContainText(['any two rows ⇒ similar land 0.5']);
  await showView(page, 'Rules');
  await expect(field(page, 'Title')).toHaveValue('Ways to travel');
  await showView(page, 'Similarity');
  await expect(cell(region(page, 'Data'), 3, 0)).toHaveText('Bonn');
});

test('a file, picked or dropped, becomes the data, with a range proposed for numbers', async ({
  page,
}) => {
  await openFile(
    page,
    'Open data…',
    'pets.csv',
    'name;kind;weight\nRex;dog;30\nTom;cat;4\nBo;dog;10\n',
  );
  await expect(field(page, 'Range of weight')).toHaveValue('13');
  await press(page, 'That column is data');
  await expect(region(page, 'Data')).toContainText('3 rows, 3 columns');
  await dropFile(page, 'towns.csv', 'town,size\nA,big\nB,small\n');
  await expect(region(page, 'Data')).toContainText('2 rows, 1 column');
});
