import {
  type Degree,
  type GeneratedConcept,
  type GradedSet,
  type Gradus,
  GradusError,
  gradedSet,
  type Hedge,
  membersOf,
  type Rule,
  readRule,
  type Semantics,
  type Table,
} from '../../../../wasm/src/internal.ts';
import { type Drawing, draw } from './drawing/drawing.ts';
import type { Labelling } from './drawing/labels.ts';

function drawLattice(
  gradus: Gradus,
  table: Table,
  semantics: Semantics,
  limit: number,
  labelling: Labelling,
): Drawing {
  return draw(gradus.conceptLattice(table, { ...semantics, limit }), labelling);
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

function landRule(gradus: Gradus, table: Table, semantics: Semantics, text: string): Landing {
  const rule = readRule(text, { attributes: table.attributes, logic: semantics.logic });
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

export const tasks = { drawLattice, listConcepts, landRule, compareHedges };
