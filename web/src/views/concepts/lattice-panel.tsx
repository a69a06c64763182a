import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Semantics } from '../../../../wasm/src/internal.ts';
import { useFocusCatcher } from '../../components/focus.ts';
import { Button, JobStatus } from '../../components/index.ts';
import { table } from '../../store/document.ts';
import { forReading } from '../../store/own-words.ts';
import { useJob } from '../../worker/use-job.ts';
import { ConceptDetails } from './concept-details.tsx';
import { Diagram } from './diagram.tsx';
import {
  DiagramOptions,
  type StateProps,
  TopOnly,
  useArranged,
  useLook,
} from './diagram-options.tsx';
import { keyOf, neighboursOf } from './drawing/drawing.ts';
import { RuleChoice } from './rule-choice.tsx';

function Neighbours(props: {
  readonly label: string;
  readonly concepts: readonly number[];
  onSelect(concept: number): void;
}): JSX.Element | null {
  if (props.concepts.length === 0) return null;
  return (
    <p class="row concept-neighbours no-print">
      <span class="hint">{props.label}</span>
      {props.concepts.map((concept, at) => (
        <Button
          key={at}
          aria-label={`${props.label}: concept ${concept + 1}`}
          onClick={() => props.onSelect(concept)}
        >
          {concept + 1}
        </Button>
      ))}
    </p>
  );
}

interface Props extends StateProps {
  /** Undefined until the table has been read. */
  readonly semantics: Semantics | undefined;
  /** The number of concepts, once it is known. */
  readonly total: number | undefined;
}

/** The diagram, with the chosen concept and the chosen rule beside it. */
export function LatticePanel(props: Props): JSX.Element {
  const { semantics, state, update } = props;
  const { rule } = state;
  const look = useLook(state);
  const job = useJob(
    semantics && (({ tasks }) => tasks.drawLattice(table.value, semantics, look)),
    [table.value, semantics, look],
  );
  const ruleJob = useJob(
    semantics && rule.trim()
      ? ({ tasks }) => tasks.landRule(table.value, semantics, rule, forReading())
      : undefined,
    [table.value, semantics, rule],
  );
  const arranged = useArranged(job.value, props);
  const { drawing } = arranged;

  const heading = useFocusCatcher<HTMLHeadingElement>();
  const find = (key: string | undefined): number | undefined => {
    const concept = drawing?.nodes.findIndex((node) => node.key === key) ?? -1;
    return concept < 0 ? undefined : concept;
  };
  const landed = ruleJob.value?.concept;
  const landing = find(landed && keyOf(landed.intent, landed.attributes));
  // Choosing a rule selects its concept, until another is chosen. A choice outlasts a new hedge.
  const [choice, setChoice] = useState<{ rule: string; key?: string }>();
  const chosen = choice?.rule === rule;
  const selected = chosen ? find(choice.key) : landing;
  const select = (concept: number | undefined): void =>
    setChoice({ rule, key: drawing?.nodes[concept ?? -1]?.key });
  const intent = drawing?.nodes[selected ?? -1]?.intent ?? (chosen ? undefined : landed?.intent);

  return (
    <>
      <div class="stack lattice-notes">
        <TopOnly {...props} drawn={job.value} />
      </div>
      <div class={`stack lattice-main${drawing || job.status === 'failed' ? '' : ' awaited'}`}>
        <JobStatus job={job} describe={() => 'Drawing the lattice…'} />
        {drawing && (
          <Diagram
            drawing={drawing}
            selected={selected}
            landing={landing}
            onSelect={select}
            onMove={arranged.move}
          />
        )}
      </div>
      <div class="stack lattice-side">
        <section
          class={`card chosen-concept ${intent ? 'filled' : 'no-print'}`}
          aria-label="Chosen concept"
        >
          <h2 ref={heading} class="catcher" tabIndex={-1}>
            {selected === undefined ? 'A concept' : `Concept ${selected + 1}`}
          </h2>
          <div aria-live="polite">
            {intent && semantics ? (
              <ConceptDetails intent={intent} semantics={semantics} />
            ) : (
              <p class="hint">Choose a circle to see its objects and what they share.</p>
            )}
          </div>
          {drawing &&
            selected !== undefined &&
            (['above', 'below'] as const).map((side) => (
              <Neighbours
                key={side}
                label={side === 'above' ? 'More general' : 'More special'}
                concepts={neighboursOf(drawing, selected, side)}
                onSelect={select}
              />
            ))}
        </section>
        <DiagramOptions {...props} arranged={arranged} />
        <RuleChoice
          text={rule}
          job={ruleJob}
          landing={landing}
          onChange={(text) => update({ rule: text })}
        />
      </div>
    </>
  );
}
