import { batch, computed, signal } from '@preact/signals';
import type { Base, Project, Semantics, Table } from '../../../wasm/src/internal.ts';
import type { Focus } from './focus.ts';
import { finishOpenEdit } from './open-edit.ts';
import { lostSettings, tellOfReplacing } from './replacing.ts';
import type { Fields } from './shapes.ts';

/**
 * All that is on the screen: what the user has entered, and how they look at it. Saved work, a link
 * and a project file each store this value. It is never changed in place, and survives JSON.
 */
export interface Document {
  readonly title: string;
  /** A sentence or two on what the data are. */
  readonly description?: string;
  /** Which of the two inputs the base comes from. The other is kept. */
  readonly input: 'table' | 'theory';
  readonly table: Table;
  /** Rules as typed, faults included. */
  readonly theory: string;
  readonly semantics: Semantics;
  /** How the table was scaled from raw data. */
  readonly scaling?: Project['scaling'];
  /** What a table's base is narrowed to. */
  readonly focus?: Focus;
  /** Each view's own state. Opaque to the store. */
  readonly views: Fields;
  /** The view that is shown, the open rule, the filter and the like. Looking around is no work. */
  readonly screen: Fields;
}

/** Whether two versions differ in nothing but how they are looked at. */
export function isSameWork(a: Document, b: Document): boolean {
  const parts = Object.keys({ ...a, ...b }) as (keyof Document)[];
  return parts.every((part) => part === 'screen' || a[part] === b[part]);
}

export interface Opening {
  readonly origin: 'example' | 'new' | 'file' | 'link' | 'saved' | 'view';
  /** The base that was saved with the document. It is shown without computing it again. */
  readonly base?: Base;
  /** The name of the file that it was read from. */
  readonly file?: string;
  /** Saved, but only as an example that was looked at or a table that was left blank. */
  readonly untouched?: boolean;
  /** The view itself shows where the replaced work is, so no notice does. */
  readonly quiet?: boolean;
}

/** Such a document is nobody's work until it is edited. */
export const startsUntouched = ({ origin, untouched }: Opening): boolean =>
  untouched ?? (origin === 'example' || origin === 'new');

export const BLANK: Document = {
  title: 'Untitled',
  input: 'table',
  table: {
    objects: ['object 1', 'object 2', 'object 3'],
    attributes: ['a', 'b', 'c'],
    rows: [1, 2, 3].map(() => ['0', '0', '0']),
  },
  theory: '',
  semantics: {},
  views: {},
  screen: {},
};

interface Version {
  readonly document: Document;
  /** How the document that this is a version of was opened. */
  readonly opening: Opening;
  /** That document, as it was then. */
  readonly opened: Document;
}

const UNDO_STEPS = 200;
/** Milliseconds within which edits with the same `merge` key are undone together. */
const MERGE_WINDOW = 1500;

const present = signal<Version>({ document: BLANK, opening: { origin: 'new' }, opened: BLANK });
const past = signal<readonly Version[]>([]);
const future = signal<readonly Version[]>([]);
let lastEdit = { merge: undefined as string | undefined, time: 0 };
let anyOpened = false;

export const currentDocument = computed(() => present.value.document);
/** A new object whenever another document takes the page, by opening, undo or redo. */
export const opening = computed(() => present.value.opening);

// Read these rather than `currentDocument`, so as to be left alone by unrelated edits.
export const title = computed(() => currentDocument.value.title);
export const description = computed(() => currentDocument.value.description);
export const input = computed(() => currentDocument.value.input);
export const table = computed(() => currentDocument.value.table);
export const theoryText = computed(() => currentDocument.value.theory);
export const semantics = computed(() => currentDocument.value.semantics);
export const scaling = computed(() => currentDocument.value.scaling);
export const focus = computed(() => currentDocument.value.focus);

interface Lock {
  holds(document: Document): boolean;
  /** Tells the user why an edit was not made. */
  refuse(): void;
}

const lock = signal<Lock | undefined>(undefined);

/** Lets an exercise say which documents take no edits. */
export function lockDocuments(rule: Lock): void {
  lock.value = rule;
}

export const locked = computed(() => lock.value?.holds(currentDocument.value) ?? false);

/** A locked document can be left by undo, but not taken to another version of itself. */
function destination(versions: readonly Version[]): Version | undefined {
  const next = versions.at(-1);
  return locked.value && next?.opening === opening.value ? undefined : next;
}

