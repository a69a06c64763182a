// What an exercise has only on paper.
import type { JSX } from 'preact';

export function NameLine({ name }: { readonly name?: string }): JSX.Element {
  return (
    <p class="print-only name-line">
      Name: <span>{name}</span>
    </p>
  );
}

export function AnswerSpace({ answer }: { readonly answer?: string }): JSX.Element {
  return <pre class="print-only printed-answer">{answer}</pre>;
}
