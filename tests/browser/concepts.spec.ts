import type { Page } from '@playwright/test';
import { readTable, writeProject } from '../../wasm/src/index.ts';
import { EXAMPLES } from '../../web/src/examples/examples.ts';
import { allButOne, button, drawWith, HOSTILE, openProject, PHONE, region } from './course.ts';
import { dialog, exportFile, isSaved, press } from './files.ts';
import {
  chooseLogic,
  dropFile,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  lookCloser,
  openExample,
  openPage,
  sharedFile,
  showView,
  test,
} from './page.ts';

const diagram = (page: Page) => page.getByRole('listbox', { name: 'Line diagram' });
const circles = (page: Page) => diagram(page).locator('.concept');
const concept = (page: Page, name: RegExp) => diagram(page).getByRole('option', { name });
const extent = (page: Page) => page.locator('.concept-details tbody tr');
const intent = (page: Page) => page.locator('.concept-details .attribute-label');

/** Each object after the degree to which it belongs. */
async function expectExtent(page: Page, members: string[]) {
  const read = (rows: Element[]) =>
    rows.map((row) => `${row.lastElementChild.textContent} ${row.firstElementChild.textContent}`);
  await expect.poll(() => extent(page).evaluateAll(read)).toEqual(members);
}
const count = (page: Page) => page.locator('.concept-count');

