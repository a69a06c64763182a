// What the two diagrams of this view share: their settings, moves and exports.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { grouped } from '../../../../wasm/src/internal.ts';
import {
  Button,
  download,
  fileName,
  Message,
  numbered,
  SelectField,
  Term,
} from '../../components/index.ts';
import { opening, title } from '../../store/document.ts';
import { type Drawing, type Move, withMoves } from './drawing/drawing.ts';
import { svgOf } from './drawing/svg.ts';
import { tikzOf } from './drawing/tikz.ts';
import { type ConceptsState, LIMITS, type Limit, rearranged } from './state.ts';
import type { Drawn, Look } from './tasks.ts';

export interface StateProps {
  readonly state: ConceptsState;
  update(change: Partial<ConceptsState>): void;
}

/** A move does not make another look, as it must not start the layout again. */
export function useLook({ limit, labels, layout, arrangements }: ConceptsState): Look {
  return useMemo(
    () => ({ limit, labels, layout, arranged: arrangements.map(({ id }) => id) }),
    [limit, labels, layout, opening.value],
  );
}

export interface Arranged {
  /** With the user's moves. */
  readonly drawing: Drawing | undefined;
  readonly moved: boolean;
  move(move: Move): void;
  undoMoves(): void;
}

const NO_MOVES: readonly Move[] = [];

export function useArranged(drawn: Drawn | undefined, { state, update }: StateProps): Arranged {
  const id = drawn?.drawing.id ?? 0;
  const moves = state.arrangements.find((other) => other.id === id)?.moves ?? NO_MOVES;
  const arrange = (next: readonly Move[]): void =>
    update({ arrangements: rearranged(state.arrangements, { id, moves: next }) });
  return {
    drawing: useMemo(() => drawn && withMoves(drawn.drawing, moves), [drawn, moves]),
    moved: moves.length > 0,
    move: (move) => arrange([...moves.filter(([other]) => other !== move[0]), move]),
    undoMoves: () => arrange([]),
  };
}

/** Says that only the top of the lattice is drawn. `total` is known once it has been counted. */
export function TopOnly(props: StateProps & { drawn?: Drawn; total?: number }): JSX.Element | null {
  const { drawn, total = Number.POSITIVE_INFINITY, state, update } = props;
  if (!drawn?.cut) return null;
  const shown = grouped(drawn.drawing.nodes.length);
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

export function DiagramOptions(props: StateProps & { arranged: Arranged }): JSX.Element {
  const { state, update } = props;
  const { drawing, moved, undoMoves } = props.arranged;
  const name = `${title.value} lattice`;
  return (
    <div class="diagram-options no-print">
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
      <div class="row">
        <Button
          disabled={!drawing}
          onClick={() =>
            drawing && download(fileName(name, 'svg'), svgOf(drawing, name), 'image/svg+xml')
          }
        >
          Save SVG
        </Button>
        <Button
          disabled={!drawing}
          onClick={() => drawing && download(fileName(name, 'tex'), tikzOf(drawing))}
        >
          Save TikZ
        </Button>
        {moved && (
          <Button kind="quiet" onClick={undoMoves}>
            Undo moves
          </Button>
        )}
      </div>
    </div>
  );
}
