import type { Gradus, Rule, Semantics, Table, Truth } from '../../../../wasm/src/internal.ts';

export interface TourFacts {
  /** Of the tour's own rule, in the table. */
  readonly truth: Truth;
  readonly rules: readonly Rule[];
  /** For each rule of the base: how all the rules fare in its antecedent. */
  readonly witnesses: readonly Truth[];
}

function tourFacts(gradus: Gradus, table: Table, rule: Rule, semantics: Semantics): TourFacts {
  const base = gradus.base(table, semantics);
  return {
    truth: gradus.truthInTable(table, rule, semantics),
    rules: base.rules,
    witnesses: base.rules.map(({ antecedent }) => gradus.truthInSet(base, antecedent, semantics)),
  };
}

export const tasks = { tourFacts };