async function centreOf(page: Page, name: RegExp) {
  const { x, y, width, height } = await concept(page, name).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function openAnimals(page: Page) {
  await openPage(page, 'Animals');
  await showView(page, 'Concepts');
  await expect(circles(page)).toHaveCount(10);
  await diagram(page).scrollIntoViewIfNeeded();
}

/** The lines on the screen, as `lower upper` by the places of the circles that they join. */
const drawnLines = (page: Page) =>
  diagram(page).evaluate((element) => {
    const place = (shape, x, y) => `${shape.getAttribute(x)} ${shape.getAttribute(y)}`;
    const places = [...element.querySelectorAll('.concept')].map((c) => place(c, 'cx', 'cy'));
    return [...element.querySelectorAll('line')].map((line) => {
      const ends = [1, 2].map((end) => places.indexOf(place(line, `x${end}`, `y${end}`)));
      return (line.y1.baseVal.value > line.y2.baseVal.value ? ends : ends.reverse()).join(' ');
    });
  });

const travel = EXAMPLES.find(({ document }) => document.title === 'Ways to travel').document.table;

/** The intents of the travel table in quarters, from the definitions, in Łukasiewicz logic. */
function intentsByDefinition(hedge: (degree: number) => number): string[] {
  const rows = travel.rows.map((row) => row.map((cell) => 4 * Number(cell)));
  const implies = (a, b) => Math.min(4, 4 - a + b);
  const sets = Array.from({ length: 5 ** 4 }, (_, n) =>
    [...n.toString(5).padStart(4, '0')].map(Number),
  );
  const closures = sets.map((set) => {
    const extent = rows.map((row) =>
      hedge(Math.min(...row.map((cell, y) => implies(set[y], cell)))),
    );
    return set
      .map((_, y) => Math.min(...rows.map((row, x) => implies(extent[x], row[y]))))
      .join('');
  });
  return [...new Set(closures)];
}

for (const [hedge, lower] of [
  ['Identity', (degree) => degree],
  ['Globalization', (degree) => (degree === 4 ? 4 : 0)],
] as const) {
  test(`the count, the list and the lines are those of the definitions: ${hedge}`, async ({
    page,
  }) => {
    const expected = intentsByDefinition(lower);
    await openPage(page, 'Ways to travel');
    await showView(page, 'Concepts');
    await button(page, 'Draw all 146').click();
    await region(page, 'Hedges').getByRole('button', { name: hedge }).click();
    await expect(count(page)).toHaveText(`${expected.length} concepts`);
    await expect(circles(page)).toHaveCount(expected.length);
    await expect(page.getByRole('button', { pressed: true })).toHaveText(
      `${hedge} ${expected.length} concepts`,
    );
    await expect(page.getByText('down from 146')).toHaveCount(hedge === 'Identity' ? 0 : 1);
    const lines = await drawnLines(page);

    await page.getByRole('radio', { name: 'List' }).check();
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    const listed = page.getByRole('list', { name: 'Concepts' }).locator('.attribute-label');
    await expect(listed).toHaveCount(expected.length);
    const intents = (await listed.allTextContents()).map((text) =>
      travel.attributes.map((name) => {
        const member = new RegExp(`(?:([\\d.]+)/)?${name}`).exec(text);
        return member ? 4 * Number(member[1] ?? 1) : 0;
      }),
    );
    expect(intents.map((intent) => intent.join('')).sort()).toEqual(expected.sort());
    const below = (a, b) => a !== b && a.every((degree, y) => degree >= b[y]);
    const covers = intents.flatMap((a, i) =>
      intents.flatMap((b, j) =>
        below(a, b) && !intents.some((c) => below(a, c) && below(c, b)) ? [`${i} ${j}`] : [],
      ),
    );
    expect(lines.sort()).toEqual(covers.sort());
  });
}

test('a click shows extent and intent, and a rule of the base shows where it lands', {
  tag: '@main',
}, async ({ page }) => {
  await openAnimals(page);
  await concept(page, /attributes gives milk/).click();
  await expectExtent(page, ['1 bat', '1 cat', '1 dolphin']);
  await expect(intent(page)).toHaveText(/^\{"?gives milk"?\}$/);

  await showView(page, 'Rules');
  await page.getByRole('button', { name: /\{feathers\} ⇒/ }).click();
  await lookCloser(page);
  await button(page, 'Show in the lattice').click();
  await expect(concept(page, /attributes feathers/)).toHaveAttribute('aria-selected', 'true');
  await expect(intent(page)).toHaveText(/^\{feathers, "?lays eggs"?\}$/);
  await expect(diagram(page).locator('.landing')).toHaveAttribute(
    'cx',
    await concept(page, /attributes feathers/).getAttribute('cx'),
  );
  await expect(page.locator('.rule-landing')).toContainText('so the rule holds');
  await expectAccessible(page);

  const typed = page.getByRole('textbox', { name: 'Or any rule' });
  await typed.fill('flies -> fur');
  await expectExtent(page, ['1 sparrow', '1 bat', '1 dragonfly']);
  await expect(page.locator('.rule-landing')).toContainText('true only to 0');
  await typed.fill('swims -> fur');
  await expect(page.getByRole('alert')).toContainText('swims');
  await expect(diagram(page).locator('.landing')).toHaveCount(0);
});

test('a mouse drags, pans and zooms, and moves are kept', async ({ page }) => {
  await openAnimals(page);
  const lines = await drawnLines(page);
  const [fur, flies] = [/attributes fur/, /attributes flies/];
  const drag = async (from, dx, dy) => {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(from.x + dx, from.y + dy, { steps: 4 });
    await page.mouse.up();
  };
  const gap = async () => (await centreOf(page, fur)).x - (await centreOf(page, flies)).x;
  const before = await gap();
  await drag(await centreOf(page, fur), 40, -150);
  await expect.poll(async () => Math.abs((await gap()) - before - 40)).toBeLessThan(3);
  expect(await drawnLines(page)).toEqual(lines);

  const [corner, start] = [await diagram(page).boundingBox(), await centreOf(page, flies)];
  await drag({ x: corner.x + 10, y: corner.y + corner.height / 2 }, 30, 0);
  await expect.poll(async () => (await centreOf(page, flies)).x).toBeCloseTo(start.x + 30, 0);
  const moved = await gap();
  await page.mouse.wheel(0, -100);
  await expect.poll(async () => (await gap()) / moved).toBeGreaterThan(1.2);

  await showView(page, 'Rules');
  await showView(page, 'Concepts');
  await button(page, 'Undo moves').click();
  await button(page, 'Fit').click();
  await expect.poll(gap).toBeCloseTo(before, 0);
});

test('the keyboard reaches every concept, moves one, pans and zooms', async ({ page }) => {
  await openAnimals(page);
  await diagram(page).focus();
  const chosen = diagram(page).getByRole('option', { selected: true });
  const seen = new Set();
  for (let step = 0; step < 10; step++) {
    await page.keyboard.press('ArrowRight');
    await expect.poll(async () => seen.add(await chosen.getAttribute('id')).size).toBe(step + 1);
  }
  await page.keyboard.press('Home');
  await expect(extent(page)).toHaveCount(7);
  const x = async () => (await centreOf(page, /^Concept 1,/)).x;
  const before = await x();
  await page.keyboard.press('Shift+ArrowRight');
  await expect.poll(async () => Math.round(((await x()) - before) / 5)).toBe(2);
  await page.keyboard.press('ControlOrMeta+ArrowLeft');
  await expect.poll(async () => Math.round(((await x()) - before) / 5)).toBe(14);
  const height = async () => (await diagram(page).locator('.covers').boundingBox()).height;
  const fitted = await height();
  await page.keyboard.press('+');
  await expect.poll(async () => (await height()) / fitted).toBeCloseTo(1.4, 1);
  await page.keyboard.press('ArrowDown');
  await expect(intent(page)).toHaveText(/^\{[^,]+\}$/);
});

test.describe('on a phone', () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test('a tap chooses, two fingers zoom, and nothing overflows', async ({ page, context }) => {
    await openAnimals(page);
    await concept(page, /attributes fur/).tap();
    await expectExtent(page, ['1 bat', '1 cat']);
    const width = async () => (await diagram(page).locator('.covers').boundingBox()).width;
    const [before, { x, y }] = [await width(), await centreOf(page, /attributes flies/)];
    const device = await context.newCDPSession(page);
    const fingers = (type, spread?: number) =>
      device.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: spread ? [-1, 1].map((way) => ({ x, y: y + way * spread, id: way + 1 })) : [],
      });
    await fingers('touchStart', 30);
    for (const spread of [40, 50, 60]) await fingers('touchMove', spread);
    await fingers('touchEnd');
    await expect.poll(async () => (await width()) / before).toBeCloseTo(2, 1);
    await expectNoSidewaysScroll(page);
    await page.getByRole('radio', { name: 'List' }).check();
    await page.getByRole('list', { name: 'Concepts' }).getByRole('button').first().click();
    await expect(extent(page)).toHaveCount(7);
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  });
});

