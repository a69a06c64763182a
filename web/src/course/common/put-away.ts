import { notify } from '../../shell/notices.tsx';
import { beforeOpen, currentDocument, setViewState } from '../../store/document.ts';

/** Clears a view's state. The document's undo leaves views alone, so a notice offers it back. */
export function putAway(view: string, text: string): void {
  const state = currentDocument.peek().views[view];
  setViewState(view, undefined);
  const dismiss = notify({
    text,
    action: { label: 'Bring it back', run: () => setViewState(view, state) },
  });
  const stop = beforeOpen(() => {
    dismiss();
    stop();
  });
}
