// What was read from a file or a pasted text takes the page.

import { computed, signal } from '@preact/signals';
import { counted, isUnanswered, type Semantics } from '../../../../wasm/src/internal.ts';
import { EXAMPLES } from '../../examples/examples.ts';
import {
  currentDocument,
  type Document,
  edit,
  locked,
  type Opening,
  openDocument,
  opening,
  semantics,
  untilAnotherOpens,
} from '../../store/document.ts';
import { mention } from '../../store/replacing.ts';
import { carriedSemantics } from '../../store/source.ts';
import { closeDialog } from '../dialogs.tsx';
import { openProject } from '../project.ts';
import { openOverWork } from '../saving/resuming.ts';
import type { Treatment } from '../scaling/tasks.ts';
import type { Contents, Corrections, Incoming, RuleContents, TableContents } from './tasks.ts';

/** A file or a pasted text, and what the user has said about it. */
export interface Import {
  readonly incoming: Incoming;
  readonly corrections: Corrections;
  /** Absent until the user has chosen one. */
  readonly treatment?: Treatment;
  /** Shows the preview of an import. */
  review(given: Import): void;
}

const latest = signal<{ readonly given: Import; readonly as: Opening } | undefined>(undefined);

/** Where the document on the page came from, if it was imported in this visit. */
export const lastImport = computed(() =>
  latest.value?.as === opening.value ? latest.value.given : undefined,
);

export function reviewImport(): void {
  const given = lastImport.peek();
  given?.review(given);
}

/** Degrees belong to their data. They pass on only to what fills a blank table, or is pasted in. */
export function semanticsUnder(incoming: Incoming): Semantics {
  const { title, input, table, scaling } = currentDocument.peek();
  const { degrees, ...others } = carriedSemantics();
  const isBlank = input === 'table' && table.rows.every((row) => row.every((cell) => cell === '0'));
  const isGiven =
    scaling ||
    EXAMPLES.some(
      ({ document }) => document.title === title && document.semantics?.degrees === degrees,
    );
  const passes = degrees && !isGiven && (isBlank || typeof incoming === 'string');
  return passes ? { ...others, degrees } : others;
}

const fileOf = (incoming: Incoming): string | undefined =>
  incoming instanceof File ? incoming.name : undefined;

export const nameOf = (incoming: Incoming): string => fileOf(incoming) ?? 'the pasted text';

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
  const file = fileOf(incoming);
  const title = file?.replace(/(?<=.)\.\w+$/, '') ?? pasted;
  openDocument({ title, ...parts }, { origin: 'file', file });
  latest.value = { given, as: opening.peek() };
  const action = { label: 'Preview', run: reviewImport };
  mention(
    { text: [report, ...remarks].join(' '), action },
    untilAnotherOpens(),
    remarks.length > 0,
  );
}

function adoptLogic(logic: Semantics['logic'], name: string): void {
  const before = semantics.peek();
  const { hedge } = before;
  edit({ semantics: { logic, ...(typeof hedge === 'string' && { hedge }) } });
  if (locked.peek()) return;
  const adopted = semantics.peek();
  const run = (): void => void (semantics.peek() === adopted && edit({ semantics: before }));
  const reset =
    typeof hedge === 'object'
      ? ' Your listed hedge was for other degrees, so the hedge is now identity.'
      : '';
  const text = `The logic is now that of ${name}.${reset} Next, you can open a table or rules that use its degrees.`;
  mention({ text, action: { label: 'Undo', run } }, untilAnotherOpens());
}

/** Puts what was read on the page, as it is. */
export function accept(given: Import, contents: Contents): void {
  closeDialog();
  if (contents.kind === 'project') {
    const file = fileOf(given.incoming);
    if (isUnanswered(contents.project)) void openOverWork(contents.project, 'file', false, file);
    else openProject(contents.project, { origin: 'file', file });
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
