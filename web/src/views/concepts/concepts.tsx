import './concepts.css';
import type { JSX } from 'preact';
import { counted, grouped } from '../../../../wasm/src/internal.ts';
import { InputFault, NeedsTable } from '../../components/document/readiness.tsx';
import { Choice, JobStatus, Term } from '../../components/index.ts';
import { input, table } from '../../store/document.ts';
import { fault } from '../../store/fault.ts';
import { settledSemantics, vocabulary } from '../../store/result.ts';
import { useViewState } from '../../store/view-state.ts';
import { useJob } from '../../worker/use-job.ts';
import { AssociationsPanel } from './associations-panel.tsx';
import { ConceptList, ListOffer } from './concept-list.tsx';
import { HedgeStrip } from './hedge-strip.tsx';
import { LatticePanel } from './lattice-panel.tsx';
import { CONCEPTS, readConceptsState } from './state.ts';

function TableConcepts(): JSX.Element {
  const [state, update] = useViewState(CONCEPTS, readConceptsState);
  const semantics = settledSemantics.value;
  const shared = { semantics, state, update };
  const counting = state.show !== 'associations';
  const count = useJob(
    semantics && counting
      ? ({ gradus, onProgress }) => gradus.countConcepts(table.value, { ...semantics, onProgress })
      : undefined,
    [table.value, semantics],
  );
  // Two degrees admit only one hedge.
  const graded = (vocabulary.value?.degrees.length ?? 0) > 2;
  const hedges = useJob(
    semantics && graded && counting
      ? ({ tasks }) => tasks.compareHedges(table.value, semantics)
      : undefined,
    [table.value, semantics],
  );
  const unhedged = hedges.value?.[0]?.count;
  return (
    <>
      <div class="lattice-panel" data-show={state.show}>
        <div class="concepts-heading">
          <div class="no-print">
            <Choice
              label="Show as"
              options={[
                ['diagram', 'Diagram'],
                ['list', 'List'],
                ['associations', 'Associations'],
              ]}
              value={state.show}
              onChange={(show) => update({ show })}
            />
          </div>
          {counting && (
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
          )}
          <JobStatus
            job={count}
            describe={(report) => `Counting the concepts · ${Math.floor(report?.seconds ?? 0)} s`}
          />
        </div>
        {state.show === 'diagram' && <LatticePanel {...shared} total={count.value?.count} />}
        {state.show === 'associations' && <AssociationsPanel {...shared} />}
        {state.show === 'list' && semantics && (
          <div class="stack lattice-main">
            <ConceptList semantics={semantics} />
          </div>
        )}
        {/* Mounted anew with each part, so that it comes after what that part offers. */}
        {counting && (
          <ListOffer key={state.show} semantics={semantics} total={count.value?.count} />
        )}
      </div>
      {state.show === 'diagram' && <HedgeStrip job={hedges} />}
    </>
  );
}

export function Concepts(): JSX.Element {
  if (input.value !== 'table') return <NeedsTable>Concepts come from a table.</NeedsTable>;
  return fault.value && fault.value.in !== 'base' ? <InputFault /> : <TableConcepts />;
}
