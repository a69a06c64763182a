// Playwright drives only its own build of Firefox, so the system's is driven through Puppeteer.

import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { launch } from 'puppeteer-core';
import { findFirefox } from '../../wasm/scripts/programs.mjs';
import { PAGE_URL } from './page.ts';

// biome-ignore lint/correctness/noEmptyPattern: Playwright reads a test's needs from the pattern
test('the main job passes in Firefox, from disk', async ({}, info) => {
  const executablePath = findFirefox();
  expect(
    executablePath,
    'run `npm run test:all` to set Firefox up, or set GRADUS_FIREFOX',
  ).toBeDefined();
  const browser = await launch({ browser: 'firefox', executablePath, timeout: 60_000 });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    const errors: unknown[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.setViewport({ width: 1280, height: 900 });
    const texts = (selector: string) =>
      expect.poll(() => page.$$eval(selector, (all) => all.map((one) => one.textContent)), {
        timeout: 60_000,
      });
    const rules = () => texts('[data-status="done"] .rule-line > .rule');

    await page.goto(PAGE_URL);
    await texts('.base-size').toEqual(['3 rules']);

    writeFileSync(info.outputPath('two.csv'), ';p;q\nx;1;0,5\ny;0,5;0,5\n');
    await (await page.$('input[aria-label="File to open"]'))?.uploadFile(
      info.outputPath('two.csv'),
    );
    await texts('.title-text').toEqual(['two']);
    await page.click('::-p-text(Notation)');
    await rules().toContain('{} ⇒ {0.5/p, 0.5/q}');

    await page.click('[data-cell="1 1"]');
    await page.keyboard.type('0\n');
    // Its models are the rows {0.5/p} and {p, 0.5/q}, and {p, q}.
    const base = ['{0.5/q} ⇒ {p, 0.5/q}', '{p} ⇒ {p, 0.5/q}'];
    await rules().toEqual(base);
    await page.click('button.rule-line[aria-expanded="false"]');
    await texts('.mark').toEqual(['obeyed', 'broken']);

    await page.reload();
    await texts('[data-cell="1 1"]').toEqual(['0']);
    await rules().toEqual(base);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
