import type { Page } from '@playwright/test';
import { load, readProject, readRule, readTheory } from '../../wasm/src/index.ts';
import { button, choose, frozen, HOSTILE, openProject, PHONE, region } from './course.ts';
import { exportFile } from './files.ts';
import {
  baseIsReady,
  cell,
  dropFile,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  openPage,
  rulesIn,
  showView,
  test,
} from './page.ts';

const heading = (page: Page) => region(page, 'Question').getByRole('heading');
const asked = (page: Page) => page.locator('.question-rule .notation');
const form = (page: Page) => page.getByRole('form', { name: 'Counterexample' });
const accepted = (page: Page) => rulesIn(page.getByRole('list', { name: 'Accepted rules' }));

const field = {
  objects: ['tea', 'cola', 'cocoa', 'latte'],
  attributes: ['hot', 'sweet', 'milky'],
  rows: [
    ['1', '0', '0'],
    ['0', '1', '0'],
    ['1', '1', '1'],
    ['0.5', '0.5', '1'],
  ],
};

for (const semantics of [
  { logic: 'lukasiewicz', degrees: 3, hedge: 'identity' },
  { logic: 'godel', degrees: 3, hedge: 'globalization' },
] as const) {
  test(`an expert who knows a table ends with its base: ${semantics.hedge}`, async ({ page }) => {
    const gradus = await load();
    await openProject(page, 'exploration', { table: field, semantics });
    await button(page, 'Start from nothing').click();
    const outcome = page.getByRole('list', { name: 'The field’s base' });
    for (let number = 1; ; number++) {
      await expect(heading(page)).toHaveText(new RegExp(`Question ${number}$|No question`));
      await expect(asked(page).or(outcome)).toBeVisible();
      if (await outcome.isVisible()) break;
      const question = readRule(await asked(page).textContent());
      const { evaluations } = gradus.truthInTable(field, question, semantics);
      const object = evaluations.findIndex(({ truth }) => truth !== '1');
      if (object < 0) {
        await button(page, 'Yes, it always holds').click();
        continue;
      }
      await button(page, 'No, give a counterexample').click();
      await form(page).getByRole('textbox').fill(field.objects[object]);
      for (const [y, name] of field.attributes.entries()) {
        await choose(form(page), name, field.rows[object][y]);
      }
      await button(page, 'Add the counterexample').click();
    }
    const shown = await rulesIn(outcome).allTextContents();
    const check = gradus.check(
      field,
      shown.map((text) => readRule(text)),
      semantics,
    );
    expect(check).toMatchObject({ complete: true, witnessed: true });
    const { text } = await exportFile(page, 'Explored rules', 'Text');
    expect(readTheory(text).theory.rules).toEqual(shown.map((rule) => readRule(rule)));
    await expectAccessible(page);
    await button(page, 'Open the examples as a table').click();
    await baseIsReady(page);
    expect((await rulesIn(page).allTextContents()).sort()).toEqual(shown.sort());
  });
}

test('a counterexample is checked against the question and what was accepted', async ({ page }) => {
  await page.setViewportSize(PHONE);
  const table = {
    objects: ['both', 'none'],
    attributes: ['p', 'q', 'r'],
    rows: [
      ['1', '1', '1'],
      ['0', '0', '0'],
    ],
  };
  const answers = ['p -> q', 'p -> r', 'r -> p'].map((text) => ({ accepted: readRule(text) }));
  const exploration = { table, semantics: { degrees: ['0', '1'] }, answers };
  await openProject(page, 'exploration', { table, views: { exploration } });
  await expect(asked(page)).toHaveText('{q} ⇒ {p, q, r}');
  await button(page, 'No, give a counterexample').click();
  await expect(form(page).getByRole('textbox')).toBeFocused();
  await page.keyboard.insertText(HOSTILE);
  const add = button(page, 'Add the counterexample');

  await choose(form(page), 'q', '0');
  await expect(form(page)).toContainText('This object obeys the rule. It meets the if-part to 0');
  await expect(add).toBeDisabled();
  await choose(form(page), 'q', '1');
  await choose(form(page), 'p', '1');
  await expect(form(page)).toContainText(
    'contradicts a rule that you accepted: {p} ⇒ {r}. It meets the if-part to 1 and the then-part to 0',
  );
  await expect(add).toBeDisabled();
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
  await choose(form(page), 'p', '0');
  await add.click();
  await expect(cell(page, 2, -1)).toHaveText(HOSTILE);
  await expect(page.locator('main img')).toHaveCount(0);
  await expect(heading(page)).toHaveText('No question is left');
  await expect(heading(page)).toBeFocused();

  await button(page, 'Undo the last answer').click();
  await expect(form(page).getByRole('textbox')).toHaveValue(HOSTILE);
  await button(page, 'Withdraw rule 2').click();
  await expect(accepted(page)).toHaveText(['{p} ⇒ {q}', '{r} ⇒ {p}']);
});

