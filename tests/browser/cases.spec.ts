import { button, choose, exportFile, isSaved, notices } from './files.ts';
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
import { loadTable } from './tables.ts';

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
  await showView(page, 'Ask');
  return page.getByRole('main');
}

test('a case is filled in with the data’s own values', async ({ page }) => {
  const main = await openScaled(page);
  await button(main, 'Enter a case by its values').click();
  await choose(main, 'works is', 'yes');
  const answer = main.getByRole('region', { name: 'What follows' });
  await expect(answer).toContainText('49 objects have all that is given');
  await expect(answer.locator('.rule')).toContainText(/then .*site is north/);
  await expect(answer.getByRole('row').nth(1)).toContainText(/Plant 5.*yes.*40/);
  await expectAccessible(page);

  await main.getByLabel('dose is').fill('much');
  await expect(main.getByRole('alert')).toContainText(/Case "1", column "dose".*"much"/);
  await expect(main.getByLabel('dose is')).toHaveAttribute('aria-invalid', 'true');
  await isSaved(page);
  await page.reload();
  await expect(main.getByLabel('dose is')).toHaveValue('much');
});

test('a file of cases replaces the typed one, and an unlike case is no finding', async ({
  page,
}) => {
  await openPage(page);
  await loadTable(page, ',p,q,r\na,1,0.5,0\nb,0.5,1,1\n');
  await showView(page, 'Ask');
  await button(page, 'Enter a case by its values').click();
  const main = page.getByRole('main');
  const answer = main.getByRole('region', { name: 'What follows' });
  await main.getByLabel('r is', { exact: true }).fill('1');
  await dropFile(page, 'new.csv', ',p,q\nodd,1,1\nplain,,1\n');
  await expect(answer.getByRole('status')).toContainText(/^No object is like this case.*2 objects/);
  await expect(answer.locator('.rule')).toBeHidden();
  await expect(notices(page)).toContainText('Your cases were replaced');
  await chooseLogic(page, { hedge: 'Globalization' });
  await expect(answer.getByRole('status')).toContainText('the table says nothing about it');
  await button(main, 'Case plain').click();
  await expect(answer.locator('.rule')).toContainText('fully r');
  expect((await exportFile(page, 'Cases', 'CSV')).text).toContain(
    'odd,0,0,,,\nplain,1,0,0.5,1,1\n',
  );
  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoSidewaysScroll(page);
});

test('a case is typed as conditions in the data’s own words', async ({ page }) => {
  const main = await openScaled(page);
  const box = main.getByRole('textbox', { name: 'Your question' });
  await box.fill('works is yes and dose ≥ 33');
  await expect(main.getByRole('alert')).toContainText(/column 18.*not on the scale of dose/);
  const [, nearest] = /"(dose ≥ \d+)"\W*$/.exec(
    (await main.getByRole('alert').locator('span').first().innerText()).split('\n')[0],
  );
  await box.fill(`works is yes and ${nearest}`);
  const answer = main.getByRole('region', { name: 'What follows' });
  await expect(answer.locator('.rule')).toContainText(/then .*site is north/);
  await expect(answer.getByRole('row').nth(1)).toContainText(/Plant \d+.*yes.*north/);
});
