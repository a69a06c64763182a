import type { Page } from '@playwright/test';
import {
  button,
  CARS,
  choose,
  dialog,
  exported,
  isSaved,
  press,
  titleField,
  WEATHER,
} from './files.ts';
import {
  baseIsReady,
  basePanel,
  dropFile,
  expect,
  expectAccessible,
  lookCloser,
  narrowRules,
  openLogic,
  openPage,
  rulesIn,
  sharedFile,
  showView,
  test,
  witnessCells,
} from './page.ts';
import { fiveDegrees, loadTable, randomCsv } from './tables.ts';

/** Its base: a ⇒ abc with 3 objects, b ⇒ bc with 4, cd ⇒ abcd with 1. */
const CHAIN = ',a,b,c,d\n1,1,1,1,0\n2,1,1,1,0\n3,1,1,1,1\n4,0,1,1,0\n5,0,0,1,0\n6,0,0,0,1\n';
const WHOLE = ['{b} ⇒ {b, c}', '{a} ⇒ {a, b, c}', '{c, d} ⇒ {a, b, c, d}'];

const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });

async function openChain(page: Page) {
  await loadTable(page, CHAIN, 'chain.csv');
  await expect(rulesIn(page)).toHaveText(WHOLE);
  await narrowRules(page);
  await button(page, 'Focus').click();
}

test.beforeEach(({ page }) => openPage(page));

test('each part of the focus narrows the list, is said, and comes off again', async ({ page }) => {
  await openChain(page);
  await field(page, 'Least support').fill('50%');
  await expect(rulesIn(page)).toHaveText(WHOLE.slice(0, 2));
  await field(page, 'Most conditions').fill('1');
  await page.getByRole('checkbox', { name: /^Short form/ }).check();
  await expect(rulesIn(page)).toHaveText(['{b} ⇒ {c}', '{a} ⇒ {b}']);
  await field(page, 'Background rules').fill('b => c');
  await expect(rulesIn(page)).toHaveText(['{a} ⇒ {b}']);
  await expect(basePanel(page)).toContainText(
    'Every rule that holds in the table, and whose if-part has at most 1 condition and is fully met by at least 3 objects, follows from these together with the background rules',
  );
  await page.locator('button.rule-line').click();
  await expect(page.locator('.witness-story')).toContainText('It obeys the background but');
  await expect(page.locator('.witness-story')).toContainText('so this rule cannot be left out');
  await expectAccessible(page);

  await field(page, 'Background rules').fill('');
  await expect(rulesIn(page)).toHaveCount(2);
  await isSaved(page);
  await page.reload();
  await expect(rulesIn(page)).toHaveText(['{b} ⇒ {c}', '{a} ⇒ {b}']);
  await showView(page, 'Steps');
  await button(page, 'Use the whole base').click();
  await showView(page, 'Rules');
  await expect(rulesIn(page)).toHaveText(WHOLE);
});

test('a bad bound or background rule gets its message in place, and stays typed', async ({
  page,
}) => {
  await openChain(page);
  const panel = page.getByRole('group', { name: 'Focus' });
  for (const [name, text, message] of [
    ['Least support', '120%', 'a share of them from 0% to 100%'],
    ['Most conditions', 'two', 'expected a whole number'],
    ['Background rules', 'b => c\nc => b', /Line 2: object "5" breaks background rule 2/],
    ['Background rules', 'b => e', /Line 1, column 6/],
  ] as const) {
    await field(page, name).fill(text);
    await expect(panel.getByRole('alert')).toContainText(message);
    await expect(field(page, name)).toHaveValue(text);
    await expect(rulesIn(page)).toHaveCount(0);
    await field(page, name).fill('');
    await expect(rulesIn(page)).toHaveText(WHOLE);
  }
});

