import type { JSX } from 'preact';
import { fault } from '../../base/fault.ts';
import { Button, Message, sentence } from '../../components/index.ts';
import { HOME, showView } from '../../shell/navigation.ts';
import { edit, input } from '../../store/document.ts';

/** Says why the document's input cannot be worked on, if it cannot. */
export function InputFault(): JSX.Element | null {
  if (fault.value?.in !== 'input') return null;
  return (
    <Message tone="error">
      <span>{sentence(fault.value.error.message)}</span>
      <Button onClick={() => showView(HOME)}>Go to the {input.value}</Button>
    </Message>
  );
}

export function TableNeeded({ children }: { readonly children: string }): JSX.Element {
  return (
    <Message>
      <span>{children}, and this document starts from a theory.</span>
      <Button onClick={() => edit({ input: 'table' })}>Use its table</Button>
    </Message>
  );
}
