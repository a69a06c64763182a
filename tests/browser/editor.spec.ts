import type { Page } from '@playwright/test';
import {
  cell,
  chooseLogic,
  expect,
  newTable,
  openExample,
  openPage,
  pasteText,
  rulesIn,
  test,
} from './page.ts';
import { typeCells } from './tables.ts';

/** The grid as lines of text, names included. */
const grid = (page: Page) =>
  page
    .getByRole('grid')
    .locator('[role=row]:not(.witness-row)')
    .evaluateAll((rows) =>
      rows.map((row) => [...row.children].map((cell) => cell.textContent).join('|')),
    );

const expectGrid = (page: Page, lines: string[]) => expect.poll(() => grid(page)).toEqual(lines);

const expectActive = (page: Page, at: string) =>
  expect(page.locator('.grid .active')).toHaveAttribute('data-cell', at);

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

async function command(page: Page, name: string) {
  await page.getByRole('button', { name: 'Rows and columns' }).click();
  await page.getByRole('menuitem', { name }).click();
}

const HEAD = 'Objects|a|b|c';
const SPARE = 'new…|0|0|0';
const EMPTY = [HEAD, 'object 1|0|0|0', 'object 2|0|0|0', 'object 3|0|0|0'];

test.beforeEach(async ({ page }) => {
  await openPage(page);
  await newTable(page, 5);
  await chooseLogic(page, { degrees: 'Auto' });
  await cell(page, 0, 0).click();
});

test('typing, Tab and Enter fill it in row by row, and the base follows', { tag: '@main' }, async ({
  page,
}) => {
  await typeCells(page, '1\t1\t0\n0\t1\t0\n0\t0\t1\n');
  await expectGrid(page, [HEAD, 'object 1|1|1|0', 'object 2|0|1|0', 'object 3|0|0|1', SPARE]);
  await expect(rulesIn(page)).toHaveText(['{a} ⇒ {a, b}', '{b, c} ⇒ {a, b, c}']);
});

test('a new table has the focus, and grows as rows and headings are typed', async ({ page }) => {
  await newTable(page, 3);
  await expect(page.getByRole('grid')).toBeFocused();
  await typeCells(page, 'p\t1\t1\t0\nq\t0\t1\t0\tr\t1\t1\t1\ns\t1\t1\t0\t\t0\n');
  await expectGrid(page, [
    HEAD,
    'p|1|1|0',
    'q|0|1|0',
    'r|1|1|1',
    's|1|1|0',
    'object 5|0|0|0',
    SPARE,
  ]);
  await cell(page, -1, 1).click();
  await typeCells(page, 'wet\tcold\twindy\t\t');
  await expectActive(page, '0 -1');
  await expect(page.getByRole('columnheader')).toHaveText(['Objects', 'a', 'wet', 'cold', 'windy']);
});

test('a spare row is no part of the table, and Tab alone leads out', async ({ page }) => {
  await typeCells(page, '1\n1\n1\n\n\n');
  await expect(cell(page, 3, -1)).toHaveText('new…');
  await expect(rulesIn(page).first()).toHaveText('{} ⇒ {a}');
  await press(page, 'Tab', 'Tab', 'Tab');
  await expect(page.getByRole('grid')).not.toBeFocused();
  await expectGrid(page, [HEAD, 'object 1|1|0|0', 'object 2|1|0|0', 'object 3|1|0|0']);
});

test('a button below a spare row takes its click, and adds one row only', async ({ page }) => {
  await typeCells(page, '1\n1\n1\n');
  await expect(cell(page, 3, -1)).toHaveText('new…');
  await page.getByRole('button', { name: 'Add object' }).click();
  await page.keyboard.type('last\n');
  await expectGrid(page, [
    HEAD,
    'object 1|1|0|0',
    'object 2|1|0|0',
    'object 3|1|0|0',
    'last|0|0|0',
  ]);
});

