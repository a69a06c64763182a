import type { ComponentChildren, JSX } from 'preact';
import type { Tone } from '../store/notices.ts';

interface Props {
  readonly tone?: Tone;
  readonly id?: string;
  readonly children: ComponentChildren;
}

/** Text, perhaps with buttons after it. Errors are announced at once. */
export function Message({ tone = 'note', id, children }: Props): JSX.Element {
  return (
    <div id={id} class={`message ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      {children}
    </div>
  );
}

/** The package's messages begin in lower case, to follow a file's name. */
export function sentence(message: string): string {
  return message.replace(/^\p{Ll}/u, (first) => first.toUpperCase()).replace(/[^.?!]$/, '$&.');
}

export function ErrorMessage({ error, id }: { error: Error; id?: string }): JSX.Element {
  return (
    <Message tone="error" id={id}>
      {sentence(error.message)}
    </Message>
  );
}
