// Files of other shapes and formats, dropped on the page.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { button, choose, dialog, expectRows, exportFile, notices, titleField } from './files.ts';
import { dropFile, expect, openExample, openPage, rulesIn, showView, test } from './page.ts';
import { loadTable } from './tables.ts';

const drop = (page, name) =>
  dropFile(
    page,
    name,
    readFileSync(new URL(`../package/formats/fixtures/field/${name}`, import.meta.url)),
  );

test('a workbook, baskets and a long table open at once, and ARFF after scaling', async ({
  page,
}) => {
  await openPage(page);
  const grid = page.getByRole('grid');
  await drop(page, 'small.ods');
  await expectRows(grid, ['Objects|fur|flies', 'cat|1|0', 'crow|0|1']);
  await drop(page, 'basket-spaces.txt');
  await expectRows(grid, [
    'Objects|tea|scones|jam|cocoa|cream',
    '1|1|1|1|0|0',
    '2|1|1|0|0|0',
    '3|0|0|0|1|0',
    '4|0|0|0|1|1',
  ]);
  await drop(page, 'triples-degrees.csv');
  await expectRows(grid, ['Objects|sweet|ripe', 'plum|0.5|1', 'fig|1|1', 'lime|0|0.5']);
  await drop(page, 'small.arff');
  await expect(dialog(page)).toContainText('8 objects');
  await button(dialog(page), 'Open').click();
  await page.getByRole('radio', { name: 'Degrees', exact: true }).check();
  await expect(grid).toContainText('sky = clear');
});

test('a letter and a header alone are refused, and the work stays', async ({ page }) => {
  await openPage(page);
  for (const [text, cause] of [
    ['Dear Ann,\nsee you soon.\nLove, Tom\n', 'no rows of values'],
    ['Hi Ann, how are you\nfine, thanks\nbye, Tom\n', 'no two lines have anything in common'],
    ['name,wet,cold\n', 'no rows of values'],
  ] as const) {
    await dropFile(page, 'note.txt', text);
    await expect(dialog(page).getByRole('alert')).toContainText(cause);
    await expect(button(dialog(page), 'Open')).toBeDisabled();
    await expect(titleField(page)).toHaveValue('Days');
  }
  await choose(dialog(page), 'Format', 'CSV or TSV');
  await button(dialog(page), 'Open').click();
  await expectRows(page.getByRole('grid'), ['Objects|wet|cold']);
});

test('exported rules reopen under their logic, and a list of concepts is no table', async ({
  page,
}) => {
  await openPage(page, 'Drinks');
  const rules = await exportFile(page, 'As shown', 'Text');
  await showView(page, 'Concepts');
  const concepts = await exportFile(page, 'List of concepts', 'CSV');
  await showView(page, 'Rules');
  await openExample(page, 'Days');
  await loadTable(page, rules.text);
  await expect(page.locator('.logic-chip')).toContainText('Gödel');
  await dropFile(page, concepts.name, concepts.text);
  await expect(dialog(page).getByRole('alert')).toContainText('a list or count of concepts');
});

test.describe('what the command line writes', () => {
  let folder: string;
  const program = fileURLToPath(new URL('../../wasm/entry/gradus.js', import.meta.url));
  const written = (command: string, format: string) =>
    execFileSync(process.execPath, [program, ...command.split(' '), '-f', format], { cwd: folder });

  test.beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'gradus-'));
    writeFileSync(join(folder, 't'), ',p,q\nw,1,1\nx,0,0\ny,0.5,0\nz,1,0.5\n');
    writeFileSync(join(folder, 'r'), written('base t', 'text'));
  });
  test.afterAll(() => rmSync(folder, { recursive: true }));
  test.beforeEach(({ page }) => openPage(page));

  test('an experiment opens in its view', async ({ page }) => {
    const run = written('experiment --objects 4 --attributes 3 --tables 7', 'json');
    await dropFile(page, 'run.json', run);
    await expect(page.locator('.plot')).toContainText('7 uniform tables');
  });

  test('rules open as rules, and those with exceptions say so', async ({ page }) => {
    for (const format of ['text', 'words', 'csv', 'json']) {
      await loadTable(page, written('base t', format), `${format}.base`);
      await expect(rulesIn(page)).toHaveText(['{p} ⇒ {p, 0.5/q}', '{q} ⇒ {p, q}']);
    }
    await loadTable(page, written('associations t', 'csv'));
    await expect(notices(page)).toContainText('These rules had exceptions');
  });

  for (const [command, what] of [
    ['concepts t', 'concepts'],
    ['explain t --target q=1', 'rules with exceptions'],
    ['apply t t', 'what follows for some cases'],
    ['check t r', 'a check of rules'],
    ['entails r p=>q', 'the answer to a question'],
    ['systems t', 'systems of pseudo-intents'],
  ] as const) {
    test(`${command} is told for what it is`, async ({ page }) => {
      for (const format of ['text', 'csv', 'json', 'latex']) {
        await dropFile(page, format, written(command, format));
        await expect(dialog(page)).toHaveAccessibleName(`Import ${format}`);
        const alert = dialog(page).getByRole('alert');
        await expect(alert).toContainText(format === 'latex' ? 'LaTeX' : what);
        await expect(alert).toContainText('Open the project file');
      }
    });
  }
});
