// Translates between the names that callers use and the indexes that the core uses, for one call.
import { resolveHedge, resolveScale, type Scale } from '../degrees/scale.ts';
import { GradusError, type Place } from '../model/errors.ts';
import { gradedSet, sparseSet } from '../model/graded-set.ts';
import type { Degree, GradedSet, Rule, Semantics, Table, Vocabulary } from '../model/values.ts';
import { listed, quoted } from '../model/wording.ts';
import type { PackedLogic, PackedTable, PackedTheory } from './packed.ts';

/** Everything that a call mentions, already checked for shape. Its values settle the degrees. */
export interface Inputs {
  readonly attributes: readonly string[];
  readonly table?: Table;
  readonly rules?: readonly Rule[];
  readonly sets?: readonly GradedSet[];
}

/** The distinct values of the table, or else of the rules, and those of what is asked about it. */
function valuesOf({ table, rules = [], sets = [] }: Inputs): [Set<string>, Set<string>] {
  const [own, asked] = [new Set<string>(), new Set<string>()];
  for (const row of table?.rows ?? []) for (const cell of row) own.add(cell);
  const sides = new Set<GradedSet>();
  for (const rule of rules) sides.add(rule.antecedent).add(rule.consequent);
  for (const set of sides) for (const value of Object.values(set)) (table ? asked : own).add(value);
  for (const set of sets) for (const value of Object.values(set)) asked.add(value);
  return [own, asked];
}

function packLogic(scale: Scale, semantics: Semantics): PackedLogic {
  const { logic } = scale;
  const size = scale.degrees.length;
  const kept = Uint8Array.from(resolveHedge(scale, semantics?.hedge));
  if (typeof logic === 'string') return { kind: logic, size, kept };
  const pack = (rows: readonly (readonly Degree[])[]): Uint8Array =>
    Uint8Array.from(rows.flat(), (degree) => scale.indexOf(degree) ?? 0);
  const order = logic.order && pack(logic.order);
  return { kind: 'tables', size, kept, order, multiplication: pack(logic.multiplication) };
}

/** A set is sparse if it names fewer than one attribute in this many. */
const SPARSE = 16;

function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

export class Codec {
  readonly logic: PackedLogic;
  readonly vocabulary: Vocabulary;
  readonly #scale: Scale;
  readonly #columns: Map<string, number>;
  /** Equal consequents become one object: in a wide table most are "everything". */
  readonly #consequents = new Map<string, GradedSet>();

  constructor(semantics: Semantics, inputs: Inputs) {
    this.#scale = resolveScale(semantics, ...valuesOf(inputs));
    this.#columns = new Map(inputs.attributes.map((name, index) => [name, index]));
    this.logic = packLogic(this.#scale, semantics);
    const { degrees, notices } = this.#scale;
    this.vocabulary = { degrees, attributes: [...inputs.attributes], notices };
  }

  packTable(table: Table): PackedTable {
    const attributes = table.attributes.length;
    const cells = new Uint8Array(table.rows.length * attributes);
    for (const [object, row] of table.rows.entries()) {
      for (let attribute = 0; attribute < attributes; attribute++) {
        const cell = row[attribute] as Degree;
        const index = this.#scale.indexOf(cell);
        if (index === undefined) {
          const where = `object ${quoted(table.objects[object])}, attribute ${quoted(table.attributes[attribute])}`;
          const problem = this.#scale.problemWith(cell);
          throw new GradusError('input', `${where}: ${problem}`, { object, attribute });
        }
        cells[object * attributes + attribute] = index;
      }
    }
    return { objects: table.rows.length, attributes, cells };
  }

  packSet(set: GradedSet, place: Place = {}): Uint8Array {
    const where = place.rule === undefined ? '' : `rule ${place.rule + 1}, `;
    const cells = new Uint8Array(this.#columns.size);
    for (const name of Object.keys(set)) {
      const degree = set[name] as Degree;
      const attribute = this.#columns.get(name);
      const index = this.#scale.indexOf(degree);
      if (attribute === undefined || index === undefined) {
        const problem =
          attribute === undefined
            ? `there is no such attribute; expected one of ${listed(this.vocabulary.attributes)}`
            : this.#scale.problemWith(degree);
        const at = attribute === undefined ? place : { ...place, attribute };
        throw new GradusError('input', `${where}attribute ${quoted(name)}: ${problem}`, at);
      }
      cells[attribute] = index;
    }
    return cells;
  }

  packRules(rules: readonly Rule[]): PackedTheory {
    const attributes = this.#columns.size;
    const cells = new Uint8Array(2 * attributes * rules.length);
    const starts = new Map<GradedSet, number>();
    for (const [rule, { antecedent, consequent }] of rules.entries()) {
      cells.set(this.packSet(antecedent, { rule }), 2 * rule * attributes);
      const start = (2 * rule + 1) * attributes;
      const twin = starts.get(consequent);
      if (twin === undefined) {
        cells.set(this.packSet(consequent, { rule }), start);
        starts.set(consequent, start);
      } else {
        cells.copyWithin(start, twin, twin + attributes);
      }
    }
    return { rules: rules.length, attributes, cells };
  }

  degree(index: number | undefined): Degree {
    return this.vocabulary.degrees[index ?? 0] as Degree;
  }

  /** `names` are the attributes, or the objects for an extent. */
  set(cells: Uint8Array, names: readonly string[] = this.vocabulary.attributes): GradedSet {
    const entries: [string, Degree][] = [];
    for (let i = 0; i < cells.length; i++) {
      if (cells[i] !== 0) entries.push([names[i] as string, this.degree(cells[i])]);
    }
    return cells.length > SPARSE * (entries.length + 1) ? sparseSet(entries) : gradedSet(entries);
  }

  rules({ rules, attributes, cells }: PackedTheory): Rule[] {
    const side = (index: number): Uint8Array =>
      cells.subarray(index * attributes, (index + 1) * attributes);
    let consequent: GradedSet | undefined;
    return Array.from({ length: rules }, (_, rule) => {
      // Comparing with the rule before is much quicker than making a key.
      if (!consequent || !areEqual(side(2 * rule + 1), side(2 * rule - 1))) {
        consequent = this.#consequent(side(2 * rule + 1));
      }
      return { antecedent: this.set(side(2 * rule)), consequent };
    });
  }

  #consequent(cells: Uint8Array): GradedSet {
    const key: string = Reflect.apply(String.fromCharCode, undefined, cells);
    let set = this.#consequents.get(key);
    if (!set) {
      set = this.set(cells);
      this.#consequents.set(key, set);
    }
    return set;
  }
}
