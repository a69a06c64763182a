// Keeps every document that this tab has shown on the shelf, a moment behind its edits.

import { effect, signal, untracked } from '@preact/signals';
import { type Base, counted, type Project } from '../../../../wasm/src/internal.ts';
import {
  currentDocument,
  type Document,
  isSameWork,
  type Opening,
  opening,
  startsUntouched,
} from '../../store/document.ts';
import { keepOpenEdit } from '../../store/open-edit.ts';
import { logicName } from '../../store/replacing.ts';
import { currentBase } from '../../store/result.ts';
import { asError, connect } from '../../worker/client.ts';
import { openProject, projectOf } from '../project.ts';
import { claim, idForWriting, liftClaim, unclaimed } from './claims.ts';
import { fitsLastWords, forgetLastWords, leaveLastWords } from './last-words.ts';
import { areTwins, type Entry, shelve, shelved } from './shelf.ts';
import { reportSaving, reportWork } from './status.tsx';

/** Milliseconds from a change to its saving, at the least. */
const DELAY = 250;
/** A base that took fewer seconds is computed again rather than stored. */
const QUICK = 0.25;
/** No project file could hold more, so they are not sent to the worker to try. */
const MOST_RULES = 200_000;

const ORIGINS = {
  example: 'from an example',
  new: 'typed here',
  file: 'pasted',
  link: 'from a link',
  view: 'made here',
  saved: undefined,
};

interface Snapshot {
  readonly document: Document;
  readonly base?: Base;
  /** When the work last changed. Looking around does not count, nor a base that was not searched for. */
  readonly time: number;
}

/** One document, from its opening on. */
interface Draft {
  readonly opened: Document;
  /** Its state for as long as it is not edited. */
  readonly unedited: Entry['state'];
  readonly from?: string;
  /** Of the document as it was opened. Looking around may write to a view's state. */
  digest?: string;
  /** Its copies on the shelf, the newest last. A saving that succeeds replaces them all. */
  ids: string[];
  /** The copy that is on its way there. */
  coming?: string;
  latest: Snapshot;
  /** What its last words hold, until a saving has replaced them. */
  noted?: Snapshot;
}

const drafts = new WeakMap<Opening, Draft>();
const unsaved = new Set<Draft>();
/** Those whose last saving failed. */
const refused = new Set<Draft>();
let shown: Draft | undefined;
let reopened: Entry | undefined;
let saving: Promise<void> = Promise.resolve();
let timer: ReturnType<typeof setTimeout> | undefined;
let lastDuration = 0;

/** The id under which the document on the page is shelved. */
export const shownId = signal<string | undefined>(undefined);

function claimShown(): void {
  shownId.value = shown?.ids.at(-1);
  if (shownId.peek()) claim(shownId.peek() as string);
}

function worthKeeping(base: Base | undefined): Base | undefined {
  if (!base || base.rules.length > MOST_RULES) return undefined;
  return base.seconds > QUICK || !base.complete || base.lowerBound !== undefined ? base : undefined;
}

