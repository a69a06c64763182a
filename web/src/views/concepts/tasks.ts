import {
  type Associations,
  associationChunks,
  type ConceptLattice,
  confidenceText,
  counted,
  csvLine,
  type Degree,
  formatSet,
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

export type Plan = Pick<ConceptsState, 'limit' | 'labels'> & Pick<Style, 'layout' | 'arranged'>;

/** Under the limit `auto`: the most concepts that are drawn whole, and else how many are drawn. */
const READABLE = 70;
const TOP_FEW = 15;

/** The best concepts of those that at least `support` objects have in full. */
function topOf(
  gradus: Gradus,
  table: Table,
  semantics: Semantics,
  limit: Plan['limit'],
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

function drawLattice(gradus: Gradus, table: Table, semantics: Semantics, plan: Plan): Drawn {
  const { lattice, cut } = topOf(gradus, table, semantics, plan.limit);
  return { drawing: draw(lattice, plan.labels, plan), cut };
}

/** The frequent concepts under globalization, with the confidence of each of `rules` on its line. */
function drawAssociations(
  gradus: Gradus,
  table: Table,
  semantics: Semantics,
  plan: Plan,
  { rules, bounds }: Associations,
): Drawn {
  const global = { ...semantics, hedge: 'globalization' } as const;
  const { lattice, cut } = topOf(gradus, table, global, plan.limit, bounds.minSupport);
  const key = (set: GradedSet): string => keyOf(set, table.attributes);
  const keys = lattice.concepts.map(({ intent }) => key(intent));
  const texts = new Map(
    rules.map((rule) => [key(rule.antecedent) + key(rule.consequent), confidenceText(rule)]),
  );
  const captions = lattice.covers.map(
    ([lower, upper]) => texts.get(`${keys[upper]}${keys[lower]}`) ?? '',
  );
  return { drawing: draw(lattice, plan.labels, { ...plan, captions }), cut };
}

/** `note` says how the rules were picked. CSV has no place for it but the file's name. */
function writeAssociations(
  _gradus: Gradus,
  found: Associations,
  options: { format: RuleOutput; fragment: boolean; note?: string },
): string {
  const { format, fragment, note } = options;
  const text = [...associationChunks(found, format, fragment)].join('');
  if (!note || format === 'csv') return text;
  if (format === 'json') return text.replace('"degrees"', `"note": "${note}",\n  $&`);
  return format === 'latex'
    ? text.replace('{flushleft}', `$&\n${note}\\par`)
    : `# ${note}\n${text}`;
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

/** Of this table, the `limit` best-supported concepts, or without it all. */
interface Selection {
  readonly table: Table;
  readonly semantics: Semantics;
  readonly limit?: number;
}

const conceptsIn = (gradus: Gradus, { table, semantics, limit }: Selection) =>
  limit
    ? gradus.conceptLattice(table, { ...semantics, limit })
    : { ...gradus.concepts(table, semantics), complete: true };

function writeConcepts(gradus: Gradus, selection: Selection, format: 'text' | 'csv'): string {
  const { concepts, complete, objects, attributes, degrees } = conceptsIn(gradus, selection);
  const title = counted(concepts.length, complete ? 'concept' : 'best-supported concept');
  const rows = concepts.map(({ extent, intent }, at) => [
    String(at + 1),
    formatSet(extent, { attributes: objects, degrees }),
    formatSet(intent, { attributes, degrees }),
  ]);
  const head = [complete ? 'concept' : `only the ${title}`, 'extent', 'intent'];
  if (format === 'csv') return [head, ...rows].map((row) => csvLine(row)).join('');
  const heading = `# ${complete ? '' : 'Only the '}${title}, each as extent and intent`;
  return `${heading}\n${rows.map((row) => `${row.join('  ')}\n`).join('')}`;
}

function listConcepts(gradus: Gradus, selection: Selection): ConceptList {
  const { objects, concepts, complete } = conceptsIn(gradus, selection);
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
  writeConcepts,
  landRule,
  compareHedges,
};
