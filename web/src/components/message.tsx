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

/** The package names an option as the API does, and the page as its field's label does. */
const LABELS = new Map([
  ['min support', 'Least support'],
  ['max conditions', 'Most conditions'],
  ['maxConditions', 'Most conditions'],
  ['top', 'Most rules'],
  ['timeLimit', 'Time limit'],
  ['target', 'Rules for'],
  ['decimal', 'Decimal mark'],
]);

/** The package's messages begin in lower case, to follow a file's name. */
export function sentence(message: string): string {
  return message
    .replace(/^[\w ]+(?=: )/, (option) => LABELS.get(option) ?? option)
    .replace(/^\p{Ll}/u, (first) => first.toUpperCase())
    .replace(/[^.?!]$/, '$&.');
}

export function ErrorMessage({ error, id }: { error: Error; id?: string }): JSX.Element {
  return (
    <Message tone="error" id={id}>
      {sentence(error.message)}
    </Message>
  );
}
