import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import {
  type ColumnScale,
  counted,
  type ScaleKind,
  type Scaling,
  type Table,
} from '../../../../wasm/src/internal.ts';
import { Button } from '../../components/button.tsx';
import { SelectField } from '../../components/fields.tsx';
import { sentence } from '../../components/message.tsx';
import { connect } from '../../worker/client.ts';
import { useJob } from '../../worker/use-job.ts';
import { useLatest } from '../../worker/use-latest.ts';
import { TablePreview } from '../table-preview.tsx';
import { ScaleValues } from './scale-values.tsx';
import type { Sample } from './tasks.ts';

const KINDS: Record<ScaleKind, readonly [label: string, explanation: string]> = {
  'as-is': ['As it is', 'The cells are degrees already.'],
  range: ['Range', 'One attribute, rising evenly from 0 to 1 between two numbers.'],
  rating: ['Rating', 'One attribute, with the levels spread evenly from 0 to 1.'],
  cuts: ['Cuts', 'Two attributes, low and high, that move one step at each cut.'],
  fuzzy: ['Low, medium, high', 'Overlapping attributes, each fully true at its peak.'],
  thresholds: ['Thresholds', 'A yes-or-no attribute “≥ t” for each number t.'],
  nominal: ['Nominal', 'A yes-or-no attribute “= v” for each value v.'],
  ordinal: ['Ordinal', 'A yes-or-no attribute “≥ v” for each level v.'],
  interordinal: ['Interordinal', 'Yes-or-no attributes “≤ v” and “≥ v” for each level v.'],
  choices: ['Several choices', 'A yes-or-no attribute for each choice that a cell may list.'],
  opposite: ['Opposite', 'An attribute “not y” for each attribute y of this column.'],
  names: ['Names', 'The cells name the objects.'],
  skip: ['Leave out', 'The column gives no attribute.'],
};

const KIND_OPTIONS = Object.entries(KINDS).map(
  ([kind, [label]]) => [kind as ScaleKind, label] as const,
);

const PAGE = 8;

interface CardProps {
  readonly scale: ColumnScale;
  readonly sample?: Sample;
  /** It is not the first scale of its column. */
  readonly further: boolean;
  onKind(kind: ScaleKind): void;
  onChange(scales: ColumnScale[]): void;
}

function ScaleCard({ scale, sample, further, onKind, onChange }: CardProps): JSX.Element {
  const { column, kind } = scale;
  const name = further ? `${column}, again` : column;
  return (
    <fieldset class="scale-card">
      <legend>{name}</legend>
      <div class="stack close">
        <div class="row scale-settings">
          <SelectField label="Scale" options={KIND_OPTIONS} value={kind} onChange={onKind} />
          <ScaleValues scale={scale} onChange={(values) => onChange([{ ...scale, values }])} />
        </div>
        <p class="hint">
          {KINDS[kind][1]}{' '}
          {kind !== 'skip' && (
            <Button
              kind="link"
              onClick={() => onChange(further ? [] : [scale, { column, kind: 'skip' }])}
            >
              {further ? 'Remove this scale' : 'Add another scale'}
            </Button>
          )}
        </p>
      </div>
      {sample?.problem && <p class="message error">{sentence(sample.problem)}</p>}
      {sample?.table && (
        <TablePreview
          label={`What the values of ${name} become`}
          corner={counted(sample.values, sample.numeric ? 'number' : 'value')}
          table={sample.table}
          rows={sample.table.rows.length}
        />
      )}
    </fieldset>
  );
}

interface Props {
  readonly source: Table;
  readonly scaling: Scaling;
  onChange(columns: readonly ColumnScale[]): void;
}

/** A card for each column's scale, a few at a time. */
export function ColumnScales(props: Props): JSX.Element {
  const { source, scaling } = props;
  const { columns, degrees } = scaling;
  const [wanted, setStart] = useState(0);
  const start = wanted < columns.length ? wanted : 0;
  const shown = columns.slice(start, start + PAGE);
  const job = useJob(
    async ({ tasks }) => ({
      shown,
      samples: await tasks.sampleScales(source, { degrees, columns: shown }),
    }),
    [source, degrees, columns, start],
  );
  const latest = useLatest(job);

  // A proposal comes from the worker, and other edits may be made before it does.
  const now = useRef(props);
  now.current = props;
  const replace = (index: number, scales: readonly ColumnScale[]): void =>
    now.current.onChange(now.current.scaling.columns.toSpliced(index, 1, ...scales));
  const asked = useRef(new Map<number, ScaleKind>()).current;
  const changeKind = async (index: number, column: string, kind: ScaleKind): Promise<void> => {
    asked.set(index, kind);
    replace(index, [{ column, kind }]);
    const proposal = await connect().tasks.proposeScale(source, column, kind);
    const isStill = now.current.scaling.columns[index]?.column === column;
    if (isStill && asked.get(index) === kind) replace(index, [proposal]);
  };

  const pages = Array.from({ length: Math.ceil(columns.length / PAGE) }, (_, page) => {
    const [first, last] = [page * PAGE, Math.min(columns.length, (page + 1) * PAGE) - 1];
    const names = [...new Set([first, last].map((i) => columns[i]?.column))].join(' … ');
    return [first, `${first + 1} to ${last + 1}: ${names}`] as const;
  });
  return (
    <div class="scale-cards">
      {pages.length > 1 && (
        <div class="row scale-settings">
          <SelectField
            label={`Columns shown, of ${columns.length}`}
            options={pages}
            value={start}
            onChange={setStart}
          />
        </div>
      )}
      {shown.map((scale, i) => (
        <ScaleCard
          key={start + i}
          scale={scale}
          sample={latest?.shown[i]?.column === scale.column ? latest.samples[i] : undefined}
          further={columns[start + i - 1]?.column === scale.column}
          onKind={(kind) => void changeKind(start + i, scale.column, kind).catch(leaveUnproposed)}
          onChange={(scales) => replace(start + i, scales)}
        />
      ))}
    </div>
  );
}

/** The scale then stays without values, and its trial says what is wrong. */
const leaveUnproposed = (): void => {};