test('a column or row that is copied by its name pastes its degrees', async ({ page }) => {
  await typeCells(page, '1\n0.5\n');
  for (const [from, to] of [
    [
      [-1, 0],
      [0, 2],
    ],
    [
      [1, -1],
      [2, 0],
    ],
  ] as const) {
    await cell(page, from[0], from[1]).click();
    await press(page, 'ControlOrMeta+c');
    await cell(page, to[0], to[1]).click();
    await press(page, 'ControlOrMeta+v');
  }
  await cell(page, 0, 1).click();
  await pasteText(page, 'from elsewhere\n0.25\n0.75\n');
  await expectGrid(page, [
    HEAD,
    'object 1|1|0.25|1',
    'object 2|0.5|0.75|0.5',
    'object 3|0.5|0|0.5',
  ]);
});

test('a degree may be typed in any of its spellings', async ({ page }) => {
  await typeCells(page, '0,5\t1/2\t50%\n.5\tx\t1\n1\t1\t1\n');
  await expect(rulesIn(page).first()).toHaveText('{} ⇒ {0.5/a, 0.5/b, 0.5/c}');
  await expect(cell(page, 0, 1)).toHaveText('1/2');
  await expect(cell(page, 1, 1)).toHaveText('1');
});

test('the keys move as in a spreadsheet, and stop at the edges', async ({ page }) => {
  for (const [key, at] of [
    ['ArrowRight', '0 1'],
    ['ArrowDown', '1 1'],
    ['End', '1 2'],
    ['ArrowRight', '1 2'],
    ['Tab', '2 -1'],
    ['Shift+Tab', '1 2'],
    ['ControlOrMeta+Home', '0 0'],
    ['ArrowLeft', '0 -1'],
    ['ControlOrMeta+End', '2 2'],
    ['ControlOrMeta+ArrowUp', '0 2'],
    ['ArrowUp', '-1 2'],
    ['PageDown', '2 2'],
  ] as const) {
    await press(page, key);
    await expectActive(page, at);
  }
});

test('Escape drops an edit, Enter amends one, and a click elsewhere keeps it', async ({ page }) => {
  await press(page, '1', 'Escape');
  await expectGrid(page, EMPTY);
  await press(page, 'Enter', 'End', '.', '5', 'ArrowLeft', '2');
  await cell(page, 2, 2).click();
  await press(page, '1', 'ArrowLeft');
  await expectActive(page, '2 1');
  await expectGrid(page, [HEAD, 'object 1|0.25|0|0', 'object 2|0|0|0', 'object 3|0|0|1']);
});

test('a selection is set, filled down and cleared at once', async ({ page }) => {
  await press(page, 'Shift+ArrowRight', '1', 'ControlOrMeta+Enter');
  await press(page, 'Shift+ArrowDown', 'Shift+ArrowDown', 'ControlOrMeta+d');
  await expectGrid(page, [HEAD, 'object 1|1|1|0', 'object 2|1|1|0', 'object 3|1|1|0']);
  await cell(page, 1, 1).dragTo(cell(page, 2, 2));
  await expect(page.getByRole('gridcell', { selected: true })).toHaveCount(4);
  await press(page, 'Delete');
  await cell(page, -1, 2).click();
  await page.locator('.palette').getByRole('button', { name: '1' }).click();
  await expectGrid(page, [HEAD, 'object 1|1|1|1', 'object 2|1|0|1', 'object 3|1|0|1']);
});

test('Space steps through the degrees', async ({ page }) => {
  await openExample(page, 'Drinks');
  await cell(page, 0, 0).click();
  for (const degree of ['0', '0.5', '1']) {
    await press(page, 'Space');
    await expect(cell(page, 0, 0)).toHaveText(degree);
  }
});

test('pasted cells grow the table, and are one step of undo', async ({ page }) => {
  await cell(page, 2, 2).click();
  await pasteText(page, '1\t0,5\r\n\tx\r\n');
  await expectGrid(page, [
    'Objects|a|b|c|attribute 4',
    'object 1|0|0|0|0',
    'object 2|0|0|0|0',
    'object 3|0|0|1|0,5',
    'object 4|0|0|0|1',
  ]);
  await press(page, 'ControlOrMeta+z');
  await expectGrid(page, EMPTY);
});

