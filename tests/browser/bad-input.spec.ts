import { SECOND } from '../package/released/samples.ts';
import {
  baseIsReady,
  basePanel,
  cell,
  chooseLogic,
  dropFile,
  expect,
  openLogic,
  openPage,
  rulesIn,
  test,
  typeTheory,
} from './page.ts';
import { settled } from './screen.ts';

test.beforeEach(({ page }) => openPage(page, 'Ways to travel'));

test('a bad cell is kept and named, and takes the base away until it is mended', {
  tag: '@main',
}, async ({ page }) => {
  await cell(page, 2, 1).click();
  await page.keyboard.type('lots\n');
  await expect(page.getByRole('alert')).toContainText(
    'Object "bus", attribute "cheap": "lots" is not a degree; expected a number from 0 to 1',
  );
  await expect(cell(page, 2, 1)).toHaveText('lots');
  await expect(cell(page, 2, 1)).toHaveAttribute('aria-invalid', 'true');
  await expect(rulesIn(page)).toHaveCount(0);
  await expect(basePanel(page)).toContainText('no base until the fault in the table is put right');

  await page.getByRole('button', { name: 'Go there' }).click();
  await page.keyboard.type('3/4\n');
  await expect(rulesIn(page)).toHaveCount(5);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a number off the chain is rounded only when asked, or gets a finer chain', async ({
  page,
}) => {
  await cell(page, 2, 1).click();
  await page.keyboard.type('0.7\n');
  await expect(page.getByRole('alert')).toContainText(
    'is not one of the degrees 0, 0.25, 0.5, 0.75, 1',
  );
  await page.getByRole('button', { name: 'Round to 5 degrees' }).click();
  await expect(page.getByText('Rounding to 5 degrees changed 1 cell.')).toBeVisible();
  await expect(cell(page, 2, 1)).toHaveText('0.75');

  await page.getByRole('button', { name: 'Undo' }).click();
  await page.getByRole('button', { name: 'Fit the degrees to the table' }).click();
  await baseIsReady(page);
  await expect(cell(page, 2, 1)).toHaveText('0.7');
  await openLogic(page);
  await expect(page.locator('.logic-summary')).toContainText('The degrees are 0, 0.05, 0.1,');
});

test('two attributes of one name are refused', async ({ page }) => {
  await cell(page, -1, 1).click();
  await page.keyboard.type('fast\n');
  await expect(page.getByRole('alert')).toContainText('"fast"');
  await expect(cell(page, -1, 1)).toHaveAttribute('aria-invalid', 'true');
  await expect(rulesIn(page)).toHaveCount(0);
});

test('a bad rule is shown at its line and column', async ({ page }) => {
  const text = '{p} => {q}\n{2/q} => {r}';
  await typeTheory(page, text);
  await expect(page.getByRole('alert')).toContainText(/Line 2, column 2: .*expected/);
  await expect(rulesIn(page)).toHaveCount(0);
  await page.getByRole('button', { name: 'Go there' }).click();
  const field = page.getByRole('textbox', { name: 'Theory' });
  await expect(field).toBeFocused();
  await expect(field).toHaveValue(text);
  await page.keyboard.type('1/');
  await expect(field).toHaveValue('{p} => {q}\n{1/2/q} => {r}');
});

test('a rule whose degree is off the chain is found by its line', async ({ page }) => {
  await typeTheory(page, '# a comment\n\n{p} => {0.3/q}');
  await expect(page.getByRole('alert')).toContainText(/Line 3, .*"0.3" is not one of the degrees/);
});

test('a hedge that breaks an axiom is refused with the axiom, and stays as typed', async ({
  page,
}) => {
  await chooseLogic(page, { hedge: 'Listed…' });
  const field = page.getByLabel('The degrees that the hedge keeps');
  await field.fill('0 ,3/4,1');
  await expect(page.getByRole('alert')).toContainText(/Hedge: .* fails: .*0\.75/);
  await expect(field).toHaveValue('0 ,3/4,1');
  await expect(field).toHaveAttribute('aria-invalid', 'true');
  await expect(rulesIn(page)).toHaveCount(0);
  await field.fill('0; 0,5; 1');
  await baseIsReady(page);
});

test('a list of degrees that the logic cannot use is refused', async ({ page }) => {
  await chooseLogic(page, { degrees: 'Listed…' });
  await page.getByLabel('The degrees', { exact: true }).fill('0, 0.25, 0.5, 0.75, 0.9, 1');
  await expect(page.getByRole('alert')).toContainText('Degrees:');
  await chooseLogic(page, { logic: 'Gödel' });
  await baseIsReady(page);
});

test('from the moment of an edit, the old base is not offered as current', async ({ page }) => {
  await cell(page, 0, 0).click();
  // No worker can answer before this script ends.
  const state = await page.getByRole('grid').evaluate(async (grid) => {
    grid.dispatchEvent(new KeyboardEvent('keydown', { key: ' ', bubbles: true }));
    for (let turn = 0; turn < 10; turn++) await Promise.resolve();
    return {
      status: document.querySelector<HTMLElement>('.base-panel')?.dataset.status,
      sizes: document.querySelectorAll('.base-size').length,
      witnesses: document.querySelectorAll('.witness-row:not([aria-busy="true"])').length,
      reachable: document.querySelectorAll('.rule:not([inert] *)').length,
    };
  });
  expect(state).toEqual({ status: 'computing', sizes: 0, witnesses: 0, reachable: 0 });
});

test('whatever is typed in whichever field, no message speaks of NaN or undefined', async ({
  page,
}) => {
  const stored = JSON.parse(SECOND.projects.project);
  for (const view of [
    'base',
    'explain',
    'similarity',
    'concepts',
    'cases',
    'experiments',
    'exercises',
  ]) {
    const screen = { view, focus: true, 'explain:limits': true };
    const views = { ...stored.views, page: screen };
    await dropFile(page, 'p.gradus.json', JSON.stringify({ ...stored, title: view, views }));
    await expect(page).toHaveTitle(`${view} · Gradus`);
    await settled(page);
    const fields = page.locator('main input[type="text"]:not(.title, [readonly])');
    expect(await fields.count(), view).toBeGreaterThan(0);
    for (let at = 0; at < (await fields.count()); at++) {
      const before = await fields.nth(at).inputValue();
      for (const text of ['many', '1/0', before]) {
        await fields.nth(at).fill(text);
        await settled(page);
        await expect(page.locator('main'), view).not.toContainText(
          /NaN|undefined|Infinity|\[object/,
        );
      }
    }
  }
});
