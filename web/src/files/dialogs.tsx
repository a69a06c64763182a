import { signal } from '@preact/signals';
import { Fragment, type JSX } from 'preact';

const shown = signal<{ readonly key: number; readonly dialog: JSX.Element } | undefined>(undefined);
let count = 0;

/** One dialog is open at a time: this one takes the place of any other. */
export function showDialog(dialog: JSX.Element): void {
  shown.value = { key: count++, dialog };
}

export function closeDialog(): void {
  shown.value = undefined;
}

export function Dialogs(): JSX.Element | null {
  return shown.value ? <Fragment key={shown.value.key}>{shown.value.dialog}</Fragment> : null;
}
