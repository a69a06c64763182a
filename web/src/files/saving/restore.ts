import { effect } from '@preact/signals';
import type { Project } from '../../../../wasm/src/internal.ts';
import { canUndo, hasOpened, opening } from '../../store/document.ts';
import { notify } from '../../store/notices.ts';
import { nameOf } from '../../store/replacing.ts';
import { result } from '../../store/result.ts';
import { asError, connect } from '../../worker/client.ts';
import { resume } from './autosave.ts';
import { claim, shownBefore } from './claims.ts';
import { shelveLastWords } from './last-words.ts';
import { broughtDownATab, pardon, putOnProbation } from './probation.ts';
import { type Entry, shelved, textOf } from './shelf.ts';

/** Milliseconds for which a restored page must live, with its base, to count as sound. */
const PROBATION = 2000;

function whenSettled(then: () => void): void {
  const restored = opening.peek();
  const stop = effect(() => {
    if (result.value.status === 'computing' && opening.value === restored) return;
    const timer = setTimeout(() => {
      stop();
      then();
    }, PROBATION);
    return () => clearTimeout(timer);
  });
}

export async function unpack(entry: Entry): Promise<Project> {
  return connect().tasks.unpackWork(await textOf(entry.id));
}

/** Puts earlier work on the page. */
export async function reopen(entry: Entry): Promise<void> {
  const project = await unpack(entry);
  pardon(entry.id);
  resume(entry, project);
}

function reportFailure(entry: Entry, error: unknown): void {
  const text = `${nameOf(entry)} could not be restored: ${asError(error).message}.`;
  notify({ tone: 'warning', text });
}

export const tryToReopen = (entry: Entry): void =>
  void reopen(entry).catch((error) => reportFailure(entry, error));

function offer(entry: Entry, text: string): void {
  notify({ tone: 'warning', text, action: { label: 'Reopen it', run: () => tryToReopen(entry) } });
}

/** Brings back what this tab showed before, or in a new tab what was saved last. */
export async function restore(): Promise<void> {
  const wanted = shownBefore();
  await shelveLastWords();
  const entries = await shelved();
  const entry = entries.find(({ id }) => id === wanted) ?? entries[0];
  if (!entry) return;
  if (await broughtDownATab(entry.id)) {
    const why = 'the page stopped while opening it last time';
    return offer(entry, `${nameOf(entry)} is safe, but was not reopened, because ${why}.`);
  }
  if (!hasOpened()) claim(entry.id);
  const acquit = await putOnProbation(entry.id);
  const withdraw = notify({ text: `Restoring ${nameOf(entry)}…` });
  try {
    const project = await unpack(entry);
    // The page does not wait for a slow restoring, and the user may have begun something else.
    if (hasOpened() && canUndo.peek()) offer(entry, `Last time you had ${nameOf(entry)} open.`);
    else resume(entry, project);
    whenSettled(acquit);
  } catch (error) {
    acquit();
    reportFailure(entry, error);
  } finally {
    withdraw();
  }
}
