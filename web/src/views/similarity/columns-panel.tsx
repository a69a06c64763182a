import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { DataTable, GradusError } from '../../../../wasm/src/internal.ts';
import { useFirst } from '../../components/controls.tsx';
import { Notation } from '../../components/evidence/figures.tsx';
import { ErrorMessage, Input, Message, Select, Term } from '../../components/index.ts';
import { mirrored } from '../../components/mirrored.ts';
import { TableEditor } from '../../editor/table-editor.tsx';
import { useJob } from '../../worker/use-job.ts';
import {
  alikeOf,
  type ColumnSetting,
  type Data,
  KINDS,
  MOST_VALUES,
  matrixOf,
  settingsOf,
  valuesOf,
} from './state.ts';

interface ColumnProps {
  readonly table: DataTable;
  readonly column: number;
  readonly setting: ColumnSetting;
  readonly error?: Error;
  onChange(setting: ColumnSetting): void;
}

function Matrix({ table, column, setting, onChange }: ColumnProps): JSX.Element {
  const values = useMemo(() => valuesOf(table, column), [table, column]);
  if (values.length === 0 || values.length > MOST_VALUES) {
    return (
      <Message tone="warning">
        A matrix is for 1 to {MOST_VALUES} different values, and this column has {values.length}.
      </Message>
    );
  }
  const rows = matrixOf(values, setting.alike);
  return (
    <TableEditor
      label={`Similarity of ${setting.name}`}
      table={{ objects: values, attributes: values, rows }}
      fixedObjects
      fixedAttributes
      onChange={(edited) =>
        onChange({ ...setting, alike: alikeOf(values, mirrored(rows, edited.rows), setting.alike) })
      }
    />
  );
}

function Column(props: ColumnProps): JSX.Element {
  const { table, column, setting, error, onChange } = props;
  const { name, kind, range } = setting;
  const proposed = useJob(
    range === undefined ? ({ tasks }) => tasks.proposedRange(table, column) : undefined,
    [table, column],
  ).value;
  return (
    <li>
      <span class="similarity-name">{name}</span>
      <div class="row">
        <Select
          label={`How ${name} is compared`}
          options={KINDS}
          value={kind}
          onChange={(next) => onChange({ ...setting, kind: next, range: range ?? proposed })}
        />
        {kind === 'closeness' && (
          <span class="row">
            <span class="hint">within</span>
            <Input
              inputMode="decimal"
              size={6}
              label={`Range of ${name}`}
              invalid={error !== undefined}
              value={range ?? ''}
              onInput={(text) => onChange({ ...setting, range: text })}
            />
          </span>
        )}
      </div>
      {kind === 'matrix' && <Matrix {...props} />}
      {error && <ErrorMessage error={error} />}
    </li>
  );
}

interface Props {
  readonly data: Data;
  /** A fault in the setting of one column. */
  readonly error?: GradusError;
  onChange(data: Data): void;
}

export function ColumnsPanel({ data, error, onChange }: Props): JSX.Element {
  const settings = settingsOf(data);
  const [shown, more] = useFirst(settings, 'column', 30);
  const change = (column: number, next: ColumnSetting): void => {
    const others = settings.map((other) =>
      next.kind === 'rank' && other.kind === 'rank' ? { ...other, kind: 'ignore' as const } : other,
    );
    onChange({ ...data, columns: others.with(column, next) });
  };
  return (
    <section class="paper-section" aria-label="Similarities">
      <h2>When are two cells similar?</h2>
      <ul class="bare similarity-columns">
        {shown.map((setting, column) => (
          <Column
            key={column}
            table={data.table}
            column={column}
            setting={setting}
            error={error?.place.attribute === column ? error : undefined}
            onChange={(next) => change(column, next)}
          />
        ))}
      </ul>
      {more}
      {error && (error.place.attribute ?? 0) >= shown.length && <ErrorMessage error={error} />}
      <p class="hint">
        Closeness falls from 1 for equal numbers to 0 at the range,{' '}
        <Notation>1 − |a − b| / range</Notation>, and is rounded down to a degree. One column may
        hold each row’s{' '}
        <Term explanation="A rank is a degree that says how far a row belongs to the table; two rows of low rank count as similar whatever they hold.">
          rank
        </Term>
        .
      </p>
    </section>
  );
}
