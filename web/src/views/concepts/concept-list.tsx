// biome-ignore-all lint/a11y/useSemanticElements: a long list nests its rows in boxes, which <ol> forbids

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { grouped, type Semantics } from '../../../../wasm/src/internal.ts';
import { Button, GradedSetView, JobStatus, LongList, Message } from '../../components/index.ts';
import { table } from '../../store/document.ts';
import { useJob } from '../../worker/use-job.ts';
import { ConceptDetails } from './concept-details.tsx';
import type { ListedConcept, ConceptList as Listing } from './tasks.ts';

const FIRST_LISTED = 1000;

function Rows({ listing, semantics }: { listing: Listing; semantics: Semantics }): JSX.Element {
  const { concepts, objects } = listing;
  const [opened, setOpened] = useState<number>();
  const row = (index: number): JSX.Element => {
    const { extent, more, intent } = concepts[index] as ListedConcept;
    const open = index === opened;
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
          onClick={() => setOpened(open ? undefined : index)}
        >
          <span class="rule-number">{index + 1}</span>{' '}
          <span class="concept-pair">
            <i>
              <GradedSetView set={extent} attributes={objects} />
              {more > 0 && <span class="hint"> and {grouped(more)} more</span>}
            </i>{' '}
            <span class="attribute-label">
              <GradedSetView set={intent} attributes={table.value.attributes} />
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
  const [allFor, setAllFor] = useState<Semantics>();
  const limit = allFor === semantics ? undefined : FIRST_LISTED;
  const job = useJob(
    ({ tasks }) => tasks.listConcepts(table.value, semantics, limit),
    [table.value, semantics, limit],
  );
  return (
    <>
      <JobStatus job={job} describe={() => 'Listing the concepts…'} />
      {!limit && (job.status === 'failed' || job.status === 'cancelled') && (
        <Button onClick={() => setAllFor(undefined)}>List the best-supported</Button>
      )}
      {job.value?.complete === false && (
        <Message>
          <span>These are the {grouped(FIRST_LISTED)} best-supported concepts.</span>
          <Button onClick={() => setAllFor(semantics)}>List them all</Button>
        </Message>
      )}
      {job.value && <Rows listing={job.value} semantics={semantics} />}
    </>
  );
}
