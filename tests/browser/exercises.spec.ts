import { decodeShareLink, readProject } from '../../wasm/src/project/index.ts';
import { button, choose, frozen, HOSTILE, openProject, PHONE, region, saved } from './course.ts';
import { answer, check, hints, link, showPart, ticks } from './exercises.ts';
import { isSaved } from './files.ts';
import {
  baseIsReady,
  cell,
  dropFile,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  openPage,
  PAGE_URL,
  rulesIn,
  showView,
  test,
  VIEWS,
  witnessCells,
} from './page.ts';

const table = {
  objects: ['sparrow', HOSTILE, 'trout'],
  attributes: ['flies', 'feathers', 'eggs'],
  rows: [
    ['1', '1', '1'],
    ['0', '1', '1'],
    ['0', '0', '1'],
  ],
};

test('a lecturer hands out a table, and no view shows its base until it is revealed', async ({
  page,
  context,
}) => {
  await openPage(page, 'Animals');
  await baseIsReady(page);
  const base = await rulesIn(page).allTextContents();
  await showView(page, 'Concepts');
  await page.getByRole('textbox', { name: 'Or any rule' }).fill('fur -> "gives milk"');
  await showPart(page, 'Make');
  await page.getByRole('textbox', { name: 'A note for them' }).fill(HOSTILE);
  const file = await saved(page, 'Save as a file');
  const address = await link(page).inputValue();
  expect(decodeShareLink(address)).toEqual(readProject(file));
  expect(file).not.toMatch(/antecedent|->/);
  expect(readProject(file).views.page).toEqual({
    description: expect.any(String),
    view: 'exercises',
  });
  await expectAccessible(page);

  await page.close();
  const student = await context.newPage();
  await student.goto(address);
  await expect(region(student, 'Exercise')).toContainText(HOSTILE);
  await expect(cell(student, 0, -1)).toHaveText('sparrow');
  for (const title of VIEWS.filter((view) => view !== 'With exceptions' && view !== 'Similarity')) {
    await showView(student, title);
    await expect(student.getByRole('heading', { level: 1 })).toContainText(
      title === 'Rules' ? 'Animals' : title,
    );
    await expect(
      student.locator('main .rule, .lattice').filter({ hasText: /feathers|fur/ }),
    ).toHaveCount(0);
    await expect(witnessCells(student)).toHaveCount(0);
  }
  await showView(student, 'Rules');
  await expectAccessible(student);
  await button(student, 'Go to the exercise').click();
  await button(student, 'Reveal the solution').click();
  await expect(rulesIn(region(student, 'Solution'))).toHaveText(base);
  await expectAccessible(student);
  await button(student, 'Hide the solution').click();
  await expect(rulesIn(student)).toHaveCount(0);
  await expect(witnessCells(student)).toHaveCount(0);
});

test('a student gets one hint at a time, and solves it', { tag: '@main' }, async ({ page }) => {
  await page.setViewportSize(PHONE);
  await openProject(page, 'exercises', { table, views: { exercise: { goal: 'base' } } });
  await check(page, 'flies -> swims');
  await expect(page.getByRole('alert')).toContainText('swims');

  await check(page, 'feathers -> flies');
  await expect(ticks(page)).toHaveText(['✗', '✗', '✓']);
  await expect(hints(page)).toHaveCount(0);
  await button(page, 'Give me a hint').click();
  await expect(hints(page)).toHaveText([/Your rule \{feathers\} ⇒ \{flies\} is not true/]);
  await button(page, 'Another hint').click();
  await expect(hints(page).nth(1)).toContainText(
    `Look at ${HOSTILE}. It has all of the if-part, but not all of the then-part.`,
  );
  await expect(page.locator('main img')).toHaveCount(0);
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);

  await answer(page).fill('{} -> eggs');
  await expect(ticks(page)).toHaveText(['', '', '']);
  await expect(page.getByText('as it was last checked')).toBeVisible();
  await button(page, 'Give me a hint').click();
  await expect(hints(page)).toHaveText([/An object with just \{flies, eggs\} would obey/]);

  await check(page, '{} -> eggs\nflies -> feathers\nfeathers -> eggs');
  await expect(ticks(page)).toHaveText(['✓', '✓', '✗']);
  await button(page, 'Give me a hint').click();
  await button(page, 'Another hint').click();
  await expect(hints(page)).toHaveText([
    /\{feathers\} ⇒ \{eggs\} can be left out/,
    'It follows from {} ⇒ {eggs}.',
  ]);
  await expect(button(page, 'Another hint')).toBeDisabled();

  await check(page, '{} -> eggs\nflies -> feathers');
  await expect(page.getByText('Solved, with 2 rules.')).toBeVisible();
  await showView(page, 'Rules');
  await showView(page, 'Exercises');
  await expect(page.getByText('Solved, with 2 rules.')).toBeVisible();
});

test('a revealed solution puts the open rule’s witness under the table', async ({ page }) => {
  await openProject(page, 'exercises', { table, views: { exercise: {} } });
  await button(page, 'Reveal the solution').click();
  await expect(witnessCells(page)).toHaveText(['0', '0', /^0\s*needs 1$/]);
  await rulesIn(region(page, 'Solution')).last().click();
  await expect(witnessCells(page)).toHaveText(['1', /^0\s*needs 1$/, '1']);
});

