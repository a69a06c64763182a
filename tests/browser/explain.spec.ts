import { button, choose, expectRows, exportFile, isSaved } from './files.ts';
import {
  dropFile,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  openPage,
  showView,
  test,
} from './page.ts';
import { fiveDegrees, loadTable, randomCsv } from './tables.ts';

test.use({ inNotation: false });

const lines = (count, line) => Array.from({ length: count }, (_, x) => `${line(x)}\n`).join('');

/** Invented: a dose from 30 on works in the north, except on the fourth plant. */
const TRIAL = `,dose,site,works\n${lines(160, (x) => {
  const [dose, site] = [10 * (x % 8), x % 16 < 8 ? 'north' : 'south'];
  return `Plant ${x + 1},${dose},${site},${dose >= 30 && site === 'north' && x !== 3 ? 'yes' : 'no'}`;
})}`;

async function openScaled(page) {
  await openPage(page);
  await dropFile(page, 'trial.csv', TRIAL);
  await button(page.getByRole('dialog'), 'Open').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await showView(page, 'With exceptions');
  return page.getByRole('main');
}

const choice = (main, name) => main.getByRole('combobox', { name, exact: true });

test('a rule is in the original columns, with its witnesses and exceptions', {
  tag: '@main',
}, async ({ page }) => {
  const main = await openScaled(page);
  await choose(main, 'Rules for: condition', 'has works');
  const first = main.getByRole('button', { name: /^1 If/ });
  await expect(first).toContainText(
    'If dose ≥ 30 and site is north, then has works 49 of 50 (98%), against 31% of all',
  );
  await expect(main.locator('.share-rows li')).toHaveText([
    'With the whole if-part 49 of 50 (98%)',
    'Without dose ≥ 30 49 of 80 (61%)',
    'Without site is north 49 of 100 (49%)',
    'With no condition 49 of 160 (31%)',
  ]);
  await main.getByText('1 exception', { exact: true }).click();
  await expectRows(main.locator('.rule-details table'), [
    '|dose|site|works',
    'Plant 4|30|north|no',
  ]);
  await expect(main.getByText('association, not cause')).toHaveCount(1);
  await expectAccessible(page);
  const { text } = await exportFile(page, 'Rules with exceptions', 'Text');
  expect(text).toContain('1. If dose ≥ 30 and site is north, then has works: 49 of 50');
  expect(text).toContain('Exceptions: Plant 4\n2. If');

  await main.getByText('Limits').click();
  const second = main.getByRole('button', { name: /^2 If/ });
  await second.click();
  await isSaved(page);
  await page.reload();
  await expect(second).toHaveAttribute('aria-expanded', 'true');
  await choose(main, 'Least confidence', '100%: no exceptions');
  await isSaved(page);
  await page.reload();
  await expect(first).toContainText('If dose ≥ 40 and site is north, then has works 40 of 40');
  await page.setViewportSize({ width: 390, height: 844 });
  await first.click();
  await expectNoSidewaysScroll(page);
});

test('a classroom table has only candidates, and faults are named', async ({ page }) => {
  await openPage(page);
  await loadTable(page, ',same,p,q\na,1,1,1\nb,1,0.5,1\nc,1,0,0\n');
  await showView(page, 'With exceptions');
  const main = page.getByRole('main');
  await expect(main.getByRole('heading', { level: 2 })).toHaveText('2 rules, possibly chance');
  await expect(main).toContainText('No rule stands out from chance.');
  await expect(main.getByRole('list', { name: 'Rules that may be chance' })).toContainText(
    'If at least 0.5 p, then fully q 2 of 2',
  );
  await main.getByText('Limits').click();
  await main.getByLabel('Least support').fill('many');
  await expect(main.getByRole('alert')).toContainText(/^Least support: .*"many"/);
  await choose(main, 'Rules for', 'same');
  await expect(main.getByRole('alert')).toContainText('Rules for: "same" is always "1"');
  await expect(main.getByLabel('Least support')).toHaveValue('many');
});

test('a long search can be cancelled, or stopped at its time limit', async ({ page }) => {
  await openPage(page);
  await loadTable(page, randomCsv(300, 200, fiveDegrees, 1));
  await showView(page, 'With exceptions');
  const main = page.getByRole('main');
  await expect(choice(main, 'Rules for: condition')).toBeVisible();
  await button(main.locator('.explain'), 'Cancel').click();
  await expect(main).toContainText('Cancelled.');
  await main.getByText('Limits').click();
  await choose(main, 'Time limit', '2 s');
  await expect(main).toContainText('The search stopped at its time limit.', { timeout: 20_000 });
  await expect(main.locator('.explanations > li')).toHaveCount(20);
  await expect(main.getByRole('heading', { level: 2 })).toContainText('20 rules found so far');
  const { name, text } = await exportFile(page, 'Rules with exceptions', 'Text');
  expect(name).toContain('incomplete');
  expect(text).toContain('among those tried');
});

test('a threshold of a column of many numbers is typed, and a wrong one is kept', async ({
  page,
}) => {
  await openPage(page);
  await dropFile(
    page,
    'trees.csv',
    `,kind,height\n${lines(60, (x) => `Tree ${x},${x < 30 ? 'hazel' : 'oak'},${x + 2}`)}`,
  );
  await button(page.getByRole('dialog'), 'Open').click();
  await showView(page, 'With exceptions');
  const main = page.getByRole('main');
  await choose(main, 'Rules for', 'height');
  await choose(main, 'Rules for: condition', '≥');
  const value = main.getByLabel('Rules for: value');
  await value.fill('40');
  await expect(main.getByRole('button', { name: /^1 If/ })).toContainText(
    'If kind is oak, then height ≥ 40 22 of 30',
  );
  await choose(main, 'Rules for: condition', '≤');
  await expect(value).toHaveValue('40');
  await value.fill('tall');
  await expect(main.getByRole('alert')).toContainText('"tall"');
  await expect(value).toHaveAttribute('aria-invalid', 'true');
});