export const canUndo = computed(() => destination(past.value) !== undefined);
export const canRedo = computed(() => destination(future.value) !== undefined);

function remember(): void {
  past.value = [...past.peek().slice(1 - UNDO_STEPS), present.peek()];
  future.value = [];
}

/** Changes the document as one step of undo. Keystrokes that share a `merge` key make one step. */
export function edit(change: Partial<Omit<Document, 'views' | 'screen'>>, merge?: string): void {
  const { document } = present.peek();
  if (Object.entries(change).every(([key, value]) => Reflect.get(document, key) === value)) return;
  if (locked.peek()) {
    lock.peek()?.refuse();
    return;
  }
  const time = performance.now();
  const merges = merge && merge === lastEdit.merge && time - lastEdit.time < MERGE_WINDOW;
  lastEdit = { merge, time };
  batch(() => {
    if (!merges) remember();
    amend(change);
  });
}

function amend(change: Partial<Document>): void {
  const version = present.peek();
  present.value = { ...version, document: { ...version.document, ...change } };
}

/** Keeps a view's state with the document. Undo leaves it alone. */
export function setViewState(view: string, state: unknown): void {
  amend({ views: { ...present.peek().document.views, [view]: state } });
}

/** Likewise for how the document is looked at. */
export function setScreen(change: Fields): void {
  const { screen } = present.peek().document;
  const isNew = Object.entries(change).some(([key, value]) => screen[key] !== value);
  if (isNew) amend({ screen: { ...screen, ...change } });
}

let tenure = new AbortController();

/**
 * Aborts just before another document takes the page, by opening, undo or redo. Its reason is that
 * document's `Opening`.
 */
export const untilAnotherOpens = (): AbortSignal => tenure.signal;

function announce({ opening }: Version): void {
  const ending = tenure;
  tenure = new AbortController();
  ending.abort(opening);
}

const isEdited = ({ document, opened }: Version): boolean => !isSameWork(document, opened);

/** Gives the version that has left the page. */
function replaceWith(next: Version): Version {
  finishOpenEdit();
  const left = present.peek();
  lastEdit = { merge: undefined, time: 0 };
  if (anyOpened) announce(next);
  batch(() => {
    if (anyOpened) remember();
    present.value = next;
  });
  anyOpened = true;
  return left;
}

function offerWayBack(work: Version, lost: readonly string[]): void {
  const back = (): void => {
    const left = replaceWith(work);
    if (isEdited(left)) offerWayBack(left, []);
  };
  tellOfReplacing({ title: work.document.title, back }, lost, tenure.signal);
}

/** The one way to replace the document. A notice leads back to the user's work, and so does undo. */
export function openDocument(parts: Partial<Document>, how: Opening): void {
  const document = { ...BLANK, ...parts };
  const left = replaceWith({ document, opening: { ...how }, opened: document });
  if (how.quiet) return;
  const hasOwnDegrees = how.origin === 'new' && document.input === 'table';
  // An example's own settings were nobody's choice.
  const isGiven =
    left.opening.origin === 'example' && left.document.semantics === left.opened.semantics;
  const before = isGiven ? { ...left.document, semantics: {} } : left.document;
  const lost = lostSettings(before, document, hasOwnDegrees);
  const isReadAgain = how.file !== undefined && how.file === left.opening.file;
  if (isEdited(left) || !(startsUntouched(left.opening) || isReadAgain)) offerWayBack(left, lost);
  // A blank table is no work, but its degrees were chosen for the data that now take its place.
  else if (left.opening.origin === 'new' && how.origin === 'file') {
    tellOfReplacing(undefined, lost, tenure.signal);
  }
}

export const hasOpened = (): boolean => anyOpened;

function travel(from: typeof past, to: typeof past): void {
  finishOpenEdit();
  const next = destination(from.peek());
  if (!next) return;
  const sameDocument = next.opening === opening.peek();
  if (!sameDocument) announce(next);
  const now = present.peek();
  const { views, screen } = now.document;
  lastEdit = { merge: undefined, time: 0 };
  batch(() => {
    from.value = from.peek().slice(0, -1);
    to.value = [...to.peek(), now];
    present.value = sameDocument
      ? { ...next, document: { ...next.document, views, screen } }
      : next;
  });
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);
