import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { grouped, type Semantics } from '../../../../wasm/src/internal.ts';
import { useFocusCatcher } from '../../components/focus.ts';
import { Button, download, fileName, JobStatus, Message, Term } from '../../components/index.ts';
import { table, title } from '../../store/document.ts';
import { useJob } from '../../worker/use-job.ts';
import { ConceptDetails } from './concept-details.tsx';
import { Diagram } from './diagram.tsx';
import { type Drawing, keyOf, type Move, neighboursOf, withMoves } from './drawing/drawing.ts';
import { svgOf } from './drawing/svg.ts';
import { tikzOf } from './drawing/tikz.ts';
import { RuleChoice } from './rule-choice.tsx';
import { type ConceptsState, rearranged } from './state.ts';

const NO_MOVES: readonly Move[] = [];

function Exports({ drawing }: { readonly drawing: Drawing }): JSX.Element {
  const name = `${title.value} lattice`;
  const saveSvg = (): void =>
    download(fileName(name, 'svg'), svgOf(drawing, name), 'image/svg+xml');
  return (
    <span class="diagram-exports">
      <Button kind="quiet" onClick={saveSvg}>
        Save SVG
      </Button>
      <Button kind="quiet" onClick={() => download(fileName(name, 'tex'), tikzOf(drawing))}>
        Save TikZ
      </Button>
    </span>
  );
}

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

interface Props {
  /** Undefined until the table has been read. */
  readonly semantics: Semantics | undefined;
  readonly state: ConceptsState;
  update(change: Partial<ConceptsState>): void;
}

/** The diagram, with the chosen concept and the chosen rule beside it. */
export function LatticePanel({ semantics, state, update }: Props): JSX.Element {
  const { limit, labels, rule, arrangements } = state;
  const job = useJob(
    semantics && (({ tasks }) => tasks.drawLattice(table.value, semantics, limit, labels)),
    [table.value, semantics, limit, labels],
  );
  const ruleJob = useJob(
    semantics && rule.trim()
      ? ({ tasks }) => tasks.landRule(table.value, semantics, rule)
      : undefined,
    [table.value, semantics, rule],
  );
  const moves = arrangements.find(({ id }) => id === job.value?.id)?.moves ?? NO_MOVES;
  const drawing = useMemo(() => job.value && withMoves(job.value, moves), [job.value, moves]);
  const arrange = (next: readonly Move[]): void =>
    update({ arrangements: rearranged(arrangements, { id: drawing?.id ?? 0, moves: next }) });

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
    <div class="lattice-panel">
      <div class={`stack${drawing || job.status === 'failed' ? '' : ' awaited'}`}>
        <JobStatus job={job} describe={() => 'Drawing the lattice…'} />
        {drawing?.complete === false && (
          <Message>
            <span>
              There are more than {grouped(limit)} concepts, so the diagram shows the top of the
              lattice: the {grouped(limit)}{' '}
              <Term explanation="A concept is better supported when more objects belong to it in full; among equals, when more belong in part.">
                best-supported
              </Term>{' '}
              ones.
            </span>
          </Message>
        )}
        {drawing && (
          <Diagram
            drawing={drawing}
            selected={selected}
            landing={landing}
            onSelect={select}
            onMove={(move) => arrange([...moves.filter(([other]) => other !== move[0]), move])}
          >
            {moves.length > 0 && (
              <Button kind="quiet" onClick={() => arrange([])}>
                Undo moves
              </Button>
            )}
            <Exports drawing={drawing} />
          </Diagram>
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
        <RuleChoice
          text={rule}
          job={ruleJob}
          landing={landing}
          onChange={(text) => update({ rule: text })}
        />
      </div>
    </div>
  );
}
