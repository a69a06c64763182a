// The way of a file, a pasted text or a link onto the page.

import { computed, signal } from '@preact/signals';
import {
  counted,
  GradusError,
  isUnanswered,
  type Semantics,
} from '../../../../wasm/src/internal.ts';
import { sentence } from '../../components/message.tsx';
import {
  type Document,
  edit,
  locked,
  type Opening,
  openDocument,
  opening,
  semantics,
  untilAnotherOpens,
} from '../../store/document.ts';
import { notify } from '../../store/notices.ts';
import { carriedSemantics } from '../../store/source.ts';
import { asError, type Client, connect } from '../../worker/client.ts';
import { closeDialog, showDialog } from '../dialogs.tsx';
import { openProject } from '../project.ts';
import { openOverWork } from '../saving/resuming.ts';
import type { Treatment } from '../scaling/tasks.ts';
import { ImportDialog } from './import-dialog.tsx';
import { isPastedLink } from './links.ts';
import type { Contents, Corrections, Incoming, RuleContents, TableContents } from './tasks.ts';

/** A file or a pasted text, and what the user has said about it. */
export interface Import {
  readonly incoming: Incoming;
  readonly corrections: Corrections;
  /** Absent until the user has chosen one. */
  readonly treatment?: Treatment;
}

/** Milliseconds: when a reading is worth a word, and how long the word on a plain import stays. */
const SLOW = 700;
const BRIEFLY = 10_000;

const latest = signal<{ readonly given: Import; readonly as: Opening } | undefined>(undefined);
let reading: AbortController | undefined;

/** Where the document on the page came from, if it was imported in this visit. */
export const lastImport = computed(() =>
  latest.value?.as === opening.value ? latest.value.given : undefined,
);

export function reviewImport(): void {
  const given = lastImport.peek();
  if (given) showDialog(<ImportDialog given={given} />);
}

export const nameOf = (incoming: Incoming): string =>
  incoming instanceof File ? incoming.name : 'the pasted text';

export function sizeOf(contents: TableContents | RuleContents, noun = 'attribute'): string {
  return contents.kind === 'rules'
    ? `${counted(contents.rules, 'rule')} on ${counted(contents.attributes, 'attribute')}`
    : `${counted(contents.table.objects.length, 'object')} and ${counted(contents.table.attributes.length, noun)}`;
}

/** Opens an imported input. `remarks` stay in sight until they are dismissed or out of date. */
export function openImported(
  given: Import,
  parts: Partial<Document>,
  report: string,
  remarks: readonly string[],
): void {
  const { incoming } = given;
  const pasted = parts.input === 'theory' ? 'Pasted rules' : 'Pasted table';
  const title = incoming instanceof File ? incoming.name.replace(/(?<=.)\.\w+$/, '') : pasted;
  openDocument({ title, ...parts }, { origin: 'file' });
  latest.value = { given, as: opening.peek() };
  const withdraw = notify({
    text: [report, ...remarks].join(' '),
    action: { label: 'Preview', run: reviewImport },
  });
  if (remarks.length === 0) setTimeout(withdraw, BRIEFLY);
  untilAnotherOpens().addEventListener('abort', withdraw);
}

function adoptLogic(logic: Semantics['logic'], name: string): void {
  const before = semantics.peek();
  const { hedge } = before;
  edit({ semantics: { logic, ...(typeof hedge === 'string' && { hedge }) } });
  if (locked.peek()) return;
  const adopted = semantics.peek();
  const run = (): void => void (semantics.peek() === adopted && edit({ semantics: before }));
  const text = `The logic is now that of ${name}. Next, you can open a table or rules that use its degrees.`;
  setTimeout(notify({ text, action: { label: 'Undo', run } }), BRIEFLY);
}

/** Puts what was read on the page, as it is. */
export function accept(given: Import, contents: Contents): void {
  closeDialog();
  if (contents.kind === 'project') {
    if (isUnanswered(contents.project)) void openOverWork(contents.project, 'file');
    else openProject(contents.project, 'file');
  } else if (contents.kind === 'logic') {
    adoptLogic(contents.logic, nameOf(given.incoming));
  } else {
    const input: Partial<Document> =
      contents.kind === 'table'
        ? { table: contents.table, ...(contents.scaling && { scaling: contents.scaling }) }
        : { input: 'theory', theory: contents.text };
    const parts = { ...input, semantics: contents.semantics };
    openImported(given, parts, `Read ${sizeOf(contents)}.`, contents.notices);
  }
}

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
  const given: Import = { incoming, corrections: {} };
  const name = nameOf(incoming);
  try {
    const contents = await read(name, ({ tasks }) =>
      tasks.readIncoming(incoming, {}, carriedSemantics()),
    );
    if (!contents) return;
    // A stray paste of a word or a sentence reads as a table with nothing in it.
    const isDoubtful =
      contents.kind === 'table' &&
      (contents.obstacle || (typeof incoming === 'string' && !contents.table.rows[0]?.length));
    if (!isDoubtful) return accept(given, contents);
  } catch (error) {
    if (!(error instanceof GradusError) || error.code === 'too-large') {
      closeDialog();
      notify({ tone: 'error', text: `Cannot open ${name}. ${sentence(asError(error).message)}` });
      return;
    }
  }
  showDialog(<ImportDialog given={given} />);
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
