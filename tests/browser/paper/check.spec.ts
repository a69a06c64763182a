import { exportFile } from '../files.ts';
import { baseIsReady, expect, openExample, openPage, rulesIn, showView, test } from '../page.ts';
import { expectRows, expectUsableByAll, field, openFile, press, region } from './views.ts';

test.beforeEach(async ({ page }) => {
  await openPage(page);
  await openExample(page, 'Animals');
  await showView(page, 'Ask');
});

test('each “no” has its evidence', async ({ page }) => {
  await field(page, 'Your question').fill(
    'feathers => flies\nfur => "gives milk"\nfur, flies => "gives milk"',
  );
  await expect(page.getByText('Your 3 rules are not a')).toBeVisible();
  await expectRows(region(page, 'Sound'), [
    'If-part A|0|1|0|0|0',
    'Then-part B|1|0|0|0|0',
    'ostrich M|0|1|0|1|0',
  ]);
  await expect(region(page, 'Complete')).toContainText('Complete: no');
  await expect(region(page, 'Complete')).toContainText(/missing \{.*\} ⇒/);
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
  await field(page, 'Your question').fill('fur => wings');
  await expect(page.getByRole('alert')).toContainText(/Line 1.*"wings"/);
  await press(page, 'Fill in the base');
  await expect(page.getByRole('main').getByRole('heading', { level: 2 })).toHaveText(
    ['Sound', 'Complete', 'Non-redundant', 'Saturated', 'Witnessed'].map((name) => `${name}: yes`),
  );
  const base = await field(page, 'Your question').inputValue();
  await field(page, 'Your question').fill(base.replace(/^\d+\. \{feathers\} => .*\n/m, ''));
  await expect(region(page, 'Complete')).toContainText(
    'True, but missing {feathers} ⇒ {feathers, lays eggs}',
  );
  await press(page, 'Bring it back');
  await expect(field(page, 'Your question')).toHaveValue('fur => wings');
});

test('rules open from a file', async ({ page }) => {
  await openFile(page, 'Open rules…', 'answer.txt', 'Rule 1: {fur} -> {flies}\n');
  await expect(region(page, 'Sound')).toContainText('The object cat breaks it.');
  await openFile(page, 'Open rules…', 'table.csv', ',a,b\nx,1,0\ny,0,1\n');
  await expect(page.getByRole('alert')).toContainText('table.csv');
  await expect(field(page, 'Your question')).toHaveValue(/\{fur\} => \{flies\}/);
});

test('one rule is checked as a base on request, and the check is exported', async ({ page }) => {
  await field(page, 'Your question').fill('feathers => flies');
  await page.getByText('Check this one rule as a base').click();
  await expect(region(page, 'Sound')).toContainText('The object ostrich breaks it.');
  expect((await exportFile(page, 'Check', 'Text')).text).toMatch(
    /# Sound: no\n.*1\. \{feathers\} => \{flies\}/s,
  );
});

test('the filled-in base has the numbers of the Rules tab, and a deletion leaves them', async ({
  page,
}) => {
  await showView(page, 'Rules');
  await baseIsReady(page);
  const ifParts = (await rulesIn(page).allTextContents()).map((rule) => rule.split(' ⇒')[0]);
  await showView(page, 'Ask');
  await press(page, 'Fill in the base');
  await expect(region(page, 'Sound')).toBeVisible();
  const lines = (await field(page, 'Your question').inputValue()).match(/^\d.*/gm) ?? [];
  expect(lines.map((line) => line.split(' =>')[0].replaceAll('"', ''))).toEqual(
    ifParts.map((ifPart, at) => `${at + 1}. ${ifPart}`),
  );
  const weaker = 'fur, feathers => "gives milk"';
  await field(page, 'Your question').fill([...lines.slice(1), weaker].join('\n'));
  await expect(region(page, 'Non-redundant')).toContainText(
    /Rule 5 can go.*this rule:Rule 2 \{fur\}/,
  );
  await expect(region(page, 'Witnessed')).toContainText('rule 5 breaks rule 2');
});

test('the rules cover no verdict: these stand beside them, or on a phone right below', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await openExample(page, 'Drinks');
  await showView(page, 'Ask');
  await press(page, 'Fill in the base');
  const verdicts = page.getByRole('heading', { name: /: yes$/ });
  await expect(verdicts).toHaveCount(5);
  const top = async (part) => (await part.boundingBox()).y;
  const box = await field(page, 'Your question').boundingBox();
  expect((await verdicts.first().boundingBox()).x).toBeGreaterThan(box.x + box.width);
  for (const size of [
    { width: 1280, height: 800 },
    { width: 390, height: 720 },
  ]) {
    await page.setViewportSize(size);
    // A trial click fails on whatever is covered.
    for (const verdict of await verdicts.all()) await verdict.click({ trial: true });
  }
  expect(await top(verdicts.first())).toBeGreaterThan(await top(field(page, 'Your question')));
  expect(await top(verdicts.last())).toBeLessThan(await top(page.getByRole('grid')));
});
