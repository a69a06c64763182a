import { expect, openExample, openPage, showView, test } from '../page.ts';
import { expectRows, expectUsableByAll, field, openFile, press, region } from './views.ts';

test.beforeEach(async ({ page }) => {
  await openPage(page);
  await openExample(page, 'Animals');
  await showView(page, 'Check');
});

test('each “no” has its evidence', async ({ page }) => {
  await field(page, 'Your rules').fill(
    'feathers => flies\nfur => "gives milk"\nfur, flies => "gives milk"',
  );
  await expect(page.getByText('Your 3 rules are not a')).toBeVisible();
  await expectRows(region(page, 'Sound'), [
    'If-part A|0|1|0|0|0',
    'Then-part B|1|0|0|0|0',
    'ostrich M|0|1|0|1|0',
  ]);
  await expect(region(page, 'Complete')).toContainText('Complete: no');
  await expect(region(page, 'Complete')).toContainText(/Missing \{.*\} ⇒/);
  await expect(region(page, 'Non-redundant')).toContainText('Rule 3 can go.');
  await expect(region(page, 'Non-redundant')).toContainText(
    'this rule:Rule 2 {fur} ⇒ {gives milk}',
  );
  await expect(region(page, 'Saturated')).toContainText('would be {flies, feathers}.');
  await expect(region(page, 'Witnessed')).toContainText('rule 3 breaks rule 2');
  await expectUsableByAll(page);
});

test('the base passes, misses a rule that is deleted, and typed rules come back', {
  tag: '@main',
}, async ({ page }) => {
  await field(page, 'Your rules').fill('fur => wings');
  await expect(page.getByRole('alert')).toContainText(/Line 1.*"wings"/);
  await press(page, 'Fill in the base');
  await expect(page.locator('.check-criterion h2')).toHaveText(
    ['Sound', 'Complete', 'Non-redundant', 'Saturated', 'Witnessed'].map((name) => `${name}: yes`),
  );
  const base = await field(page, 'Your rules').inputValue();
  await field(page, 'Your rules').fill(base.replace(/^\{feathers\} => .*\n/m, ''));
  await expect(region(page, 'Complete')).toContainText(
    'Missing {feathers} ⇒ {feathers, lays eggs}',
  );
  await press(page, 'Bring it back');
  await expect(field(page, 'Your rules')).toHaveValue('fur => wings');
});

test('rules open from a file', async ({ page }) => {
  await openFile(page, 'Open rules…', 'answer.txt', 'Rule 1: {fur} -> {flies}\n');
  await expect(region(page, 'Sound')).toContainText('The object cat breaks it.');
  await openFile(page, 'Open rules…', 'table.csv', ',a,b\nx,1,0\ny,0,1\n');
  await expect(page.getByRole('alert')).toContainText('table.csv');
  await expect(field(page, 'Your rules')).toHaveValue(/\{fur\} => \{flies\}/);
});