function glimpseOf({ input, table, theory, semantics }: Document): string {
  const start = (texts: readonly string[]): string =>
    texts
      .slice(0, 3)
      .map((text) => text.slice(0, 40))
      .join(', ') + (texts.length > 3 ? ', …' : '');
  const parts =
    input === 'table' ? [table.attributes, table.objects] : [theory.match(/^[^#\n].*/gm) ?? []];
  const hedge = semantics.hedge === 'globalization' ? ', globalization' : '';
  return [...parts.map(start), logicName(semantics) + hedge].filter(Boolean).join(' · ');
}

function entryOf({ opened, unedited, from, latest: { document, base, time } }: Draft): Entry {
  const { title, input, table } = document;
  const size = `${counted(table.objects.length, 'object')}, ${counted(table.attributes.length, 'attribute')}`;
  return {
    version: 1,
    id: idForWriting(),
    title,
    summary: input === 'table' ? size : 'a theory',
    glimpse: glimpseOf(document),
    from,
    savedAt: time,
    state: isSameWork(document, opened) && base?.lowerBound === undefined ? unedited : 'edited',
  };
}

/** Its twins, and unless it is edited, examples and earlier openings of the same file or link. */
async function outdatedBy(entry: Entry, older: readonly string[]): Promise<string[]> {
  const { state, title, digest } = entry;
  const isPassed = (other: Entry): boolean =>
    other.state === 'example' ||
    (other.state === 'opened' && other.title === title && other.digest === digest);
  const all = await shelved();
  const twins = all.filter((other) => areTwins(other, entry)).map(({ id }) => id);
  const passed = state === 'edited' ? [] : all.filter(isPassed).map(({ id }) => id);
  const replaced = await unclaimed([...older, ...twins, ...passed]);
  // Without locks another tab may be showing this work, so one copy is left to it.
  return navigator.locks
    ? replaced
    : [...replaced, ...twins.filter((id) => !replaced.includes(id)).slice(1)];
}

async function save(draft: Draft): Promise<void> {
  const { latest, ids: older } = draft;
  const described = entryOf(draft);
  draft.coming = described.id;
  draft.noted = undefined;
  const { text, digest } = await connect().tasks.packWork(projectOf(latest.document, latest.base));
  draft.digest ??= digest;
  const entry = { ...described, digest: draft.digest };
  const replaced = await outdatedBy(entry, older);
  // What another tab shows is that tab's from now on. Last words that were left meanwhile are newer.
  const own = older.filter((id) => replaced.includes(id));
  draft.ids = [...own, entry.id, ...draft.ids.slice(older.length)];
  await shelve({ entry, text }, replaced);
  if (entry.state === 'edited') reportWork();
  forgetLastWords(older);
  draft.ids = draft.ids.slice(own.length);
}

async function saveAll(): Promise<void> {
  for (const draft of [...unsaved]) {
    const { latest } = draft;
    const start = performance.now();
    const error = await save(draft).catch(asError);
    lastDuration = performance.now() - start;
    draft.coming = undefined;
    if (draft.latest === latest && !draft.noted) unsaved.delete(draft);
    if (error) refused.add(draft);
    else refused.delete(draft);
    if (draft === shown) claimShown();
    reportSaving(error ?? (unsaved.size > 0 ? 'saving' : 'saved'));
  }
}

/** Resolves when every change so far is on the shelf. */
export function saveNow(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  saving = saving.then(saveAll);
  return saving;
}

function saveSoon(draft: Draft): void {
  unsaved.add(draft);
  reportSaving('saving');
  timer ??= setTimeout(saveNow, Math.max(DELAY, Math.min(2 * lastDuration, 10 * DELAY)));
  // A first copy waits for no timer, and for no worker: the base needs those more.
  if (draft.ids.length === 0) note(draft);
}

function begin(how: Opening, document: Document): Draft {
  const fresh = startsUntouched(how) ? 'example' : 'opened';
  const draft: Draft = {
    opened: document,
    unedited: reopened?.state ?? fresh,
    from: reopened ? reopened.from : how.file ? `from ${how.file}` : ORIGINS[how.origin],
    digest: reopened?.digest,
    ids: reopened ? [reopened.id] : [],
    latest: { document, base: worthKeeping(how.base), time: reopened?.savedAt ?? Date.now() },
  };
  drafts.set(how, draft);
  // The example of a first visit leaves no trace.
  if (!reopened && (shown || fresh !== 'example')) saveSoon(draft);
  return draft;
}

function follow(how: Opening, document: Document, found: Base | undefined): void {
  const known = drafts.get(how);
  const draft = known ?? begin(how, document);
  const { latest } = draft;
  const sameInput = isSameWork(latest.document, document);
  const base = found ? worthKeeping(found) : sameInput ? latest.base : undefined;
  // While undo had a document off the page, its copy may have been replaced or deleted.
  if (latest.document !== document || base !== latest.base || (known && draft !== shown)) {
    const isSame = sameInput && base?.lowerBound === latest.base?.lowerBound;
    draft.latest = { document, base, time: isSame ? latest.time : Date.now() };
    saveSoon(draft);
  }
  if (draft === shown) return;
  shown = draft;
  claimShown();
}

/** Puts an entry's project on the page, where it replaces that entry when edited. */
export function resume(entry: Entry, project: Project, quiet = false): void {
  reopened = entry;
  try {
    openProject(project, { origin: 'saved', untouched: entry.state === 'example', quiet });
  } finally {
    reopened = undefined;
  }
}

function note(draft: Draft): void {
  const { latest, ids, coming } = draft;
  if (draft.noted === latest || !fitsLastWords(latest.document)) return;
  const entry = entryOf(draft);
  leaveLastWords(entry, projectOf(latest.document), coming ? [...ids, coming] : ids);
  draft.ids = [...ids, entry.id];
  draft.noted = latest;
  if (draft === shown) claimShown();
  // For the case that the page stays after all.
  saveSoon(draft);
}

function noteUnsaved(): void {
  keepOpenEdit();
  for (const draft of new Set([...refused, ...unsaved])) note(draft);
}

const isEdited = ({ opened, latest }: Draft): boolean => !isSameWork(latest.document, opened);

function wouldLoseWork(): boolean {
  const tooLarge = [...unsaved].filter(({ latest }) => !fitsLastWords(latest.document));
  return [...tooLarge, ...refused].some(isEdited);
}

export function saveAsOneWorks(): void {
  const blank = opening.peek();
  effect(() => {
    const [how, document, base] = [opening.value, currentDocument.value, currentBase.value];
    // Until a document is opened the store holds a blank, which is nobody's work.
    if (how !== blank) untracked(() => follow(how, document, base));
  });
  addEventListener('pagehide', () => {
    noteUnsaved();
    liftClaim();
  });
  addEventListener('pageshow', ({ persisted }) => persisted && claimShown());
  addEventListener('visibilitychange', () => {
    if (!document.hidden) return;
    // A phone may end a hidden page with no further word, before any worker has answered.
    noteUnsaved();
    void saveNow();
  });
  addEventListener('beforeunload', (event) => {
    // The next page may start before this one hears `pagehide`.
    noteUnsaved();
    if (!wouldLoseWork()) return;
    event.preventDefault();
    void saveNow();
  });
}
