import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Page } from '@playwright/test';
import { exportFile, isSaved } from '../files.ts';
import { dropFile, expect, openPage, showView, test } from '../page.ts';
import { expectUsableByAll, field, press, region, select } from './views.ts';

const CLI = fileURLToPath(new URL('../../../dist/cli/gradus.js', import.meta.url));
const commandLine = (args: string) =>
  execFileSync(process.execPath, [CLI, 'experiment', ...args.split(' ')], { encoding: 'utf8' });

async function set(page: Page, settings: Record<string, string>) {
  for (const [name, text] of Object.entries(settings)) await field(page, name).fill(text);
}

test.beforeEach(async ({ page }) => {
  await openPage(page);
  await showView(page, 'Experiments');
});

test('a run at density 50% comes near the paper, and its picture stands alone', async ({
  page,
}) => {
  await set(page, {
    'Density from, in percent': '50',
    'Density up to, in percent': '50%',
    Tables: '100',
    Bins: '1',
  });
  await press(page, 'Run');
  await expect(region(page, 'Results')).toContainText('Done: 100 tables');
  await page.getByText('The means as a table').click();
  const cells = page.getByRole('group', { name: 'Means' }).locator('tbody td');
  await expect(cells).toHaveCount(5);
  const [tables, globalization = 0, unlowered = 0, lowered = 0, lukasiewicz = 0] = (
    await cells.allTextContents()
  ).map(Number);
  expect(tables).toBe(100);
  for (const ratio of [globalization / 54, unlowered / 89.5, lukasiewicz / 35.6]) {
    expect(Math.abs(ratio - 1)).toBeLessThan(0.08);
  }
  expect(lowered).toBeLessThan(unlowered);
  await expect(region(page, 'Against the paper').locator('tbody tr').first()).toContainText(
    globalization.toFixed(1),
  );
  await expectUsableByAll(page);

  const svg = (await exportFile(page, 'Figure')).text;
  expect(svg).toMatch(/^<svg [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  for (const words of ['100 uniform tables, seed 1', 'Gödel (paper)', 'antecedents not lowered'])
    expect(svg).toContain(words);
  expect(svg).not.toMatch(/var\(|NaN|href/);
  expect((await exportFile(page, 'Figure', 'PNG')).text.slice(1, 4)).toBe('PNG');

  const paper = page.getByRole('checkbox', { name: 'paper’s curves' });
  await paper.uncheck();
  expect((await exportFile(page, 'Figure')).text).not.toContain('(paper)');
  await isSaved(page);
  await page.reload();
  await expect(paper).not.toBeChecked();
  await expect(cells).toHaveCount(5);

  await set(page, { Seed: '2' });
  await expect(region(page, 'Results')).toContainText('The plot is of earlier settings');
});

test('the page and the command line give the same data, and read each other’s', async ({
  page,
}) => {
  const flags = '--objects 3 --attributes 4 --degrees 3 --tables 60 --seed 7 --bins 5 --minimal';
  await set(page, {
    Objects: '3',
    Attributes: '4',
    Degrees: '3',
    Tables: '60',
    Seed: '7',
    Bins: '5',
  });
  await page.getByRole('checkbox', { name: 'smallest' }).check();
  await press(page, 'Run');
  await expect(region(page, 'Results')).toContainText('Done: 60 tables');
  await expect(page.locator('.plot')).toContainText('Gödel, minimal');
  await expect(region(page, 'Results')).toContainText('120 of 120 smallest sizes are proved');
  expect((await exportFile(page, 'Data', 'CSV')).text).toBe(commandLine(`${flags} --format csv`));
  expect((await exportFile(page, 'Data', 'JSON')).text).toBe(commandLine(`${flags} --format json`));

  await dropFile(page, 'run.json', commandLine('--figure 1 --tables 9 --shard 1/3 --format json'));
  await expect(region(page, 'Results')).toContainText('Incomplete: 3 of 9 tables.');
  await expect(field(page, 'Attributes')).toHaveValue('10');
});

test('a long run plots as it goes, outlasts a change of view, and cancels', async ({ page }) => {
  await select(page, 'Preset', 'Figure 1');
  await expect(field(page, 'Tables')).toHaveValue('58300');
  await select(page, 'Processor cores', '1');
  await press(page, 'Run');
  await expect(page.locator('.plot')).toContainText(/[1-9][\d,]* of 58,300 uniform tables/);
  await showView(page, 'Rules');
  await showView(page, 'Experiments');
  await press(page, 'Cancel');
  await expect(region(page, 'Results')).toContainText(/Incomplete: [1-9][\d,]* of 58,300 tables/);
});

test('a wrong setting is marked, and stays typed', async ({ page }) => {
  await set(page, { Degrees: 'many' });
  await expect(page.getByRole('alert')).toHaveText(
    'Degrees: expected a whole number from 2 to 256, found "many".',
  );
  await expect(field(page, 'Degrees')).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByRole('button', { name: 'Run', exact: true })).toBeDisabled();
  await expectUsableByAll(page);
  await showView(page, 'Rules');
  await showView(page, 'Experiments');
  await expect(field(page, 'Degrees')).toHaveValue('many');
});

test('before a run, nothing is said of its curves and nothing is exported', async ({ page }) => {
  await expect(region(page, 'Results')).toContainText('Press Run');
  await expect(region(page, 'Results')).not.toContainText(/curves (meet|met|differ)/);
  await press(page.getByRole('banner'), 'Export');
  await expect(page.getByRole('dialog')).toContainText('Nothing has been run yet.');
  await expect(page.getByRole('button', { name: 'Download', exact: true })).toBeDisabled();
});

test('a number too long to read is quoted as it was typed', async ({ page }) => {
  await set(page, { Tables: '9'.repeat(400) });
  await expect(page.getByRole('alert')).toContainText('found "999');
});
