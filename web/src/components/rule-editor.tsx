import type { ComponentChildren, JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { GradusError, grouped } from '../../../wasm/src/internal.ts';
import { Button } from './button.tsx';
import { Message, sentence } from './message.tsx';
import { isLongText, useTextWindow } from './text-window.ts';
import { useCompletion } from './writing/completion.tsx';
import { Tapping } from './writing/tapping.tsx';

interface Props {
  readonly label: string;
  readonly value: string;
  /** Shown under the text; its line and column are pointed out. */
  readonly error?: Error;
  /** The least number of lines shown. With 1, it is a field for a single rule or set. */
  readonly rows?: number;
  readonly placeholder?: string;
  readonly hint?: ComponentChildren;
  readonly hideLabel?: boolean;
  /** Default: rules. A `set` is helped in notation, and `cells` get no help. */
  readonly holds?: 'rules' | 'set' | 'cells';
  onInput(text: string): void;
}

const MOST_ROWS = 16;
/** Characters quoted on either side of a fault. */
const AROUND = 28;

/** A text field for rules, with completion, a way to tap them in, and the fault where it stands. */
export function RuleEditor(props: Props): JSX.Element {
  const { value, error, rows = 6, holds = 'rules' } = props;
  const id = useId();
  const field = useRef<HTMLTextAreaElement & HTMLInputElement>(null);
  const lines = value.split('\n');
  const { line, column = 1 } = error instanceof GradusError ? error.place : {};
  const faulty = line === undefined ? undefined : lines[line - 1];
  const part = useTextWindow(value);
  const lineAt = (offset: number): string => grouped(value.slice(0, offset).split('\n').length);
  const goToFault = (): void => {
    const before = lines.slice(0, (line ?? 1) - 1).reduce((sum, text) => sum + text.length + 1, 0);
    const caret = before + column - 1 - part.moveTo(before);
    // The field may first have to show another part.
    requestAnimationFrame(() => {
      field.current?.setSelectionRange(caret, caret);
      field.current?.focus();
    });
  };
  const pasteLong = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!isLongText(text) || !field.current) return;
    event.preventDefault();
    const [before, after] = [
      part.text.slice(0, field.current.selectionStart),
      part.text.slice(field.current.selectionEnd),
    ];
    props.onInput(part.replace(before + text.replace(/\r\n?/g, '\n') + after));
  };
  const report = (): void => props.onInput(part.replace(field.current?.value ?? ''));
  const completion = useCompletion(field, part.text, holds === 'set', report);
  const isHelped = holds !== 'cells';
  const hint = props.hint && (
    <p id={`${id}-hint`} class="hint">
      {props.hint}
    </p>
  );
  const shared = {
    ...(isHelped && completion.attributes),
    id,
    ref: field,
    value: part.text,
    placeholder: props.placeholder,
    spellcheck: false,
    autocapitalize: 'off',
    autocomplete: 'off',
    'aria-invalid': error !== undefined && !completion.isOffering,
    'aria-describedby': error ? `${id}-error` : props.hint ? `${id}-hint` : undefined,
    onInput: ({ inputType = '', data }: InputEvent) => {
      report();
      // Text that arrives all at once is checked, not completed.
      const isTyped = /Composition|^delete/.test(inputType) || data?.length === 1;
      if (isHelped && isTyped) completion.offer();
    },
  } as const;
  return (
    <div class="rule-editor">
      <label for={id} class={props.hideLabel ? 'visually-hidden' : undefined}>
        {props.label}
      </label>
      {completion.around(
        rows === 1 ? (
          <input type="text" {...shared} />
        ) : (
          <textarea
            rows={Math.max(rows, Math.min(MOST_ROWS, lines.length + 1))}
            onPaste={pasteLong}
            {...shared}
          />
        ),
      )}
      {!part.isWhole && (
        <div class="row">
          <Button disabled={part.start === 0} onClick={() => part.moveTo(part.start - 1)}>
            Earlier lines
          </Button>
          <Button disabled={part.end === value.length} onClick={() => part.moveTo(part.end + 1)}>
            Later lines
          </Button>
          <span class="hint" role="status">
            Lines {lineAt(part.start)} to {lineAt(part.end)} of {lineAt(value.length)}
          </span>
        </div>
      )}
      {/* A word that is half typed is no fault yet. */}
      {error && !completion.isOffering && (
        <Message tone="error" id={`${id}-error`}>
          <span>
            {sentence(error.message)}
            {faulty !== undefined && (
              <code class="fault" aria-hidden="true">
                {faulty.slice(Math.max(0, column - 1 - AROUND), column - 1)}
                <mark>{faulty[column - 1] ?? ' '}</mark>
                {faulty.slice(column, column + AROUND)}
              </code>
            )}
          </span>
          {faulty !== undefined && <Button onClick={goToFault}>Go there</Button>}
        </Message>
      )}
      {isHelped ? (
        <Tapping
          label={props.label}
          makes={holds === 'set' ? 'set' : rows === 1 ? 'rule' : 'rules'}
          value={value}
          onInput={props.onInput}
        >
          {hint}
        </Tapping>
      ) : (
        hint
      )}
    </div>
  );
}
