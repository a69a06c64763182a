// What a user of the page waits for, timed inside Chromium.
import { readFileSync, statSync } from 'node:fs';
import { type Browser, chromium, type Page } from '@playwright/test';
import { writeTable } from '../../wasm/src/index.ts';
import { cell, dropFile, PAGE_URL } from '../browser/page.ts';
import config from '../playwright.config.ts';
import { tableOf, uniform } from './matrix.ts';
import { each, figure, printHead, printRow, type Reading, type Section } from './report.ts';

/** Milliseconds since the page was opened. */
interface Log {
  /** The last key or drop. */
  acted: number;
  /** The last frame that brought a finished base. */
  shown: number;
  /** The longest task since the last key or drop. Chromium reports those over 50 ms. */
  longestTask: number;
}
declare const log: Log;

function keepLog(): void {
  const log: Log = { acted: 0, shown: 0, longestTask: 0 };
  Object.assign(window, { log });
  const act = (event: Event): unknown =>
    Object.assign(log, { acted: event.timeStamp, shown: 0, longestTask: 0 });
  for (const type of ['keydown', 'drop']) addEventListener(type, act, true);
  let wasDone = false;
  new MutationObserver(() => {
    const isDone = document.querySelector('.base-panel[data-status="done"]') !== null;
    const afterPaint = (): unknown =>
      setTimeout(() => Object.assign(log, { shown: performance.now() }));
    if (isDone && !wasDone) requestAnimationFrame(afterPaint);
    wasDone = isDone;
  }).observe(document, { subtree: true, childList: true, attributeFilter: ['data-status'] });
  new PerformanceObserver((entries) => {
    for (const { startTime, duration } of entries.getEntries()) {
      if (startTime + duration > log.acted) log.longestTask = Math.max(log.longestTask, duration);
    }
  }).observe({ type: 'longtask' });
}

/** The time from the last act to its base. */
async function waitForBase(page: Page): Promise<number> {
  await page.waitForFunction(() => log.shown > 0, undefined, { timeout: 120_000, polling: 100 });
  return page.evaluate(() => log.shown - log.acted);
}

async function inFreshPage<T>(
  browser: Browser,
  use: (page: Page, opening: number) => Promise<T>,
): Promise<T> {
  const page = await browser.newPage();
  await page.addInitScript(keepLog);
  // Each page here is a new browser profile, whose start-up would compete with the page's.
  await page.waitForTimeout(1500);
  await page.goto(PAGE_URL);
  const result = await use(page, await waitForBase(page));
  await page.close();
  return result;
}

async function medianOf(
  count: number,
  measure: (turn: number) => Promise<number>,
): Promise<number> {
  const values: number[] = [];
  for (let turn = 0; turn < count; turn++) values.push(await measure(turn));
  return values.sort((a, b) => a - b)[count >> 1] ?? Number.NaN;
}

async function editing(page: Page): Promise<number> {
  const table = tableOf(uniform(20, 10, 5));
  await dropFile(page, 'table.csv', writeTable(table));
  await waitForBase(page);
  return medianOf(7, async (row) => {
    await cell(page, row, 0).click();
    await page.keyboard.type(table.rows[row]?.[0] === '0/4' ? '1\n' : '0\n');
    return waitForBase(page);
  });
}

async function longestTask(page: Page, name: string, content: Buffer): Promise<number> {
  await dropFile(page, name, content);
  await waitForBase(page);
  await page.locator('.base-panel').hover();
  await page.mouse.wheel(0, 20_000);
  // Saving and the rules' supports follow the base.
  await page.waitForTimeout(2000);
  return page.evaluate(() => log.longestTask);
}

const LARGE = ['mushroom.cxt', 'votes-nom.cxt'];

export const page: Section = async (run) => {
  printHead('The page', 'Opened from disk in headless Chromium; medians of 5 and of 7.', [
    ...['What', 'Measured'],
  ]);
  const reading = (name: string, value: number, unit = 'ms'): Reading => {
    printRow(name, `${figure(value)} ${unit}`);
    return [value, name];
  };
  const browser = await chromium.launch(config.use?.launchOptions);
  try {
    const open = (): Promise<number> => inFreshPage(browser, async (_, opening) => opening);
    const first = reading('the first base', await medianOf(5, open));
    const edit = reading('an edit to a 20×10 table', await inFreshPage(browser, editing));
    const tasks: Reading[] = [];
    for (const { name, path } of run.samples) {
      if (!path || !LARGE.includes(name) || !run.wants(name)) continue;
      const longest = await inFreshPage(browser, (at) => longestTask(at, name, readFileSync(path)));
      tasks.push(reading(`the longest task over 50 ms with ${name}`, longest));
    }
    const size = reading('index.html', statSync(new URL(PAGE_URL)).size / 1000, 'kB');
    return [
      each('From opening the page to a base', { atMost: 500 }, [first], ' ms'),
      each('From an edit to its base', { atMost: 100 }, [edit], ' ms'),
      each('The main thread is blocked', { atMost: 100 }, tasks, ' ms'),
      each('Size of the page', { atMost: 1000 }, [size], ' kB'),
    ];
  } finally {
    await browser.close();
  }
};
