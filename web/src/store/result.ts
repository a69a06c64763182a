import { computed, effect, signal, untracked } from '@preact/signals';
import type { Base, Rule, Semantics } from '../../../wasm/src/internal.ts';
import { asError, type Client, connect, sharedPool } from '../worker/client.ts';
import type { Report } from '../worker/use-job.ts';
import { currentDocument, type Document, opening, semantics } from './document.ts';
import { Remembered } from './remembered.ts';
import { isFocused, source } from './source.ts';
import type { Advance, Finding, Reading, Source } from './tasks.ts';

export type Result = Partial<Reading> &
  (
    | { readonly status: 'computing'; readonly progress?: Report }
    | { readonly status: 'failed'; readonly error: Error }
    | (Finding & {
        /** `base.complete` is false if the work was cut short. */
        readonly status: 'done';
        /** The base came with the document, and was not computed here. */
        readonly saved?: boolean;
        /** Present while a smaller base is being looked for. */
        readonly search?: { readonly progress?: Report };
        readonly searchError?: Error;
      })
  );

export type Done = Result & { readonly status: 'done' };

const COMPUTING: Result = { status: 'computing' };
const latest = signal<{ readonly source?: Source; readonly result: Result }>({ result: COMPUTING });

/** The state of the current input's base. It never holds the base of another input. */
export const result = computed(() =>
  latest.value.source === source.value ? latest.value.result : COMPUTING,
);

const hidingRule = signal<(document: Document) => boolean>(() => false);

/** Lets an exercise say which documents keep their base secret. */
export function hideBaseWhen(hides: (document: Document) => boolean): void {
  hidingRule.value = hides;
}

export const baseHidden = computed(() => hidingRule.value(currentDocument.value));

/** The current base, complete or not, unless it is still being computed or is hidden. */
export const currentBase = computed(() =>
  result.value.status === 'done' && !baseHidden.value ? result.value.base : undefined,
);
/** The input's degrees and attributes, known as soon as it has been read. */
export const vocabulary = computed(() => result.value.vocabulary);
/** The typed theory once it has been read, if it is the input. */
export const currentTheory = computed(() => result.value.theory);
/** The semantics with its degrees spelled out, to keep further calls on the base's chain. */
export const settledSemantics = computed<Semantics | undefined>(
  () => vocabulary.value && { ...semantics.value, degrees: vocabulary.value.degrees },
);

const remembered = new Remembered<Done>();

function rememberSearched(source: Source, done: Done): void {
  const isSearched = !done.base.complete || done.base.lowerBound !== undefined;
  remembered.keep(opening.peek(), 'searched', source, isSearched ? done : undefined);
}

/** One piece of work on the current input. Starting another silences and ends it. */
class Run {
  static current: Run | undefined;
  readonly source = source.peek();
  readonly client: Client;
  /** The valid rules that the worker has sent ahead, and its last word on them. */
  readonly found: Rule[] = [];
  foundWhile: Report['phase'] | undefined;
  progress: Report | undefined;
  readonly #control = new AbortController();

