// biome-ignore-all lint/a11y/useSemanticElements: a long list nests its rows in boxes, which <ol> forbids

import type { JSX } from 'preact';
import { counted, grouped, type Semantics } from '../../../../wasm/src/internal.ts';
import { Button, GradedSetView, JobStatus, LongList, Message } from '../../components/index.ts';
import { Exportable } from '../../files/exporting/offers.ts';
import { look } from '../../store/look.ts';
import { isFlag } from '../../store/shapes.ts';
import { useJob } from '../../worker/use-job.ts';
import { ConceptDetails } from './concept-details.tsx';
import { keyOf } from './drawing/drawing.ts';
import { namedTable } from './named-table.ts';
import { chosen } from './state.ts';
import type { ListedConcept, ConceptList as Listing } from './tasks.ts';

const FIRST_LISTED = 1000;
const listsAll = look('concepts:all', isFlag, false);

function Rows({ listing, semantics }: { listing: Listing; semantics: Semantics }): JSX.Element {
  const { concepts, objects } = listing;
  const [{ attributes }, opened] = [namedTable.value, chosen.value];
  const row = (index: number): JSX.Element => {
    const { extent, more, intent } = concepts[index] as ListedConcept;
    const key = keyOf(intent, attributes);
    const open = key === opened;
    return (
      <div
        key={index}
        class={`rule-row${open ? ' open' : ''}`}
        role="listitem"
        aria-posinset={index + 1}
        aria-setsize={concepts.length}
      >
        <button
          type="button"
          class="rule-line"
          aria-expanded={open}
          onClick={() => chosen.set(open ? '' : key)}
        >
          <span class="rule-number">{index + 1}</span>{' '}
          <span class="concept-pair">
            <i>
              <GradedSetView set={extent} attributes={objects} />
              {more > 0 && <span class="hint"> and {grouped(more)} more</span>}
            </i>{' '}
            <span class="attribute-label">
              <GradedSetView set={intent} attributes={attributes} />
            </span>
          </span>
        </button>
        {open && (
          <div class="rule-details">
            <ConceptDetails intent={intent} semantics={semantics} />
          </div>
        )}
      </div>
    );
  };
  return (
    <div>
      <p class="concept-pair concept-columns hint">
        <span>Objects (extent)</span> <span>What they share (intent)</span>
      </p>
      <div role="list" aria-label="Concepts">
        <LongList count={concepts.length} row={row} />
      </div>
    </div>
  );
}

/** The concepts, the best-supported first, under the numbers that the diagram gives them. */
export function ConceptList({ semantics }: { readonly semantics: Semantics }): JSX.Element {
  const [table, limit] = [namedTable.value, listsAll.value ? undefined : FIRST_LISTED];
  const job = useJob(
    ({ tasks }) => tasks.listConcepts({ table, semantics, limit }),
    [table, semantics, limit],
  );
  return (
    <>
      <JobStatus job={job} describe={() => 'Listing the concepts…'} />
      {!limit && (job.status === 'failed' || job.status === 'cancelled') && (
        <Button onClick={() => listsAll.set(false)}>List the best-supported</Button>
      )}
      {job.value?.complete === false && (
        <Message>
          <span>These are the {grouped(FIRST_LISTED)} best-supported concepts.</span>
          <Button onClick={() => listsAll.set(true)}>List them all</Button>
        </Message>
      )}
      {job.value && <Rows listing={job.value} semantics={semantics} />}
    </>
  );
}

export function ListOffer({ semantics, total }: { semantics?: Semantics; total?: number }) {
  const [table, limit] = [namedTable.value, listsAll.value ? undefined : FIRST_LISTED];
  const all = total === undefined ? 'concepts' : counted(total, 'concept');
  const isCut = limit && (total === undefined || total > limit);
  return (
    <Exportable<'text' | 'csv'>
      label="List of concepts"
      formats={['text', 'csv']}
      about={`${isCut ? `No more than the ${grouped(limit)} best-supported of the` : 'All'} ${all}, each with its objects and what they share.`}
      write={
        semantics &&
        ((format, { tasks }) => tasks.writeConcepts({ table, semantics, limit }, format))
      }
    />
  );
}
