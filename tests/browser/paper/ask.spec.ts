import { expect, openExample, openPage, showView, test, typeTheory } from '../page.ts';
import { choose, expectRows, expectUsableByAll, field, press, region } from './views.ts';

test.beforeEach(({ page }) => openPage(page));

test('a false rule gets its degree, the objects that break it and a countermodel', async ({
  page,
}) => {
  await showView(page, 'Ask');
  await field(page, 'Your rule').fill('{(3/4)/fast} => {50%/cheap, 0.75/green}');
  await expect(region(page, 'In the table')).toContainText('True only to degree 0.25.');
  await expectRows(region(page, 'In the table'), ['car|1|0.25|0.25', 'plane|1|0.25|0.25']);
  await expect(region(page, 'From the base')).toContainText('Follows only to degree 0.25.');
  await expectRows(region(page, 'From the base'), [
    'If-part A|0.75|0|0|0',
    'Then-part B|0|0.5|0.75|0',
    'Countermodel M|0.75|0|0|0',
  ]);
  await expectUsableByAll(page);
});

test('a wrong question gets a message in place, no answer, and stays typed', async ({ page }) => {
  await showView(page, 'Ask');
  await page.getByRole('button', { name: '{fast} => {0.5/cheap}' }).click();
  await expect(region(page, 'In the table')).toContainText('degree 0.5.');
  for (const [text, message] of [
    ['{fast} => {quick}', '"quick"'],
    ['{0.3/fast} => {cheap}', '"0.3" is not one of the degrees'],
    ['{fast} {cheap}', 'an arrow'],
  ] as const) {
    await field(page, 'Your rule').fill(text);
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(region(page, 'In the table')).toHaveCount(0);
  }
  await showView(page, 'Rules');
  await showView(page, 'Ask');
  await expect(field(page, 'Your rule')).toHaveValue('{fast} {cheap}');
});

test('a theory derives a rule and a least model by a chain', async ({ page }) => {
  await typeTheory(page, '{p} => {0.5/q}\n{s} => {p}\n{q} => {__proto__}');
  await showView(page, 'Ask');
  await field(page, 'Your rule').fill('{p} => {0.5/__proto__}');
  await expect(region(page, 'From the theory')).toContainText('Follows to degree 1.');
  await expect(page.locator('.derivation li')).toHaveText([
    'Start with {p}.',
    /^Rule 1 .*degree 1 and brings \{0.5\/q\}, which makes \{p, 0.5\/q\}/,
    /^Rule 3 .*degree 0.5 and brings \{0.5\/__proto__\}/,
  ]);
  await choose(page, 'What follows from a set?');
  await field(page, 'Your graded set').fill('s');
  await expectRows(region(page, 'Least model'), [
    'Your set M|0|0|1|0',
    'Least model [M]|1|0.5|1|0.5',
  ]);
  await expectUsableByAll(page);
});

test('two theories are compared, each way', async ({ page }) => {
  await openExample(page, 'Example 1');
  await showView(page, 'Ask');
  await choose(page, 'Do two theories agree?');
  await field(page, 'Second theory').fill('{0.5/p} => {0.5/q, r}\n{p} => {q}');
  await expect(page.getByText('Equivalent.', { exact: true })).toBeVisible();
  await field(page, 'First theory').fill('{p} => {q}');
  await expect(page.getByText('Not equivalent.')).toBeVisible();
  await expect(region(page, 'Does the first follow from the second?')).toContainText('Yes');
  await expectRows(region(page, 'Does the second follow from the first?'), [
    'If-part A|0.5|0|0',
    'Then-part B|0|0.5|1',
    'Countermodel M|0.5|0.5|0',
  ]);
  await expectUsableByAll(page);
});

test('a rule of the base can be taken here, and follows from itself by its number', async ({
  page,
}) => {
  await page.locator('button.rule-line').nth(1).click();
  await press(page, 'Vary this rule');
  await expect(region(page, 'In the table')).toContainText('True to degree 1.');
  await expect(page.locator('.derivation')).toContainText('Rule 2');
});