test('Export gives the rules as shown, and the whole base is one choice away', async ({ page }) => {
  await openChain(page);
  await field(page, 'Least support').fill('2');
  await page.getByRole('checkbox', { name: /^Short form/ }).check();
  await choose(basePanel(page), 'Rules for', 'c');
  await choose(basePanel(page), 'Where the attribute stands', 'added by the then-part');
  // The second rule adds c only through the first.
  await expect(rulesIn(page)).toHaveText(['{b} ⇒ {c}', '{a} ⇒ {b}']);
  await expect(page.locator('.leads-on')).toHaveCount(1);
  await choose(basePanel(page), 'Rules for', 'b');

  await press(page, 'Export');
  const { text } = await exported(page, 'As shown', 'Text');
  expect(text).toContain('# logic: Łukasiewicz on 2 degrees; hedge: identity\n');
  expect(text).toContain('# filter: 1 of 2 rules, those with “b” added by the then-part\n');
  expect(text).toMatch(/^# bounds: .*at least 2 objects/m);
  expect(text.match(/^.*=>.*/gm)).toEqual([
    '2. {a} => {b}  # support: 3 full, 0 partial; witness: {a}',
  ]);
  expect((await exported(page, 'As shown', 'Words')).text).toContain('2. If a, then b');
  const whole = await exported(page, 'Base', 'Text');
  expect(whole.text.match(/^.*=>.*/gm)).toEqual(WHOLE.map((rule) => rule.replace('⇒', '=>')));
  await page.keyboard.press('Escape');

  await showView(page, 'Logics');
  await page.getByRole('radio', { name: /Compare/ }).check();
  await expect(rulesIn(page.getByRole('region', { name: 'Comparison 1' }))).toHaveText(WHOLE);
});

test('a bounded base stands in for one that takes long, and can be kept', async ({ page }) => {
  const csv = randomCsv(200, 60, fiveDegrees).replace(/^(o\d+),([^,]+),[^,]+/gm, '$1,$2,$2');
  await loadTable(page, csv);
  await expect(page.getByRole('heading', { name: /rules, the best-supported/ })).toBeVisible();
  // The first two columns were made equal.
  await choose(basePanel(page), 'Rules for', 'a2');
  await expect(rulesIn(page).filter({ hasText: /a1} ⇒ {.*a2}/ })).not.toHaveCount(0);
  await page.locator('button.rule-line').first().click();
  await expect(page.locator('.witness-story')).toContainText('so this rule cannot be left out');
  const shown = await rulesIn(page).first().textContent();
  await button(page, 'Keep these').click();
  await baseIsReady(page);
  await expect(button(page, 'Focus: on')).toBeVisible();
  await expect(rulesIn(page).first()).toHaveText(shown as string);
});

test('the hedge that scaled data is given does not pass on to the next file', async ({ page }) => {
  const hedge = page.getByRole('combobox', { name: 'Hedge', exact: true });
  await dropFile(page, 'cars.csv', CARS);
  await button(dialog(page), 'Open').click();
  await expect(titleField(page)).toHaveValue('cars');
  await openLogic(page);
  await expect(hedge).toHaveValue('globalization');
  await loadTable(page, WEATHER, 'weather.csv');
  await openLogic(page);
  await expect(hedge).toHaveValue('identity');
});

test.describe('real data, with no setting changed', () => {
  test.use({ inNotation: false });

  async function open(page: Page, name: string) {
    await dropFile(page, `${name}.csv`, sharedFile(`data/${name}.csv`));
    await button(dialog(page), 'Open').click();
    await expect(titleField(page)).toHaveValue(name);
    await baseIsReady(page);
  }

  test('iris tells what makes a setosa, in centimetres', async ({ page }) => {
    await open(page, 'iris');
    await choose(basePanel(page), 'Rules for', 'Species = setosa');
    await expect(rulesIn(page).first()).toHaveText(/^If Petal\.\w+ [<≤] [\d.]+, then .*setosa/);
    await page.locator('button.rule-line').first().click();
    await expect(page.locator('.witness-story')).toContainText('so this rule cannot be left out');
    await expect(witnessCells(page).filter({ hasText: 'needs setosa' })).toBeInViewport();
    await lookCloser(page);
    await expect(page.locator('.real-objects')).toContainText('50 objects meet the if-part');
    await button(page, 'Focus: on').click();
    await page.getByRole('checkbox', { name: /^Own words/ }).uncheck();
    await expect(rulesIn(page).first()).not.toContainText(/[<≤]/);
  });

  test('bfi has few exact rules, and points to rules with exceptions', async ({ page }) => {
    await open(page, 'bfi');
    await expect(rulesIn(page).first()).toBeVisible();
    await button(page, 'Find rules with exceptions').click();
    await expect(page.getByRole('checkbox', { name: 'With exceptions' })).toBeChecked();
  });
});
