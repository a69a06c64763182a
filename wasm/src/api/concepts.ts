import { call } from '../core/call.ts';
import { Codec } from '../core/codec.ts';
import type { Core } from '../core/module.ts';
import { checkSet, checkTable } from '../core/shapes.ts';
import type {
  Concept,
  ConceptCount,
  ConceptLattice,
  ConceptSeed,
  Concepts,
  GeneratedConcept,
  LatticeOptions,
  Systems,
  SystemsOptions,
} from '../model/concepts.ts';
import { GradusError } from '../model/errors.ts';
import { gradedSet } from '../model/graded-set.ts';
import type { Options } from '../model/reasoning.ts';
import type { StopReason } from '../model/results.ts';
import type { Degree, GradedSet, Semantics, Table } from '../model/values.ts';
import { counted, listed, quoted } from '../model/wording.ts';
import { MAX_UINT32, wholeNumber } from './settings.ts';
import { rulesInTable } from './truth.ts';

const MOST_CONCEPTS = 250_000;
const MOST_MEMBERS = 20_000_000;
const MOST_NODES = 10_000;

/** Set i holds the entries of `indexes` and `degrees` from `ends[i - 1]` up to `ends[i]`. */
interface PackedSets {
  readonly ends: Uint32Array;
  readonly indexes: Uint32Array;
  readonly degrees: Uint8Array;
}

interface PackedConcepts {
  readonly extents: PackedSets;
  readonly intents: PackedSets;
  /** Full, then partial, for each concept. */
  readonly supports: Uint32Array;
}

function setsOf(
  codec: Codec,
  { ends, indexes, degrees }: PackedSets,
  names = codec.vocabulary.attributes,
): GradedSet[] {
  return Array.from(ends, (end, set) => {
    const entries: [string, Degree][] = [];
    for (let i = ends[set - 1] ?? 0; i < end; i++) {
      entries.push([names[indexes[i] as number] as string, codec.degree(degrees[i])]);
    }
    return gradedSet(entries);
  });
}

function conceptsOf(codec: Codec, packed: PackedConcepts, objects: readonly string[]): Concept[] {
  const intents = setsOf(codec, packed.intents);
  return setsOf(codec, packed.extents, objects).map((extent, i) => ({
    extent,
    intent: intents[i] as GradedSet,
    support: { full: packed.supports[2 * i] ?? 0, partial: packed.supports[2 * i + 1] ?? 0 },
  }));
}

/** An extent goes by name, so two objects must not share one. */
function distinctNames(table: Table): string[] {
  const names = table.objects.map(String);
  const taken = new Set(names);
  const numbers = new Map<string, number>();
  return names.map((name) => {
    let number = (numbers.get(name) ?? 0) + 1;
    while (number > 1 && taken.has(`${name} (${number})`)) number++;
    numbers.set(name, number);
    const distinct = number === 1 ? name : `${name} (${number})`;
    taken.add(distinct);
    return distinct;
  });
}

/** A graded set of objects, packed as a column of the table so that a fault names its object. */
function packObjects(codec: Codec, set: GradedSet, objects: readonly string[]): Uint8Array {
  const degrees = new Map(Object.entries(set));
  const known = new Set(objects);
  const unknown = [...degrees.keys()].find((name) => !known.has(name));
  if (unknown !== undefined) {
    const problem = `object ${quoted(unknown)}: there is no such object; expected one of ${listed(objects)}`;
    throw new GradusError('input', problem);
  }
  const rows = objects.map((name) => [degrees.get(name) ?? codec.degree(0)]);
  return codec.packTable({ objects, attributes: ['membership'], rows }).cells;
}

export function conceptOf(
  core: Core,
  table: Table,
  seed: ConceptSeed,
  semantics: Semantics = {},
): GeneratedConcept {
  checkTable(table);
  const given: { attributes?: GradedSet; objects?: GradedSet } = seed ?? {};
  const ofObjects = given.objects !== undefined;
  if (ofObjects === (given.attributes !== undefined)) {
    throw new GradusError('input', 'expected a graded set of either `attributes` or `objects`');
  }
  const set = (given.objects ?? given.attributes) as GradedSet;
  checkSet(set);
  const codec = new Codec(semantics, { attributes: table.attributes, table, sets: [set] });
  const objects = distinctNames(table);
  const packed = call<PackedConcepts>(core, codec, 'conceptOf', {
    table: codec.packTable(table),
    set: ofObjects ? packObjects(codec, set, objects) : codec.packSet(set),
    ofObjects,
  });
  return { ...codec.vocabulary, objects, ...(conceptsOf(codec, packed, objects)[0] as Concept) };
}

