// What the two diagrams of this view share: their settings, moves and exports.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { grouped } from '../../../../wasm/src/internal.ts';
import { Fold } from '../../components/fold.tsx';
import { Button, JobStatus, Message, numbered, SelectField, Term } from '../../components/index.ts';
import { Exportable, type Format } from '../../files/exporting/offers.ts';
import { opening, title } from '../../store/document.ts';
import { look } from '../../store/look.ts';
import { isFlag } from '../../store/shapes.ts';
import type { Client } from '../../worker/client.ts';
import { type Job, useJob } from '../../worker/use-job.ts';
import { Diagram, type DiagramProps } from './diagram.tsx';
import { type Drawing, type Move, withMoves } from './drawing/drawing.ts';
import { svgOf } from './drawing/svg.ts';
import { tikzOf } from './drawing/tikz.ts';
import { LIMITS, type Limit, rearranged, type StateProps } from './state.ts';
import type { Drawn, Plan } from './tasks.ts';

const NO_MOVES: readonly Move[] = [];
const unfolded = look('concepts:options', isFlag, false);

export interface Arranged extends StateProps {
  readonly job: Job<Drawn>;
  /** With the user's moves. */
  readonly drawing: Drawing | undefined;
  readonly moves: readonly Move[];
  arrange(moves: readonly Move[]): void;
}

/** Draws again when `subject` or a setting changes. A move must not start the layout again. */
export function useArranged(
  { state, update }: StateProps,
  draw: ((tasks: Client['tasks'], plan: Plan) => Promise<Drawn>) | undefined,
  subject: readonly unknown[],
): Arranged {
  const { limit, labels, layout, arrangements } = state;
  const plan = { limit, labels, layout, arranged: arrangements.map(({ id }) => id) };
  const job = useJob(draw && (({ tasks }) => draw(tasks, plan)), [
    ...subject,
    limit,
    labels,
    layout,
    opening.value,
  ]);
  const drawn = job.value?.drawing;
  const id = drawn?.id ?? 0;
  const moves = arrangements.find((other) => other.id === id)?.moves ?? NO_MOVES;
  const drawing = useMemo(() => drawn && withMoves(drawn, moves), [drawn, moves]);
  const arrange: Arranged['arrange'] = (next) =>
    update({ arrangements: rearranged(arrangements, { id, moves: next }) });
  return { state, update, job, drawing, moves, arrange };
}

/** Says that only the top of the lattice is drawn. `total` is known once it has been counted. */
export function TopOnly(props: Arranged & { total?: number }): JSX.Element | null {
  const { job, total = Number.POSITIVE_INFINITY, state, update } = props;
  if (!job.value?.cut) return null;
  const shown = grouped(job.value.drawing.nodes.length);
  const enough = LIMITS.find((limit) => limit >= total);
  return (
    <Message>
      <span>
        {state.limit === 'auto'
          ? 'There are too many concepts to read at once'
          : `There are more than ${shown} concepts`}
        , so the diagram shows the top of the lattice: the {shown}{' '}
        <Term explanation="A concept is better supported when more objects belong to it in full; among equals, when more belong in part.">
          best-supported
        </Term>{' '}
        ones.
      </span>
      {enough && (
        <Button class="no-print" onClick={() => update({ limit: enough })}>
          Draw all {grouped(total)}
        </Button>
      )}
    </Message>
  );
}

interface FigureProps extends Arranged, Omit<DiagramProps, 'drawing' | 'onMove'> {
  /** Which concepts are drawn. Unless that is all of them, an exported picture says so too. */
  readonly about: string;
}

export function Figure({
  job,
  drawing,
  moves,
  arrange,
  about,
  ...shown
}: FigureProps): JSX.Element {
  const name = `${title.value} lattice`;
  const note = drawing?.complete && !drawing.captions ? undefined : about;
  const move = (next: Move): void => arrange([...moves.filter(([at]) => at !== next[0]), next]);
  // A new offer would make Export start again, at each report of a count that goes on.
  const offer = useMemo(() => {
    const write =
      drawing &&
      ((format: Format) => (format === 'svg' ? svgOf(drawing, name, note) : tikzOf(drawing, note)));
    const says = drawing ? about : 'No diagram has been drawn yet.';
    return (
      <Exportable label="Diagram" formats={['svg', 'tikz']} about={says} {...{ name, write }} />
    );
  }, [drawing, about, name]);
  return (
    <>
      {offer}
      <JobStatus job={job} describe={() => 'Drawing the lattice…'} />
      {drawing && <Diagram {...shown} drawing={drawing} onMove={move} />}
    </>
  );
}

export function DiagramOptions({ state, update, moves, arrange }: Arranged): JSX.Element {
  return (
    <div class="no-print edits">
      <Fold summary="Layout and labels" open={unfolded}>
        <div class="lattice-fields">
          <SelectField
            label="Layout"
            name={
              <Term explanation="A layered diagram has few crossings. In an additive one, lines that add the same attributes are parallel.">
                Layout
              </Term>
            }
            options={[
              ['layered', 'Layered'],
              ['additive', 'Additive'],
            ]}
            value={state.layout}
            onChange={(layout) => update({ layout })}
          />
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
          <SelectField<Limit>
            label="Draw at most"
            options={[['auto', 'Auto'], ...numbered(LIMITS)]}
            value={state.limit}
            onChange={(limit) => update({ limit })}
          />
        </div>
      </Fold>
      {moves.length > 0 && (
        <Button kind="link" onClick={() => arrange([])}>
          Undo moves
        </Button>
      )}
    </div>
  );
}
