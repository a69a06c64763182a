// Rounding or scaling with a live preview, for a file being imported and for the current table.

import './scaling.css';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import {
  counted,
  type Draft,
  MAX_DEGREES,
  type Scaling,
  type Semantics,
  type Table,
} from '../../../../wasm/src/internal.ts';
import { InputField } from '../../components/fields.tsx';
import { JobStatus } from '../../components/progress.tsx';
import { type Job, useJob } from '../../worker/use-job.ts';
import { useLatest } from '../../worker/use-latest.ts';
import { TablePreview } from '../table-preview.tsx';
import { ColumnScales } from './column-scales.tsx';
import { MissingQuestion } from './missing-question.tsx';
import type { Treated, Treatment, Trial } from './tasks.ts';

export const ROUNDING: Treatment = { method: 'round', degrees: 5 };

export interface Treating {
  readonly source?: Table;
  readonly job: Job<Trial>;
  /** The last trial on this source by this method. */
  readonly trial?: Trial;
  readonly error?: Error;
  readonly ready: boolean;
  /** Treats the whole table, and calls back unless the dialog is closed before that is done. */
  apply(take: (treated: Treated) => void): void;
}

export function useTreatment(
  source: Table | undefined,
  treatment: Treatment,
  current: Semantics,
): Treating {
  const change = treatment.method === 'keep' ? undefined : treatment;
  const job = useJob(
    source &&
      change &&
      (async ({ tasks }) => ({
        ...(await tasks.tryTreatment(source, change)),
        of: [source, change.method],
      })),
    [source, change],
  );
  const latest = useLatest(job);
  const trial = latest?.of[0] === source && latest?.of[1] === treatment.method ? latest : undefined;

  const [asked, ask] = useState<{ of: Treatment; take: (treated: Treated) => void }>();
  const wanted = asked?.of === treatment ? asked : undefined;
  const whole = useJob(
    source && change && wanted && (({ tasks }) => tasks.treatTable(source, change, current)),
    [wanted],
  );
  useEffect(() => whole.value && wanted?.take(whole.value), [whole.value]);

  return {
    source,
    job,
    trial,
    error: whole.error ?? (trial?.problem ? new Error(trial.problem) : undefined),
    ready: job.value?.table !== undefined && whole.status !== 'running',
    apply: (take) => ask({ of: treatment, take }),
  };
}

function DegreesField(props: { value: number; onChange(degrees: number): void }): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const text = typed ?? String(props.value);
  const isFair = (text: string): boolean =>
    /^\s*\d+\s*$/.test(text) && Number(text) >= 2 && Number(text) <= MAX_DEGREES;
  return (
    <div class="degrees-field">
      <InputField
        label="Number of degrees"
        inputMode="numeric"
        value={text}
        invalid={!isFair(text)}
        onInput={(next) => {
          setTyped(next);
          props.onChange(Number(next));
        }}
      />
    </div>
  );
}

interface Props {
  readonly treating: Treating;
  readonly treatment: Treatment;
  onChange(treatment: Treatment): void;
}

function Scales({ treating, treatment, onChange }: Props): JSX.Element | null {
  const { source, trial } = treating;
  // A number that is still being typed must not take the proposals, or the question, away.
  const kept = useRef<{ source?: Table } & Partial<Draft>>({ source });
  if (kept.current.source !== source) kept.current = { source };
  if (trial?.scaling) {
    const gaps = trial.gaps ?? (trial.problem ? kept.current.gaps : undefined);
    kept.current = { source, scaling: trial.scaling, gaps };
  }
  const { scaling: proposed, gaps } = kept.current;
  if (!source || !proposed || treatment.method !== 'scale') return null;
  const given = treatment.scaling;
  const change = (more: Partial<Scaling>): void =>
    onChange({ ...treatment, scaling: { ...given, ...more } });
  return (
    <>
      {gaps && (
        <MissingQuestion
          gaps={gaps}
          skips={(given.missing ?? proposed.missing) === 'skip'}
          onChange={(missing) => change({ missing })}
        />
      )}
      <ColumnScales
        source={source}
        scaling={{ degrees: proposed.degrees, columns: given.columns ?? proposed.columns }}
        losses={trial?.losses ?? []}
        onChange={(columns) => change({ columns })}
      />
      <div class="row fields treatment-head">
        <DegreesField
          value={given.degrees ?? proposed.degrees}
          onChange={(degrees) => change({ degrees })}
        />
        <p class="hint">Cuts, ranges and ratings are put on this many evenly spaced degrees.</p>
      </div>
    </>
  );
}

export function TreatmentEditor(props: Props): JSX.Element | null {
  const { treating, treatment, onChange } = props;
  const { job, trial } = treating;
  if (treatment.method === 'keep') return null;
  return (
    <>
      {treatment.method === 'round' ? (
        <div class="row fields treatment-head">
          <DegreesField
            value={treatment.degrees}
            onChange={(degrees) => onChange({ ...treatment, degrees })}
          />
          <p class="hint">
            Every cell moves to the nearest of this many evenly spaced degrees, and a tie goes up.
            Fewer degrees give fewer and plainer rules.
          </p>
        </div>
      ) : (
        <Scales {...props} />
      )}
      {trial?.table && (
        <section class="stack close" aria-label="Result" aria-busy={job.status === 'running'}>
          <h3>Result</h3>
          <p role="status">
            {treatment.method === 'scale' &&
              `${counted(trial.table.attributes.length, 'attribute')}. `}
            {trial.notices.join(' ')}
          </p>
          <TablePreview label="The table of degrees" table={trial.table} />
        </section>
      )}
      <JobStatus job={job} describe={() => 'Trying it out…'} />
    </>
  );
}