export function countConcepts(core: Core, table: Table, options: Options = {}): ConceptCount {
  const { codec, request } = rulesInTable(table, [], options);
  const { count } = call<{ count: number }>(core, codec, 'countConcepts', request, options);
  return { ...codec.vocabulary, count };
}

export function concepts(core: Core, table: Table, options: Options = {}): Concepts {
  const { codec, request } = rulesInTable(table, [], options);
  const limited = { ...request, limit: MOST_CONCEPTS, memberLimit: MOST_MEMBERS };
  const reply = call<{ concepts?: PackedConcepts }>(core, codec, 'concepts', limited, options);
  if (!reply.concepts) {
    const problem = `a list holds at most ${counted(MOST_CONCEPTS, 'concept')} with ${counted(MOST_MEMBERS, 'degree')} in their extents and intents, and this table has more; count them, or take the best-supported ones`;
    throw new GradusError('too-large', problem);
  }
  const objects = distinctNames(table);
  const all = conceptsOf(codec, reply.concepts, objects);
  return { ...codec.vocabulary, objects, count: all.length, concepts: all };
}

interface PackedDiagram {
  readonly concepts: PackedConcepts;
  readonly attributeLabels: PackedSets;
  readonly objectLabels: PackedSets;
  readonly uppers: number[][];
  readonly complete: boolean;
}

export function conceptLattice(
  core: Core,
  table: Table,
  options: LatticeOptions = {},
): ConceptLattice {
  const { codec, request } = rulesInTable(table, [], options);
  const limit = wholeNumber('limit', options?.limit ?? 200, 1, MOST_NODES);
  const diagram = call<PackedDiagram>(core, codec, 'diagram', { ...request, limit }, options);
  const objects = distinctNames(table);
  const attributeLabels = setsOf(codec, diagram.attributeLabels);
  const objectLabels = setsOf(codec, diagram.objectLabels, objects);
  return {
    ...codec.vocabulary,
    objects,
    concepts: conceptsOf(codec, diagram.concepts, objects).map((concept, i) => ({
      ...concept,
      attributeLabels: attributeLabels[i] as GradedSet,
      objectLabels: objectLabels[i] as GradedSet,
    })),
    covers: diagram.uppers.flatMap((uppers, lower) =>
      uppers.map((upper) => [lower, upper] as const),
    ),
    complete: diagram.complete,
  };
}

type PackedSystems =
  | { readonly mostSets: number }
  | { readonly sets: PackedSets; readonly systems: Uint32Array[]; readonly stoppedBy?: StopReason };

export function systems(core: Core, table: Table, options: SystemsOptions = {}): Systems {
  const { codec, request } = rulesInTable(table, [], options);
  const limit = wholeNumber('limit', options?.limit ?? 100_000, 1, MAX_UINT32);
  const reply = call<PackedSystems>(core, codec, 'systems', { ...request, limit }, options);
  if ('mostSets' in reply) {
    const [degrees, attributes] = [codec.logic.size, table.attributes.length];
    const problem = `the table is too large to list all systems: its ${attributes} attributes on ${degrees} degrees make ${degrees}^${attributes} graded sets, and the limit is ${counted(reply.mostSets, 'set')}; use fewer attributes or degrees, or globalization`;
    throw new GradusError('too-large', problem);
  }
  const sets = setsOf(codec, reply.sets);
  const stoppedBy = reply.stoppedBy === 'rule-limit' ? 'system-limit' : reply.stoppedBy;
  return {
    ...codec.vocabulary,
    systems: reply.systems.map((members) => Array.from(members, (i) => sets[i] as GradedSet)),
    complete: !stoppedBy,
    ...(stoppedBy && { stoppedBy }),
  };
}
