import { readFileSync } from 'node:fs';
import {
  button,
  CARS,
  choose,
  dialog,
  earlierWork,
  expectRows,
  exported,
  notices,
  press,
  shareLink,
  titleField,
  WEATHER,
  WEATHER_ROWS,
} from './files.ts';
import {
  baseIsReady,
  basePanel,
  dropFile,
  expect,
  narrowRules,
  openExample,
  openPage,
  PAGE_URL,
  pasteText,
  rulesIn,
  test,
  typeTheory,
} from './page.ts';
import { fiveDegrees, loadTable, randomCsv } from './tables.ts';

const frozen = (name: string) =>
  readFileSync(new URL(`../package/project/fixtures/${name}`, import.meta.url), 'utf8');

test.beforeEach(({ page }) => openPage(page));

test('a table and its base are written in every format', async ({ page }) => {
  await loadTable(page, ',wet,cold\nrain,1,0.5\nsnow,0.5,0.5\nice,1,1\n', 'weather.csv');
  await baseIsReady(page);
  await press(page, 'Export');
  const text = await exported(page, 'Base', 'Text');
  expect(text.name).toBe('weather-base.txt');
  expect(text.text).toMatch(/^attributes: wet, cold\n/);
  expect(text.text).toContain('{} => {0.5/wet, 0.5/cold}\n');
  const json = JSON.parse((await exported(page, 'Base', 'JSON')).text);
  expect(json).toMatchObject({ format: 'gradus/1', degrees: ['0', '0.5', '1'], complete: true });
  expect(json.rules).toHaveLength(2);
  expect(json.rules).toContainEqual({ antecedent: {}, consequent: { wet: '0.5', cold: '0.5' } });
  expect((await exported(page, 'Base', 'CSV')).text).toContain('"{}","{0.5/wet, 0.5/cold}"');
  expect((await exported(page, 'Base', 'LaTeX')).text).toMatch(/documentclass.*Rightarrow/s);
  await dialog(page).getByLabel('Without the preamble').check();
  expect((await exported(page, 'Table', 'LaTeX')).text).not.toContain('documentclass');

  const csv = await exported(page, 'Table', 'CSV');
  expect(csv.text.split(/\r?\n/)).toEqual([
    ',wet,cold',
    'rain,1,0.5',
    'snow,0.5,0.5',
    'ice,1,1',
    '',
  ]);
  expect(JSON.parse((await exported(page, 'Table', 'JSON')).text).rows[0]).toEqual(['1', '0.5']);
  await dialog(page).getByRole('radio', { name: '.cxt' }).check();
  await expect(dialog(page).getByRole('alert')).toContainText(
    '"rain" has "0.5" for attribute "cold"',
  );
  await expect(button(dialog(page), 'Download')).toBeDisabled();
});

test('a filtered list says what it is, on paper as in Export', async ({ page }) => {
  await openExample(page, 'Animals');
  await narrowRules(page);
  await choose(basePanel(page), 'Rules for', 'feathers');
  const said =
    '2 of 4 rules, those with “feathers” anywhere. They keep their numbers, and are not a base';
  await press(page, 'Export');
  await expect(dialog(page)).toContainText(said);
  const printed = page.evaluate(
    () =>
      new Promise((resolve) => {
        window.print = () => resolve(document.querySelector('main').textContent);
      }),
  );
  await button(dialog(page), 'Print the screen').click();
  expect(await printed).toContain(said);
  expect(await printed).not.toContain('Every rule that holds');
});

test('hostile names stay text through the preview, files, links and the list', async ({ page }) => {
  const image = '<img src=x onerror=alert(1)>';
  const rows = [`Objects|${image}|__proto__|R&D_50%`, '=1+1|1|0|1', '</script>|0|1|1'];
  await loadTable(page, `,${image},__proto__,R&D_50%\n=1+1,1,0,1\n</script>,0,1,1`, `${image}.csv`);
  await button(notices(page), 'Preview').click();
  await expect(dialog(page).getByRole('heading', { name: image })).toBeVisible();
  await expect(dialog(page).getByRole('columnheader')).toContainText([image, '__proto__']);
  await page.keyboard.press('Escape');

  await press(page, 'Export');
  expect((await exported(page, 'Table', 'LaTeX')).text).toContain('R\\&D\\_50\\%');
  const files = [];
  for (const format of ['CSV', 'JSON', '.cxt']) files.push(await exported(page, 'Table', format));
  expect(files[0].name).toBe('img-src-x-onerror-alert-1.csv');
  expect(files[0].text).toMatch(/\n"?'=1\+1"?,1,0,1/);
  await page.keyboard.press('Escape');
  const link = await shareLink(page);
  for (const [number, { text }] of files.entries()) {
    await loadTable(page, text, `again ${number}.txt`);
    await expectRows(page.getByRole('grid'), rows);
  }
  await page.goto(link);
  await expect(titleField(page)).toHaveValue(image);
  await expectRows(page.getByRole('grid'), rows);
  await expect((await earlierWork(page)).first()).toHaveText(image);
  await expect(page.locator('#app img')).toHaveCount(0);
});

