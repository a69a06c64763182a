import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { grouped } from '../../../wasm/src/internal.ts';

interface SelectProps<Value> {
  readonly label: string;
  readonly options: readonly (readonly [value: Value, label: string])[];
  readonly value: Value;
  readonly invalid?: boolean;
  onChange(value: Value): void;
}

/** The control under its label, or under `name` when that is shorter or is a `Term`. */
function labelled<Props extends { readonly label: string }>(
  Control: (props: Props) => JSX.Element,
) {
  return function Field(props: Props & { readonly name?: ComponentChildren }): JSX.Element {
    const id = useId();
    return (
      <div class="field">
        {props.name ? <span>{props.name}</span> : <label for={id}>{props.label}</label>}
        <Control {...props} name={undefined} id={id} />
      </div>
    );
  };
}

/** A select whose label is for screen readers alone. */
export function Select<const Value>(props: SelectProps<Value> & { id?: string }): JSX.Element {
  const { id, label, options, value, invalid, onChange } = props;
  return (
    <select
      id={id}
      aria-label={label}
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
  );
}

export const SelectField = labelled(Select);

export const numbered = (numbers: readonly number[]): [number, string][] =>
  numbers.map((number) => [number, grouped(number)]);

interface InputProps extends Omit<JSX.InputHTMLAttributes, 'name' | 'onInput'> {
  readonly label: string;
  readonly value: string;
  readonly invalid?: boolean;
  onInput(text: string): void;
}

/** A line of text whose label is for screen readers alone. */
export function Input({ label, invalid, onInput, ...rest }: InputProps): JSX.Element {
  return (
    <input
      type="text"
      autocomplete="off"
      aria-label={label}
      aria-invalid={invalid}
      onInput={(event) => onInput(event.currentTarget.value)}
      {...rest}
    />
  );
}

export const InputField = labelled(Input);

export function Checkbox(props: {
  readonly checked: boolean;
  readonly children: ComponentChildren;
  onChange(checked: boolean): void;
}): JSX.Element {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={({ currentTarget }) => props.onChange(currentTarget.checked)}
      />
      <span>{props.children}</span>
    </label>
  );
}
