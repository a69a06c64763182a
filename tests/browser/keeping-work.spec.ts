// One action arrives in the middle of another, and neither may cost the user's work.
import type { Page } from '@playwright/test';
import { diamond } from '../package/formats/samples.ts';
import {
  button,
  downloaded,
  expectRows,
  notices,
  titleField,
  WEATHER,
  WEATHER_ROWS,
} from './files.ts';
import {
  baseIsReady,
  basePanel,
  cell,
  chooseLogic,
  dropFile,
  expect,
  openExample,
  openLogic,
  openPage,
  pasteText,
  showView,
  test,
} from './page.ts';
import { field, press, region, select } from './paper/views.ts';
import { fiveDegrees, loadTable, randomCsv } from './tables.ts';

test.use({ inNotation: false });
test.beforeEach(({ page }) => openPage(page));

async function beginTyping(page: Page, text: string) {
  await cell(page, 0, 0).click();
  await page.keyboard.type(text);
}

test('a cell that is being typed stays with its table when a file is dropped', async ({ page }) => {
  await beginTyping(page, '0.125');
  await loadTable(page, WEATHER);
  await expectRows(page.getByRole('grid'), WEATHER_ROWS);
  await button(page, 'Undo').click();
  await expect(cell(page, 0, 0)).toHaveText('0.125');
});

test('a cell that is being typed is in the project file, and survives a reload', async ({
  page,
}) => {
  await beginTyping(page, '0.125');
  const file = await downloaded(page, { click: () => page.keyboard.press('ControlOrMeta+s') });
  expect(JSON.parse(file.text).table.rows[0][0]).toBe('0.125');
  await page.keyboard.type('0.375');
  await page.reload();
  await expect(cell(page, 0, 0)).toHaveText('0.375');
});

test('a slow file gives way to what was opened after it', async ({ page }) => {
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (packet) {
      if (packet.body?.name !== 'readIncoming') return postMessage.call(this, packet);
      addEventListener('release', () => postMessage.call(this, packet));
    };
  });
  await dropFile(page, 'slow.csv', WEATHER);
  await expect(notices(page)).toContainText('Reading slow.csv');
  await openExample(page, 'Drinks');
  await expect(notices(page)).toBeEmpty();
  await page.evaluate(() => dispatchEvent(new Event('release')));
  await baseIsReady(page);
  await expect(titleField(page)).toHaveValue('Drinks');
});

test('undo brings back a base that was searched for', async ({ page }) => {
  await loadTable(page, randomCsv(20, 10, fiveDegrees));
  await chooseLogic(page, { logic: 'Gödel' });
  await baseIsReady(page);
  await button(page, 'Find the smallest').click();
  await expect(basePanel(page)).toContainText('Minimal, with proof');
  await openExample(page, 'Drinks');
  await baseIsReady(page);
  await button(page, 'Undo').click();
  await expect(basePanel(page)).toContainText('no base has fewer than 382 rules');
});

test('the Undo of a dropped logic takes back the logic, not a later edit', async ({ page }) => {
  await loadTable(page, ',a\np,1\n');
  await dropFile(page, 'diamond.json', JSON.stringify(diamond));
  await expect(notices(page)).toContainText('The logic is now');
  await beginTyping(page, '0\n');
  await button(notices(page), 'Undo').click();
  await openLogic(page);
  await expect(page.getByRole('combobox', { name: 'Logic' })).toHaveValue('lukasiewicz');
  await expect(cell(page, 0, 0)).toHaveText('0');
});

test('Ctrl+Enter fills the selection in one step of undo', async ({ page }) => {
  await loadTable(page, WEATHER);
  await cell(page, 0, 0).click();
  for (const key of ['Shift+ArrowDown', '0', 'ControlOrMeta+Enter']) await page.keyboard.press(key);
  await expectRows(page.getByRole('grid'), ['Objects|wet|cold', 'rain|0|0.5', 'snow|0|1']);
  await page.keyboard.press('ControlOrMeta+z');
  await expectRows(page.getByRole('grid'), WEATHER_ROWS);
});

test('a long block of cells is pasted as cells', async ({ page }) => {
  await loadTable(page, WEATHER, 'weather.csv');
  await cell(page, 0, 0).click();
  await pasteText(page, '0.25\t0.75\n'.repeat(25_000));
  await expect(page.locator('.grid-extent')).toContainText('25,000 objects, 2 attributes');
  await expect(titleField(page)).toHaveValue('weather');
  await expect(cell(page, -1, 0)).toHaveText('wet');
});

test('bringing rules back offers those that were typed since', async ({ page }) => {
  await showView(page, 'Ask');
  const rules = field(page, 'Your question');
  await rules.fill('# first');
  await press(page, 'Fill in the base');
  await expect(notices(page)).toContainText('Your question was replaced');
  await rules.fill('# second');
  await button(notices(page), 'Bring it back').click();
  await expect(rules).toHaveValue('# first');
  await button(notices(page), 'Bring it back').click();
  await expect(rules).toHaveValue('# second');
  await expect(notices(page)).toBeEmpty();
});

test('data that were being typed come back after two dropped files', async ({ page }) => {
  await showView(page, 'Similarity');
  const first = cell(region(page, 'Data'), 0, 0);
  await first.click();
  await page.keyboard.press('Space');
  await page.keyboard.press('ArrowRight');
  await expect(first).not.toBeEmpty();
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('mine');
  for (const size of ['10', '20']) {
    await dropFile(page, 'data.csv', `name,size\np,${size}\nq,30\n`);
    await expect(first).toHaveText(size);
  }
  await button(notices(page), 'Bring it back').click();
  await expect(first).toHaveText('mine');
});

test('an experiment ends with the work that it began in, and stays there', async ({ page }) => {
  await showView(page, 'Experiments');
  await select(page, 'Preset', 'Figure 1');
  await select(page, 'Processor cores', '1');
  await press(page, 'Run');
  await expect(page.locator('.plot')).toContainText(/[1-9][\d,]* of 58,300 uniform tables/);
  await openExample(page, 'Drinks');
  await showView(page, 'Experiments');
  await expect(region(page, 'Results')).toContainText('Press Run');
  await showView(page, 'Rules');
  await button(page, 'Undo').click();
  await showView(page, 'Experiments');
  await expect(region(page, 'Results')).toContainText(/Incomplete: [1-9][\d,]* of 58,300 tables/);
});
