import type { Page } from '@playwright/test';
import { encodeShareLink, readProject } from '../../wasm/src/project/index.ts';
import { LESSONS, lessonProject } from '../../web/src/views/exercises/course.ts';
import { button, choose, HOSTILE, openProject, region, saved } from './course.ts';
import { answer, check, hints, link, showPart, ticks } from './exercises.ts';
import { downloaded, exportFile, isSaved, notices, press, titleField } from './files.ts';
import {
  baseIsReady,
  dropFile,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  openPage,
  PAGE_URL,
  rulesIn,
  showView,
  test,
} from './page.ts';
import { addCondition } from './tapping.ts';

/** Invented. */
const WALKS = ',steep,tiring\nsummit,1,1\nridge,0.5,0.5\nriverside,0,0.5\ndunes,0,1\n';
const chain = lessonProject(LESSONS[1]);

const marks = (page: Page) => page.getByRole('table', { name: 'Marks' }).locator('tbody tr');
const name = (page: Page) => page.getByRole('textbox', { name: 'Your name' });

function handIn(project, student, answer) {
  const views = { exercise: { student, answer } };
  return JSON.stringify({ format: 'gradus-project', version: 1, ...project, views });
}

async function dropAll(page: Page, texts: string[]) {
  const dataTransfer = await page.evaluateHandle((texts) => {
    const transfer = new DataTransfer();
    for (const [at, text] of texts.entries()) {
      transfer.items.add(new File([text], `${at + 1}.gradus.json`));
    }
    return transfer;
  }, texts);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

test('a lesson: made, tapped together on a phone, resumed, handed in, and marked among 40', async ({
  page,
  browser,
}) => {
  await openPage(page);
  await dropFile(page, 'Walks.csv', WALKS);
  await expect(titleField(page)).toHaveValue('Walks');
  await showPart(page, 'Make');
  await expect(page.getByText('Its base has 2 rules')).toBeVisible();
  await expect(link(page)).toHaveValue(/#project=/);
  const address = await link(page).inputValue();

  const viewport = { width: 390, height: 844 };
  const device = await browser.newContext({ viewport, hasTouch: true, isMobile: true });
  let phone = await device.newPage();
  const tap = async (...names: string[]) => {
    for (const name of names) {
      await phone.getByRole('button', { name, exact: true }).tap();
    }
  };
  await phone.goto(address);
  await tap('Tap a rule together');
  for (const [given, follows] of [
    ['steep', 'tiring'],
    ['tiring', 'steep'],
  ]) {
    await addCondition(phone, 'If', given);
    await addCondition(phone, 'Then', follows);
    await tap('Add this rule');
  }
  await tap('Check my rules');
  await expect(phone.getByRole('list', { name: 'Lines at fault' })).toHaveText(
    /^Line 2 is not true in the table:If (fully )?tiring/,
  );
  await tap('Give me a hint');
  await expect(hints(phone)).toHaveText([/^Your rule If (fully )?tiring.* is not true/]);
  await expectAccessible(phone);
  await expectNoSidewaysScroll(phone);
  await tap('Delete line 2');
  await expect(ticks(phone)).toHaveText(['✓', '✗', '✓']);
  await expect(phone.getByText('reach 1 of the solution’s 2 conclusions')).toBeVisible();
  const halfDone = await answer(phone).inputValue();
  await isSaved(phone);
  await phone.close();

  phone = await device.newPage();
  await phone.goto(address);
  await expect(answer(phone)).toHaveValue(halfDone);
  await expect(notices(phone)).toContainText('Your answer from last time is back');
  await tap('Tap a rule together');
  await addCondition(phone, 'Then', 'tiring', 'at least 0.5');
  await tap('Add this rule', 'Check my rules');
  await expect(phone.getByText('Solved, with 2 rules.')).toBeVisible();
  await name(phone).fill('Student 1');
  const own = await downloaded(phone, button(phone, 'Hand in'));
  expect(own.name).toBe('Student-1-Walks.gradus.json');
  await device.close();

  const project = readProject(own.text);
  const right = project.views.exercise.answer;
  const work = async () => {
    const { views, ...rest } = readProject((await exportFile(page, 'Project')).text);
    return { ...rest, views: { ...views, page: undefined } };
  };
  const before = await work();
  await dropAll(page, [
    own.text,
    own.text.slice(0, 200),
    handIn(chain, HOSTILE, 'fizzy -> cold'),
    handIn(project, '=1+1', right),
    ...Array.from({ length: 36 }, (_, n) =>
      handIn(project, `Student ${n + 5}`, n < 12 ? `${right}\ntiring -> steep` : right),
    ),
  ]);
  await expect(marks(page)).toHaveCount(40);
  await expect(page.getByRole('heading', { name: '26 of 39 hand-ins solved it' })).toBeVisible();
  await expect(marks(page).nth(0)).toHaveText(/Student 1.*Solved1 hint, 0 reveals$/);
  await expect(marks(page).nth(1)).toContainText('Not marked');
  await expect(marks(page).nth(2)).toContainText(HOSTILE);
  await expect(marks(page).nth(2)).toContainText('Written for another table');
  await expect(marks(page).nth(4)).toContainText(
    'Line 3: {tiring} ⇒ {steep} is not true in the table: "dunes" meets the if-part to 1',
  );
  await expect(
    page.getByRole('list', { name: 'The commonest mistakes' }).getByRole('listitem').first(),
  ).toContainText('12 × {tiring} ⇒ {steep}');
  await expect(region(page, 'Marking')).toContainText('the student’s own word');
  await expectAccessible(page);
  const book = (await exportFile(page, 'Marks')).text.trimEnd().split('\n');
  expect([book.length, book[1], book[4]]).toEqual([
    41,
    'Student 1,1,2,1,0,,,1.gradus.json',
    "'=1+1,1,2,0,0,,,4.gradus.json",
  ]);
  await page.setViewportSize(viewport);
  await expectNoSidewaysScroll(page);
  await showView(page, 'Rules');
  await baseIsReady(page);
  await expect(titleField(page)).toHaveValue('Walks');
  expect(await work()).toEqual(before);
});

test('Exercises opens on the course, which keeps each answer and the user’s project', async ({
  page,
}) => {
  await openPage(page);
  await titleField(page).fill('Mine');
  await showView(page, 'Exercises');
  await button(page, 'Start the course').click();
  await expect(notices(page)).toContainText('“Mine” was closed, and is kept under Open');
  await check(page, 'if wet then cloudy');
  await button(page, 'Next exercise').click();
  await expect(region(page, 'The table')).toContainText('Rules in a chain 2 of 11');
  await answer(page).fill('if fizzy then cold');
  await button(page, 'Course').click();
  await expect(page.locator('.lesson-standing:not(:empty)')).toHaveText(['Solved', 'Begun']);
  await expectAccessible(page);
  await page.getByRole('button', { name: /^1 A first rule/ }).click();
  await expect(answer(page)).toHaveValue('if wet then cloudy');
});

test('a link says where the user’s project went, and can be started afresh', async ({
  page,
  context,
}) => {
  const address = `${PAGE_URL}#${encodeShareLink(chain)}`;
  await openPage(page);
  await titleField(page).fill('Mine');
  await isSaved(page);
  await page.close();
  const tab = await context.newPage();
  await tab.goto(address);
  await answer(tab).fill('fizzy -> cold');
  await button(notices(tab), 'Back to “Mine”').click();
  await expect(titleField(tab)).toHaveValue('Mine');
  await tab.goto(address);
  await expect(answer(tab)).toHaveValue('fizzy -> cold');
  await button(notices(tab), 'Start afresh').click();
  await expect(answer(tab)).toHaveValue('');
});

test('hints and reveals stay counted, and only those that were shown', async ({ page }) => {
  await openProject(page, 'exercises', chain);
  await button(page, 'Give me a hint').click();
  await button(page, 'Another hint').click();
  await expect(hints(page)).toHaveCount(2);
  for (const _ of ['once', 'twice']) {
    await button(page, 'Reveal the solution').click();
    await button(page, 'Hide the solution').click();
  }
  await answer(page).fill('fizzy -> cold; cold -> sweet');
  await button(page, 'Give me a hint').click();
  await expect(page.getByText('Solved, with 2 rules.')).toBeVisible();
  await name(page).fill('Student 1');
  await showPart(page, 'Mark');
  await showPart(page, 'Solve');
  const { exercise, page: screen } = readProject(await saved(page, 'Hand in')).views;
  expect(screen).toEqual({ view: 'exercises' });
  expect(exercise).toMatchObject({ hintsTaken: 2, reveals: 2, hints: 0, revealed: false });
});

test('an exercise leaves the focus behind, and counts the whole base', async ({ page }) => {
  await openProject(page, 'exercises', { ...chain, views: { focus: { minSupport: '2' } } });
  await showView(page, 'Rules');
  await expect(rulesIn(page)).toHaveCount(1);
  await showPart(page, 'Make');
  await expect(page.getByText('Its base has 2 rules')).toBeVisible();
  expect(await saved(page, 'Save as a file')).not.toContain('focus');
  await button(page, 'Solve it here').click();
  await button(page, 'Reveal the solution').click();
  await expect(rulesIn(region(page, 'Solution'))).toHaveCount(2);
});

test('on paper an exercise has a line for the name, and no controls', async ({ page }) => {
  await openProject(page, 'exercises', chain);
  await page.evaluate(() => {
    window.print = () => document.body.setAttribute('data-printed', '');
  });
  await expect(page.getByText('Name:')).toBeHidden();
  await press(page, 'Export');
  await button(page, 'Print the screen').click();
  await expect(page.locator('body')).toHaveAttribute('data-printed');
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(page.getByText('Name:')).toBeVisible();
  await expect(page.getByRole('table')).toContainText('lemonade');
  await expect(page.getByRole('textbox')).toHaveCount(0);
});

test('500 hand-ins are marked against a link', async ({ page }) => {
  await openPage(page);
  await showPart(page, 'Mark');
  await choose(page, 'Mark against', 'A link or file that you handed out');
  await page.getByRole('textbox', { name: 'The exercise’s link' }).fill(encodeShareLink(chain));
  const answers = ['fizzy -> cold; cold -> sweet', 'sweet -> cold'];
  await dropAll(
    page,
    Array.from({ length: 500 }, (_, n) => handIn(chain, `Student ${n + 1}`, answers[n % 2])),
  );
  await expect(page.getByRole('heading', { name: '250 of 500 hand-ins solved it' })).toBeVisible();
  await expect(marks(page)).toHaveCount(500);
});
