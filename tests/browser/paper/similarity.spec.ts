import { exportFile, isSaved } from '../files.ts';
import {
  cell,
  dropFile,
  expect,
  openPage,
  rulesIn,
  showView,
  test,
  witnessCells,
} from '../page.ts';
import { expectUsableByAll, field, openFile, press, region, select } from './views.ts';

test.use({ inNotation: false });

test.beforeEach(async ({ page }) => {
  await openPage(page);
  await showView(page, 'Similarity');
});

test('the invented flats give a dependency in words, until a price is changed', async ({
  page,
}) => {
  const dependency = 'If fully similar area and fully similar age, then fully similar price';
  await expect(region(page, 'Data')).toContainText('Invented');
  await expect(region(page, 'Result')).toContainText('4 rules from 28 pairs');
  await page.getByRole('button', { name: `${dependency} 1 pair` }).click();
  await expect(page.locator('.witness-story')).toContainText('It obeys all 3 other rules');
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
  await expect(rulesIn(page)).toHaveText(['If similar city, then similar land']);
  await select(page, 'How trust is compared', 'The row’s rank');
  await expect(rulesIn(page)).toContainText(['Always at least 0.5 similar land']);
  await showView(page, 'Rules');
  await expect(field(page, 'Title')).toHaveValue('Days');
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

test('one dependency is open on its witness, and the one chosen comes back', async ({ page }) => {
  const marks = page.locator('.mark');
  await expect(marks).toHaveText(['broken', 'obeyed', 'obeyed', 'obeyed']);
  await expect(witnessCells(page)).toHaveText(['0', '0 needs 0.5', '0 needs 0.5', '1']);
  await expect(page.locator('.witness-row')).toBeInViewport();
  await rulesIn(page).nth(1).click();
  await page.getByText('Look closer').click();
  await isSaved(page);
  await page.reload();
  await expect(marks).toHaveText(['obeyed', 'broken', 'obeyed', 'obeyed']);
  await expect(witnessCells(page)).toHaveText(['0', '1', '1', '0 needs 1']);
  await expect(page.getByRole('heading', { name: 'The check, rule by rule' })).toBeVisible();
});

test('Export gives the dependencies and their data, and not the hidden table', async ({ page }) => {
  await expect(rulesIn(page)).toHaveCount(4);
  const { text } = await exportFile(page, 'Dependencies', 'Text');
  expect(text).toContain('# area: Close as numbers, within 40');
  expect(text).toContain('{area, age} => {area, age, price}');
  expect(text).not.toContain('sunny');
  const words = (await exportFile(page, 'Dependencies', 'Words')).text;
  for (const rule of await rulesIn(page).allTextContents()) {
    expect(words).toContain(rule.replace(/\s+/g, ' '));
  }
  expect((await exportFile(page, 'Data', 'CSV')).text).toContain('Mill Lane,centre,50,50,180');
});

test('the open table can be taken as the data', async ({ page }) => {
  await press(page, 'Use “Days”');
  await expect(cell(region(page, 'Data'), 3, -1)).toHaveText('Thursday');
  await expect(field(page, 'Range of sunny')).toHaveValue('0.5');
  await expect(region(page, 'Result')).toContainText('from 6 pairs');
});
