// Opening a project that saved work bears on: an exercise resumes its answer, and a link at the
// start takes the place of work that was not restored.

import {
  differences,
  exerciseFields,
  helpTaken,
  isUnanswered,
  type Project,
} from '../../../../wasm/src/internal.ts';
import { hasOpened, type Opening, opening, untilAnotherOpens } from '../../store/document.ts';
import { EXERCISES } from '../../store/navigation.ts';
import { finishOpenEdit } from '../../store/open-edit.ts';
import { mention, tellOfReplacing } from '../../store/replacing.ts';
import { fieldsOf } from '../../store/shapes.ts';
import { openProject } from '../project.ts';
import { resume, saveNow, shownId } from './autosave.ts';
import { shownBefore } from './claims.ts';
import { shelveLastWords } from './last-words.ts';
import { tryToReopen, unpack } from './restore.ts';
import { type Entry, shelved } from './shelf.ts';

/** Milliseconds for which a storage that hangs may hold up a link. */
const PATIENCE = 5000;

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

/** With `quietly`, it says nothing of the work that it resumes or replaces. */
export async function openOverWork(
  project: Project,
  origin: Opening['origin'],
  quietly = false,
  file?: string,
): Promise<void> {
  const [before, isStart, lastShown] = [opening.peek(), !hasOpened(), shownBefore()];
  const entries = await savedWork();
  const attempt = isUnanswered(project) ? await lastAttempt(project, entries) : undefined;
  // Whatever the user has opened meanwhile wins.
  if (!isStart && opening.peek() !== before) return;

  const afresh = (): void => openProject(project, { origin, file, quiet: quietly });
  if (attempt) {
    const { description } = fieldsOf(attempt.project.views.page);
    const views = { ...attempt.project.views, page: { description, view: EXERCISES } };
    const quiet = quietly || attempt.entry.id === shownId.peek();
    resume(attempt.entry, { ...attempt.project, views }, quiet);
  } else afresh();
  if (quietly) return;

  if (attempt) {
    const action = { label: 'Start afresh', run: afresh };
    mention({ text: 'Your answer from last time is back.', action }, untilAnotherOpens());
  }
  const passed = isStart && (entries.find(({ id }) => id === lastShown) ?? entries[0]);
  if (!passed || passed === attempt?.entry || passed.state === 'example') return;
  if (passed.state === 'opened' && passed.title === project.title) return;
  tellOfReplacing({ ...passed, back: () => tryToReopen(passed) }, [], untilAnotherOpens());
}
