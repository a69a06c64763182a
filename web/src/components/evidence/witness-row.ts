// A rule's witness as one more row of a table.
import {
  type Base,
  type BaseRule,
  columnValues,
  type Member,
  type OwnWords,
} from '../../../../wasm/src/internal.ts';
import { addsTo, membersOf } from '../graded-set.tsx';
import type { Shading } from '../shading.ts';

export interface WitnessRow {
  readonly name: string;
  /** By column. It has nothing of the others. */
  readonly has: ReadonlyMap<string, string>;
  /** What the rule demands, in the columns where the witness falls short. */
  readonly needs: ReadonlyMap<string, string>;
  /** It belongs to the input as it was before the last edit. */
  readonly stale?: boolean;
}

/** With `words`, it is in the columns and values that the table was scaled from. */
export function witnessRow(
  { rules, attributes, complete }: Base,
  index: number,
  shading: Shading,
  words?: OwnWords,
): WitnessRow {
  const { antecedent, consequent, witness = antecedent } = rules[index] as BaseRule;
  const lacking = membersOf(consequent, attributes).filter((one) => addsTo(witness, one, shading));
  const [has, needs] = [membersOf(witness, attributes), lacking].map((members) => {
    const pairs = members.map(({ attribute, degree }): Member => [attribute, degree]);
    return words ? columnValues(words, pairs) : new Map(pairs);
  }) as [Map<string, string>, Map<string, string>];
  // Among rules that are no base, an if-part need not be a witness.
  return { name: complete ? 'the witness' : 'the if-part', has, needs };
}
