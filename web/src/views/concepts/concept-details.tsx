import type { JSX } from 'preact';
import {
  counted,
  degreeIn,
  type GeneratedConcept,
  type GradedSet,
  grouped,
  membersOf,
  type Semantics,
} from '../../../../wasm/src/internal.ts';
import { ObjectTable } from '../../components/evidence/object-table.tsx';
import { GradedSetView, JobStatus, Term, useShading } from '../../components/index.ts';
import { table } from '../../store/document.ts';
import { useJob } from '../../worker/use-job.ts';

/** Beside the diagram there is room for columns whose names have this many letters together. */
const MOST_LETTERS = 16;

function Extent({ concept }: { readonly concept: GeneratedConcept }): JSX.Element | null {
  const { level } = useShading();
  const belongs = concept.objects.map((name) => degreeIn(concept.extent, name));
  const members = [...belongs.keys()].filter((object) => belongs[object] !== undefined);
  const shared = membersOf(concept.intent, concept.attributes).map(([name]) => name);
  const height = (object: number): number => level(belongs[object] ?? '') ?? 0;
  if (members.length === 0) return null;
  return (
    <ObjectTable
      label="Extent"
      table={table.value}
      objects={members.sort((a, b) => height(b) - height(a))}
      columns={shared.join('').length > MOST_LETTERS ? [] : shared}
      degrees={concept.degrees}
      measures={[{ heading: 'belongs', of: (object) => belongs[object] }]}
    />
  );
}

/** The extent and intent of the concept with this intent. */
export function ConceptDetails(props: { intent: GradedSet; semantics: Semantics }): JSX.Element {
  const { intent, semantics } = props;
  const job = useJob(
    ({ gradus }) => gradus.conceptOf(table.value, { attributes: intent }, semantics),
    [table.value, intent, semantics],
  );
  const concept = job.value;
  if (!concept) return <JobStatus job={job} />;
  const { full } = concept.support;
  const partial = Object.keys(concept.extent).length - full;
  return (
    <div class="stack close concept-details">
      <p>
        <span class="hint">
          What its objects share, the <Term name="intent" />:
        </span>{' '}
        <span class="attribute-label">
          <GradedSetView set={concept.intent} attributes={concept.attributes} />
        </span>
      </p>
      <p class="hint">
        Its objects, the <Term name="extent" />: {counted(full, 'object')} in full
        {partial > 0 && `, and ${grouped(partial)} in part`}
      </p>
      <Extent concept={concept} />
    </div>
  );
}
