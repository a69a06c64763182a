import type { ComponentType } from 'preact';
import { HOME, showView } from '../shell/navigation.ts';
import { notify } from '../shell/notices.tsx';
import { openDocument, semantics } from '../store/document.ts';
import { asError, connect } from '../worker/client.ts';

/** The header's Open, Export and Share. */
export const FileControls: ComponentType = () => null;

/** Follows the credit in the page's footer. */
export const Footer: ComponentType = () => null;

async function importFile(file: File): Promise<void> {
  try {
    const table = await connect().tasks.readTableFile(file);
    const title = file.name.replace(/\.\w+$/, '');
    const { logic } = semantics.peek();
    const kept = typeof logic === 'string' ? { logic } : {};
    openDocument({ title, table, semantics: kept }, { origin: 'file' });
    showView(HOME);
  } catch (error) {
    notify({ tone: 'error', text: `${file.name}: ${asError(error).message}` });
  }
}

/** Also called by the table editor, when what is pasted is a whole table rather than cells. */
export function importText(text: string): void {
  void importFile(new File([text], 'Pasted table'));
}

/**
 * Runs before the first render, which waits for it. If it opens no document, the first example is
 * opened.
 */
export async function startUp(): Promise<void> {
  addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void importFile(file);
  });
  // The table editor prevents the default of the pastes that it takes.
  addEventListener('paste', (event) => {
    const typing = event.target instanceof Element && event.target.closest('input, textarea');
    const text = event.clipboardData?.getData('text/plain');
    if (text && !typing && !event.defaultPrevented) importText(text);
  });
}
