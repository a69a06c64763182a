import { call } from '../core/call.ts';
import type { Core } from '../core/module.ts';
import type { PackedTheory } from '../core/packed.ts';
import type { Check, Options } from '../model/reasoning.ts';
import type { Removal } from '../model/results.ts';
import type { Rule, Table, Vocabulary } from '../model/values.ts';
import {
  countermodelOf,
  evaluationOf,
  type PackedBreach,
  type PackedCountermodel,
  type PackedStep,
  stepOf,
} from './evidence.ts';
import { rulesInTable } from './truth.ts';

interface PackedCheck {
  readonly verdicts: Omit<Check, keyof Vocabulary | 'evidence'>;
  readonly broken: PackedBreach[];
  readonly missing: { theory: PackedTheory; countermodel: PackedCountermodel }[];
  readonly redundant: Removal[];
  readonly unsaturated: { rule: number; saturated: Uint8Array }[];
  readonly unwitnessed: PackedStep[];
}

export function check(
  core: Core,
  table: Table,
  rules: readonly Rule[],
  options: Options = {},
): Check {
  const { codec, request } = rulesInTable(table, rules, options);
  const found = call<PackedCheck>(core, codec, 'check', request, options);
  return {
    ...codec.vocabulary,
    ...found.verdicts,
    evidence: {
      broken: found.broken.map((breach) => ({
        ...breach,
        evaluation: evaluationOf(codec, breach.evaluation),
      })),
      missing: found.missing.map(({ theory, countermodel }) => ({
        rule: codec.rules(theory)[0] as Rule,
        countermodel: countermodelOf(codec, countermodel),
      })),
      redundant: found.redundant,
      unsaturated: found.unsaturated.map(({ rule, saturated }) => ({
        rule,
        saturated: codec.set(saturated),
      })),
      unwitnessed: found.unwitnessed.map((step) => stepOf(codec, step)),
    },
  };
}
