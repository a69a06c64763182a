// The views' state is a stored format: what is written here must open in every later version.
import type { Page } from '@playwright/test';
import { cell, dropFile, expect, openPage, rulesIn, showView, test } from '../page.ts';
import { field, press, region } from './views.ts';

async function openWith(page: Page, views: object) {
  await openPage(page);
  const project = {
    format: 'gradus-project',
    version: 1,
    title: 'Saved views',
    active: 'theory',
    theory: '{0.5/p} => {0.5/p, 0.5/q, r}\n{p} => {p, q, r}',
    semantics: { logic: 'godel', degrees: 3 },
    views,
  };
  await dropFile(page, 'saved.gradus.json', JSON.stringify(project));
  await expect(field(page, 'Title')).toHaveValue('Saved views');
}

const SMALL = { objects: 2, attributes: 2, degrees: 2, tables: 2, seed: 1 };

test('saved state reopens', async ({ page }) => {
  await openWith(page, {
    ask: { question: 'set', set: '0.5/p' },
    steps: { position: 1, picks: [[0, 1, 0]] },
    logics: {
      part: 'own',
      draft: {
        degrees: ['no', 'yes'],
        multiplication: [
          ['no', 'no'],
          ['no', 'maybe'],
        ],
      },
    },
    similarity: {
      data: {
        table: { objects: ['s', 't'], attributes: ['a'], rows: [['x'], ['y']] },
        columns: [{ name: 'a', kind: 'matrix', alike: [['x', 'y', '0.5']] }],
        logic: 'godel',
        hedge: 'identity',
      },
    },
    experiments: {
      outcome: {
        experiment: SMALL,
        bins: [{ bin: 25, tables: 2, steps: 4, rules: { godel: 3 }, proved: {} }],
      },
    },
  });
  await showView(page, 'Ask');
  await expect(region(page, 'Least model').getByRole('status')).toContainText('{0.5/p, 0.5/q, r}');
  await showView(page, 'Steps');
  await expect(region(page, 'What happened')).toContainText('rule 2 absorbs from rule 1');
  await showView(page, 'Logics');
  await expect(cell(page, 1, 1)).toHaveText('maybe');
  await expect(page.getByRole('alert')).toContainText('found "maybe"');
  await showView(page, 'Similarity');
  await expect(rulesIn(page)).toHaveText(['{} ⇒ {0.5/a}']);
  await showView(page, 'Experiments');
  await expect(region(page, 'Results')).toContainText('Done: 2 tables');
});

test('damaged state gives way to the defaults, field by field', async ({ page }) => {
  await openWith(page, {
    ask: { question: 'constructor', rule: '{p} => {q}', set: 7 },
    steps: { position: 99, picks: [[5, 40, 2]] },
    logics: { part: 'own', draft: { degrees: ['0', '1'], multiplication: [null] } },
    similarity: { data: { table: { objects: ['s'], attributes: ['a'], rows: [] } } },
    experiments: { settings: { objects: 5 }, outcome: { experiment: SMALL, bins: [null] } },
  });
  await showView(page, 'Ask');
  await expect(region(page, 'From the theory')).toContainText('Follows to degree 1.');
  await showView(page, 'Steps');
  await expect(region(page, 'What happened')).toContainText('Step 1 of 1: rule 1');
  await showView(page, 'Logics');
  await expect(region(page, 'Axioms')).toContainText('All axioms hold');
  await showView(page, 'Similarity');
  await expect(region(page, 'Data')).toContainText('Invented');
  await showView(page, 'Experiments');
  await expect(region(page, 'Results')).toContainText('Press Run');
});

test('every stored question can be reached, and typing in one loses no other', async ({ page }) => {
  await openPage(page);
  const project = {
    format: 'gradus-project',
    version: 1,
    title: 'Questions',
    active: 'table',
    table: {
      objects: ['x', 'y'],
      attributes: ['p', 'q'],
      rows: [
        ['1', '1'],
        ['0', '1'],
      ],
    },
    semantics: {},
    views: {
      page: { view: 'check' },
      ask: { question: 'set', rule: 'q => p', set: '{p}', first: '{} => p', second: '{} => q' },
      check: { rules: 'p => q' },
      cases: { cases: { objects: ['new'], attributes: ['q'], rows: [['1']] }, chosen: 0 },
    },
  };
  await dropFile(page, 'questions.gradus.json', JSON.stringify(project));
  await expect(page.getByText('Your 1 rule is not a')).toBeVisible();
  await press(page, '{p}');
  await expect(region(page, 'What follows')).toContainText('1 object has all that is given');
  await field(page, 'Your question').fill('{p} => {q}');
  await expect(region(page, 'In the table')).toContainText('True to degree 1.');
  await press(page, 'q => p');
  await expect(region(page, 'In the table')).toContainText('True only to degree 0.');
  await press(page, '{} => q');
  await expect(field(page, 'Compare with')).toHaveValue('{} => p');
  await expect(page.getByText('Not equivalent.')).toBeVisible();
  await press(page, '1 case');
  await expect(field(page, 'q is')).toHaveValue('1');
  await expect(
    page.getByRole('navigation', { name: 'Other questions' }).getByRole('button'),
  ).toHaveText(['q => p', '{p} => {q}', '{} => q', 'p => q']);
});
