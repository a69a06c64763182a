import { look } from '../../store/look.ts';
import { checked, fieldsOf, isText, listOf, oneOf, type Shape } from '../../store/shapes.ts';
import { LAYOUTS, type Layout, type Move } from './drawing/drawing.ts';
import { LABELLINGS, type Labelling } from './drawing/labels.ts';

export const CONCEPTS = 'concepts';

/** The key of the concept that diagram and list show: empty for none, unset for the rule's own. */
export const chosen = look<string | undefined>('concepts:chosen', isText, undefined);

/** How many concepts a diagram may hold. */
export const LIMITS = [15, 30, 60, 120, 200, 500, 1000] as const;

/** All concepts if they are few enough to read, and else the top few. */
export type Limit = number | 'auto';

/** In seconds; 0 is none. */
export const TIME_LIMITS = [2, 10, 30, 120, 0] as const;

/** The concepts that were dragged in the layout with this `id`. */
export interface Arrangement {
  readonly id: number;
  readonly moves: readonly Move[];
}

/** A stored format: see docs/course.md. */
export interface ConceptsState {
  readonly show: 'diagram' | 'list' | 'associations';
  readonly limit: Limit;
  readonly layout: Layout;
  readonly labels: Labelling;
  /** The rule to place in the diagram, as typed. */
  readonly rule: string;
  readonly arrangements: readonly Arrangement[];
  /** The bounds on association rules, as typed. */
  readonly minSupport: string;
  readonly minConfidence: string;
  readonly timeLimit: number;
}

export interface StateProps {
  readonly state: ConceptsState;
  update(change: Partial<ConceptsState>): void;
}

const isMove = listOf(Number.isInteger, 3);

const SHAPE: Shape<ConceptsState> = {
  initial: {
    show: 'diagram',
    limit: 'auto',
    labels: 'short',
    layout: 'layered',
    rule: '',
    arrangements: [],
    minSupport: '25%',
    minConfidence: '50%',
    timeLimit: 30,
  },
  tests: {
    show: oneOf(['diagram', 'list', 'associations']),
    limit: oneOf(['auto', ...LIMITS]),
    layout: oneOf(LAYOUTS),
    labels: oneOf(LABELLINGS),
    rule: isText,
    arrangements: Array.isArray,
    minSupport: isText,
    minConfidence: isText,
    timeLimit: oneOf(TIME_LIMITS),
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