test('a theory is exported without a table, and an unfinished base is marked', async ({ page }) => {
  await typeTheory(page, 'a -> b\nb -> c\na -> c');
  await expect(rulesIn(page)).toHaveCount(2);
  await press(page, 'Export');
  const typed = await exported(page, 'Theory', 'Text');
  expect(typed.text).toContain('attributes: a, b, c\n{a} => {b}\n{b} => {c}\n{a} => {c}\n');
  await page.keyboard.press('Escape');

  await loadTable(page, randomCsv(200, 60, fiveDegrees));
  await expect(basePanel(page)).toContainText(/Searching: [1-9]/);
  await button(basePanel(page), 'Cancel').click();
  await press(page, 'Export');
  await expect(dialog(page)).toContainText('Incomplete: these rules hold');
  const cut = await exported(page, 'Base', 'Text');
  expect(cut.name).toBe('dropped-incomplete-rules.txt');
  expect(cut.text).toMatch(/^# incomplete/);
});

test('a project reopens whole: scaling, minimal base and the views’ state', async ({ page }) => {
  await dropFile(page, 'cars.csv', CARS);
  await button(dialog(page), 'Open').click();
  await expect(titleField(page)).toHaveValue('cars');
  await button(page, 'Find the smallest').click();
  await expect(basePanel(page)).toContainText('Minimal, with proof');
  const rules = await rulesIn(page).allTextContents();
  await press(page, 'Export');
  const project = JSON.parse((await exported(page, 'Project')).text);
  expect(project).toMatchObject({ version: 1, base: { minimal: true } });
  expect(project.scaling.source.rows[0]).toEqual(['10', 'small', 'petrol']);
  await page.keyboard.press('Escape');

  const screen = { description: 'Three cars.', wording: 'notation', future: 'kept' };
  project.views = { ...project.views, future: { kept: [1] }, page: screen };
  await openExample(page, 'Drinks');
  await dropFile(page, 'any name', JSON.stringify(project));
  await expect(page.getByText('Three cars.')).toBeVisible();
  await expect(basePanel(page)).toContainText('saved as minimal');
  await expect(rulesIn(page)).toHaveText(rules);
  await press(page, 'Export');
  expect(JSON.parse((await exported(page, 'Project')).text)).toEqual(project);
});

test('a link opens elsewhere, and a reload then keeps the edits', { tag: '@main' }, async ({
  page,
  browser,
}) => {
  await loadTable(page, WEATHER, 'weather.csv');
  await press(page, 'Share');
  await expect(dialog(page)).toContainText('a click on the link works only here');
  await dialog(page).getByLabel('Address of a Gradus').fill('example.edu/fca/');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(dialog(page), 'Copy link').click();
  await expect(dialog(page)).toContainText('Copied.');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toMatch(/^https:\/\/example\.edu\/fca\/#project=1\.[\w-]+$/);

  const other = await browser.newPage();
  await other.goto(PAGE_URL + new URL(link).hash);
  await expectRows(other.getByRole('grid'), WEATHER_ROWS);
  expect(other.url()).toBe(PAGE_URL);
  await titleField(other).fill('Mine');
  await other.reload();
  await expect(titleField(other)).toHaveValue('Mine');
  await other.close();

  await page.keyboard.press('Escape');
  await openExample(page, 'Drinks');
  await page.getByRole('grid').focus();
  await pasteText(page, link);
  await expectRows(page.getByRole('grid'), WEATHER_ROWS);
});

test('a long link is warned of, a damaged one explained, an old one opened', async ({ page }) => {
  await loadTable(page, randomCsv(1500, 4, fiveDegrees));
  await press(page, 'Share');
  await expect(dialog(page)).toContainText(/has [\d,]+ characters.*may cut it short/);
  await page.keyboard.press('Escape');
  const link = await shareLink(page);
  await page.goto(link.slice(0, -20));
  await expect(notices(page)).toContainText('The link is damaged or cut short');
  await expect(titleField(page)).toHaveValue('dropped');
  await page.goto('about:blank');
  await page.goto(link.replace('project=1.', 'project=2.'));
  await expect(notices(page)).toContainText('made by a newer Gradus');
  await expect(titleField(page)).toHaveValue('dropped');

  await page.goto(`${PAGE_URL}#${frozen('version-1-link.txt').trim().split('#').at(-1)}`);
  await expect(titleField(page)).toHaveValue(JSON.parse(frozen('version-1.json')).title);
});
