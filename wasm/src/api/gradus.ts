import { startCore } from '../core/module.ts';
import type {
  Base,
  BaseOptions,
  ReduceOptions,
  Reduction,
  Support,
  Truth,
} from '../model/results.ts';
import type { GradedSet, Rule, Semantics, Table, Theory } from '../model/values.ts';
import { base } from './base.ts';
import { reduce } from './reduce.ts';
import { support, truthInSet, truthInTable } from './truth.ts';

/** The mathematics. Every method is synchronous and takes and returns plain values. */
export interface Gradus {
  /** The witnessed base of a table. */
  base(table: Table, options?: BaseOptions): Base;
  /** The paper's transformation of a theory, taking rules in the order given. */
  reduce(theory: Theory, options?: ReduceOptions): Reduction;
  /** The degree to which a rule is true in a table, and in each of its objects. */
  truthInTable(table: Table, rule: Rule, semantics?: Semantics): Truth;
  /** The degree to which a graded set obeys a theory, and each of its rules. */
  truthInSet(theory: Theory, set: GradedSet, semantics?: Semantics): Truth;
  /** The support of each rule in a table. */
  support(table: Table, rules: readonly Rule[], semantics?: Semantics): Support[];
}

/** Starts the WebAssembly core. */
export async function load(): Promise<Gradus> {
  const core = await startCore();
  return {
    base: base.bind(null, core),
    reduce: reduce.bind(null, core),
    truthInTable: truthInTable.bind(null, core),
    truthInSet: truthInSet.bind(null, core),
    support: support.bind(null, core),
  };
}
