// What a release stored must open whole. Views are reached by their stored names, and texts are
// looked for in any field, so that these tests outlast changes to titles and labels.
import type { Page } from '@playwright/test';
import { contentsOf, FIRST, RELEASES, SECOND } from '../package/released/samples.ts';
import { button, dialog, downloaded, earlierWork, titleField } from './files.ts';
import { cell, dropFile, expect, openPage, PAGE_URL, test } from './page.ts';

const says = (page: Page, text: string | RegExp) =>
  expect(page.locator('main')).toContainText(text);
const hints = (page: Page) => page.getByRole('list', { name: 'Hints' }).getByRole('listitem');

async function expectTyped(page: Page, ...texts: string[]) {
  const fields = page.locator('main :is(input, textarea)');
  await expect
    .poll(() => fields.evaluateAll((all) => all.map(({ value }) => value)))
    .toEqual(expect.arrayContaining(texts));
}

/** Saving again gives all of these contents. */
async function expectSaved(page: Page, contents) {
  const file = await downloaded(page, { click: () => page.keyboard.press('ControlOrMeta+s') });
  expect(JSON.parse(file.text)).toMatchObject(contents);
}

/** Links and saved work hold no base, so that of the file is left out. */
async function expectWhole(page: Page, text: string) {
  const { base: _, ...contents } = contentsOf(text);
  await expect(page).toHaveTitle(new RegExp(contents.title));
  await expectSaved(page, contents);
}

/** Opens a project in one view, with `change` made to that view's state. */
async function openIn(page: Page, text: string, view: string, change?: object) {
  const stored = JSON.parse(text);
  const views = { ...stored.views, page: { ...stored.views.page, view } };
  if (change) views[view] = { ...views[view], ...change };
  await dropFile(page, 'sample.gradus.json', JSON.stringify({ ...stored, views }));
}

async function expectInViews(page: Page, text: string, signs: Record<string, () => Promise<void>>) {
  for (const [view, isShown] of Object.entries(signs)) {
    await test.step(view, async () => {
      await openIn(page, text, view);
      await isShown();
    });
  }
}

const openLink = (page: Page, link: string) =>
  page.goto(`${PAGE_URL}#${link.trim().split('#')[1]}`);

async function restore(page: Page, savedWork: string) {
  await openPage(page);
  await page.evaluate(async ({ localStorage: local, ...stores }) => {
    sessionStorage.clear();
    Object.assign(localStorage, local);
    indexedDB.deleteDatabase('gradus');
    const request = indexedDB.open('gradus', 1);
    request.onupgradeneeded = () => {
      for (const [name, records] of Object.entries(stores)) {
        const store = request.result.createObjectStore(name);
        for (const [key, value] of Object.entries(records)) store.put(value, key);
      }
    };
    await new Promise((resolve) => request.addEventListener('success', resolve));
  }, JSON.parse(savedWork));
  await page.reload();
}

for (const { commit, read, projects } of RELEASES) {
  test(`the files of ${commit} open whole, each with its base`, async ({ page }) => {
    await openPage(page);
    for (const [name, text] of Object.entries(projects)) {
      await test.step(name, async () => {
        // A title of its own tells when this file has taken the place of the last.
        const title = `Sample ${name}.`;
        await dropFile(page, 'sample.gradus.json', JSON.stringify({ ...JSON.parse(text), title }));
        await expect(page).toHaveTitle(new RegExp(title));
        await expectSaved(page, { ...contentsOf(text), title });
      });
    }
  });

  test(`a link of ${commit} opens whole`, async ({ page }) => {
    await openLink(page, read('link.txt'));
    await expectWhole(page, projects.project);
  });
}

test.describe(FIRST.commit, () => {
  const { project, exercise } = FIRST.projects;

  test('each view shows its state', async ({ page }) => {
    const { ask, check, concepts, exercises } = JSON.parse(project).views;
    await openPage(page);
    await expectInViews(page, project, {
      ask: () => expectTyped(page, ask.rule),
      check: () => expectTyped(page, check.rules),
      steps: () => expect(button(page, 'Back')).toBeEnabled(),
      logics: () => expect(cell(page, 2, 2).first()).toHaveText('b'),
      similarity: () => expectTyped(page, '200'),
      experiments: () => says(page, 'Done: 3 tables'),
      concepts: async () => {
        await expectTyped(page, concepts.rule);
        await expect(button(page, 'Undo moves')).toBeVisible();
      },
      exercises: () => expectTyped(page, exercises.note),
      exploration: () => says(page, 'Question 3'),
    });
  });

  test('saved work is restored: an answered exercise, and the project before it', async ({
    page,
  }) => {
    await restore(page, FIRST.read('saved-work.json'));
    await expect(titleField(page)).toHaveValue('Invented cars');
    const { page: _, ...views } = JSON.parse(exercise).views;
    await expectWhole(page, JSON.stringify({ ...JSON.parse(exercise), views }));

    await (await earlierWork(page)).last().click();
    await expect(dialog(page)).toBeHidden();
    await expectWhole(page, project);
  });

  test('an exercise opens with its answer and its hint', async ({ page }) => {
    await openPage(page);
    await dropFile(page, 'cars.gradus.json', exercise);
    await expectTyped(page, JSON.parse(exercise).views.exercise.answer);
    await expect(hints(page)).toHaveCount(1);
  });
});

