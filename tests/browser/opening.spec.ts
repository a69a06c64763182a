import type { Page } from '@playwright/test';
import { strToU8, zipSync } from 'fflate';
import {
  button,
  CARS,
  choose,
  chooseData,
  dialog,
  earlierWork,
  expectRows,
  notices,
  press,
  titleField,
  WEATHER,
  WEATHER_ROWS,
} from './files.ts';
import {
  baseIsReady,
  cell,
  chooseLogic,
  dropFile,
  expect,
  newTable,
  openExample,
  openLogic,
  openPage,
  pasteText,
  rulesIn,
  sharedFile,
  showView,
  test,
} from './page.ts';
import { loadTable } from './tables.ts';

const chip = (page: Page) => page.locator('.logic-chip');

test.beforeEach(({ page }) => openPage(page, 'Ways to travel'));

test('a picked file goes straight to its base, with its notices and a preview', {
  tag: '@main',
}, async ({ page }) => {
  await chooseLogic(page, { logic: 'Gödel' });
  // Chromium starts to intercept the picker some time after the wait begins.
  const picking = page.waitForEvent('filechooser');
  await press(page, 'Open');
  await expect(button(dialog(page), 'Choose a file…')).toBeFocused();
  await page.keyboard.press('Enter');
  const picker = await picking;
  const text = 'Notes\r\n;föhn;cold\r\nrain;1;0,5\r\nsnow;;1\r\n';
  await picker.setFiles({
    name: 'Alps.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from(text, 'latin1'),
  });
  await expectRows(page.getByRole('grid'), ['Objects|föhn|cold', 'rain|1|0.5', 'snow|0|1']);
  await expect(rulesIn(page)).toContainText(['{} ⇒ {0.5/cold}']);
  await expect(chip(page)).toContainText('Gödel');
  await expect(dialog(page)).toHaveCount(0);
  await expect(notices(page)).toContainText(/Windows-1252.*left out as a title.*1 empty cell/);

  await button(notices(page), 'Preview').click();
  await expect(dialog(page).locator('option:checked')).toContainText([
    'A table',
    'CSV',
    'Windows-1252',
    'Semicolon',
    'Comma',
    'Line 2',
    'Column 1',
  ]);
  await choose(dialog(page), 'Encoding', 'Windows-1251');
  await dialog(page).getByLabel('Objects are in columns').check();
  await expectRows(dialog(page).getByRole('table'), ['|rain|snow', 'fцhn|1|0', 'cold|0.5|1']);
  await button(dialog(page), 'Open').click();
  await expectRows(page.getByRole('grid'), ['Objects|rain|snow', 'fцhn|1|0', 'cold|0.5|1']);
});

test('each ambiguity is named with its place, and has its way out', async ({ page }) => {
  await dropFile(page, 'rough.csv', ',a,a\nx,1,0.5\ny,NA,1\nz,1\n');
  const alert = dialog(page).getByRole('alert');
  await expect(alert).toContainText('Line 4: the row has 2 cells');
  await expect(dialog(page).locator('mark')).toHaveText('z,1');
  await expect(button(dialog(page), 'Open')).toBeDisabled();
  await choose(dialog(page), 'Short rows', 'Fill with empty cells');
  await expect(alert).toContainText(/Line 3, column 2.*"NA" is a missing value/);
  await choose(dialog(page), 'Missing values', 'Skip their objects');
  await expect(alert).toContainText('columns 2 and 3 are both called "a"');
  await choose(dialog(page), 'Attributes of one name', 'Number them');
  await expect(titleField(page)).toHaveValue('Ways to travel');
  await button(dialog(page), 'Open').click();
  await expectRows(page.getByRole('grid'), ['Objects|a|a (2)', 'x|1|0.5', 'z|1|0']);
});

