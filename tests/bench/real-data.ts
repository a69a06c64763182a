// From dropping an ordinary file on the page to rules that can be read, with no setting changed.
import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { type Browser, chromium } from '@playwright/test';
import { baseIsReady, dropFile, PAGE_URL } from '../browser/page.ts';
import config from '../playwright.config.ts';
import { each, figure, printHead, printRow, type Reading, type Section } from './report.ts';

const FILES = ['data/iris', 'data/penguins', 'data/pima', 'data/bfi', 'bench/cobre61'];

/** Presses Open as soon as the import dialog allows, and gives the time of the first painted rule. */
function waitFromDrop(name: string): Promise<number> {
  return new Promise((resolve) => {
    let dropped = 0;
    addEventListener('drop', ({ timeStamp }) => (dropped ||= timeStamp), true);
    let opened = false;
    const look = (): void => {
      const buttons = document.querySelectorAll<HTMLButtonElement>('dialog button:enabled');
      const open = Array.from(buttons).find(({ textContent }) => textContent === 'Open');
      if (!opened) open?.click();
      opened ||= open !== undefined;
      const isShown =
        document.querySelector<HTMLInputElement>('input.title')?.value === name &&
        document.querySelector('.base-body:not([inert]) .rule-line');
      if (isShown) setTimeout(() => resolve(performance.now() - dropped));
      else requestAnimationFrame(look);
    };
    look();
  });
}

interface Peak {
  readonly resident: number;
  /** Without the files that are mapped in, which are mostly the browser's own code. */
  readonly own: number;
}

function peakOf(status: string): Peak {
  const megabytes = (field: string): number =>
    (Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1]) * 1024) / 1e6;
  return { resident: megabytes('VmHWM'), own: megabytes('VmHWM') - megabytes('RssFile') };
}

/** Of the largest process that shows a page, workers included. Only Linux tells it. */
async function peakMemory(browser: Browser): Promise<Peak | undefined> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  return processInfo
    .filter(({ type, id }) => type === 'renderer' && existsSync(`/proc/${id}/status`))
    .map(({ id }) => peakOf(readFileSync(`/proc/${id}/status`, 'utf8')))
    .sort((a, b) => b.resident - a.resident)[0];
}

export const realData: Section = async (run) => {
  const note =
    'Each in a new Chromium, once. The time runs from the drop, through the import dialog, to the first painted rule. Memory is the peak resident size of the page’s process by then: all of it, without the browser’s mapped code, and all of it before the drop.';
  printHead('Real data on the page', note, [
    'File',
    'Time',
    'Memory',
    'Without code',
    'Before',
    'Shown',
  ]);
  const [times, peaks, owns]: [Reading[], Reading[], Reading[]] = [[], [], []];
  for (const path of FILES.map((file) => `../shared/${file}.csv`)) {
    const name = basename(path, '.csv');
    if (!existsSync(path) || !run.wants(name)) continue;
    const browser = await chromium.launch(config.use?.launchOptions);
    try {
      const page = await browser.newPage();
      await page.goto(PAGE_URL);
      await baseIsReady(page);
      await page.waitForTimeout(1500);
      const before = await peakMemory(browser);
      const waited = page.evaluate(waitFromDrop, name);
      await dropFile(page, basename(path), readFileSync(path));
      const seconds = (await waited) / 1000;
      const peak = await peakMemory(browser);
      times.push([seconds, name]);
      if (peak) peaks.push([peak.resident, name]);
      if (peak) owns.push([peak.own, name]);
      const sizes = [peak?.resident, peak?.own, before?.resident].map((size) =>
        size ? `${figure(size)} MB` : '',
      );
      const shown = await page.locator('.base-heading h2').innerText();
      printRow(name, `${figure(seconds)} s`, ...sizes, shown);
    } finally {
      await browser.close();
    }
  }
  return [
    each('From dropping real data to its rules', { atMost: 2 }, times, ' s'),
    each('Memory of the page with real data', { atMost: 256 }, peaks, ' MB'),
    each('The same without the browser’s mapped code', { atMost: 256 }, owns, ' MB'),
  ];
};