  constructor() {
    if (Run.current) Run.current.#control.abort();
    Run.current = this;
    this.client = connect(this.#control.signal);
  }

  tell(next: Result): void {
    if (Run.current !== this) return;
    if (next.status === 'done' && !next.search) rememberSearched(this.source, next);
    latest.value = { source: this.source, result: next };
  }

  hear({ progress, found }: Advance): void {
    this.progress = progress;
    if (!found) return;
    this.found.length = found.keep;
    for (const rule of found.rules) this.found.push(rule);
    this.foundWhile = progress.phase;
  }

  /** Shows a base at once, and again when what it lacks has been worked out. */
  async show(done: Done): Promise<void> {
    const { source, client } = this;
    this.tell(done);
    const reading = done.vocabulary ? {} : await client.tasks.readSource(source);
    const support =
      'table' in source && !done.support
        ? await client.gradus.support(source.table, done.base.rules, source.semantics)
        : done.support;
    if (support !== done.support || !done.vocabulary) this.tell({ ...done, ...reading, support });
  }
}

/** Computes the base afresh. */
export async function recompute(): Promise<void> {
  const run = new Run();
  let reading: Partial<Reading> = {};
  run.tell(COMPUTING);
  try {
    const finding = await run.client.tasks.findBase(run.source, {
      onRead(read) {
        reading = read;
        run.tell({ ...reading, status: 'computing' });
      },
      onAdvance(advance) {
        run.hear(advance);
        run.tell({ ...reading, status: 'computing', progress: run.progress });
      },
    });
    void run.show({ ...reading, ...finding, status: 'done' }).catch(withoutSupport);
  } catch (thrown) {
    const error = asError(thrown);
    // A worker that ran out of memory has still sent valid rules ahead.
    const starved = run.found.length > 0 && 'code' in error && error.code === 'too-large';
    if (starved && Run.current === run) keepFound(run, 'memory-limit');
    else run.tell({ ...reading, status: 'failed', error });
  }
}

/** The rules are of use even if their support cannot be counted. */
const withoutSupport = (): void => {};

function keepFound({ found, progress }: Run, stoppedBy: Base['stoppedBy']): void {
  const { vocabulary, theory } = result.peek();
  const terms = vocabulary ?? { degrees: [], attributes: [], notices: [] };
  const seconds = progress?.seconds ?? 0;
  const base = { ...terms, rules: found, complete: false, stoppedBy, seconds };
  void new Run().show({ status: 'done', vocabulary, theory, base }).catch(withoutSupport);
}

/** Looks for a base of the least size. The current base stays until a better one is in hand. */
export async function findSmallest(): Promise<void> {
  const before = result.peek();
  if (before.status !== 'done') return;
  const run = new Run();
  const { vocabulary, theory } = before;
  run.tell({ ...before, search: {}, searchError: undefined });
  try {
    const finding = await run.client.tasks.findBase(run.source, {
      minimal: true,
      onAdvance(advance) {
        run.hear(advance);
        run.tell({ ...before, search: { progress: run.progress }, searchError: undefined });
      },
    });
    await run.show(
      finding.base.complete ? { vocabulary, theory, ...finding, status: 'done' } : before,
    );
  } catch (error) {
    run.tell({ ...before, searchError: asError(error) });
  }
}

/** While minimizing, the rules sent ahead are the best base so far, but not yet a focused one. */
function keepSmallest({ found, foundWhile, progress }: Run, now: Done): void {
  let done: Done = { ...now, search: undefined };
  if (progress?.lowerBound !== undefined) {
    if (foundWhile === 'minimizing' && !isFocused.peek() && found.length < now.base.rules.length) {
      done = { ...done, base: { ...now.base, rules: found }, support: undefined, saved: false };
    }
    // A saved base may claim anything, so only a bound that was proved here is kept.
    const lowerBound = Math.max(progress.lowerBound, (!now.saved && now.base.lowerBound) || 0);
    const minimal = done.base.rules.length === lowerBound;
    done = { ...done, base: { ...done.base, lowerBound, minimal } };
  }
  void new Run().show(done).catch(withoutSupport);
}

/** Ends the computation or the search for the smallest base, keeping what has been found. */
export function cancel(): void {
  const [run, now] = [Run.current, result.peek()];
  if (!run) return;
  if (now.status === 'computing') keepFound(run, 'cancelled');
  else if (now.status === 'done' && now.search) keepSmallest(run, now);
}

/** From now on the base follows each edit. */
export function followDocument(): void {
  effect(() => {
    const [how, from] = [opening.value, source.value];
    untracked(() => {
      // A document is first seen as it was opened.
      const saved: Done | undefined = how.base && { status: 'done', base: how.base, saved: true };
      if (!remembered.knows(how)) remembered.keep(how, 'saved', from, saved);
      const known = remembered.recall(how, from);
      if (!known) return void recompute();
      const run = new Run();
      run.show(known).catch((error) => run.tell({ status: 'failed', error: asError(error) }));
    });
  });
  // With a second worker in reserve, an edit need not wait for the computation that it ends.
  setTimeout(() => sharedPool.warm(2), 1000);
  effect(() => {
    if (result.value.status === 'computing' && result.value.progress) sharedPool.warm();
  });
}
