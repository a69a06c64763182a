import './concepts.css';
import type { JSX } from 'preact';
import { counted, grouped } from '../../../../wasm/src/internal.ts';
import { InputFault, NeedsTable } from '../../components/document/readiness.tsx';
import { Choice, JobStatus, numbered, SelectField, Term } from '../../components/index.ts';
import { input, table } from '../../store/document.ts';
import { fault } from '../../store/fault.ts';
import { settledSemantics, vocabulary } from '../../store/result.ts';
import { useViewState } from '../../store/view-state.ts';
import { useJob } from '../../worker/use-job.ts';
import { ConceptList } from './concept-list.tsx';
import { HedgeStrip } from './hedge-strip.tsx';
import { LatticePanel } from './lattice-panel.tsx';
import { CONCEPTS, LIMITS, readConceptsState } from './state.ts';

function TableConcepts(): JSX.Element {
  const [state, update] = useViewState(CONCEPTS, readConceptsState);
  const semantics = settledSemantics.value;
  const count = useJob(
    semantics &&
      (({ gradus, onProgress }) => gradus.countConcepts(table.value, { ...semantics, onProgress })),
    [table.value, semantics],
  );
  // Two degrees admit only one hedge.
  const graded = (vocabulary.value?.degrees.length ?? 0) > 2;
  const hedges = useJob(
    semantics && graded ? ({ tasks }) => tasks.compareHedges(table.value, semantics) : undefined,
    [table.value, semantics],
  );
  const unhedged = hedges.value?.[0]?.count;
  return (
    <>
      <div class="concepts-heading">
        <div aria-live="polite">
          <h2 class="concept-count">
            <Term name="concept">
              {count.value ? counted(count.value.count, 'concept') : 'Concepts'}
            </Term>
          </h2>{' '}
          {count.value && unhedged !== undefined && unhedged > count.value.count && (
            <span class="hint">down from {grouped(unhedged)} under the identity hedge</span>
          )}
        </div>
        <div class="row no-print">
          {state.show === 'diagram' && (
            <>
              <SelectField
                label="Labels"
                options={[
                  ['short', 'Short'],
                  ['full', 'In full'],
                  ['attributes', 'Attributes only'],
                ]}
                value={state.labels}
                onChange={(labels) => update({ labels })}
              />
              <SelectField
                label="Draw at most"
                options={numbered(LIMITS)}
                value={state.limit}
                onChange={(limit) => update({ limit })}
              />
            </>
          )}
          <Choice
            label="Show as"
            options={[
              ['diagram', 'Diagram'],
              ['list', 'List'],
            ]}
            value={state.show}
            onChange={(show) => update({ show })}
          />
        </div>
      </div>
      <JobStatus
        job={count}
        describe={(report) => `Counting the concepts · ${Math.floor(report?.seconds ?? 0)} s`}
      />
      {state.show === 'list' ? (
        semantics && <ConceptList semantics={semantics} />
      ) : (
        <>
          <LatticePanel semantics={semantics} state={state} update={update} />
          <HedgeStrip job={hedges} />
        </>
      )}
    </>
  );
}

export function Concepts(): JSX.Element {
  if (input.value !== 'table') return <NeedsTable>Concepts come from a table.</NeedsTable>;
  return fault.value && fault.value.in !== 'base' ? <InputFault /> : <TableConcepts />;
}