test.describe(SECOND.commit, () => {
  // The saved work holds the choice of wording.
  test.use({ inNotation: false });
  const { project, theory, 'hand-in': handIn } = SECOND.projects;

  test('each view shows its state', async ({ page }) => {
    const { ask, check, concepts, exercises, exploration } = JSON.parse(project).views;
    await openPage(page);
    await expectInViews(page, project, {
      // Only the arrows' legend has this sign, and only own words have the price in its own unit.
      base: async () => {
        await says(page, '↙');
        await says(page, /price (≥|is at least) 15/);
      },
      explain: () => says(page, 'If fuel is diesel, then size is large'),
      concepts: () => expectTyped(page, concepts.minSupport, concepts.minConfidence),
      similarity: () => expectTyped(page, '80'),
      cases: () => expectTyped(page, '45'),
      ask: () => expectTyped(page, ask.first, ask.second),
      check: () => expectTyped(page, check.rules),
      logics: () => expect(cell(page, 2, 2).first()).toHaveText('b'),
      experiments: () => says(page, 'Done: 6 tables'),
      exercises: () => expectTyped(page, exercises.seed, exercises.note),
      exploration: () => expectTyped(page, exploration.draft.name),
    });
    await openIn(page, project, 'concepts', { show: 'diagram' });
    await expectTyped(page, concepts.rule);
    await expect(button(page, 'Undo moves')).toBeVisible();

    await expectInViews(page, theory, {
      // The usual order has six steps, and starts with another.
      steps: () => says(page, 'Step 1 of 7: rule 3 absorbs from rule 2'),
      base: () => says(page, JSON.parse(theory).views.page.description),
    });
  });

  test('saved work is restored: an edit left at closing, and the project before it', async ({
    page,
  }) => {
    const savedWork = SECOND.read('saved-work.json');
    await restore(page, savedWork);
    const { views, ...stored } = JSON.parse(handIn);
    const exercise = { ...views.exercise, student: 'Student 3' };
    await expectWhole(page, JSON.stringify({ ...stored, views: { exercise } }));

    // The edit has replaced the record that it names, so the exercise is listed once.
    const earlier = await earlierWork(page);
    await expect(dialog(page)).toContainText('4 objects, 4 attributes');
    await expect(earlier).toHaveText([/Exercise 12/, /Invented cars/]);
    await earlier.last().click();
    await expect(dialog(page)).toBeHidden();
    const { page: _, ...states } = JSON.parse(project).views;
    await expectWhole(page, JSON.stringify({ ...JSON.parse(project), views: states }));

    // This base is in words, unless the notation was chosen.
    await openIn(page, project, 'base');
    await says(page, '⇒');
  });

  test('a hand-in opens with its answer, its hint and its name', async ({ page }) => {
    const { answer, student, note } = JSON.parse(handIn).views.exercise;
    await openPage(page);
    await dropFile(page, 'hand-in.gradus.json', handIn);
    await expectTyped(page, answer, student);
    await says(page, note);
    await expect(hints(page)).toHaveCount(1);
  });

  test('the link of an exercise opens whole, and its hand-ins are marked', async ({ page }) => {
    await openLink(page, SECOND.read('exercise-link.txt'));
    await expectWhole(page, SECOND.projects.exercise);

    // Several project files are taken for hand-ins wherever they are dropped.
    const dataTransfer = await page.evaluateHandle(
      (texts) => {
        const transfer = new DataTransfer();
        for (const [at, text] of texts.entries()) {
          transfer.items.add(new File([text], `${at}.gradus.json`));
        }
        return transfer;
      },
      [SECOND.projects['hand-in-solved'], handIn],
    );
    await page.dispatchEvent('main', 'drop', { dataTransfer });
    const rowOf = (student: string) => page.getByRole('row').filter({ hasText: student });
    await expect(rowOf('Student 1')).toContainText('Solved');
    // Its `solved` is from an earlier answer, and must not count.
    await expect(rowOf('Student 2')).toContainText(/Not solved.*3 hints, 2 reveals/);
  });
});
