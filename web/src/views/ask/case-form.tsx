// A case's exact values. Each reads like a condition: "fuel is diesel".
import type { JSX } from 'preact';
import { quoted, readNumeral, spokenValue, type Table } from '../../../../wasm/src/internal.ts';
import { useOriginalColumns } from '../../components/document/original-columns.ts';
import { InputField, SelectField } from '../../components/index.ts';
import { save } from '../../store/saved-state.ts';
import { CASES } from './state.ts';

/** Up to this many columns all have a field. Of more, the user picks those that are known. */
const FEW_COLUMNS = 12;
const MOST_PICKED = 40;

function withCell(cases: Table, chosen: number, column: string, cell: string): Table {
  const isNew = !cases.attributes.includes(column);
  const attributes = isNew ? [...cases.attributes, column] : cases.attributes;
  const place = attributes.indexOf(column);
  const rows = isNew ? cases.rows.map((row) => [...row, '']) : [...cases.rows];
  rows[chosen] = attributes.map((_, at) => (at === place ? cell : (rows[chosen]?.[at] ?? '')));
  return { ...cases, attributes, rows };
}

/** `fault` is the message of a fault in this case. */
export function CaseForm(props: { cases: Table; chosen: number; fault?: string }): JSX.Element {
  const { cases, chosen, fault } = props;
  const columns = useOriginalColumns().value ?? [];
  const used = columns.filter(({ unused }) => unused !== 'skipped');
  const names = [...new Set(used.map(({ source }) => source))];
  const all = [...new Set([...(names.length <= FEW_COLUMNS ? names : []), ...cases.attributes])];
  const others = names.filter((name) => !all.includes(name));
  const set = (name: string) => (cell: string) =>
    save(CASES, { cases: withCell(cases, chosen, name, cell) });
  const field = (name: string): JSX.Element => {
    const value = cases.rows[chosen]?.[cases.attributes.indexOf(name)] ?? '';
    const shared = { label: `${name} is`, value, invalid: fault?.includes(`${quoted(name)}:`) };
    // A list of choices has no column of its own name, and is free text.
    const { values = [] } = columns.find((column) => column.name === name) ?? {};
    const areNumbers = values.every((one) => readNumeral(one));
    if (areNumbers || values.length > MOST_PICKED) {
      const ends = areNumbers && values.length > 1 ? [values[0], values.at(-1)] : [];
      const range = ends.map((one = '') => spokenValue(one)).join(' to ');
      return <InputField key={name} {...shared} placeholder={range} onInput={set(name)} />;
    }
    const options = [...new Set(['', ...values, value])].map(
      (one) => [one, one || 'not known'] as const,
    );
    return <SelectField key={name} {...shared} options={options} onChange={set(name)} />;
  };
  return (
    <div class="ask-case-form">
      {all.map(field)}
      {others.length > 0 && (
        <SelectField<string | undefined>
          label="Add a column"
          options={[[undefined, 'choose…'], ...others.map((name) => [name, name] as const)]}
          value={undefined}
          onChange={(name) => name !== undefined && set(name)('')}
        />
      )}
    </div>
  );
}
