import type { JSX } from 'preact';
import { Button } from '../components/button.tsx';
import { Message } from '../components/message.tsx';
import { dismiss, notices } from '../store/notices.ts';

export function Notices(): JSX.Element {
  return (
    <section class="notices no-print" aria-label="Notices" aria-live="polite">
      {notices.value.map((notice) => (
        <Message key={notice.key} tone={notice.tone}>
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