test('names stay text in the page and both exports; rows may repeat, a column be full', async ({
  page,
}) => {
  const table = {
    objects: ['</text>', 'twin', 'twin'],
    attributes: ['__proto__', HOSTILE],
    rows: [
      ['1', '0.5'],
      ['1', '1'],
      ['1', '1'],
    ],
  };
  await openProject(page, 'concepts', { table, semantics: { logic: 'godel' } });
  await drawWith(page, 'Labels', 'In full');
  const labels = [
    '__proto__',
    `0.5/${HOSTILE}`,
    HOSTILE,
    '</text>',
    '0.5/</text>',
    'twin',
    'twin (2)',
  ];
  const shown = diagram(page).locator('text');
  await expect
    .poll(() => shown.allTextContents())
    .toEqual(expect.arrayContaining(labels.filter((label) => label !== '0.5/</text>')));
  await expect(count(page)).toHaveText('2 concepts');
  await circles(page).last().click();
  await expectExtent(page, ['1 twin', '1 twin', '0.5 </text>']);
  await expect(page.locator('main img')).toHaveCount(0);

  const exported = await page.evaluate(
    (svg) => {
      const all = [...new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('*')];
      return {
        tags: [...new Set(all.map(({ tagName }) => tagName))].sort().join(' '),
        texts: all.filter(({ tagName }) => tagName === 'text').map((text) => text.textContent),
      };
    },
    (await exportFile(page, 'Diagram', 'SVG')).text,
  );
  expect(exported.tags).toBe('circle g line rect svg text title');
  expect(exported.texts.sort()).toEqual((await shown.allTextContents()).sort());
  expect((await exportFile(page, 'Diagram', 'TikZ')).text).toContain(
    '{\\textless{}img src=x onerror=alert(1)\\textgreater{}}',
  );
});

