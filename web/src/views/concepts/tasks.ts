import {
  type Associations,
  associationChunks,
  type ConceptLattice,
  confidenceText,
  type Degree,
  type GeneratedConcept,
  type GradedSet,
  type Gradus,
  GradusError,
  gradedSet,
  type Hedge,
  membersOf,
  type NotationOptions,
  type Rule,
  type RuleOutput,
  readRule,
  type Semantics,
  type Table,
} from '../../../../wasm/src/internal.ts';
import { type Drawing, draw, keyOf, type Style } from './drawing/drawing.ts';
import type { ConceptsState } from './state.ts';

export type Look = Pick<ConceptsState, 'limit' | 'labels'> & Pick<Style, 'layout' | 'arranged'>;

/** Under the limit `auto`: the most concepts that are drawn whole, and else how many are drawn. */
const READABLE = 70;
const TOP_FEW = 15;

/** The best concepts of those that at least `support` objects have in full. */
function topOf(
  gradus: Gradus,
  table: Table,
  semantics: Semantics,
  limit: Look['limit'],
  support = 0,
): { lattice: ConceptLattice; cut: boolean } {
  const most = limit === 'auto' ? READABLE : limit;
  const top = gradus.conceptLattice(table, { ...semantics, limit: most + 1 });
  const frequent = top.concepts.filter((concept) => concept.support.full >= support).length;
  const cut = frequent > most;
  const count = Math.max(1, !cut ? frequent : limit === 'auto' ? TOP_FEW : most);
  const lattice = {
    ...top,
    concepts: top.concepts.slice(0, count),
    covers: top.covers.filter(([lower]) => lower < count),
    complete: top.complete && count === top.concepts.length,
  };
  return { lattice, cut };
}

export interface Drawn {
  readonly drawing: Drawing;
  /** Whether the limit left concepts out. */
  readonly cut: boolean;
}

function drawLattice(gradus: Gradus, table: Table, semantics: Semantics, look: Look): Drawn {
  const { lattice, cut } = topOf(gradus, table, semantics, look.limit);
  return { drawing: draw(lattice, look.labels, look), cut };
}

/** The frequent concepts under globalization, with the confidence of each of `rules` on its line. */
function drawAssociations(
  gradus: Gradus,
  table: Table,
  semantics: Semantics,
  look: Look,
  { rules, bounds }: Associations,
): Drawn {
  const global = { ...semantics, hedge: 'globalization' } as const;
  const { lattice, cut } = topOf(gradus, table, global, look.limit, bounds.minSupport);
  const key = (set: GradedSet): string => keyOf(set, table.attributes);
  const keys = lattice.concepts.map(({ intent }) => key(intent));
  const texts = new Map(
    rules.map((rule) => [key(rule.antecedent) + key(rule.consequent), confidenceText(rule)]),
  );
  const captions = lattice.covers.map(
    ([lower, upper]) => texts.get(`${keys[upper]}${keys[lower]}`) ?? '',
  );
  return { drawing: draw(lattice, look.labels, { ...look, captions }), cut };
}

function writeAssociations(_gradus: Gradus, found: Associations, format: RuleOutput): string {
  return [...associationChunks(found, format)].join('');
}

export interface ListedConcept {
  readonly intent: GradedSet;
  /** The extent's first members, and how many more it has. */
  readonly extent: GradedSet;
  readonly more: number;
}

export interface ConceptList {
  readonly objects: readonly string[];
  readonly concepts: readonly ListedConcept[];
  readonly complete: boolean;
}

const MOST_MEMBERS = 12;

/** The best-supported concepts, or without `limit` all. */
function listConcepts(
  gradus: Gradus,
  table: Table,
  semantics: Semantics,
  limit: number | undefined,
): ConceptList {
  const { objects, concepts, complete } = limit
    ? gradus.conceptLattice(table, { ...semantics, limit })
    : { ...gradus.concepts(table, semantics), complete: true };
  const listed = concepts.map(({ extent, intent }) => {
    const members = membersOf(extent, objects);
    const more = Math.max(0, members.length - MOST_MEMBERS);
    return { intent, extent: gradedSet(members.slice(0, MOST_MEMBERS)), more };
  });
  return { objects, concepts: listed, complete };
}

export interface Landing {
  readonly rule: Rule;
  /** The concept of the rule's antecedent. */
  readonly concept: GeneratedConcept;
  readonly truth: Degree;
}

function landRule(
  gradus: Gradus,
  table: Table,
  semantics: Semantics,
  text: string,
  known?: NotationOptions,
): Landing {
  const rule = readRule(text, { ...known, attributes: table.attributes, logic: semantics.logic });
  const truth = gradus.truthInTable(table, rule, semantics).degree;
  const concept = gradus.conceptOf(table, { attributes: rule.antecedent }, semantics);
  return { rule, concept, truth };
}

export interface HedgedLattice {
  readonly hedge: Hedge;
  readonly current: boolean;
  /** Absent if counting took too long. */
  readonly count?: number;
  /** Absent if the lattice is too large for a small picture. */
  readonly drawing?: Drawing;
}

const MOST_HEDGES = 5;
const MOST_SKETCHED = 200;
const SECONDS_TO_COUNT = 1;

/** From the identity down to globalization: every hedge if they are few, else those and ours. */
function compareHedges(gradus: Gradus, table: Table, semantics: Semantics): HedgedLattice[] {
  const { kept, degrees } = gradus.describeLogic(semantics);
  const page = gradus.hedges({ ...semantics, limit: MOST_HEDGES });
  const some = [degrees, kept, gradus.describeLogic({ ...semantics, hedge: 'globalization' }).kept];
  const all = page.more ? some : page.hedges.toSorted((a, b) => b.length - a.length);
  const lattices = [...new Map(all.map((keeps) => [JSON.stringify(keeps), keeps]))].map(
    ([key, keeps]): HedgedLattice => {
      const named = keeps.length === degrees.length ? 'identity' : 'globalization';
      const hedge = named === 'identity' || keeps.length === 2 ? named : keeps;
      const entry = { hedge, current: key === JSON.stringify(kept) } as const;
      const options = { ...semantics, hedge } as const;
      try {
        const { count } = gradus.countConcepts(table, { ...options, timeLimit: SECONDS_TO_COUNT });
        if (count > MOST_SKETCHED) return { ...entry, count };
        const lattice = gradus.conceptLattice(table, { ...options, limit: MOST_SKETCHED });
        const bare = lattice.concepts.map((concept) => ({ ...concept, attributeLabels: {} }));
        return { ...entry, count, drawing: draw({ ...lattice, concepts: bare }, 'attributes') };
      } catch (error) {
        if (error instanceof GradusError && error.code === 'stopped') return entry;
        throw error;
      }
    },
  );
  return lattices.every(({ count }) => count)
    ? lattices.sort((a, b) => (b.count ?? 0) - (a.count ?? 0))
    : lattices;
}

export const tasks = {
  drawLattice,
  drawAssociations,
  writeAssociations,
  listConcepts,
  landRule,
  compareHedges,
};