test('it is saved, resumed and brought back, and leaves the table alone', async ({
  page,
  context,
}) => {
  await openPage(page, 'Animals');
  await showView(page, 'Exploration');
  await expectAccessible(page);
  await button(page, 'Start from its 7 objects').click();
  const first = await asked(page).textContent();
  await button(page, 'Yes, it always holds').press('Enter');
  await expect(accepted(page)).toHaveText([first]);
  await expect(button(page, 'Yes, it always holds')).toBeFocused();
  await button(page, 'No, give a counterexample').click();
  await expect(form(page)).toContainText('This is a counterexample.');
  await page.keyboard.type('platypus\n');
  await expect(heading(page)).toHaveText('Question 3');
  const third = await asked(page).textContent();
  const file = (await exportFile(page, 'Project')).text;
  expect(readProject(file).table.objects).toHaveLength(7);
  expect((await exportFile(page, 'Explored rules', 'Text')).text).toContain('is not finished');
  expect((await exportFile(page, 'Examples', 'CSV')).text).toContain('platypus');

  await button(page, 'Start over').click();
  await button(page, 'Bring it back').click();
  await expect(asked(page)).toHaveText(third);

  await page.close();
  const later = await context.newPage();
  await openProject(later, 'base', { table: field });
  await baseIsReady(later);
  await dropFile(later, 'animals.gradus.json', file);
  await expect(asked(later)).toHaveText(third);
  await expect(cell(later, 7, -1)).toHaveText('platypus');
});

test('a frozen file resumes, and a damaged one says so', async ({ page }) => {
  await openPage(page);
  const file = frozen('exploration.gradus.json');
  await dropFile(page, 'drinks.gradus.json', file);
  await expect(heading(page)).toHaveText('Question 3');
  await expect(accepted(page)).toHaveText(['{milky} ⇒ {0.5/sweet, milky}']);
  await expect(form(page).getByRole('textbox')).toHaveValue('water');
  await dropFile(page, 'cut.gradus.json', file.replace('"row": ["1", "1", "1"]', '"row": ["1"]'));
  await expect(page.getByRole('alert')).toContainText('damaged: answers[1].counterexample.row');
});

test('it starts from examples and known rules together', async ({ page }) => {
  const table = { ...field, objects: ['cola', 'cocoa'], rows: field.rows.slice(1, 3) };
  await openProject(page, 'exploration', { table });
  await page.getByText('What you know already').click();
  const known = page.getByLabel('Background rules');
  await known.fill('sweet => hot');
  await expect(page.getByText('"cola" breaks background rule 1')).toBeVisible();
  await expect(button(page, 'Start from its 2 objects')).toBeDisabled();

  await known.fill('{} => sweet\nmilky => hot');
  await button(page, 'Start from its 2 objects and 2 known rules').click();
  await expect(asked(page)).toHaveText('{hot, sweet} ⇒ {hot, sweet, milky}');
  await button(page, 'No, give a counterexample').click();
  await form(page).getByLabel('sweet', { exact: true }).selectOption('0');
  await expect(form(page)).toContainText('It contradicts a rule that you take for granted');
  await expect(button(page, 'Withdraw that rule')).toBeHidden();
  await button(page, 'Back to the question').click();

  const { views } = readProject((await exportFile(page, 'Project')).text);
  expect(views.exploration.background).toHaveLength(2);
  await button(page, 'Yes, it always holds').click();
  await expect(region(page, 'Question')).toContainText('together with the rules taken for granted');
  await button(page, 'Open the examples as a table').click();
  await baseIsReady(page);
  await button(page, /^Focus/).click();
  await expect(known).toHaveValue(/sweet.*\n.*milky.*hot/);
});