test('with degrees, a hint gives them', async ({ page }) => {
  await openProject(page, 'exercises', {
    table,
    semantics: { degrees: 3 },
    views: { exercise: {} },
  });
  await check(page, 'feathers -> flies');
  await button(page, 'Give me a hint').click();
  await button(page, 'Another hint').click();
  await expect(hints(page).nth(1)).toContainText('meets the if-part to 1 and the then-part to 0');
});

test('a student sees no teacher’s part, and a reload keeps the part that is shown', async ({
  page,
}) => {
  await openProject(page, 'exercises', { table, views: { exercise: {} } });
  await answer(page).fill('flies -> eggs');
  await expect(page.getByRole('main').getByText(/^(Make|Mark)/)).toHaveCount(0);
  await showPart(page, 'Mark');
  await choose(page, 'Mark against', 'Course 1: A first rule');
  await isSaved(page);
  await page.reload();
  await expect(region(page, 'Marking')).toContainText('“A first rule”: students must find');
  await showPart(page, 'Solve');
  await expect(answer(page)).toHaveValue('flies -> eggs');
});

test('a witnessed base asks for more than a base', async ({ page }) => {
  await openProject(page, 'exercises', { table, views: { exercise: { goal: 'witnessed' } } });
  await check(page, '{} -> eggs\nflies -> flies, feathers, eggs');
  await expect(ticks(page)).toHaveText(['✓', '✓', '✓', '✓', '✗']);
  await button(page, 'Give me a hint').click();
  await button(page, 'Another hint').click();
  await expect(hints(page).nth(1)).toContainText('gives the if-part {flies, eggs}');
  await check(page, '{} -> eggs\nflies, eggs -> flies, feathers, eggs');
  await expect(page.getByText('Solved, with 2 rules.')).toBeVisible();
});

test('a seed gives the exercise of the frozen link, and the work before it comes back', async ({
  page,
}) => {
  const old = decodeShareLink(frozen('exercise-link.txt'));
  await openPage(page, 'Ways to travel');
  await showPart(page, 'Make');
  await page.getByRole('radio', { name: 'A seed' }).check();
  const seed = page.getByRole('textbox', { name: 'Seed' });
  await seed.fill('seven');
  await expect(page.getByRole('alert')).toContainText('expected a whole number');
  await expect(link(page)).toHaveValue('');
  await seed.fill('7');
  await choose(page, 'Students must find', 'A witnessed base');
  expect(readProject(await saved(page, 'Save as a file')).table).toEqual(old.table);
  await expectAccessible(page);
  await button(page, 'Solve it here').click();
  await expect(ticks(page)).toHaveCount(5);
  await showView(page, 'Rules');
  await button(page, 'Undo').click();
  await expect(seed).toHaveValue('7');
  await showView(page, 'Rules');
  await baseIsReady(page);
  await expect(cell(page, 0, -1)).toHaveText('walking');
});

test('the frozen link opens, and an answer survives in a project file', async ({ page }) => {
  await page.goto(`${PAGE_URL}#${frozen('exercise-link.txt').trim()}`);
  await expect(region(page, 'Exercise')).toContainText('For Tuesday.');
  await expect(rulesIn(page)).toHaveCount(0);
  const views = {
    exercise: { answer: 'flies -> eggs', hints: 'many' },
    page: { view: 'exercises' },
  };
  const project = { format: 'gradus-project', version: 1, active: 'table', table, views };
  await dropFile(page, 'mine.gradus.json', JSON.stringify(project));
  await expect(answer(page)).toHaveValue('flies -> eggs');
  await button(page, 'End the exercise').click();
  await button(page, 'Bring it back').click();
  await expect(answer(page)).toHaveValue('flies -> eggs');
});

test('the table and logic of an exercise stay as they are until it is ended', async ({ page }) => {
  await openPage(page, 'Ways to travel');
  await cell(page, 0, 0).click();
  await page.keyboard.type('0.5\n');
  await showPart(page, 'Make');
  await button(page, 'Solve it here').click();
  await showView(page, 'Rules');
  await cell(page, 0, 0).click();
  await page.keyboard.type('1\n');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(cell(page, 0, 0)).toHaveText('0.5');
  await expect(button(page, 'Undo')).toBeDisabled();
  await expect(page.getByRole('combobox')).toHaveCount(0);

  await showView(page, 'Logics');
  await page.getByRole('radio', { name: 'Hedges' }).check();
  await expect(page.getByRole('radio', { name: 'Keeps 0, 1', exact: true })).toBeDisabled();
  await page.getByRole('radio', { name: 'Your own' }).check();
  await button(page, 'Use this lattice').click();
  await expect(page.getByText('Nothing was changed')).toBeVisible();
  await button(page, 'Show the exercise').click();
  await expect(region(page, 'The table')).toContainText('the hedge is the identity');

  await button(page, 'End the exercise').click();
  await showView(page, 'Rules');
  await button(page, 'Undo').click();
  await expect(cell(page, 0, 0)).toHaveText('0');
});

test('an exercise’s link and a shared one use the same public address', async ({ page }) => {
  const address = page.getByRole('textbox', { name: 'Address of a Gradus' });
  await openPage(page);
  await button(page, 'Share').click();
  await address.fill('example.edu/gradus/');
  await page.keyboard.press('Escape');
  await showPart(page, 'Make');
  await expect(link(page)).toHaveValue(/^https:\/\/example\.edu\/gradus\/#project=/);
});
