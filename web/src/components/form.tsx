import type { JSX } from 'preact';

type Props = Omit<JSX.FormHTMLAttributes<HTMLFormElement>, 'onSubmit'> & { onSubmit(): void };

/** A frame's `sandbox` may forbid submitting, so this hears the button and the Enter key instead. */
export function Form({ onSubmit, ...rest }: Props): JSX.Element {
  const submit = (event: Event): void => {
    event.preventDefault();
    onSubmit();
  };
  return (
    <form
      {...rest}
      onSubmit={submit}
      onClick={(event) => (event.target as Element).closest('[type="submit"]') && submit(event)}
      onKeyDown={(event) => {
        const isTaken = event.defaultPrevented || event.isComposing;
        if (event.key === 'Enter' && !isTaken && event.target instanceof HTMLInputElement) {
          submit(event);
        }
      }}
    />
  );
}
