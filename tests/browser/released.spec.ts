// What the first release stored must open whole. Views are reached by their stored names, and texts
// are looked for in any field, so that these tests outlast changes to titles and labels.
import type { Page } from '@playwright/test';
import { contentsOf, sample } from '../package/released/samples.ts';
import { button, dialog, downloaded, earlierWork, titleField } from './files.ts';
import { cell, dropFile, expect, openPage, PAGE_URL, test } from './page.ts';

const project = sample('project.gradus.json');
const exercise = sample('exercise.gradus.json');

async function expectTyped(page: Page, text: string) {
  const fields = page.locator('main :is(input, textarea)');
  await expect
    .poll(() => fields.evaluateAll((all) => all.map(({ value }) => value)))
    .toContain(text);
}

/** Saving again gives all that the file held. The base is computed afresh, so it is left out. */
async function expectWhole(page: Page, text: string) {
  const { base: _, ...contents } = contentsOf(text);
  await expect(titleField(page)).toHaveValue(contents.title);
  const file = await downloaded(page, { click: () => page.keyboard.press('ControlOrMeta+s') });
  expect(JSON.parse(file.text)).toMatchObject(contents);
}

test('each view of a released project shows its state', async ({ page }) => {
  const stored = JSON.parse(project);
  const { ask, check, concepts, exercises } = stored.views;
  const says = (text: string) => expect(page.locator('main')).toContainText(text);
  const signs = {
    ask: () => expectTyped(page, ask.rule),
    check: () => expectTyped(page, check.rules),
    steps: () => expect(button(page, 'Back')).toBeEnabled(),
    logics: () => expect(cell(page, 2, 2).first()).toHaveText('b'),
    similarity: () => expectTyped(page, '200'),
    experiments: () => says('Done: 3 tables'),
    concepts: async () => {
      await expectTyped(page, concepts.rule);
      await expect(button(page, 'Undo moves')).toBeVisible();
    },
    exercises: () => expectTyped(page, exercises.note),
    exploration: () => says('Question 3'),
  };
  await openPage(page);
  await dropFile(page, 'cars.gradus.json', project);
  await expectWhole(page, project);
  for (const [view, isShown] of Object.entries(signs)) {
    await test.step(view, async () => {
      const views = { ...stored.views, page: { view } };
      await dropFile(page, 'cars.gradus.json', JSON.stringify({ ...stored, views }));
      await isShown();
    });
  }
});

test('a released link opens whole', async ({ page }) => {
  await page.goto(`${PAGE_URL}#${sample('link.txt').trim().split('#')[1]}`);
  await expectWhole(page, project);
});

test('released saved work is restored: an answered exercise, and the project before it', async ({
  page,
}) => {
  await openPage(page);
  await page.evaluate(
    async ({ localStorage: local, ...stores }) => {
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
    },
    JSON.parse(sample('saved-work.json')),
  );
  await page.reload();
  await expect(titleField(page)).toHaveValue('Invented cars');
  const { page: _, ...views } = JSON.parse(exercise).views;
  await expectWhole(page, JSON.stringify({ ...JSON.parse(exercise), views }));

  await (await earlierWork(page)).last().click();
  await expect(dialog(page)).toBeHidden();
  await expectWhole(page, project);
});

test('a released exercise opens with its answer and its hint', async ({ page }) => {
  await openPage(page);
  await dropFile(page, 'cars.gradus.json', exercise);
  await expectTyped(page, JSON.parse(exercise).views.exercise.answer);
  await expect(page.getByRole('list', { name: 'Hints' }).getByRole('listitem')).toHaveCount(1);
});
