import { call } from '../core/call.ts';
import { Codec } from '../core/codec.ts';
import type { Core } from '../core/module.ts';
import type { PackedTheory } from '../core/packed.ts';
import type { Call, Requests } from '../core/requests.ts';
import { checkTable } from '../core/shapes.ts';
import { GradusError } from '../model/errors.ts';
import type { Base, BaseOptions, StopReason } from '../model/results.ts';
import type { Table } from '../model/values.ts';
import { quoted } from '../model/wording.ts';

const ROUTES = ['automatic', 'enumeration', 'gap-search'] as const;

// What a browser tab can still hold as plain values.
const MAX_RULES = 250_000;
const MAX_RULE_CELLS = 100_000_000;

interface Outcome {
  readonly theory: PackedTheory;
  readonly seconds: number;
  readonly stoppedBy?: StopReason;
  readonly minimal?: boolean;
  readonly lowerBound?: number;
}

export function checkedMinimal(asked: unknown = false): boolean {
  if (typeof asked === 'boolean') return asked;
  const problem = `minimal: expected true or false, found ${quoted(asked)}`;
  throw new GradusError('option', problem, { option: 'minimal' });
}

function ruleLimitFor(table: Table, asked: unknown): number {
  if (asked === undefined) {
    return Math.min(MAX_RULES, Math.floor(MAX_RULE_CELLS / table.attributes.length));
  }
  if (typeof asked === 'number' && asked >= 0) return Math.min(Math.floor(asked), 2 ** 32 - 1);
  const problem = `rule limit: expected a number of rules, found ${quoted(asked)}`;
  throw new GradusError('option', problem, { option: 'ruleLimit' });
}

/** Runs a binding that ends in a witnessed theory, or in the rules found until it was stopped. */
export function computeBase(core: Core, codec: Codec, ...asked: Call<'base' | 'reduce'>): Base {
  const { theory, ...verdict } = call<Outcome>(core, codec, ...asked);
  const rules = codec.rules(theory);
  return { ...codec.vocabulary, rules, complete: !verdict.stoppedBy, ...verdict };
}

export function base(core: Core, table: Table, options: BaseOptions = {}): Base {
  checkTable(table);
  const codec = new Codec(options, { attributes: table.attributes, table });
  const request: Requests['base'] = {
    table: codec.packTable(table),
    route: Math.max(0, ROUTES.indexOf(options?.route ?? 'automatic')),
    lower: options?.lower !== false,
    ruleLimit: ruleLimitFor(table, options?.ruleLimit),
    minimal: checkedMinimal(options?.minimal),
  };
  return computeBase(core, codec, 'base', request, options);
}