test('past the limit, the best-supported concepts are drawn and listed', async ({ page }) => {
  await openProject(page, 'concepts', { table: allButOne(11) });
  await expect(count(page)).toHaveText('2,048 concepts');
  await expect(page.getByText('There are more than 200 concepts')).toBeVisible();
  await drawWith(page, 'Draw at most', '15');
  await expect(circles(page)).toHaveCount(15);
  await expect(concept(page, /, 10 objects in full/)).toHaveCount(11);
  await page.getByRole('textbox', { name: 'Or any rule' }).fill('y1, y2, y3 -> y1');
  await expect(page.locator('.rule-landing')).toContainText('not among those drawn');
  await expect(extent(page)).toHaveCount(8);
  await page.getByRole('radio', { name: 'List' }).check();
  const first = page.getByRole('list', { name: 'Concepts' }).getByRole('listitem').first();
  await expect(first).toHaveAttribute('aria-setsize', '1000');
  const cut = await exportFile(page, 'List of concepts', 'Text');
  expect(cut.text).toMatch(/^# Only the 1,000 best-supported concepts/);
  await button(page, 'List them all').click();
  await expect(first).toHaveAttribute('aria-setsize', '2048');
  const all = await exportFile(page, 'List of concepts', 'CSV');
  expect(all.text.trimEnd().split('\n')).toHaveLength(2049);
});

test('an endless count can be cancelled, and the diagram does not wait for it', async ({
  page,
}) => {
  await openProject(page, 'concepts', { table: allButOne(48), views: { concepts: { limit: 30 } } });
  await expect(circles(page)).toHaveCount(30);
  expect((await exportFile(page, 'Diagram', 'TikZ')).text).toContain('Only 30 of the concepts');
  await button(page.locator('.progress', { hasText: 'Counting the concepts' }), 'Cancel').click();
  await expect(button(page, 'Start again')).toBeVisible();
  await expect(count(page)).toHaveText('Concepts');
});

test('degrees that are no numbers are labelled, and print shows every label', async ({ page }) => {
  await openPage(page, 'Holidays by season');
  await showView(page, 'Concepts');
  await expect(concept(page, /attributes.* winter\/snowy/)).toHaveCount(1);
  const concepts = await circles(page).count();
  await button(page, 'Zoom in').click();
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.printed-diagram .concept:visible')).toHaveCount(concepts);
  await expect(page.locator('.diagram-canvas')).toBeHidden();
});

test('a fault in the table, or a theory in its place, is said and no diagram stays', async ({
  page,
}) => {
  await openPage(page, 'Ways to travel');
  await showView(page, 'Concepts');
  await expect(diagram(page)).toBeVisible();
  await chooseLogic(page, { degrees: '2' });
  await expect(page.getByRole('alert')).toContainText('0.25');
  await expect(diagram(page)).toHaveCount(0);
  await openExample(page, 'The paper’s Example 1');
  await showView(page, 'Concepts');
  await expect(page.getByText('Concepts come from a table')).toBeVisible();
});

test('the mushrooms have 238,710 concepts, of which the top is drawn', async ({ page }) => {
  const table = readTable(sharedFile('bench/mushroom.cxt')).table;
  await openPage(page);
  const views = { page: { view: 'concepts' } };
  const project = { title: 'Mushrooms', active: 'table', table, semantics: {}, views } as const;
  await dropFile(page, 'mushrooms.gradus.json', writeProject(project));
  await expect(count(page)).toHaveText('238,710 concepts', { timeout: 60_000 });
  await expect(circles(page)).toHaveCount(200);
  await diagram(page).press('Home');
  await expect(region(page, 'Chosen concept')).toContainText('8,124 objects in full');
});

test('an unnamed object keeps its place in the diagram, the list and the files', async ({
  page,
}) => {
  const table = {
    objects: ['cat', ''],
    attributes: ['fur', 'fins'],
    rows: [
      ['1', '0'],
      ['0', '1'],
    ],
  };
  await openProject(page, 'concepts', { table });
  await concept(page, /attributes fins; objects Row 2$/).click();
  await expectExtent(page, ['1 Row 2']);
  for (const format of ['SVG', 'TikZ']) {
    expect((await exportFile(page, 'Diagram', format)).text).toContain('Row 2');
  }
  await page.getByRole('radio', { name: 'List' }).check();
  await expect(page.getByRole('button', { expanded: true })).toHaveText(/Row 2.*fins/);
  expect((await exportFile(page, 'List of concepts', 'Text')).text).toMatch(
    /Row 2"?\} {2}\{fins\}/,
  );
});

test('a reload brings back the chosen concept and the open fold', async ({ page }) => {
  await openPage(page);
  await showView(page, 'Concepts');
  await concept(page, /attributes warm/).click();
  await expect(page.getByRole('combobox', { name: 'Labels' })).toHaveCount(0);
  await drawWith(page, 'Labels', 'In full');
  await isSaved(page);
  await page.reload();
  await expect(concept(page, /attributes warm/)).toHaveAttribute('aria-selected', 'true');
  await expectExtent(page, ['1 Thursday', '0.5 Wednesday']);
  await expect(page.getByRole('combobox', { name: 'Labels' })).toBeVisible();
});

test('Export opens on the part that is shown', async ({ page }) => {
  await openPage(page);
  await showView(page, 'Concepts');
  for (const [part, name] of [
    ['List', 'List of concepts'],
    ['Diagram', 'Diagram'],
    ['Associations', 'Association rules'],
  ]) {
    await page.getByRole('radio', { name: part }).check();
    await press(page, 'Export');
    await expect(dialog(page).getByRole('radio', { name, exact: true })).toBeChecked();
    await page.keyboard.press('Escape');
  }
});
