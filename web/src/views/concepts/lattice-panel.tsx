import type { JSX } from 'preact';
import { counted, grouped, type Semantics } from '../../../../wasm/src/internal.ts';
import { useFocusCatcher } from '../../components/focus.ts';
import { Button } from '../../components/index.ts';
import { forReading } from '../../store/own-words.ts';
import { vocabulary } from '../../store/result.ts';
import { useJob } from '../../worker/use-job.ts';
import { ConceptDetails } from './concept-details.tsx';
import { DiagramOptions, Figure, TopOnly, useArranged } from './diagram-options.tsx';
import { type Drawing, keyOf, neighboursOf } from './drawing/drawing.ts';
import { SIDES } from './drawing/labels.ts';
import { namedTable } from './named-table.ts';
import { RuleChoice } from './rule-choice.tsx';
import { chosen, type StateProps } from './state.ts';

function Neighbours(props: { drawing: Drawing; of: number; onSelect(concept: number): void }) {
  return SIDES.map((side) => {
    const label = side === 'above' ? 'More general' : 'More special';
    const buttons = neighboursOf(props.drawing, props.of, side).map((concept, at) => (
      <Button
        key={at}
        aria-label={`${label}: concept ${concept + 1}`}
        onClick={() => props.onSelect(concept)}
      >
        {concept + 1}
      </Button>
    ));
    return buttons.length === 0 ? null : (
      <p key={side} class="row no-print">
        <span class="hint">{label}</span> {buttons}
      </p>
    );
  });
}

interface Props extends StateProps {
  /** Undefined until the table has been read. */
  readonly semantics: Semantics | undefined;
  /** The number of concepts, once it is known. */
  readonly total: number | undefined;
}

/** The diagram, with the chosen concept and the chosen rule beside it. */
export function LatticePanel(props: Props): JSX.Element {
  const { semantics, total, state, update } = props;
  const { rule } = state;
  const table = namedTable.value;
  const arranged = useArranged(
    props,
    semantics && ((tasks, plan) => tasks.drawLattice(table, semantics, plan)),
    [table, semantics],
  );
  const { job, drawing } = arranged;
  const ruleJob = useJob(
    semantics && rule.trim()
      ? ({ tasks }) => tasks.landRule(table, semantics, rule, forReading())
      : undefined,
    [table, semantics, rule],
  );

  const heading = useFocusCatcher<HTMLHeadingElement>();
  const find = (key: string | undefined): number | undefined => {
    const concept = drawing?.nodes.findIndex((node) => node.key === key) ?? -1;
    return concept < 0 ? undefined : concept;
  };
  const landed = ruleJob.value?.concept;
  const landing = find(landed && keyOf(landed.intent, landed.attributes));
  // Choosing a rule selects its concept, until another is chosen. A choice outlasts a new hedge.
  const selected = chosen.value === undefined ? landing : find(chosen.value);
  const select = (concept = -1): void => {
    chosen.set(drawing?.nodes[concept]?.key ?? '');
    // On a phone it stands under the diagram.
    if (concept >= 0) heading.current?.scrollIntoView({ block: 'nearest' });
  };
  const followed = chosen.value === undefined ? landed : undefined;
  const intent = (drawing?.nodes[selected ?? -1] ?? followed)?.intent;
  const setRule = (text: string): void => {
    update({ rule: text });
    chosen.set(undefined);
  };
  const graded = (vocabulary.value?.degrees.length ?? 0) > 2;
  const drawn = drawing?.nodes.length ?? 0;
  const about = job.value?.cut
    ? `Only ${grouped(drawn)} of ${total ? grouped(total) : 'the'} concepts: the best-supported, at the top of the lattice.`
    : `The whole lattice: ${counted(drawn, 'concept')}.`;

  return (
    <>
      <div class="stack close lattice-notes">
        <TopOnly {...arranged} total={total} />
      </div>
      <div class={`stack lattice-main${drawing || job.status === 'failed' ? '' : ' awaited'}`}>
        <Figure {...arranged} {...{ about, selected, landing }} onSelect={select} />
      </div>
      <div class="stack lattice-side">
        <section class="card stack close chosen-concept" aria-label="Chosen concept">
          <h2 ref={heading} class="catcher" tabIndex={-1}>
            {selected === undefined ? 'How to read it' : `Concept ${selected + 1}`}
          </h2>
          <div aria-live="polite">
            {intent && semantics ? (
              <ConceptDetails intent={intent} semantics={semantics} />
            ) : (
              <p class="hint">
                Each circle is a concept, and a line leads up to a more general one. A concept has
                the <span class="attribute-label">attributes</span> written at or above it, and the{' '}
                <i class="math">objects</i> at or below it.{' '}
                {graded && 'A degree before a name means “at least”.'}{' '}
                <span class="no-print">Choose a circle to see all that it holds.</span>
              </p>
            )}
          </div>
          {drawing && selected !== undefined && (
            <Neighbours drawing={drawing} of={selected} onSelect={select} />
          )}
        </section>
        <RuleChoice text={rule} job={ruleJob} landing={landing} onChange={setRule} />
        <DiagramOptions {...arranged} />
      </div>
    </>
  );
}
