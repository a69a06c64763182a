import type { JSX } from 'preact';
import { quoted, readNumeral, spokenValue, type Table } from '../../../../wasm/src/internal.ts';
import type { ColumnValues } from '../../components/document/column-tasks.ts';
import { InputField, SelectField } from '../../components/index.ts';
import { withCell } from './state.ts';

interface Props {
  readonly columns: readonly ColumnValues[];
  readonly cases: Table;
  readonly chosen: number;
  /** The message of a fault in this case. */
  readonly fault?: string;
  onChange(cases: Table): void;
}

/** Up to this many columns all have a field. Of more, the user picks those that are known. */
const FEW_COLUMNS = 12;
const MOST_PICKED = 40;

interface FieldProps {
  readonly name: string;
  /** Undefined where the cell is free text, as a list of choices is. */
  readonly column: ColumnValues | undefined;
  readonly value: string;
  readonly invalid: boolean;
  onInput(cell: string): void;
}

function CellField({ name, column, value, invalid, onInput }: FieldProps): JSX.Element {
  const values = column?.values ?? [];
  const areNumbers = values.every((one) => readNumeral(one));
  if (areNumbers || values.length > MOST_PICKED) {
    const [least, most] = [values[0], values.at(-1)].map((one) => one && spokenValue(one));
    const range = areNumbers && least !== most ? `${least} to ${most}` : '';
    return (
      <InputField
        label={name}
        value={value}
        placeholder={range}
        invalid={invalid}
        onInput={onInput}
      />
    );
  }
  const options = [...new Set(['', ...values, value])].map(
    (one) => [one, one || 'not known'] as const,
  );
  return (
    <SelectField
      label={name}
      options={options}
      value={value}
      invalid={invalid}
      onChange={onInput}
    />
  );
}

export function CaseForm({ columns, cases, chosen, fault, onChange }: Props): JSX.Element {
  const names = [
    ...new Set(columns.flatMap(({ source, unused }) => (unused === 'skipped' ? [] : source))),
  ];
  const all = [...new Set([...(names.length <= FEW_COLUMNS ? names : []), ...cases.attributes])];
  const others = names.filter((name) => !all.includes(name));
  const set = (name: string, cell: string): void => onChange(withCell(cases, chosen, name, cell));
  return (
    <div class="case-form">
      {all.map((name) => (
        <CellField
          key={name}
          name={name}
          column={columns.find((column) => column.name === name)}
          value={cases.rows[chosen]?.[cases.attributes.indexOf(name)] ?? ''}
          invalid={fault?.includes(`${quoted(name)}:`) ?? false}
          onInput={(cell) => set(name, cell)}
        />
      ))}
      {others.length > 0 && (
        <SelectField
          label="Add a column"
          options={[[undefined, 'choose…'], ...others.map((name) => [name, name] as const)]}
          value={undefined}
          onChange={(name: string | undefined) => name !== undefined && set(name, '')}
        />
      )}
    </div>
  );
}
