// Opening a project over the user's work: an exercise resumes its answer, and other work is
// told where it went.

import {
  differences,
  exerciseFields,
  helpTaken,
  isUnanswered,
  type Project,
} from '../../../../wasm/src/internal.ts';
import { hasOpened, type Opening, opening, untilAnotherOpens } from '../../store/document.ts';
import { EXERCISES, turnTo } from '../../store/navigation.ts';
import { notify } from '../../store/notices.ts';
import { finishOpenEdit } from '../../store/open-edit.ts';
import { openProject } from '../project.ts';
import { resume, saveNow, shownId } from './autosave.ts';
import { shownBefore } from './claims.ts';
import { shelveLastWords } from './last-words.ts';
import { nameOf, reopenAction, unpack } from './restore.ts';
import { type Entry, shelved } from './shelf.ts';

/** Milliseconds: how long a storage that hangs may hold up a link, and how long a notice stays. */
const PATIENCE = 5000;
const A_WHILE = 20_000;

interface Attempt {
  readonly entry: Entry;
  readonly project: Project;
}

/** All saved work as of now, the newest first. */
export function savedWork(): Promise<Entry[]> {
  finishOpenEdit();
  const entries = saveNow().then(shelveLastWords).then(shelved);
  return Promise.race([entries, new Promise<[]>((giveUp) => setTimeout(giveUp, PATIENCE, []))]);
}

function isAttemptAt(exercise: Project, saved: Project): boolean {
  const fields = exerciseFields(saved);
  if (!fields || differences(exercise, saved).length > 0) return false;
  const { hints, reveals } = helpTaken(fields);
  const isBegun = !isUnanswered(saved) || hints + reveals > 0;
  return isBegun && (fields.note ?? '') === (exerciseFields(exercise)?.note ?? '');
}

/** The latest work on this exercise. A hand-in that was only looked at is nobody's work here. */
export async function lastAttempt(
  exercise: Project,
  entries: readonly Entry[],
): Promise<Attempt | undefined> {
  for (const entry of entries) {
    if (entry.state !== 'edited' || entry.title !== exercise.title) continue;
    const project = await unpack(entry).catch(() => undefined);
    if (project && isAttemptAt(exercise, project)) return { entry, project };
  }
  return undefined;
}

function mention(notice: Parameters<typeof notify>[0]): void {
  const withdraw = notify(notice);
  setTimeout(withdraw, A_WHILE);
  untilAnotherOpens().addEventListener('abort', withdraw);
}

/** With `quietly`, it says nothing of the work that it resumes or replaces. */
export async function openOverWork(
  project: Project,
  origin: Opening['origin'],
  quietly = false,
): Promise<void> {
  const [before, isStart, lastShown] = [opening.peek(), !hasOpened(), shownBefore()];
  const entries = await savedWork();
  const attempt = isUnanswered(project) ? await lastAttempt(project, entries) : undefined;
  // Whatever the user has opened meanwhile wins.
  if (!isStart && opening.peek() !== before) return;
  // At the start, a link replaces the work that would have been restored.
  const replacedId = shownId.peek() ?? lastShown;
  const replaced = entries.find(({ id }) => id === replacedId) ?? entries[0];

  if (attempt) {
    resume(attempt.entry, () => openProject(attempt.project, 'saved'));
    turnTo(EXERCISES);
  } else openProject(project, origin);
  if (quietly) return;

  if (attempt) {
    const action = { label: 'Start afresh', run: () => openProject(project, origin) };
    mention({ text: 'Your answer from last time is back.', action });
  }
  if (!replaced || replaced === attempt?.entry || replaced.state === 'example') return;
  if (replaced.state === 'opened' && replaced.title === project.title) return;
  const text = `${nameOf(replaced)} was closed, and is kept under Open ▸ Earlier work.`;
  mention({ text, action: reopenAction(replaced) });
}
