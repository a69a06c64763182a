import {
  conditionOn,
  type ExplainOptions,
  RELATIONS,
  type Relation,
} from '../../../../wasm/src/internal.ts';
import type { ColumnValues } from '../../components/document/column-tasks.ts';
import { look } from '../../store/look.ts';
import { EXPLAIN } from '../../store/navigation.ts';
import type { Saved } from '../../store/saved-state.ts';
import { isCount, isFlag, isText, listOf, oneOf, optional } from '../../store/shapes.ts';

export interface State {
  /** Undefined until the user chooses. */
  readonly column: string | undefined;
  /** Undefined for all of the column's outcomes. */
  readonly relation: Relation | undefined;
  readonly value: string;
  readonly maxConditions: number;
  readonly minConfidence: number;
  /** As typed. */
  readonly minSupport: string;
  readonly top: number;
  /** Seconds, or 0 for none. */
  readonly timeLimit: number;
  readonly ignore: readonly string[];
  /** Whether rules that may be chance are shown below those that are not. */
  readonly showsChance: boolean;
}

export const CONDITIONS = [1, 2, 3, 4, 5, 6];
export const CONFIDENCES = [0, 0.5, 0.7, 0.8, 0.9, 0.95, 1];
export const LENGTHS = [10, 20, 50, 200];
export const TIME_LIMITS = [2, 10, 60, 0];

export const SAVED: Saved<State> = {
  id: EXPLAIN,
  initial: {
    column: undefined,
    relation: undefined,
    value: '',
    maxConditions: 3,
    minConfidence: 0,
    minSupport: '',
    top: 20,
    timeLimit: 10,
    ignore: [],
    showsChance: false,
  },
  tests: {
    column: optional(isText),
    relation: optional(oneOf(RELATIONS)),
    value: isText,
    maxConditions: oneOf(CONDITIONS),
    minConfidence: oneOf(CONFIDENCES),
    minSupport: isText,
    top: oneOf(LENGTHS),
    timeLimit: oneOf(TIME_LIMITS),
    ignore: listOf(isText),
    showsChance: isFlag,
  },
};

/** The index of the rule whose witnesses are shown. */
export const wantedRule = look('explain:rule', isCount, 0);

const MOST_CLASSES = 16;

/** Data sets keep their class last, and a class is more often words than numbers. */
export function likelyTarget(columns: readonly ColumnValues[]): ColumnValues | undefined {
  const varying = columns.filter(({ values, unused }) => values.length > 1 && !unused).reverse();
  const isClass = ({ ordered, values }: ColumnValues): boolean =>
    !ordered && values.length <= MOST_CLASSES;
  return varying.find(isClass) ?? varying[0] ?? columns.at(-1);
}

/** Undefined while there is nothing to ask. */
export function questionOf(
  state: State,
  columns: readonly ColumnValues[],
): ExplainOptions | undefined {
  const { relation, value, maxConditions, minConfidence, top } = state;
  const column = state.column ?? likelyTarget(columns)?.name;
  if (column === undefined || (relation && !value.trim())) return undefined;
  return {
    target: relation ? conditionOn(column, relation, value) : column,
    ignore: state.ignore.filter((name) => columns.some(({ source }) => source === name)),
    minSupport: state.minSupport.trim() || undefined,
    timeLimit: state.timeLimit || undefined,
    maxConditions,
    minConfidence,
    top,
  };
}
