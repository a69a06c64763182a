import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { Term } from '../../components/term.tsx';
import { notify } from '../../store/notices.ts';
import { hasOpenEdit } from '../../store/open-edit.ts';
import { saveProject } from '../exporting/save-project.ts';
import { askToPersist, durability, isTemporary } from './durability.ts';

const LABELS = {
  typing: 'Editing…',
  saving: 'Saving…',
  saved: isTemporary ? 'Saved for this visit' : 'Saved in this browser',
  failed: 'Not saved in this browser',
};

const status = signal<keyof typeof LABELS | undefined>(undefined);
let withdrawWarning: (() => void) | undefined;

function causeOf(error: Error): string {
  if (!(error instanceof DOMException)) return error.message;
  return error.name === 'QuotaExceededError'
    ? 'this browser’s storage is full. Deleting earlier work, under Open, makes room'
    : 'this browser does not let the page store anything';
}

/** Warns once, however many savings fail in a row. */
export function reportSaving(outcome: 'saving' | 'saved' | Error): void {
  const failing = status.peek() === 'failed';
  if (outcome === 'saved') withdrawWarning?.();
  if (outcome === 'saved' || !failing) status.value = outcome instanceof Error ? 'failed' : outcome;
  if (failing || !(outcome instanceof Error)) return;
  withdrawWarning = notify({
    tone: 'warning',
    text: `Your work is not being saved: ${causeOf(outcome)}. You can go on, but export the project before you close this tab.`,
    action: { label: 'Export the project', run: saveProject },
  });
}

let hasWork = false;

/** The first time that the user's own edits are saved, sees to it that they last, or says that they may not. */
export function reportWork(): void {
  if (hasWork) return;
  hasWork = true;
  if (!isTemporary) askToPersist();
  else
    notify({ text: durability.peek(), action: { label: 'Export the project', run: saveProject } });
}

export function SavingStatus(): JSX.Element | null {
  if (!status.value) return null;
  const shown = status.value === 'saved' && hasOpenEdit.value ? 'typing' : status.value;
  return (
    <>
      <span class="saving" data-saving={shown}>
        {LABELS[shown]}
      </span>
      {status.value !== 'failed' && <Term explanation={durability.value}>How safe is that?</Term>}
    </>
  );
}
