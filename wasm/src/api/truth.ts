import { call } from '../core/call.ts';
import { Codec } from '../core/codec.ts';
import type { Core } from '../core/module.ts';
import type { OnTable, OnTheory } from '../core/requests.ts';
import { checkRules, checkSet, checkTable, checkTheory } from '../core/shapes.ts';
import type { Support, Truth } from '../model/results.ts';
import type { GradedSet, Rule, Semantics, Table, Theory } from '../model/values.ts';

interface PackedTruth {
  readonly degree: number;
  /** Four degrees for each evaluation. */
  readonly evaluations: Uint8Array;
}

function truthOf(codec: Codec, { degree, evaluations }: PackedTruth): Truth {
  return {
    ...codec.vocabulary,
    degree: codec.degree(degree),
    evaluations: Array.from({ length: evaluations.length / 4 }, (_, i) => ({
      antecedent: codec.degree(evaluations[4 * i]),
      firing: codec.degree(evaluations[4 * i + 1]),
      consequent: codec.degree(evaluations[4 * i + 2]),
      truth: codec.degree(evaluations[4 * i + 3]),
    })),
  };
}

/** The codec and the request of a call about some rules in a table. */
export function rulesInTable(
  table: Table,
  rules: readonly Rule[],
  semantics: Semantics,
): { codec: Codec; request: OnTable & OnTheory } {
  checkTable(table);
  checkRules(rules);
  const codec = new Codec(semantics, { attributes: table.attributes, table, rules });
  return { codec, request: { table: codec.packTable(table), theory: codec.packRules(rules) } };
}

export function truthInTable(
  core: Core,
  table: Table,
  rule: Rule,
  semantics: Semantics = {},
): Truth {
  const { codec, request } = rulesInTable(table, [rule], semantics);
  return truthOf(codec, call(core, codec, 'truthInTable', request));
}

export function truthInSet(
  core: Core,
  theory: Theory,
  set: GradedSet,
  semantics: Semantics = {},
): Truth {
  checkTheory(theory);
  checkSet(set);
  const { attributes, rules } = theory;
  const codec = new Codec(semantics, { attributes, rules, sets: [set] });
  const request = { theory: codec.packRules(rules), set: codec.packSet(set) };
  return truthOf(codec, call(core, codec, 'truthInSet', request));
}

export function support(
  core: Core,
  table: Table,
  rules: readonly Rule[],
  semantics: Semantics = {},
): Support[] {
  const { codec, request } = rulesInTable(table, rules, semantics);
  return packedSupport(core, codec, request);
}

export function packedSupport(core: Core, codec: Codec, request: OnTable & OnTheory): Support[] {
  const { counts } = call<{ counts: Uint32Array }>(core, codec, 'support', request);
  return Array.from({ length: request.theory.rules }, (_, i) => ({
    full: counts[2 * i] ?? 0,
    partial: counts[2 * i + 1] ?? 0,
  }));
}
