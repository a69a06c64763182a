// What a base or an exploration takes for granted: the caller's rules, and what scales make true.
import { Codec } from '../core/codec.ts';
import type { PackedTheory } from '../core/packed.ts';
import type { OnBackground, PackedScale } from '../core/requests.ts';
import { checkRules, checkTable } from '../core/shapes.ts';
import { optionError } from '../degrees/option-error.ts';
import { formatRule } from '../formats/index.ts';
import { GradusError } from '../model/errors.ts';
import type { GradedSet, Rule, Semantics, Table } from '../model/values.ts';
import { quoted } from '../model/wording.ts';
import { type Produced, producedRows } from '../scaling/meaning.ts';
import type { Scaling } from '../scaling/types.ts';
import { scalingAt } from '../scaling/validate.ts';

export interface BackgroundOptions {
  /** Rules to take for granted. Each must be true in the table. */
  readonly background?: readonly Rule[];
  /** The `scaling` that `applyScaling` gave with the table. What it makes true is taken for granted. */
  readonly scales?: Scaling;
}

/** A rule, and an object that breaks it. */
export interface Breach {
  readonly rule: number;
  readonly object: number;
}

export interface PackedBackground {
  readonly theory: PackedTheory;
  readonly breach?: Breach;
}

/** Leaves out the attributes that the table no longer has. */
function columnsIn(table: Table, columns: readonly Produced[]): Produced[] {
  const present = new Set(table.attributes);
  return columns.flatMap(({ column, attributes, rows }) => {
    const kept = <T>(all: readonly T[]): T[] =>
      all.filter((_, i) => present.has(attributes[i] as string));
    const left = kept(attributes);
    return left.length === 0 ? [] : [{ column, attributes: left, rows: rows.map(kept) }];
  });
}

function packScale(codec: Codec, { column, attributes, rows }: Produced): PackedScale {
  const objects = rows.map(() => column);
  try {
    const packed = codec.packTable({ objects, attributes, rows });
    const all = codec.vocabulary.attributes;
    return { attributes: attributes.map((name) => all.indexOf(name)), rows: packed };
  } catch (error) {
    if (!(error instanceof GradusError)) throw error;
    const problem = `the scale of ${quoted(column)} gives degrees that are not among those in use`;
    throw optionError('degrees', `degrees: ${problem}`);
  }
}

/** The codec and the request of a call about a table, a background, and perhaps `more` rules. */
export function withBackground(
  table: Table,
  options: Semantics & BackgroundOptions,
  more: readonly Rule[] = [],
): { codec: Codec; request: OnBackground } {
  checkTable(table);
  const background = options?.background ?? [];
  if (!Array.isArray(background)) {
    throw optionError(
      'background',
      `background: expected a list of rules, found ${quoted(background)}`,
    );
  }
  checkRules(background);
  checkRules(more);
  const scaling = options?.scales === undefined ? undefined : scalingAt(options.scales, 'scales');
  const produced = (degrees: readonly string[]): Produced[] =>
    scaling ? columnsIn(table, producedRows(scaling, degrees)) : [];
  // A scale may give degrees that no object happens to have.
  const degrees = new Set(produced(['0', '1']).flatMap(({ rows }) => rows.flat()));
  const sets = [...degrees].map((degree): GradedSet => ({ degree }));
  const rules = [...background, ...more];
  const codec = new Codec(options, { attributes: table.attributes, table, rules, sets });
  const request = {
    table: codec.packTable(table),
    background: codec.packRules(background),
    scales: produced(codec.vocabulary.degrees).map((column) => packScale(codec, column)),
  };
  return { codec, request };
}

/** The background's rules, if one was asked for. Refuses one that is false in the table. */
export function backgroundOf(
  codec: Codec,
  table: Table,
  options: BackgroundOptions,
  { theory, breach }: PackedBackground,
): { background?: Rule[] } {
  if (options?.background === undefined && options?.scales === undefined) return {};
  const rules = codec.rules(theory);
  if (!breach) return { background: rules };
  const { rule, object } = breach;
  const name = `object ${quoted(table.objects[object])}`;
  const text = formatRule(rules[rule] as Rule, codec.vocabulary);
  if (rule < (options.background?.length ?? 0)) {
    const problem = `${name} breaks background rule ${rule + 1}, ${text}; a background must be true in the table`;
    throw new GradusError('input', problem, { object, rule });
  }
  const problem = `${name} has degrees that the scales cannot give: it breaks ${text}`;
  throw new GradusError('input', problem, { object });
}
