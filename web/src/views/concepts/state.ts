import { checked, fieldsOf, isText, listOf, oneOf, type Shape } from '../../store/shapes.ts';
import type { Move } from './drawing/drawing.ts';
import { LABELLINGS, type Labelling } from './drawing/labels.ts';

export const CONCEPTS = 'concepts';

/** How many concepts a diagram may hold. */
export const LIMITS = [15, 30, 60, 120, 200, 500, 1000] as const;
export const USUAL_LIMIT = 200;

/** The concepts that were dragged in the layout with this `id`. */
export interface Arrangement {
  readonly id: number;
  readonly moves: readonly Move[];
}

/** A stored format: see docs/course.md. */
export interface ConceptsState {
  readonly show: 'diagram' | 'list';
  readonly limit: number;
  readonly labels: Labelling;
  /** The rule to place in the diagram, as typed. */
  readonly rule: string;
  readonly arrangements: readonly Arrangement[];
}

const isMove = listOf(Number.isInteger, 3);

const SHAPE: Shape<ConceptsState> = {
  initial: { show: 'diagram', limit: USUAL_LIMIT, labels: 'short', rule: '', arrangements: [] },
  tests: {
    show: oneOf(['diagram', 'list']),
    limit: oneOf(LIMITS),
    labels: oneOf(LABELLINGS),
    rule: isText,
    arrangements: Array.isArray,
  },
};

export function readConceptsState(stored: unknown): ConceptsState {
  const state = checked(SHAPE, stored);
  // One damaged move does not spoil the others.
  const arrangements = state.arrangements
    .map(fieldsOf)
    .flatMap(({ id, moves }) =>
      typeof id === 'number'
        ? [{ id, moves: Array.isArray(moves) ? moves.filter(isMove) : [] }]
        : [],
    );
  return { ...state, arrangements };
}

/** Enough to go back and forth between a few hedges. */
const MOST_ARRANGEMENTS = 8;

export function rearranged(all: readonly Arrangement[], next: Arrangement): Arrangement[] {
  const others = all.filter(({ id }) => id !== next.id).slice(1 - MOST_ARRANGEMENTS);
  return next.moves.length > 0 ? [...others, next] : others;
}
