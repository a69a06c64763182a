import { button, choose, downloaded, isSaved, notices } from './files.ts';
import {
  chooseLogic,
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

async function openScaled(page, view) {
  await openPage(page);
  await dropFile(page, 'trial.csv', TRIAL);
  await button(page.getByRole('dialog'), 'Open').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await showView(page, view);
  return page.getByRole('main');
}

async function download(page, format) {
  await button(page.getByRole('main'), 'Download').click();
  return (await downloaded(page, page.getByRole('menuitem', { name: format }))).text;
}

test('a rule is in the original columns, with its witnesses and exceptions', {
  tag: '@main',
}, async ({ page }) => {
  const main = await openScaled(page, 'What leads to…');
  await choose(main, 'Outcome', 'is yes');
  const first = main.getByRole('button', { name: /^1 If/ });
  await expect(first).toContainText(
    'If dose is at least 30 and site is north, then works is yes 49 of 50 (98%), against 31% of all',
  );
  await first.click();
  await expect(main.locator('.share-rows li')).toHaveText([
    'With the whole if-part 49 of 50 (98%)',
    'Without dose is at least 30 49 of 80 (61%)',
    'Without site is north 49 of 100 (49%)',
    'With no condition 49 of 160 (31%)',
  ]);
  await expect(main.getByRole('rowheader')).toHaveText(['Plant 4']);
  await expect(main.getByText('association, not cause')).toHaveCount(1);
  await expectAccessible(page);
  expect(await download(page, 'Text')).toContain('Exceptions: Plant 4\n2. If');

  await choose(main, 'Least confidence', '100%: no exceptions');
  await isSaved(page);
  await page.reload();
  await expect(first).toContainText(
    'If dose is at least 40 and site is north, then works is yes 40 of 40',
  );
  await page.setViewportSize({ width: 390, height: 844 });
  await first.click();
  await expectNoSidewaysScroll(page);
});

test('a classroom table has only candidates, and faults are named', async ({ page }) => {
  await openPage(page);
  await loadTable(page, ',same,p,q\na,1,1,1\nb,1,0.5,1\nc,1,0,0\n');
  await showView(page, 'With exceptions');
  const main = page.getByRole('main');
  await expect(main.getByRole('heading', { level: 2 })).toHaveText(
    'No rule stands out from chance.',
  );
  await expect(main.getByRole('list', { name: 'Rules that may be chance' })).toContainText(
    '2 of 2',
  );
  await main.getByText('More limits').click();
  await main.getByLabel('Least support').fill('many');
  await expect(main.getByRole('alert')).toContainText('"many"');
  await choose(main, 'Target column', 'same');
  await expect(main.getByRole('alert')).toContainText('"same" is always "1"');
  await expect(main.getByLabel('Least support')).toHaveValue('many');
});

test('a long search can be cancelled, or stopped at its time limit', async ({ page }) => {
  await openPage(page);
  await loadTable(page, randomCsv(300, 200, fiveDegrees, 1));
  await showView(page, 'With exceptions');
  const main = page.getByRole('main');
  await expect(main.getByRole('combobox', { name: 'Target column' })).toBeVisible();
  await button(main, 'Cancel').click();
  await expect(main).toContainText('Cancelled.');
  await main.getByText('More limits').click();
  await choose(main, 'Time limit', '2 s');
  await expect(main).toContainText('The search stopped at its time limit.', { timeout: 20_000 });
  await expect(main.getByRole('listitem')).toHaveCount(20);
});

test('a case is filled in with the data’s own values', async ({ page }) => {
  const main = await openScaled(page, 'New cases');
  await choose(main, 'works', 'yes');
  const answer = main.getByRole('region', { name: 'What follows' });
  await expect(answer).toContainText('49 objects have all that is given');
  await expect(answer.locator('.rule')).toContainText(/then .*site is north/);
  await expect(answer.getByRole('row').nth(1)).toContainText(/Plant 5.*yes.*40/);
  await expectAccessible(page);

  await main.getByLabel('dose').fill('much');
  await expect(main.getByRole('alert')).toContainText(/Case "1", column "dose".*"much"/);
  await expect(main.getByLabel('dose')).toHaveAttribute('aria-invalid', 'true');
  await isSaved(page);
  await page.reload();
  await expect(main.getByLabel('dose')).toHaveValue('much');
});

test('a file of cases replaces the typed one, and an unlike case is no finding', async ({
  page,
}) => {
  await openPage(page);
  await loadTable(page, ',p,q,r\na,1,0.5,0\nb,0.5,1,1\n');
  await showView(page, 'New cases');
  const main = page.getByRole('main');
  const answer = main.getByRole('region', { name: 'What follows' });
  await main.getByLabel('r', { exact: true }).fill('1');
  await dropFile(page, 'new.csv', ',p,q\nodd,1,1\nplain,,1\n');
  await expect(answer.getByRole('status')).toContainText(/^No object is like this case.*2 objects/);
  await expect(answer.locator('.rule')).toBeHidden();
  await expect(notices(page)).toContainText('Your cases were replaced');
  await chooseLogic(page, { hedge: 'Globalization' });
  await expect(answer.getByRole('status')).toContainText('the table says nothing about it');
  await button(main, 'Case plain').click();
  await expect(answer.locator('.rule')).toContainText('fully r');
  expect(await download(page, 'CSV')).toContain('odd,0,0,,,\nplain,1,0,0.5,1,1\n');
  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoSidewaysScroll(page);
});
