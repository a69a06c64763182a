import type { ComponentChildren, JSX } from 'preact';

interface Props<Value> {
  readonly label: string;
  /** Shown in place of the label, as when that is a `Term`. */
  readonly caption?: ComponentChildren;
  readonly options: readonly (readonly [value: Value, label: string])[];
  readonly value: Value;
  onChange(value: Value): void;
}

export function Select<const Value>(props: Props<Value>): JSX.Element {
  const { label, caption = label, options, value, onChange } = props;
  return (
    <div class="field">
      <span>{caption}</span>
      <select
        aria-label={label}
        value={options.findIndex(([option]) => option === value)}
        onChange={({ currentTarget }) =>
          onChange(options[Number(currentTarget.value)]?.[0] as Value)
        }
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

export const numbered = (numbers: readonly number[]): [number, string][] =>
  numbers.map((number) => [number, number.toLocaleString('en')]);
