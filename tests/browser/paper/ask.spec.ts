import { exportFile, isSaved } from '../files.ts';
import {
  chooseLogic,
  expect,
  lookCloser,
  openExample,
  openPage,
  showView,
  test,
  typeTheory,
} from '../page.ts';
import { expectRows, expectUsableByAll, field, press, region } from './views.ts';

test.beforeEach(({ page }) => openPage(page, 'Ways to travel'));

test('a false rule gets its degree, the objects that break it and a countermodel', async ({
  page,
}) => {
  await showView(page, 'Ask');
  await field(page, 'Your question').fill('{(3/4)/fast} => {50%/cheap, 0.75/green}');
  await expect(region(page, 'In the table')).toContainText('True only to degree 0.25.');
  await expectRows(region(page, 'The objects that break it'), [
    'car|0.75|0.25|0|1|1|0.25|0.25',
    'plane|1|0|0|0|1|0.25|0.25',
  ]);
  await expect(region(page, 'From the base')).toContainText('Follows only to degree 0.25.');
  await expectRows(region(page, 'Why it does not follow in full'), [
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
    ['fast and quick', /column 10: "quick"/],
    ['{fast} {cheap}', 'an arrow'],
  ] as const) {
    await field(page, 'Your question').fill(text);
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(region(page, 'In the table')).toHaveCount(0);
  }
  await showView(page, 'Rules');
  await showView(page, 'Ask');
  await expect(field(page, 'Your question')).toHaveValue('{fast} {cheap}');
});

test('a theory derives a rule and a least model by a chain', async ({ page }) => {
  await typeTheory(page, '{p} => {0.5/q}\n{s} => {p}\n{q} => {__proto__}');
  await showView(page, 'Ask');
  await field(page, 'Your question').fill('{p} => {0.5/__proto__}');
  await expect(region(page, 'From the theory')).toContainText('Follows to degree 1.');
  await expect(page.locator('.derivation li')).toHaveText([
    'Start with {p}.',
    /^Rule 1 .*degree 1 and brings \{0.5\/q\}, which makes \{p, 0.5\/q\}/,
    /^Rule 3 .*degree 0.5 and brings \{0.5\/__proto__\}/,
  ]);
  await field(page, 'Your question').fill('s');
  await expectRows(region(page, 'Least model'), [
    'Your set M|0|0|1|0',
    'Least model [M]|1|0.5|1|0.5',
  ]);
  await expectUsableByAll(page);
});

test('two theories are compared, each way', async ({ page }) => {
  await openExample(page, 'Example 1');
  await showView(page, 'Ask');
  await field(page, 'Your question').fill('{0.5/p} => {0.5/q, r}\n{p} => {q}');
  await expect(page.getByText('Equivalent.', { exact: true })).toBeVisible();
  await page.getByText('Compare with other rules').click();
  await field(page, 'Compare with').fill('{p} => {q}');
  await expect(page.getByText('Not equivalent.')).toBeVisible();
  await expect(region(page, 'From your rules to the other rules')).toContainText(': yes');
  await expectRows(region(page, 'From the other rules to yours'), [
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
  await lookCloser(page);
  await press(page, 'Vary this rule');
  await expect(region(page, 'In the table')).toContainText('True to degree 1.');
  await expect(page.locator('.derivation')).toContainText('Rule 2');
});

test('the empty box offers a question of each kind, and each gets its own answer', async ({
  page,
}) => {
  await showView(page, 'Ask');
  for (const [example, answer] of [
    [/^If fully fast, then at least 0.5 cheap$/, 'In the table'],
    [/^fully fast$/, 'What follows'],
    [/cheap\sIf/, 'Non-redundant'],
  ] as const) {
    await page.getByRole('definition').getByRole('button', { name: example }).click();
    await expect(region(page, answer)).toBeVisible();
    await field(page, 'Your question').clear();
  }
  await expectUsableByAll(page);
});

test('a low truth beside a full confidence is explained', async ({ page }) => {
  await showView(page, 'Ask');
  await field(page, 'Your question').fill('{green} => {flexible}');
  await expect(region(page, 'In the table')).toContainText(
    /only to degree 0.25.*confidence of 100%.*only in part.*train has the if-part to 0.75, and the then-part only to 0\./,
  );
});

test('a degree that no rule earns is explained, and gets no proof of nothing', async ({ page }) => {
  await showView(page, 'Ask');
  await field(page, 'Your question').fill('{0.75/fast} => {0.5/cheap}');
  await expect(region(page, 'From the base')).toContainText('Follows only to degree 0.5.');
  await expect(region(page, 'Why there is no proof')).toContainText('0.5 ⊗ B is the empty set');
  await expect(page.getByRole('main')).not.toContainText('⇒ {}');
});

test('the manual’s proof is shown and exported', async ({ page }) => {
  await typeTheory(page, 'p => q; q => r');
  await chooseLogic(page, { degrees: '3' });
  await showView(page, 'Ask');
  await field(page, 'Your question').fill('0.5/p => r');
  await expect(region(page, 'Formal proof').getByRole('listitem')).toHaveCount(5);
  expect((await exportFile(page, 'Proof', 'LaTeX')).text.match(/\\item/g)).toHaveLength(5);
  expect((await exportFile(page, 'Proof', 'Text')).text).toMatch(
    /as much of your rule as follows.*5\. \{0.5\/p\} => \{0.5\/r\}/s,
  );
});

test('a rule or a set that adds nothing is said to', async ({ page }) => {
  await showView(page, 'Ask');
  for (const [text, said] of [
    ['{} => {}', 'This rule adds nothing'],
    ['{}', 'Nothing more follows.'],
    ['{fast} => {fast}', 'This rule adds nothing'],
  ]) {
    await field(page, 'Your question').fill(text);
    await expect(page.getByRole('main')).toContainText(said);
    await expect(page.getByRole('main')).not.toContainText('nothing more');
  }
});

test('a set gets what follows, the objects like it, and on request the chain', async ({ page }) => {
  await showView(page, 'Ask');
  await field(page, 'Your question').fill('fully cheap and at least 1/4 fast');
  await expect(region(page, 'What follows')).toContainText(
    '{0.25/fast, cheap, 0.75/green, 0.5/flexible}',
  );
  await expect(region(page, 'What follows').getByRole('rowheader').first()).toHaveText('bicycle');
  await page.getByText('How the base derives it').click();
  await isSaved(page);
  await page.reload();
  await expect(region(page, 'Least model')).toContainText(
    'is {0.25/fast, cheap, 0.75/green, 0.5/flexible}',
  );
  await expectUsableByAll(page);
});
