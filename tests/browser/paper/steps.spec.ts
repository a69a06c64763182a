import { exportFile, isSaved } from '../files.ts';
import {
  baseIsReady,
  basePanel,
  dropFile,
  expect,
  openExample,
  openPage,
  rulesIn,
  showView,
  test,
  typeTheory,
} from '../page.ts';
import { expectRows, expectUsableByAll, field, press, region } from './views.ts';

test.beforeEach(({ page }) => openPage(page));

test('Example 2 replays in the paper’s six steps, forward and back', { tag: '@main' }, async ({
  page,
}) => {
  await showView(page, 'Steps');
  await press(page, 'Example 2');
  await expect(page.getByRole('button', { name: 'Reduce 6 steps' })).toBeVisible();
  const change = region(page, 'What happened');
  const steps = [
    [1, 2, '0.5 ⊗ {0.75/p, 0.75/q, r, 0.5/s} = {0.25/p, 0.25/q, 0.5/r}'],
    [1, 2, '0.75 ⊗ {0.75/p, 0.75/q, r, 0.5/s} = {0.5/p, 0.5/q, 0.75/r, 0.25/s}'],
    [2, 3, '0.5 ⊗ {0.75/p, q, r, s} = {0.25/p, 0.5/q, 0.5/r, 0.5/s}'],
    [3, 2, '0.5 ⊗ {0.75/p, 0.75/q, r, 0.5/s} = {0.25/p, 0.25/q, 0.5/r}'],
    [3, 2, '0.75 ⊗ {0.75/p, 0.75/q, r, 0.5/s} = {0.5/p, 0.5/q, 0.75/r, 0.25/s}'],
    [3, 2, '1 ⊗ {0.75/p, 0.75/q, r, 0.5/s} = {0.75/p, 0.75/q, r, 0.5/s}'],
  ];
  await page.getByRole('button', { name: 'Forward', exact: true }).focus();
  for (const [index, [rule, using, product]] of steps.entries()) {
    await page.keyboard.press('Enter');
    await expect(change.getByRole('heading')).toHaveText(
      `Step ${index + 1} of 6: rule ${rule} absorbs from rule ${using}`,
    );
    await expect(change.locator('.equation')).toHaveText(`S(C,A)* ⊗ D = ${product}`);
  }
  await expect(page.getByText('No step applies.')).toBeVisible();
  await expect(rulesIn(page)).toHaveText([
    '{0.5/p, 0.5/q, 0.75/r, 0.25/s} ⇒ {0.75/p, 0.75/q, 0.75/r, 0.25/s}',
    '{0.5/p, 0.5/q, 0.5/r, 0.5/s} ⇒ {0.75/p, 0.75/q, r, 0.5/s}',
    '{0.75/p, 0.75/q, r, s} ⇒ {0.75/p, q, r, s}',
  ]);
  await press(page, 'Back');
  await expectRows(change, [
    'If-part A|0.25|0.25|0.5|1',
    'Brought S(C,A)* ⊗ D|0.5|0.5|0.75|0.25',
    'New if-part A′|0.5|0.5|0.75|1',
  ]);
  await expect(page.locator('.steps-choice').first()).toBeVisible();
  await expectUsableByAll(page);

  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.print-only').getByRole('heading', { name: /^Step/ })).toHaveCount(6);
});

test('picking the other step of Example 1 ends in its other irreducible theory', async ({
  page,
}) => {
  await openExample(page, 'Example 1');
  await showView(page, 'Steps');
  await expect(page.locator('.steps-choice')).toHaveCount(2);
  await page.getByRole('button', { name: 'Rule 2 absorbs from rule 1' }).click();
  const other = ['{0.5/p} ⇒ {0.5/p, 0.5/q, r}', '{p, 0.5/q, r} ⇒ {p, q, r}'];
  await expect(rulesIn(page)).toHaveText(other);
  await expect(page.getByText('Your steps led to another theory')).toContainText('2 rules');

  await showView(page, 'Rules');
  await showView(page, 'Steps');
  await expect(rulesIn(page)).toHaveText(other);
  await press(page, 'Go back to the usual order');
  await press(page, 'Play');
  await expect(rulesIn(page)).toHaveText([
    '{0.5/p, 0.5/q, 0.5/r} ⇒ {0.5/p, 0.5/q, r}',
    '{p} ⇒ {p, q, r}',
  ]);
});

