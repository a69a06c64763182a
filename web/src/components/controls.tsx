import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { counted } from '../../../wasm/src/internal.ts';
import { forThisDocument } from '../store/for-document.ts';
import { asError, type Client } from '../worker/client.ts';
import { Button } from './button.tsx';
import { Message, sentence } from './message.tsx';

/** Rows of evidence shown at first, and added by each press. */
const [FIRST_ROWS, MORE_ROWS] = [8, 24];

/** A button that keeps the focus when there is nothing left for it to do. */
export function StepButton(props: {
  readonly possible: boolean;
  readonly children: ComponentChildren;
  readonly kind?: 'primary';
  onClick(): void;
}): JSX.Element {
  const { possible, children, kind, onClick } = props;
  return (
    <Button kind={kind} aria-disabled={!possible} onClick={() => possible && onClick()}>
      {children}
    </Button>
  );
}

export function Pager(props: {
  /** From 0. */
  readonly page: number;
  readonly more: boolean;
  readonly children: ComponentChildren;
  onChange(page: number): void;
}): JSX.Element | null {
  const { page, more, children, onChange } = props;
  if (page === 0 && !more) return null;
  return (
    <div class="row">
      <StepButton possible={page > 0} onClick={() => onChange(page - 1)}>
        Previous
      </StepButton>
      <StepButton possible={more} onClick={() => onChange(page + 1)}>
        Next
      </StepButton>
      <span class="hint" role="status">
        {children}
      </span>
    </div>
  );
}

/** The first few of a list, and the way to the rest. */
export function useFirst<Item>(
  items: readonly Item[],
  noun: string,
  batch: number = FIRST_ROWS,
): [shown: readonly Item[], more: JSX.Element | false] {
  const [count, setCount] = useState(batch);
  const more = count < items.length && (
    <p class="hint">
      {counted(items.length - count, `more ${noun}`)}.{' '}
      <Button kind="link" class="no-print" onClick={() => setCount(count + MORE_ROWS)}>
        Show more
      </Button>
    </p>
  );
  return [items.slice(0, count), more];
}

interface FileOpener {
  open(file: File): Promise<void>;
  /** Why the last file was refused. */
  readonly refusal: JSX.Element | undefined;
}

export function useFileOpener(take: (file: File, client: Client) => Promise<void>): FileOpener {
  const [problem, setProblem] = useState<string>();
  return {
    async open(file) {
      setProblem(undefined);
      await forThisDocument((client) => take(file, client)).catch((error) =>
        setProblem(`${file.name}: ${sentence(asError(error).message)}`),
      );
    },
    refusal: problem === undefined ? undefined : <Message tone="error">{problem}</Message>,
  };
}

export function FileButton({ opener, label }: { opener: FileOpener; label: string }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button onClick={() => picker.current?.click()}>{label}</Button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          currentTarget.value = '';
          if (file) void opener.open(file);
        }}
      />
    </>
  );
}
