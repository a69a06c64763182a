import type { Table } from '../../../../wasm/src/internal.ts';
import type { Saved } from '../../store/saved-state.ts';
import { isCount, isText, listOf, oneOf, optional, shaped } from '../../store/shapes.ts';

interface AskState {
  /** Which text is in the box: `rule`, `set`, or for `theories` the `second`. */
  readonly question: 'rule' | 'set' | 'theories';
  readonly rule: string;
  readonly set: string;
  /** What rules are compared with. Empty for the document's own rules. */
  readonly first: string;
  readonly second: string;
}

export const ASK: Saved<AskState> = {
  id: 'ask',
  initial: { question: 'rule', rule: '', set: '', first: '', second: '' },
  tests: {
    question: oneOf(['rule', 'set', 'theories']),
    rule: isText,
    set: isText,
    first: isText,
    second: isText,
  },
};

export const CHECK: Saved<{ readonly rules: string }> = {
  id: 'check',
  initial: { rules: '' },
  tests: { rules: isText },
};

function isCases(value: unknown): boolean {
  const texts = listOf(isText);
  if (!shaped({ objects: texts, attributes: texts })(value)) return false;
  const { objects, attributes, rows } = value as Table;
  return objects.length > 0 && listOf(listOf(isText, attributes.length), objects.length)(rows);
}

/** The cases are as typed or read, with only the columns that something was said about. */
export const CASES: Saved<{ readonly cases: Table | undefined; readonly chosen: number }> = {
  id: 'cases',
  initial: { cases: undefined, chosen: 0 },
  tests: { cases: optional(isCases), chosen: isCount },
};
