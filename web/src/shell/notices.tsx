import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { Button } from '../components/button.tsx';
import { Message, type Tone } from '../components/message.tsx';

interface Notice {
  readonly text: string;
  readonly tone?: Tone;
  readonly action?: { readonly label: string; run(): void };
}

/** Milliseconds for which good news stays. Warnings, errors and offers stay until dismissed. */
const BRIEFLY = 6000;

const notices = signal<readonly Notice[]>([]);

/** Tells the user of something that has no place of its own. Returns a way to take it back. */
export function notify(notice: Notice): () => void {
  notices.value = [
    ...notices
      .peek()
      .filter(({ text }) => text !== notice.text)
      .slice(-2),
    notice,
  ];
  const lasting = notice.action || notice.tone === 'error' || notice.tone === 'warning';
  if (!lasting) setTimeout(() => dismiss(notice), BRIEFLY);
  return () => dismiss(notice);
}

function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

export function Notices(): JSX.Element {
  return (
    <section class="notices no-print" aria-label="Notices" aria-live="polite">
      {notices.value.map((notice) => (
        <Message key={notice.text} tone={notice.tone}>
          <span>{notice.text}</span>
          {notice.action && (
            <Button
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </Button>
          )}
          <Button kind="quiet" aria-label="Dismiss" onClick={() => dismiss(notice)}>
            ×
          </Button>
        </Message>
      ))}
    </section>
  );
}