test('picks among the usual steps replay, and rules keep their numbers', async ({ page }) => {
  await typeTheory(page, 'a => c\na => b\nb => c\nb, d => e\na, f => g');
  await showView(page, 'Steps');
  const change = region(page, 'What happened');
  await press(page, 'Forward');
  await expect(change).toContainText('After {a} ⇒ {a, c, b}');
  await page.getByRole('button', { name: 'Drop 1 rule' }).click();
  await expect(change).toContainText('Drop rule 1');
  await expect(change).toContainText('It follows from this rule:Rule 2 {a} ⇒ {a, c, b}');
  await expectUsableByAll(page);
  await press(page, 'Forward');
  await expect(change).toContainText('rule 4 absorbs from rule 3');
  await page.getByRole('button', { name: 'Rule 5 absorbs from rule 2' }).click();
  await expect(page.getByText('the same theory as the usual order')).toBeVisible();
  await expect(page.locator('.rule-number')).toHaveText(['2', '3', '4', '5']);
});

for (const example of ['Ways to travel', 'Holidays by season']) {
  test(`the starting theory of “${example}” is complete but not reduced`, async ({ page }) => {
    await openExample(page, example);
    await showView(page, 'Steps');
    await expect(page.getByRole('button', { name: /^Saturate \d/ })).toBeEnabled();
    await press(page, 'Edit it as a theory');
    const theory = await field(page, 'Theory').inputValue();
    await baseIsReady(page);
    await expect(basePanel(page).locator('.rule-line').first()).toBeVisible();
    await openExample(page, example);
    await showView(page, 'Ask');
    await field(page, 'Your question').fill(theory);
    await expect(region(page, 'Complete')).toContainText('Complete: yes');
    await expect(region(page, 'Saturated')).toContainText('Saturated: no');
  });
}

test('a faulty theory shows its fault and no steps', async ({ page }) => {
  await typeTheory(page, '{p} => {q');
  await showView(page, 'Steps');
  await expect(page.getByRole('alert')).toContainText('Line 1');
  await expect(region(page, 'What happened')).toHaveCount(0);
});

test('on the opening table the steps end in its base, under the same numbers', async ({ page }) => {
  const base = await rulesIn(page).allTextContents();
  await showView(page, 'Steps');
  await expect(page.getByRole('button', { name: 'Reduce 1 step' })).toBeVisible();
  await expect(rulesIn(page)).not.toHaveText(base);
  await press(page, 'End');
  await expect(rulesIn(page)).toHaveText(base);
  await expect(page.getByText('No step applies.')).toBeInViewport();
  await isSaved(page);
  await page.reload();
  await expect(region(page, 'What happened')).toContainText('Step 1 of 1');
});

test('a rule that has another number in the base says so at the end', async ({ page }) => {
  await openExample(page, 'Ways to travel');
  await expect(rulesIn(page)).toHaveCount(5);
  const base = await rulesIn(page).allTextContents();
  await showView(page, 'Steps');
  await press(page, 'End');
  await expect(page.getByText(/rule \d of the base/).first()).toBeVisible();
  for (const row of await page.locator('.rule-row', { hasText: 'of the base' }).all()) {
    const number = Number(/\d/.exec(await row.locator('.rule-note').innerText()));
    await expect(rulesIn(row)).toHaveText(base[number - 1] as string);
  }
});

test('Export gives the steps as they were chosen, and Open reads the result', async ({ page }) => {
  await openExample(page, 'Example 1');
  await showView(page, 'Steps');
  await expect(page.locator('.steps-choice')).toHaveCount(2);
  const atFirst = (await exportFile(page, 'The theory now', 'Text')).text;
  expect(atFirst).toContain('after 0 of its 1 change');
  expect(atFirst).toContain('2. {p} => {p, q, r}');
  await page.getByRole('button', { name: 'Rule 2 absorbs from rule 1' }).click();
  await expect(page.getByText('Your steps led')).toBeVisible();
  const { name, text } = await exportFile(page, 'Steps', 'Text');
  expect(text).toContain('# logic: Gödel on 3 degrees; hedge: identity');
  expect(text).toContain('# Step 1: rule 2 absorbs from rule 1, which applies to degree 1');
  expect(text).toContain('2. {p, 0.5/q, r} => {p, q, r}');
  expect((await exportFile(page, 'Steps', 'LaTeX')).text).toContain('absorbs from rule 1');
  await dropFile(page, name, text);
  await showView(page, 'Rules');
  await expect(field(page, 'Theory')).toHaveValue(/\{p, 0.5\/q, r\} => \{p, q, r\}/);
});
