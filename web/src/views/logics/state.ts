import {
  type Hedge,
  type LogicName,
  type LogicTables,
  MAX_DEGREES,
} from '../../../../wasm/src/internal.ts';
import { LOGICS as NAMED } from '../../components/document/logic-controls.tsx';
import type { Saved } from '../../store/saved-state.ts';
import { either, isText, listOf, oneOf, optional, shaped, type Test } from '../../store/shapes.ts';

export const PARTS = [
  ['tables', 'Tables'],
  ['hedges', 'Hedges'],
  ['compare', 'Compare'],
  ['own', 'Your own'],
] as const;

export const MOST_COMPARED = 6;

export interface Compared {
  /** Left out for the document's logic. */
  readonly logic?: LogicName;
  readonly hedge: Hedge;
}

export interface LogicsState {
  readonly part: (typeof PARTS)[number][0];
  /** The lattice being edited, faults included. Without it, editing starts from the one in use. */
  readonly draft?: LogicTables;
  /** Without it, a usual choice is compared. */
  readonly compared?: readonly Compared[];
}

const isTexts = listOf(isText);

const isDraft: Test = (value) => {
  if (!shaped({ degrees: isTexts, order: optional(listOf(listOf(isText, 2))) })(value))
    return false;
  const { degrees, multiplication } = value as LogicTables;
  const size = degrees.length;
  return size >= 2 && size <= MAX_DEGREES && listOf(listOf(isText, size), size)(multiplication);
};

const isCompared = shaped({
  logic: optional(oneOf(Object.keys(NAMED))),
  hedge: either(oneOf(['identity', 'globalization']), isTexts),
});

export const LOGICS: Saved<LogicsState> = {
  id: 'logics',
  initial: { part: 'tables' },
  tests: {
    part: oneOf(PARTS.map(([part]) => part)),
    draft: isDraft,
    compared: (value) => listOf(isCompared)(value) && (value as unknown[]).length <= MOST_COMPARED,
  },
};
