// The way of a file, a pasted text or a link onto the page.

import { GradusError } from '../../../../wasm/src/internal.ts';
import { sentence } from '../../components/message.tsx';
import { untilAnotherOpens } from '../../store/document.ts';
import { notify } from '../../store/notices.ts';
import { asError, type Client, connect } from '../../worker/client.ts';
import { closeDialog, showDialog } from '../dialogs.tsx';
import { openOverWork } from '../saving/resuming.ts';
import { ImportDialog } from './import-dialog.tsx';
import { accept, type Import, nameOf, semanticsUnder } from './importing.ts';
import { isPastedLink } from './links.ts';
import type { Incoming } from './tasks.ts';

export { lastImport, reviewImport } from './importing.ts';

/** Milliseconds after which a reading is worth a word. */
const SLOW = 700;

let reading: AbortController | undefined;

const review = (given: Import): void => showDialog(<ImportDialog given={given} />);

/** Whatever came last wins: a slow file must not land on top of what was opened after it. */
async function read<Value>(
  name: string,
  work: (client: Client) => Promise<Value>,
): Promise<Value | undefined> {
  reading?.abort();
  const control = new AbortController();
  reading = control;
  const stop = (): void => control.abort();
  const tenure = untilAnotherOpens();
  // Restored work may arrive late by itself, and is then no choice of the user's.
  const giveWay = (): void => void (tenure.reason.origin !== 'saved' && stop());
  tenure.addEventListener('abort', giveWay);
  let withdraw: (() => void) | undefined;
  const timer = setTimeout(() => {
    withdraw = notify({ text: `Reading ${name}…`, action: { label: 'Cancel', run: stop } });
  }, SLOW);
  try {
    return await work(connect(control.signal));
  } catch (error) {
    if (control.signal.aborted) return undefined;
    throw error;
  } finally {
    tenure.removeEventListener('abort', giveWay);
    clearTimeout(timer);
    withdraw?.();
  }
}

/** A clean file goes straight to its base, and any other to the preview. */
export async function openIncoming(incoming: Incoming): Promise<void> {
  const given: Import = { incoming, corrections: {}, review };
  const name = nameOf(incoming);
  try {
    const contents = await read(name, ({ tasks }) =>
      tasks.readIncoming(incoming, {}, semanticsUnder(incoming)),
    );
    if (!contents) return;
    if (contents.kind !== 'table' || !contents.obstacle) return accept(given, contents);
  } catch (error) {
    if (!(error instanceof GradusError) || error.code === 'too-large') {
      closeDialog();
      notify({ tone: 'error', text: `Cannot open ${name}. ${sentence(asError(error).message)}` });
      return;
    }
  }
  review(given);
}

/** True if the link's project is now on the page. */
export async function openLink(link: string): Promise<boolean> {
  try {
    const project = await read('the link', ({ tasks }) => tasks.readLink(link));
    if (project) await openOverWork(project, 'link');
    return project !== undefined;
  } catch (error) {
    const text = `Cannot open the link. ${sentence(asError(error).message)}`;
    notify({ tone: 'error', text });
    return false;
  } finally {
    closeDialog();
  }
}

/** Also called by the table editor, when what is pasted is a whole table rather than cells. */
export function openText(text: string): void {
  void (isPastedLink(text) ? openLink(text) : openIncoming(text));
}
