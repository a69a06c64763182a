import type { JSX } from 'preact';
import { Menu } from '../components/menu.tsx';
import { EXAMPLES } from '../examples/examples.ts';
import { type Document, openDocument } from '../store/document.ts';
import { HOME, showView } from '../store/navigation.ts';

function startAfresh(document: Partial<Document>): void {
  openDocument(document, { origin: 'new' });
  showView(HOME);
}

const ITEMS = [
  ...EXAMPLES.map(({ hint, document }) => ({
    label: document.title,
    hint,
    run: () => openDocument(document, { origin: 'example' }),
  })),
  { label: 'Empty theory', apart: true, run: () => startAfresh({ input: 'theory' }) },
];

export function ExampleMenu(): JSX.Element {
  return <Menu label="Examples" items={ITEMS} />;
}

// The degrees are fixed from the start: left to be found, one 0.33 would make 101 of them.
const NEW_TABLES = [
  { degrees: 2, hint: '0, 1: no or yes' },
  { degrees: 3, hint: '0, 0.5, 1' },
  { degrees: 4, hint: '0, 1/3, 2/3, 1' },
  { degrees: 5, hint: '0, 0.25, 0.5, 0.75, 1' },
  { degrees: 11, hint: '0, 0.1, 0.2, …, 1' },
].map(({ degrees, hint }) => ({
  label: `${degrees} degrees`,
  hint,
  run: () => startAfresh({ semantics: { degrees } }),
}));

export function NewTableMenu(): JSX.Element {
  return <Menu label="New table" items={NEW_TABLES} />;
}
