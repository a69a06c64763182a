// The one field in which a condition on a column is entered: "flipper ≥ 215", "has milk".
import type { JSX } from 'preact';
import {
  columnPhrases,
  conditionOn,
  type Phrase,
  phraseText,
  type Relation,
  type SpokenColumn,
} from '../../../wasm/src/internal.ts';
import { Input, Select } from './fields.tsx';

export interface Condition {
  readonly column: string;
  /** Undefined while it is left open. */
  readonly relation: Relation | undefined;
  readonly value: string;
}

type Option = readonly [relation: Relation | undefined, value: string, label: string];

export interface ConditionColumn extends SpokenColumn {
  /** Ascending if `ordered`. */
  readonly values: readonly string[];
  readonly ordered: boolean;
  /** All that can be said of it, where its values do not tell. */
  readonly options?: readonly Option[];
}

interface Props {
  /** Of the column's select. The other two are "`label`: condition" and "`label`: value". */
  readonly label: string;
  readonly columns: readonly ConditionColumn[];
  readonly value: Condition;
  /** Lets the relation be left open, under this name. A new column then starts so. */
  readonly open?: string;
  readonly invalid?: boolean;
  onChange(condition: Condition): void;
}

/** Of more values than these, one is typed and not picked. */
const isTyped = ({ values, ordered }: ConditionColumn): boolean =>
  values.length > (ordered ? 16 : 200);

function optionFor(column: ConditionColumn, relation: Relation, value: string): Option {
  const how = { ends: [], columns: [column] };
  const [phrase = []] = columnPhrases([conditionOn(column.name, relation, value)], how);
  // The column is named beside it, and a typed value after it. A bare "has" would say too little.
  const isShown = ({ kind }: Phrase[number]): boolean =>
    kind === 'link' || (kind === 'name' ? column.yesNo !== undefined : !isTyped(column));
  return [relation, value, phraseText(phrase.filter(isShown)).trim()];
}

function optionsOn(column: ConditionColumn): readonly Option[] {
  const { values, ordered, options } = column;
  const some = (relation: Relation, from: number, to?: number): Option[] =>
    (isTyped(column) ? [values[values.length >> 1] ?? ''] : values.slice(from, to)).map((value) =>
      optionFor(column, relation, value),
    );
  if (!ordered || values.length <= 2) return options ?? some('equals', 0);
  return options ?? [...some('atLeast', 1), ...some('atMost', 0, -1)];
}

/** Its controls stand in the caller's `row`. */
export function ConditionField(props: Props): JSX.Element {
  const { label, columns, open, invalid, onChange } = props;
  const { column: name, relation, value } = props.value;
  const column = columns.find((one) => one.name === name);
  const types = column !== undefined && relation !== undefined && isTyped(column);
  const options: Option[] = open ? [[undefined, '', open]] : [];
  if (column) options.push(...optionsOn(column));
  const isChosen = (one: Option): boolean =>
    one[0] === relation && (!relation || types || one[1] === value);
  // A saved condition stays on show when the data no longer has it.
  if (column && relation && !options.some(isChosen))
    options.push(optionFor(column, relation, value));
  const names = [...(column ? [] : [name]), ...columns.map((one) => one.name)];
  const turnTo = (chosen: string): void => {
    const next = open ? undefined : columns.find((one) => one.name === chosen);
    const [first, text = ''] = (next && optionsOn(next)[0]) ?? [];
    onChange({ column: chosen, relation: first, value: text });
  };
  return (
    <>
      <Select
        label={label}
        options={names.map((one) => [one, one])}
        value={name}
        invalid={invalid && !types}
        onChange={turnTo}
      />
      {column && options.length > 0 && (
        <Select<Option>
          label={`${label}: condition`}
          options={options.map((one) => [one, one[2]])}
          value={options.find(isChosen) ?? [relation, value, '']}
          onChange={([next, first]) =>
            onChange({ column: name, relation: next, value: types && next ? value : first })
          }
        />
      )}
      {types && (
        <Input
          size={8}
          label={`${label}: value`}
          invalid={invalid}
          value={value}
          onInput={(text) => onChange({ ...props.value, value: text })}
        />
      )}
    </>
  );
}
