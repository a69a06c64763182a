// The file picker, dropping, pasting and their keys.

import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { createRef } from 'preact';
import { notify } from '../../store/notices.ts';
import { saveProject } from '../exporting/save-project.ts';
import { isPastedLink } from './links.ts';
import { openIncoming, openText } from './open-file.tsx';

/** Milliseconds without a `dragover` after which a drag is over: `dragleave` is not dependable. */
const DRAG_PAUSE = 400;

const picker = createRef<HTMLInputElement>();
const dragging = signal(false);
let dragEnd: ReturnType<typeof setTimeout> | undefined;

let taker: ((files: readonly File[]) => boolean) | undefined;

/** Dropped files go to `take` first, and are opened only if it returns false. */
export function offerDropsTo(take: typeof taker): void {
  taker = take;
}

function openFiles(files: FileList | null | undefined): boolean {
  const file = files?.[0];
  if (!file) return false;
  if (files.length > 1) notify({ text: `One file is opened at a time, so this is ${file.name}.` });
  void openIncoming(file);
  return true;
}

export const pickFile = (): void => picker.current?.click();

/** It accepts any name, since files are recognised by their content. */
export function FilePicker(): JSX.Element {
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    openFiles(currentTarget.files);
    currentTarget.value = '';
  };
  return <input ref={picker} type="file" hidden aria-label="File to open" onChange={onChange} />;
}

export function DropCover(): JSX.Element | null {
  return dragging.value ? (
    <div class="drop-cover" aria-hidden="true">
      Drop a table, rules, a logic or a project
    </div>
  ) : null;
}

function onDragOver(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  dragging.value = true;
  clearTimeout(dragEnd);
  dragEnd = setTimeout(() => {
    dragging.value = false;
  }, DRAG_PAUSE);
}

function onDrop(event: DragEvent): void {
  dragging.value = false;
  const files = event.dataTransfer?.files;
  if ((files?.length && taker?.([...files])) || openFiles(files)) event.preventDefault();
}

/** The table editor keeps the pastes that it takes from coming here. */
function onPaste(event: ClipboardEvent): void {
  const within = (selector: string): boolean =>
    event.target instanceof Element && event.target.closest(selector) !== null;
  const isTyping = within('textarea, input:not([type="radio"], [type="checkbox"])');
  if (event.defaultPrevented || isTyping) return;
  if (document.querySelector('dialog[open]:not(:has([data-takes-paste]))')) return;
  const { clipboardData } = event;
  const text = clipboardData?.getData('text/plain').trim() && clipboardData.getData('text/plain');
  // Spreadsheets put a picture of the cells beside their text, and file managers a name beside a file.
  const file = clipboardData?.files[0];
  if (file && (!text || !file.type.startsWith('image/'))) openFiles(clipboardData?.files);
  else if (text) openText(text);
}

/** A link is never meant as a cell, so it is taken before the table editor sees it. */
function onPastedLink(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (document.activeElement?.getAttribute('role') !== 'grid' || !isPastedLink(text)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  openText(text);
}

function onKeyDown(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return;
  if (event.key !== 'o' && event.key !== 's') return;
  event.preventDefault();
  if (event.key === 'o') pickFile();
  else void saveProject();
}

export function listenForFiles(): void {
  addEventListener('dragover', onDragOver);
  addEventListener('drop', onDrop);
  addEventListener('paste', onPastedLink, { capture: true });
  addEventListener('paste', onPaste);
  addEventListener('keydown', onKeyDown);
}
