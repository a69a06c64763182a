import './similarity.css';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  counted,
  type DataTable,
  GradusError,
  type PairOptions,
} from '../../../../wasm/src/internal.ts';
import { baseWording } from '../../components/base-wording.ts';
import { LogicFields } from '../../components/document/logic-fields.tsx';
import { Notation } from '../../components/evidence/figures.tsx';
import { Fold } from '../../components/fold.tsx';
import {
  JobStatus,
  Message,
  SelectField,
  ShadingContext,
  shadingOf,
  Term,
  WordingChoice,
} from '../../components/index.ts';
import { describeProgress } from '../../components/progress.tsx';
import { useUndoKeys } from '../../components/undo.ts';
import { TableEditor } from '../../editor/table-editor.tsx';
import { Exportable } from '../../files/exporting/offers.ts';
import { look } from '../../store/look.ts';
import { useSaved } from '../../store/saved-state.ts';
import { isFlag } from '../../store/shapes.ts';
import { useJob } from '../../worker/use-job.ts';
import { ColumnsPanel } from './columns-panel.tsx';
import { DataPanel } from './data-panel.tsx';
import { DependencyList } from './dependency-list.tsx';
import { EXAMPLE } from './example.ts';
import { dataOffer, dependenciesOffer } from './offers.ts';
import { type Data, pairOptionsOf, SIMILARITY } from './state.ts';

const SIZES = [2, 3, 4, 5, 6, 11, 21, 101];

const showsPairs = look('similarity:pairs', isFlag, false);

function Settings({ data, onChange }: { data: Data; onChange(data: Data): void }): JSX.Element {
  const update = (change: Partial<Data>): void => onChange({ ...data, ...change });
  const sizes = [...new Set([undefined, ...SIZES, data.degrees])];
  return (
    <div class="row fields">
      <SelectField
        label="Degrees"
        name={<Term name="degrees">Degrees</Term>}
        options={sizes.map((size) => [size, String(size ?? 'Auto')])}
        value={data.degrees}
        onChange={(degrees) => update({ degrees })}
      />
      <LogicFields value={data} onChange={update} />
    </div>
  );
}

function Pairs({ table, options }: { table: DataTable; options: PairOptions }): JSX.Element {
  const job = useJob(({ gradus }) => gradus.pairTable(table, options), [table, options]);
  return (
    <>
      <p class="hint">
        Each two rows s and t make one object. In each column its degree is their similarity{' '}
        <Notation>s ≈ t</Notation>, or with ranks <Notation>(D(s) ⊗ D(t)) → (s ≈ t)</Notation>.
      </p>
      <JobStatus job={job} />
      {job.value && job.value.rows.length > 0 && <TableEditor label="Pairs" table={job.value} />}
    </>
  );
}

export function Similarity(): JSX.Element {
  const [{ data = EXAMPLE }, update] = useSaved(SIMILARITY);
  const { logic, hedge } = data;
  const options = useMemo(() => pairOptionsOf(data), [data]);
  const job = useJob(
    ({ gradus, onProgress }) => gradus.dependencies(data.table, { ...options, onProgress }),
    [options],
  );
  const found = job.value;
  const error =
    job.error instanceof GradusError && job.error.place.attribute !== undefined
      ? job.error
      : undefined;
  const inColumn = error?.place.option !== undefined;
  const onChange = (next: Data | undefined): void => update({ data: next });
  const undoKeys = useUndoKeys(data, onChange);
  return (
    <ShadingContext.Provider value={shadingOf(logic)}>
      <Exportable {...dependenciesOffer(data, found)} />
      <Exportable {...dataOffer(data)} />
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it hears the keys of the editors in it */}
      <div class="columns similarity" onKeyDown={undoKeys}>
        <DataPanel data={data} error={inColumn ? undefined : error} onChange={onChange} />
        <section class="paper-section" aria-label="Result">
          <div class="row">
            <h2>
              Dependencies{' '}
              {found && (
                <span class="count">
                  {counted(found.rules.length, 'rule')} from {counted(found.pairCount, 'pair')} of
                  rows
                </span>
              )}
            </h2>
            <div class="no-print edits">
              <WordingChoice value={baseWording.value} />
            </div>
          </div>
          {error ? (
            <p class="hint">
              There is no result until the {inColumn ? 'similarity' : 'cell'} is put right.
            </p>
          ) : (
            <JobStatus job={job} describe={describeProgress} />
          )}
          {found && (
            <>
              {found.notices.map((notice) => (
                <Message key={notice}>{notice}</Message>
              ))}
              {!found.complete && (
                <Message tone="warning">
                  Incomplete: these rules hold, but the base is larger than the limit.
                </Message>
              )}
              {found.rules.length === 0 ? (
                <p>No column depends on the others.</p>
              ) : (
                <DependencyList found={found} semantics={{ logic, hedge }} />
              )}
              <p class="hint">
                A dependency holds for every two rows. A degree in it means “at least so similar”.
                {found.complete && ' Every dependency that holds follows from those listed.'}
              </p>
              <Fold summary="The table of pairs behind these rules" open={showsPairs}>
                <Pairs table={data.table} options={options} />
              </Fold>
            </>
          )}
        </section>
        <div class="stack">
          <ColumnsPanel data={data} error={inColumn ? error : undefined} onChange={onChange} />
          <Settings data={data} onChange={onChange} />
        </div>
      </div>
    </ShadingContext.Provider>
  );
}
