import { signal } from '@preact/signals';

export type Tone = 'note' | 'success' | 'warning' | 'error';

interface Notice {
  readonly text: string;
  readonly tone?: Tone;
  readonly action?: { readonly label: string; run(): void };
  /** Its action is the only way back to some work, so no other notice pushes it out. */
  readonly holdsWork?: boolean;
  onGone?(): void;
}

/** Milliseconds for which good news stays. Warnings, errors and offers stay until dismissed. */
const BRIEFLY = 6000;

export const notices = signal<readonly (Notice & { readonly key: number })[]>([]);
let shown = 0;

/** Tells the user of something that has no place of its own. Returns a way to take it back. */
export function notify(given: Notice): () => void {
  const notice = { ...given, key: shown++ };
  const ordinary = notices.peek().filter(({ holdsWork }) => !holdsWork);
  const recent = ordinary.filter(({ text }) => text !== notice.text).slice(-2);
  const kept = notices.peek().filter((other) => other.holdsWork || recent.includes(other));
  notices.value = [...kept, notice];
  const lasting = notice.action || notice.tone === 'error' || notice.tone === 'warning';
  if (!lasting) setTimeout(() => dismiss(notice), BRIEFLY);
  return () => dismiss(notice);
}

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
  notice.onGone?.();
}
