// What the user has narrowed a table's base to. It belongs to the document, so undo covers it.
import { checked, isFlag, isText, type Shape } from './shapes.ts';

/** A stored format, kept among a project's views under this name: see docs/saving.md. */
export const FOCUS = 'focus';

export interface Focus {
  /** As typed: a number of objects, or a share such as `5%`. */
  readonly minSupport?: string;
  /** As typed. */
  readonly maxConditions?: string;
  /** Rules to take for granted, as typed. */
  readonly background?: string;
  /** Takes for granted what the scales make true. */
  readonly scales?: boolean;
  readonly short?: boolean;
  /** Words rules by the original columns. It changes no rule. */
  readonly ownWords?: boolean;
  /** Gradus chose globalization for this data, and the user did not. */
  readonly suggestedHedge?: boolean;
}

const SHAPE: Shape<Focus> = {
  initial: {},
  tests: {
    minSupport: isText,
    maxConditions: isText,
    background: isText,
    scales: isFlag,
    short: isFlag,
    ownWords: isFlag,
    suggestedHedge: isFlag,
  },
};

/** Without its empty and unticked parts; undefined if that leaves none. */
export function readFocus(stored: unknown): Focus | undefined {
  const set = Object.entries(checked(SHAPE, stored)).filter(([, value]) => value);
  return set.length > 0 ? Object.fromEntries(set) : undefined;
}
