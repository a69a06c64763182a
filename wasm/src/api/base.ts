import { call } from '../core/call.ts';
import type { Codec } from '../core/codec.ts';
import type { Core } from '../core/module.ts';
import type { PackedTheory } from '../core/packed.ts';
import type { Call, Requests } from '../core/requests.ts';
import { optionError } from '../degrees/option-error.ts';
import { GradusError } from '../model/errors.ts';
import type { Base, BaseOptions, StopReason, Support } from '../model/results.ts';
import { arrange } from '../model/support-order.ts';
import type { Rule, Table } from '../model/values.ts';
import { quoted } from '../model/wording.ts';
import {
  type BackgroundOptions,
  backgroundOf,
  type PackedBackground,
  withBackground,
} from './background.ts';
import { boundsOf } from './bounds.ts';
import { MAX_UINT32 } from './settings.ts';
import { packedSupport } from './truth.ts';
import { checkLogic } from './vocabulary.ts';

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

function checkedSwitch(option: string, asked: unknown = false): boolean {
  if (typeof asked === 'boolean') return asked;
  throw optionError(option, `${option}: expected true or false, found ${quoted(asked)}`);
}

export function checkedMinimal(asked?: unknown): boolean {
  return checkedSwitch('minimal', asked);
}

export function ruleLimitFor(table: Table, asked: unknown): number {
  if (asked === undefined) {
    return Math.min(MAX_RULES, Math.floor(MAX_RULE_CELLS / table.attributes.length));
  }
  if (typeof asked === 'number' && asked >= 0) return Math.min(Math.floor(asked), 2 ** 32 - 1);
  const problem = `rule limit: expected a number of rules, found ${quoted(asked)}`;
  throw new GradusError('option', problem, { option: 'ruleLimit' });
}

function baseFrom(codec: Codec, { theory, ...verdict }: Outcome): Base {
  const rules = codec.rules(theory);
  return { ...codec.vocabulary, rules, complete: !verdict.stoppedBy, ...verdict };
}

/** Runs a binding that ends in a witnessed theory, or in the rules found until it was stopped. */
export function computeBase(core: Core, codec: Codec, ...asked: Call<'reduce'>): Base {
  return baseFrom(codec, call<Outcome>(core, codec, ...asked));
}

function isSorted(asked: unknown): boolean {
  if (asked === undefined || asked === 'support') return asked === 'support';
  throw optionError('sort', `sort: expected "support", found ${quoted(asked)}`);
}

interface FocusedOutcome extends Outcome {
  readonly background: PackedBackground;
  /** For each short rule, its witness and its closure. */
  readonly evidence: PackedTheory;
}

export function base(
  core: Core,
  table: Table,
  options: BaseOptions & BackgroundOptions = {},
): Base {
  const { codec, request: given } = withBackground(table, options);
  const bounds = boundsOf(options, table.rows.length);
  const sorted = isSorted(options?.sort);
  const request: Requests['base'] = {
    ...given,
    route: Math.max(0, ROUTES.indexOf(options?.route ?? 'automatic')),
    lower: options?.lower !== false,
    ruleLimit: ruleLimitFor(table, options?.ruleLimit),
    minimal: checkedMinimal(options?.minimal),
    minSupport: bounds?.minSupport ?? 0,
    maxConditions: bounds?.maxConditions ?? MAX_UINT32,
    short: checkedSwitch('short', options?.short),
  };
  if (options?.onRead) {
    checkLogic(core, codec);
    options.onRead(codec.vocabulary);
  }
  const { background, evidence, ...outcome } = call<FocusedOutcome>(
    core,
    codec,
    'base',
    request,
    options,
  );
  const granted = backgroundOf(codec, table, options, background);
  const plain = baseFrom(codec, outcome);
  let { rules } = plain;
  if (evidence.rules > 0) {
    rules = codec.rules(evidence).map(({ antecedent: witness, consequent: closure }, i) => ({
      ...(rules[i] as Rule),
      witness,
      closure,
    }));
  }
  if (sorted || options?.withSupport) {
    const support = packedSupport(core, codec, { table: given.table, theory: outcome.theory });
    const order = sorted ? arrange(rules.length, support).order : [...rules.keys()];
    rules = order.map((i) => ({ ...(rules[i] as Rule), support: support[i] as Support }));
  }
  return { ...plain, rules, ...(bounds && { bounds }), ...granted };
}
