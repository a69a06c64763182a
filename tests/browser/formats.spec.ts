// Files of other shapes and formats, dropped on the page.
import { readFileSync } from 'node:fs';
import { button, dialog, expectRows } from './files.ts';
import { dropFile, expect, openPage, test } from './page.ts';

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
  await expect(grid).toContainText('sky = clear');
});
