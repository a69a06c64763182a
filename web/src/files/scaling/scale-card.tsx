// One column's scale: at a glance, and opened for changes.

import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import {
  type ColumnScale,
  counted,
  listed,
  type Sample,
  type ScaleKind,
} from '../../../../wasm/src/internal.ts';
import { Button } from '../../components/button.tsx';
import { Checkbox, Select } from '../../components/fields.tsx';
import { sentence } from '../../components/message.tsx';
import { TablePreview } from '../table-preview.tsx';
import { HistogramView } from './histogram.tsx';
import { ScaleValues } from './scale-values.tsx';

/** An opposite is a tick box on the scale that it negates. */
type Kind = Exclude<ScaleKind, 'opposite'>;

const KINDS: Record<Kind, readonly [label: string, explanation: string]> = {
  'as-is': ['As it is', 'The cells are degrees already.'],
  cuts: ['Cuts', 'Two attributes. At each cut, “high” gains a step and “low” loses one.'],
  range: ['Range', 'One attribute, rising evenly from 0 to 1 between two numbers.'],
  rating: ['Rating', 'One attribute, with the levels spread evenly from 0 to 1.'],
  fuzzy: ['Low, medium, high', 'Overlapping attributes, each fully true at its peak.'],
  thresholds: ['Thresholds', 'A yes-or-no attribute “≥ t” for each number t.'],
  nominal: ['Nominal', 'A yes-or-no attribute “= v” for each value v.'],
  choices: ['Several choices', 'A yes-or-no attribute for each choice that a cell may list.'],
  ordinal: ['Ordinal', 'A yes-or-no attribute “≥ v” for each level v.'],
  interordinal: ['Interordinal', 'Yes-or-no attributes “≤ v” and “≥ v” for each level v.'],
  names: ['Names', 'The cells name the objects.'],
  skip: ['Leave out', 'The column gives no attribute.'],
};

const KIND_OPTIONS = Object.entries(KINDS).map(([kind, [label]]) => [kind as Kind, label] as const);

interface Props {
  readonly scale: ColumnScale;
  readonly sample?: Sample;
  /** What the scaling loses of this column. */
  readonly losses: readonly string[];
  /** It is not the first scale of its column. */
  readonly further: boolean;
  readonly negated: boolean;
  onKind(kind: ScaleKind): void;
  onChange(scales: ColumnScale[]): void;
  onNegate(negated: boolean): void;
  onCopy(columns: readonly string[]): void;
}

function outcomeOf({ kind, values = [] }: ColumnScale, sample?: Sample): string {
  if (kind === 'names') return 'Names the objects';
  if (kind === 'skip')
    return sample?.holds === 'identifier'
      ? 'No attribute: names, dates or free text'
      : 'No attribute';
  if (kind === 'cuts') return `Low and high, cut at ${listed(values, 8)}`;
  if (kind === 'fuzzy') return `Low to high, with peaks at ${listed(values)}`;
  if (kind === 'range')
    return `One attribute, from ${values[0]} (degree 0) to ${values[1]} (degree 1)`;
  if (kind === 'rating')
    return `One attribute of ${counted(values.length, 'level')}: ${listed(
      values.map((level) => level || '(empty)'),
      7,
    )}`;
  if (kind === 'as-is') return 'One attribute, as it is';
  const each = kind === 'nominal' || kind === 'choices';
  return each
    ? `One attribute each: ${listed(values, 6)}`
    : listed(sample?.table?.attributes ?? [], 6);
}

function Settings({ scale, sample, further, negated, onChange, onNegate }: Props): JSX.Element {
  const { column, kind } = scale;
  const isUsed = kind !== 'skip' && kind !== 'names';
  return (
    <>
      <div class="stack close">
        <p class="hint">{KINDS[kind as Kind][1]}</p>
        <div class="row scale-settings">
          <ScaleValues scale={scale} onChange={(values) => onChange([{ ...scale, values }])} />
        </div>
        <div class="row">
          {isUsed && !further && (
            <Checkbox checked={negated} onChange={onNegate}>
              Add the opposite, “not …”
            </Checkbox>
          )}
          {(isUsed || further) && (
            <Button
              kind="link"
              onClick={() => onChange(further ? [] : [scale, { column, kind: 'skip' }])}
            >
              {further ? 'Remove this scale' : 'Add another scale'}
            </Button>
          )}
        </div>
      </div>
      {sample?.table && (
        <TablePreview
          label={`What the values of ${further ? `${column}, again` : column} become`}
          corner={counted(sample.values, sample.holds === 'numbers' ? 'number' : 'value')}
          table={sample.table}
          rows={sample.table.rows.length}
        />
      )}
    </>
  );
}

export function ScaleCard(props: Props): JSX.Element {
  const { scale, sample, losses, further, onKind, onCopy } = props;
  const id = useId();
  const [open, setOpen] = useState(false);
  const alike = sample?.alike ?? [];
  return (
    <fieldset class="scale-card" data-kind={scale.kind} aria-labelledby={id}>
      <div class="scale-glance">
        <div class="scale-name">
          <strong id={id}>{further ? `${scale.column}, again` : scale.column}</strong>
          <span class="hint">
            {sample?.table && outcomeOf(scale, sample)}
            {props.negated && sample?.table?.attributes[0] && '; with the opposite'}
          </span>
        </div>
        {sample?.histogram ? <HistogramView {...sample.histogram} /> : <span />}
        <div class="row">
          <Select<ScaleKind>
            label="Scale"
            options={KIND_OPTIONS}
            value={scale.kind}
            onChange={(kind) => {
              setOpen(kind !== 'skip' && kind !== 'names');
              onKind(kind);
            }}
          />
          <Button kind="quiet" aria-expanded={open} onClick={() => setOpen(!open)}>
            Adjust
          </Button>
        </div>
      </div>
      {sample?.problem && <p class="message error">{sentence(sample.problem)}</p>}
      {losses.map((loss) => (
        <p key={loss} class="message warning">
          {loss}
        </p>
      ))}
      {open && (
        <div class="scale-details">
          <Settings {...props} />
        </div>
      )}
      {open && alike.length > 0 && (
        <p class="row">
          <Button onClick={() => onCopy(alike)}>
            Use for {counted(alike.length, 'other column')}
          </Button>
          <span class="hint">{listed(alike, 6)}</span>
        </p>
      )}
    </fieldset>
  );
}
