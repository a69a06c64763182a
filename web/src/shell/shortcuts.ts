import { redo, undo } from '../store/document.ts';
import { currentView, HOME } from '../store/navigation.ts';

/** Ctrl+Z and Ctrl+Y act on the document wherever it is in sight and no text field has its own. */
export function listenForShortcuts(): void {
  addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.altKey || !(event.ctrlKey || event.metaKey)) return;
    const elsewhere =
      event.target instanceof Element && event.target.closest('input, textarea, dialog');
    const key = event.key.toLowerCase();
    if (elsewhere || currentView.peek() !== HOME || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) redo();
    else undo();
  });
}
