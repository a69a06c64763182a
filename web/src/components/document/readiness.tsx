// What a view says when the document's input will not do.

import type { JSX } from 'preact';
import { edit, input } from '../../store/document.ts';
import { fault } from '../../store/fault.ts';
import { HOME, showView } from '../../store/navigation.ts';
import { Button, Message, sentence } from '../index.ts';

export function FaultMessage({ error }: { readonly error: Error }): JSX.Element {
  return (
    <Message tone="error">
      <span>{sentence(error.message)}</span>
      <Button onClick={() => showView(HOME)}>Edit the {input.value}</Button>
    </Message>
  );
}

/** Shown only while the table or theory cannot be read. */
export function InputFault(): JSX.Element | null {
  return fault.value?.in === 'input' ? <FaultMessage error={fault.value.error} /> : null;
}

export function NeedsTable({ children }: { readonly children: string }): JSX.Element {
  return (
    <Message>
      <span>{children} You are working on a theory, which is kept if you switch.</span>
      <Button onClick={() => edit({ input: 'table' })}>Switch to the table</Button>
    </Message>
  );
}
