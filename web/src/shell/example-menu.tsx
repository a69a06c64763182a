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
  { label: 'Empty table', apart: true, run: () => startAfresh({}) },
  { label: 'Empty theory', run: () => startAfresh({ input: 'theory' }) },
];

export function ExampleMenu(): JSX.Element {
  return <Menu label="Examples" items={ITEMS} />;
}