test('cut and paste move cells, and a copied name cannot run as a formula', async ({ page }) => {
  await page.context().grantPermissions(['clipboard-read']);
  await typeCells(page, '1\t0.5\n');
  await press(page, 'ArrowUp', 'Shift+ArrowRight', 'ControlOrMeta+x');
  await cell(page, 2, 1).click();
  await press(page, 'ControlOrMeta+v');
  await expectGrid(page, [HEAD, 'object 1|0|0|0', 'object 2|0|0|0', 'object 3|0|1|0.5']);

  await cell(page, 2, -1).click();
  await typeCells(page, '=1+1\t');
  await press(page, 'ArrowLeft', 'ControlOrMeta+c');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("'=1+1\t0\t1\t0.5");
  await press(page, 'ArrowUp', 'ControlOrMeta+v');
  await expectGrid(page, [HEAD, 'object 1|0|0|0', '=1+1|0|1|0.5', '=1+1|0|1|0.5']);
});

test('a pasted block with names is read as a whole table', async ({ page }) => {
  await pasteText(page, '\twet\tcold\nrain\t1\t0.5\nsnow\t0.5\t1\n');
  await expectGrid(page, ['Objects|wet|cold', 'rain|1|0.5', 'snow|0.5|1']);
});

test('rows and columns are added, renamed, moved and deleted', async ({ page }) => {
  await page.keyboard.type('1\n');
  await page.getByRole('button', { name: 'Add attribute' }).click();
  await page.keyboard.type('has fur\n0.5\n');
  await cell(page, 0, -1).dblclick();
  await page.keyboard.type('cat\n');
  await cell(page, 0, 0).click();
  await command(page, 'Move row down');
  await command(page, 'Insert column to the left');
  await page.keyboard.type('first\n');
  await cell(page, -1, 2).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete column “b”' }).click();
  await cell(page, 2, -1).click();
  await command(page, 'Delete row');
  await expectGrid(page, ['Objects|first|a|c|has fur', 'object 2|0|0|0|0', 'cat|0|1|0|0.5']);
});

test('a deleted column comes back with undo, and goes again with redo', async ({ page }) => {
  await page.keyboard.type('1\n');
  await command(page, 'Delete column');
  await expectGrid(page, ['Objects|b|c', 'object 1|0|0', 'object 2|0|0', 'object 3|0|0']);
  await press(page, 'ControlOrMeta+z');
  await expectGrid(page, [HEAD, 'object 1|1|0|0', 'object 2|0|0|0', 'object 3|0|0|0']);
  await press(page, 'ControlOrMeta+Shift+z');
  await expect(cell(page, -1, 0)).toHaveText('b');
});

test('a table can be emptied altogether and built up again', async ({ page }) => {
  await press(page, 'ControlOrMeta+a');
  await command(page, 'Delete 3 rows');
  await expect(rulesIn(page)).toHaveText(['{} ⇒ {a, b, c}']);
  await command(page, 'Delete 3 columns');
  await expect(page.locator('.base-size')).toHaveText('0 rules');
  await page.getByRole('button', { name: 'Add attribute' }).click();
  await page.keyboard.type('p\n');
  await page.getByRole('button', { name: 'Add object' }).click();
  await page.keyboard.type('x\n1\n');
  await expectGrid(page, ['Objects|p', 'x|1', 'new…|0']);
  await expect(rulesIn(page)).toHaveText(['{} ⇒ {p}']);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true });

  test('a tap selects, the palette sets, and a second tap edits', async ({ page }) => {
    await cell(page, 1, 1).tap();
    await page.locator('.palette').getByRole('button', { name: '1' }).tap();
    await cell(page, 1, 2).tap();
    await expect(page.locator('.grid input')).toHaveCount(0);
    await cell(page, 1, 2).tap();
    await page.getByRole('textbox', { name: 'object 2, c' }).fill('0.5');
    await press(page, 'Enter');
    await expectGrid(page, [HEAD, 'object 1|0|0|0', 'object 2|0|1|0.5', 'object 3|0|0|0']);
  });
});
