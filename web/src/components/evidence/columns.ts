import type { Rule } from '../../../../wasm/src/internal.ts';
import { addsTo, membersOf } from '../graded-set.tsx';
import type { Shading } from '../shading.ts';

/** Up to this many attributes are all shown, so that the witness reads as a row of the table. */
const FEW = 8;
const MOST = 30;

export interface Columns {
  readonly shown: readonly string[];
  /** Where the consequent asks for more than the antecedent gives. */
  readonly added: ReadonlySet<string>;
  /** How many of the attributes that the rule names are not shown. */
  readonly omitted: number;
}

/** The attributes to show for a rule. Of many, only its own, and first those that it adds. */
export function columnsFor(rule: Rule, attributes: readonly string[], shading: Shading): Columns {
  const added = membersOf(rule.consequent, attributes)
    .filter((member) => addsTo(rule.antecedent, member, shading))
    .map(({ attribute }) => attribute);
  if (attributes.length <= FEW) return { shown: attributes, added: new Set(added), omitted: 0 };
  const given = membersOf(rule.antecedent, attributes).map(({ attribute }) => attribute);
  const named = [...new Set([...added.slice(0, MOST / 2), ...given, ...added])];
  const shown = named.slice(0, MOST);
  return { shown, added: new Set(added), omitted: named.length - shown.length };
}
