import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  counted,
  type GradedSet,
  grouped,
  membersOf,
  type Semantics,
} from '../../../../wasm/src/internal.ts';
import { Button, DegreeChip, JobStatus, Term } from '../../components/index.ts';
import { table } from '../../store/document.ts';
import { useJob } from '../../worker/use-job.ts';

const FIRST_SHOWN = 24;

function Members(props: { set: GradedSet; names: readonly string[]; label: string }): JSX.Element {
  const members = useMemo(() => membersOf(props.set, props.names), [props.set]);
  const [shown, setShown] = useState(FIRST_SHOWN);
  if (members.length === 0) return <p class="hint">None.</p>;
  return (
    <>
      <ul class="concept-members" aria-label={props.label}>
        {members.slice(0, shown).map(([name, degree]) => (
          <li key={name}>
            <DegreeChip degree={degree} /> {name}
          </li>
        ))}
      </ul>
      {members.length > shown && (
        <Button kind="link" onClick={() => setShown(shown * 5)}>
          {grouped(members.length - shown)} more
        </Button>
      )}
    </>
  );
}

interface Props {
  readonly intent: GradedSet;
  readonly semantics: Semantics;
}

/** The extent and intent of the concept with this intent. */
export function ConceptDetails({ intent, semantics }: Props): JSX.Element {
  const job = useJob(
    ({ gradus }) => gradus.conceptOf(table.value, { attributes: intent }, semantics),
    [table.value, intent, semantics],
  );
  const concept = job.value;
  if (!concept) return <JobStatus job={job} />;
  const { full, partial } = concept.support;
  return (
    <div class="concept-details">
      <p class="hint">
        Its objects, the <Term name="extent" />: {counted(full, 'object')} in full
        {partial > 0 && `, ${grouped(partial)} more that count in part`}
      </p>
      <Members label="Extent" set={concept.extent} names={concept.objects} />
      <p class="hint">
        What they share, the <Term name="intent" />
      </p>
      <Members label="Intent" set={concept.intent} names={concept.attributes} />
    </div>
  );
}
