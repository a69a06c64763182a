import type { JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import type { Job } from '../worker/use-job.ts';

interface SelectProps<Value> {
  readonly label: string;
  readonly options: readonly (readonly [value: Value, label: string])[];
  readonly value: Value;
  readonly invalid?: boolean;
  onChange(value: Value): void;
}

export function SelectField<Value>(props: SelectProps<Value>): JSX.Element {
  const { label, options, value, invalid, onChange } = props;
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        aria-invalid={invalid}
        value={Math.max(
          0,
          options.findIndex(([option]) => option === value),
        )}
        onChange={(event) => onChange(options[event.currentTarget.selectedIndex]?.[0] as Value)}
      >
        {options.map(([, text], index) => (
          <option key={index} value={index}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

interface InputProps {
  readonly label: string;
  readonly value: string;
  readonly placeholder?: string;
  readonly inputMode?: 'numeric' | 'url';
  readonly invalid?: boolean;
  onInput(text: string): void;
}

export function InputField({ label, invalid, onInput, ...rest }: InputProps): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <input
        type="text"
        autocomplete="off"
        aria-invalid={invalid}
        onInput={(event) => onInput(event.currentTarget.value)}
        {...rest}
      />
    </label>
  );
}

interface CheckProps {
  readonly label: string;
  readonly checked: boolean;
  onChange(checked: boolean): void;
}

export function CheckField({ label, checked, onChange }: CheckProps): JSX.Element {
  return (
    <label class="check-field">
      <input
        type="checkbox"
        checked={checked}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  );
}

/** A job's value, or while it runs the one before, so that a live preview does not flicker. */
export function useLatest<Value>(job: Job<Value>): Value | undefined {
  const latest = useRef<Value>();
  if (job.status !== 'running') latest.current = job.value;
  return latest.current;
}