test('a slip among degrees is shown, and what is no table leaves the work alone', async ({
  page,
}) => {
  await dropFile(page, 'slip.csv', WEATHER.replace('0.5,1', 'O.5,1'));
  await expect(dialog(page)).toContainText('Line 3, object "snow", attribute "wet": "O.5" is not');
  await expect(dialog(page).getByRole('radio', { name: 'As they are' })).toBeChecked();
  await dropFile(page, 'paper.pdf', '%PDF-1.7');
  await expect(dialog(page).getByRole('alert')).toContainText('a PDF document');
  await dropFile(page, 'later.json', '{"format": "gradus-project", "version": 2}');
  await expect(dialog(page).getByRole('alert')).toContainText('made by a newer Gradus');
  await button(dialog(page), 'Cancel').click();

  await page.getByLabel('File to open').evaluate((picker: HTMLInputElement) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(64 * 2 ** 20 + 1)], 'huge.csv'));
    picker.files = transfer.files;
    picker.dispatchEvent(new Event('change'));
  });
  await expect(notices(page)).toContainText('huge.csv. The file has more than the limit of 64 MB');
  await expect(titleField(page)).toHaveValue('Ways to travel');
});

test('another sheet of a workbook can be chosen', async ({ page }) => {
  const text = (value: string) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const sheet = (name: string) =>
    `<worksheet><sheetData><row>${text('objects')}${text(name)}${text('b')}</row><row>${text('x')}<c><v>0.5</v></c><c><v>1</v></c></row></sheetData></worksheet>`;
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const link = (n: number) =>
    `<Relationship Id="r${n}" Type="${type}/worksheet" Target="s${n}.xml"/>`;
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><sheets><sheet name="May" r:id="r1"/><sheet name="June" r:id="r2"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${link(1)}${link(2)}</Relationships>`,
    'xl/s1.xml': sheet('first'),
    'xl/s2.xml': sheet('second'),
  };
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  await loadTable(page, Buffer.from(zipSync(Object.fromEntries(files))), 'months.xlsx');
  await expect(notices(page)).toContainText('Of 2 sheets, "May" was read.');
  await chooseData(page, 'Import preview');
  await choose(dialog(page), 'Sheet', 'June');
  await button(dialog(page), 'Open').click();
  await expectRows(page.getByRole('grid'), ['Objects|second|b', 'x|0.5|1']);
});

test('rules, a logic and a table in its degrees are each told by content', async ({ page }) => {
  await pasteText(page, '# kept\nRule 1: {a [0.5]} -> {b}\n');
  const theory = page.getByRole('textbox', { name: 'Theory' });
  await expect(theory).toHaveValue('# kept\nRule 1: {a [0.5]} -> {b}\n');
  await expect(rulesIn(page)).toHaveText(['{0.5/a} ⇒ {0.5/a, b}']);
  await dropFile(page, 'r.cxt', '{"implications": [{"premise": ["p"], "conclusion": ["q r"]}]}');
  await expect(rulesIn(page)).toHaveText(['{p} ⇒ {p, q r}']);

  const degrees = ['0', 'some', '1'];
  const multiplication = [['0', '0', '0'], ['0', 'some', 'some'], degrees];
  await dropFile(page, 'logic.json', JSON.stringify({ degrees, multiplication }));
  await expect(notices(page)).toContainText('The logic is now that of logic.json');
  await loadTable(page, ',p\nx,some\ny,1\n');
  await expect(rulesIn(page)).toHaveText(['{} ⇒ {some/p}']);
  await loadTable(page, WEATHER, 'weather.csv');
  await expectRows(page.getByRole('grid'), WEATHER_ROWS);
  await expect(rulesIn(page)).toContainText(['{} ⇒ {0.5/wet, 0.5/cold}']);
});

test('a many-valued table is scaled with a live preview, and rescaled later', {
  tag: '@main',
}, async ({ page }) => {
  await dropFile(page, 'cars.csv', CARS);
  await expect(dialog(page)).toContainText('3 objects and 3 columns.');
  const result = dialog(page).getByRole('region', { name: 'Result' }).getByRole('table');
  await expectRows(result, [
    '|low price|medium price|high price|size|fuel = petrol|fuel = diesel',
    'Alto|1|0|0|0|1|0',
    'Berlin|0.5|0.5|0|1|0|1',
    'Coupé|0|0|1|0.5|1|0',
  ]);
  const card = (name: string) => dialog(page).getByRole('group', { name, exact: true });
  await choose(card('price'), 'Scale', 'Range');
  await expect(card('price').getByLabel('Degree 1 at')).toHaveValue('50');
  await card('price').getByLabel('Degree 1 at').fill('ten');
  await expect(card('price')).toContainText('expected numbers, found "ten"');
  await expect(button(dialog(page), 'Open')).toBeDisabled();
  await card('price').getByLabel('Degree 1 at').fill('30');
  await expectRows(card('price').getByRole('table'), ['3 numbers|price', '10|0', '20|0.5', '50|1']);
  await choose(card('fuel'), 'Scale', 'Leave out');
  await button(dialog(page), 'Open').click();
  const grid = page.getByRole('grid');
  await page.getByRole('radio', { name: 'Degrees', exact: true }).check();
  await expectRows(grid, ['Objects|price|size', 'Alto|0|0', 'Berlin|0.5|1', 'Coupé|1|0.5']);

  await cell(page, 0, 0).click();
  await page.keyboard.type('1\n');
  await page.reload();
  await chooseData(page, 'Edit the scaling');
  await expect(dialog(page)).toContainText('The table was edited after it was scaled');
  await button(card('price'), 'Adjust').click();
  await expect(card('price').getByLabel('Degree 1 at')).toHaveValue('30');
  await choose(card('size'), 'Scale', 'Ordinal');
  await choose(card('fuel'), 'Scale', 'Rating');
  await expect(card('fuel').getByRole('textbox')).toHaveValue('petrol\ndiesel');
  await card('fuel').getByRole('textbox').fill('diesel\npetrol');
  await button(dialog(page), 'Apply').click();
  await expectRows(grid, [
    'Objects|price|size ≥ medium|size ≥ large|fuel',
    'Alto|0|0|0|1',
    'Berlin|0.5|1|1|0',
    'Coupé|1|1|0|1',
  ]);
  await button(page, 'Undo').click();
  await expect(cell(page, 0, 0)).toHaveText('1');
});

test('fine values are rounded only when asked, with the count of changed cells', async ({
  page,
}) => {
  await dropFile(page, 'fine.csv', ',a,b\nx,0.1234,1\ny,0.75,0.6001\n');
  await expect(dialog(page)).toContainText(/"0.1234" needs.*more than 256 degrees/);
  await expect(dialog(page)).toContainText('Rounding to 5 degrees changed 2 cells.');
  await dialog(page).getByLabel('Number of degrees').fill('1');
  await expect(dialog(page).getByRole('alert')).toContainText('a whole number from 2 to 256');
  await dialog(page).getByLabel('Number of degrees').fill('3');
  await button(dialog(page), 'Open').click();
  await expectRows(page.getByRole('grid'), ['Objects|a|b', 'x|0|1', 'y|1|0.5']);
  await expect(notices(page)).toContainText('Rounding to 3 degrees changed 3 cells.');

  await loadTable(page, ',a\nx,0.37\ny,1\n');
  await expect(notices(page)).toContainText('need 101 degrees');
  await button(notices(page), 'Round…').click();
  await button(dialog(page), 'Apply').click();
  await expect(rulesIn(page)).toHaveText(['{} ⇒ {0.25/a}']);
  await expect(notices(page)).not.toContainText('101');
});

test('work that is replaced is one press away, as it was, and lost settings are named', async ({
  page,
}) => {
  await expect(notices(page)).toBeEmpty();
  await titleField(page).fill('Mine');
  await chooseLogic(page, { logic: 'Gödel', hedge: 'Globalization' });
  await showView(page, 'Steps');
  await openExample(page, 'The paper’s Example 2');
  await expect(notices(page).locator('.message')).toHaveText([
    /^“Mine” was closed, and is kept under Open ▸ Earlier work. Not carried over: Gödel logic, the hedge globalization\./,
  ]);
  await showView(page, 'Concepts');
  await button(notices(page), 'Back to “Mine”').click();
  await expect(page.getByRole('heading', { name: 'Steps', level: 1 })).toBeAttached();
  await showView(page, 'Rules');
  await expect(titleField(page)).toHaveValue('Mine');
  await expect(chip(page)).toContainText(/Gödel.*globalization/i);
  await expect(notices(page)).toBeEmpty();
  await expect(await earlierWork(page)).toHaveText(['Mine']);
});

test('the settings that an example came with are not said to be lost', async ({ page }) => {
  await titleField(page).fill('Mine');
  await openExample(page, 'Drinks');
  await expect(notices(page)).toContainText('“Mine” was closed');
  await expect(notices(page)).not.toContainText('Not carried over');
});

test('a new table or theory keeps the logic and hedge, and a lattice is kept or said to be gone', async ({
  page,
}) => {
  await chooseLogic(page, { logic: 'Gödel', hedge: 'Globalization' });
  await newTable(page, 3);
  await expect(chip(page)).toContainText(/3 degrees.*Gödel.*globalization/i);
  await expect(notices(page)).not.toContainText('Not carried over');

  const degrees = ['no', 'some', 'yes'];
  const multiplication = [['no', 'no', 'no'], ['no', 'some', 'some'], degrees];
  await dropFile(page, 'logic.json', JSON.stringify({ degrees, multiplication }));
  await expect(notices(page)).toContainText('The logic is now that of logic.json');
  await newTable(page, 5);
  await expect(notices(page)).toContainText('Not carried over: your own lattice.');
  await button(notices(page), 'Back to “Untitled”').click();
  await press(page, 'Open');
  await dialog(page).getByRole('button', { name: 'Your own lattice' }).click();
  await expect(rulesIn(page).first()).toContainText('some/');
  await press(page, 'Open');
  await dialog(page)
    .getByRole('button', { name: /^A theory/ })
    .click();
  await page.getByRole('textbox', { name: 'Theory' }).fill('{some/p} => {q}');
  await expect(rulesIn(page)).toHaveText(['{some/p} ⇒ {some/p, q}']);
  await expect(chip(page)).toContainText(/globalization/i);
});

test('a pasted table keeps the chosen degrees if they hold its values, and else says so', async ({
  page,
}) => {
  const degrees = page.getByRole('combobox', { name: 'Degrees', exact: true });
  await newTable(page, 5);
  await cell(page, 0, 0).click();
  await pasteText(page, WEATHER.replaceAll(',', '\t'));
  await expectRows(page.getByRole('grid'), WEATHER_ROWS);
  await openLogic(page);
  await expect(degrees).toHaveValue('5');

  await newTable(page, 4);
  await cell(page, 0, 0).click();
  await pasteText(page, WEATHER.replaceAll(',', '\t'));
  await expect(notices(page)).toContainText('Not carried over: the choice of 4 degrees.');
  await expect(chip(page)).toContainText('3 degrees');
});

test('the files of other tools open with the sizes of their bases', async ({ page }) => {
  const index = String(sharedFile('files/INDEX.tsv')).trim().split('\n').slice(1);
  await chooseLogic(page, { hedge: 'Globalization' });
  for (const [name, objects, attributes, , rules] of index.map((line) => line.split('\t'))) {
    await dropFile(page, `${name}.file`, sharedFile(`files/${name}`));
    if (name === 'fcaR_aromatic.csv') await button(dialog(page), 'Open').click();
    await expect(titleField(page)).toHaveValue(name);
    await baseIsReady(page);
    if (!objects) continue;
    const grid = page.getByRole('grid');
    await expect(grid).toHaveAttribute('aria-colcount', `${Number(attributes) + 1}`);
    await expect(grid).toHaveAttribute(
      'aria-rowcount',
      `${Number(objects) + (Number(rules) ? 2 : 1)}`,
    );
    await expect(page.locator('.base-size')).toHaveText(`${rules} rules`);
  }
});
