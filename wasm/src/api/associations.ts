import { call } from '../core/call.ts';
import type { Core } from '../core/module.ts';
import type { PackedTheory } from '../core/packed.ts';
import { readNumeral, textOf } from '../degrees/numeral.ts';
import { optionError } from '../degrees/option-error.ts';
import { inUnitInterval } from '../degrees/rational.ts';
import type { AssociationOptions, Associations } from '../model/associations.ts';
import type { StopReason } from '../model/results.ts';
import type { Table } from '../model/values.ts';
import { quoted } from '../model/wording.ts';
import { ruleLimitFor } from './base.ts';
import { objectsMeant } from './bounds.ts';
import { rulesInTable } from './truth.ts';

function leastSupport(asked: unknown, objects: number): number {
  const count = objectsMeant(asked ?? 1, objects);
  // A share that comes to no object still asks for one.
  if (count || (count === 0 && String(asked).includes('%'))) return Math.max(1, count);
  const problem = `least support: expected a number of objects from 1, or a share such as 10%, found ${quoted(asked)}`;
  throw optionError('minSupport', problem);
}

export function leastConfidence(asked: unknown): number {
  const share = readNumeral(textOf(asked ?? 0) ?? '')?.value;
  if (!share || !inUnitInterval(share)) {
    const problem = `least confidence: expected a share from 0 to 1, such as 0.8 or 80%, found ${quoted(asked)}`;
    throw optionError('minConfidence', problem);
  }
  // A number is taken as it is: the digits that 2 / 3 prints would divide to another one.
  return typeof asked === 'number'
    ? asked
    : Number(share.numerator) / Number(share.denominator) || 0;
}

interface Reply {
  readonly theory: PackedTheory;
  /** `meet`, then `hold`, for each rule. */
  readonly counts: Uint32Array;
  readonly stoppedBy?: StopReason;
}

export function associations(
  core: Core,
  table: Table,
  options: AssociationOptions = {},
): Associations {
  const { codec, request } = rulesInTable(table, [], options);
  const bounds = {
    minSupport: leastSupport(options?.minSupport, table.objects.length),
    minConfidence: leastConfidence(options?.minConfidence),
  };
  const asked = { ...request, ...bounds, limit: ruleLimitFor(table, options?.ruleLimit) };
  const { theory, counts, stoppedBy } = call<Reply>(core, codec, 'associations', asked, options);
  return {
    ...codec.vocabulary,
    rules: codec
      .rules(theory)
      .map((rule, i) => ({ ...rule, meet: counts[2 * i] ?? 0, hold: counts[2 * i + 1] ?? 0 })),
    bounds,
    complete: !stoppedBy,
    ...(stoppedBy && { stoppedBy }),
  };
}
