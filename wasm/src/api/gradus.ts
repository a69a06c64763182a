import { startCore } from '../core/module.ts';
import type { NotationOptions } from '../formats/types.ts';
import type { AssociationOptions, Associations } from '../model/associations.ts';
import type { AppliedCases } from '../model/cases.ts';
import type {
  ConceptCount,
  ConceptLattice,
  ConceptSeed,
  Concepts,
  GeneratedConcept,
  LatticeOptions,
  Systems,
  SystemsOptions,
} from '../model/concepts.ts';
import type {
  DataTable,
  Dependencies,
  DependencyOptions,
  PairOptions,
  PairTable,
} from '../model/dependencies.ts';
import type {
  Experiment,
  ExperimentOptions,
  ExperimentSums,
  RandomTable,
  RandomTableOptions,
} from '../model/experiments.ts';
import type { Explanations } from '../model/explain.ts';
import type { Hedges, HedgesOptions, LogicDescription } from '../model/logics.ts';
import type {
  Check,
  CounterexampleCheck,
  Entailment,
  EntailmentOptions,
  Equivalence,
  Exploration,
  LeastModel,
  NextSteps,
  Options,
  SimultaneousReduction,
} from '../model/reasoning.ts';
import type { Arrows, SmallerTable } from '../model/reduction.ts';
import type {
  Base,
  BaseOptions,
  ReduceOptions,
  Reduction,
  Support,
  Truth,
} from '../model/results.ts';
import type { GradedSet, Rule, Semantics, Table, Theory, Vocabulary } from '../model/values.ts';
import { associations } from './associations.ts';
import type { BackgroundOptions } from './background.ts';
import { base } from './base.ts';
import { type ApplyOptionsWithScales, apply } from './cases.ts';
import { check } from './check.ts';
import { conceptLattice, conceptOf, concepts, countConcepts, systems } from './concepts.ts';
import { dependencies, pairTable } from './dependencies.ts';
import { entails, equivalence, leastModel } from './entailment.ts';
import { experiment, randomTable } from './experiments.ts';
import { type ExplainOptionsWithScales, explain } from './explain/explain.ts';
import { checkCounterexample, explore } from './exploration.ts';
import { describeLogic, hedges } from './logics.ts';
import { nextSteps, reduce, reduceSimultaneously, unreducedTheory } from './reduce.ts';
import { arrows, clarifyTable, reduceTable } from './reduction.ts';
import { support, truthInSet, truthInTable } from './truth.ts';
import { type TypedTheory, typedTheory, vocabularyOf } from './vocabulary.ts';

/**
 * The mathematics. Every method is synchronous and takes and returns plain values. Work that is
 * cut short throws the error `stopped`, unless its result has a `stoppedBy`.
 */
export interface Gradus {
  /** The witnessed base of a table, or a bounded, relative or short one. */
  base(table: Table, options?: BaseOptions & BackgroundOptions): Base;
  /** The degree to which a rule is true in a table, and in each of its objects. */
  truthInTable(table: Table, rule: Rule, semantics?: Semantics): Truth;
  /** The degree to which a graded set obeys a theory, and each of its rules. */
  truthInSet(theory: Theory, set: GradedSet, semantics?: Semantics): Truth;
  /** The support of each rule in a table. */
  support(table: Table, rules: readonly Rule[], semantics?: Semantics): Support[];
  /** Whether rules are a witnessed base of a table, with evidence for each "no". */
  check(table: Table, rules: readonly Rule[], options?: Options): Check;
  /**
   * Every system of pseudo-intents. Throws `too-large` at once if degrees ^ attributes exceeds
   * 2,000,000, except under globalization, which has one system at any size.
   */
  systems(table: Table, options?: SystemsOptions): Systems;

  /** The paper's transformation of a theory, taking rules in the order given. */
  reduce(theory: Theory, options?: ReduceOptions): Reduction;
  /** From a table's base, another complete theory that leaves the transformation work to do. */
  unreducedTheory(table: Table, base: readonly Rule[], options?: Options): Theory;
  /** The elementary steps that apply to a theory as it stands. */
  nextSteps(theory: Theory, options?: Options): NextSteps;
  /** The older method, whose result may say less than the theory unless under globalization. */
  reduceSimultaneously(theory: Theory, options?: Options): SimultaneousReduction;
  /** The degree to which a rule follows from a theory. Its attributes may be new to the theory. */
  entails(theory: Theory, rule: Rule, options?: EntailmentOptions): Entailment;
  /** The least model that includes a set. Its attributes may be new to the theory. */
  leastModel(theory: Theory, set: GradedSet, options?: Options): LeastModel;
  /** Whether two theories have the same models. */
  equivalence(first: Theory, second: Theory, options?: Options): Equivalence;

  /** The concept-forming operators: the concept of some attributes, or of some objects. */
  conceptOf(table: Table, seed: ConceptSeed, semantics?: Semantics): GeneratedConcept;
  /** The number of concepts, found without holding them. */
  countConcepts(table: Table, options?: Options): ConceptCount;
  /** All concepts. Throws `too-large` past 250,000, or 20 million degrees in their sets. */
  concepts(table: Table, options?: Options): Concepts;
  /** What a line diagram needs: the best-supported concepts, their labels and their order. */
  conceptLattice(table: Table, options?: LatticeOptions): ConceptLattice;
  /** Luxenburger's base: the rules with exceptions between neighbouring frequent concepts. */
  associations(table: Table, options?: AssociationOptions): Associations;
  /** What leads to a target: a short ranked list of rules with exceptions, from any kind of cells. */
  explain(data: Table, options: ExplainOptionsWithScales): Explanations;
  /** What follows for each row of `cases`, whose columns are matched with the table's by name. */
  apply(table: Table, cases: Table, options?: ApplyOptionsWithScales): AppliedCases;
  /** The table with only the first of equal rows, and of equal columns. */
  clarifyTable(table: Table, options?: Options): SmallerTable;
  /** The table with only the rows and columns that its lattice needs, under this logic and hedge. */
  reduceTable(table: Table, options?: Options): SmallerTable;
  /** The arrow relations of a table whose cells are all the bottom or the top degree. */
  arrows(table: Table, options?: Options): Arrows;

  /**
   * The next question of an attribute exploration. Answer it by adding it to `accepted`, or a
   * counterexample to `examples`, which may start empty. Give `degrees`, so that they stay fixed.
   */
  explore(
    examples: Table,
    accepted: readonly Rule[],
    options?: Options & BackgroundOptions,
  ): Exploration;
  /** Whether an object refutes a question without contradicting what was accepted. */
  checkCounterexample(
    accepted: Theory,
    question: Rule,
    object: GradedSet,
    semantics?: Semantics,
  ): CounterexampleCheck;

  /** The tables of a logic and its hedge. Throws `axiom`, with the degrees at fault, if it is none. */
  describeLogic(semantics?: Semantics): LogicDescription;
  /** A page of the hedges that a logic admits. */
  hedges(options?: HedgesOptions): Hedges;

  /** The witnessed base of similarity-based functional dependencies, for up to 2,000 rows. */
  dependencies(data: DataTable, options?: DependencyOptions): Dependencies;
  /** The table of degrees whose rules those dependencies are, for up to 500 rows. */
  pairTable(data: DataTable, options?: PairOptions): PairTable;

  /** A seeded random table, the same on every machine. */
  randomTable(options: RandomTableOptions): RandomTable;
  /** Runs an experiment, or part of one. `mergeSums` adds parts up and `curvesOf` gives the means. */
  experiment(experiment: Experiment, options?: ExperimentOptions): ExperimentSums;

  /** @internal A table's degrees and attributes, once every cell and the logic are checked. */
  vocabularyOf(table: Table, semantics?: Semantics): Vocabulary;
  /** @internal Rules as typed, checked against the logic. A fault names its line. */
  typedTheory(
    text: string,
    semantics: Semantics,
    notation?: Omit<NotationOptions, 'logic'>,
  ): TypedTheory;
}

/** Starts the WebAssembly core. */
export async function load(): Promise<Gradus> {
  const core = await startCore();
  const methods: Omit<Gradus, 'vocabularyOf' | 'typedTheory'> = {
    base: base.bind(null, core),
    truthInTable: truthInTable.bind(null, core),
    truthInSet: truthInSet.bind(null, core),
    support: support.bind(null, core),
    check: check.bind(null, core),
    systems: systems.bind(null, core),
    reduce: reduce.bind(null, core),
    unreducedTheory: unreducedTheory.bind(null, core),
    nextSteps: nextSteps.bind(null, core),
    reduceSimultaneously: reduceSimultaneously.bind(null, core),
    entails: entails.bind(null, core),
    leastModel: leastModel.bind(null, core),
    equivalence: equivalence.bind(null, core),
    conceptOf: conceptOf.bind(null, core),
    countConcepts: countConcepts.bind(null, core),
    concepts: concepts.bind(null, core),
    conceptLattice: conceptLattice.bind(null, core),
    explain: explain.bind(null, core),
    apply: apply.bind(null, core),
    associations: associations.bind(null, core),
    clarifyTable: clarifyTable.bind(null, core),
    reduceTable: reduceTable.bind(null, core),
    arrows: arrows.bind(null, core),
    explore: explore.bind(null, core),
    checkCounterexample: checkCounterexample.bind(null, core),
    describeLogic: describeLogic.bind(null, core),
    hedges: hedges.bind(null, core),
    dependencies: dependencies.bind(null, core),
    pairTable: pairTable.bind(null, core),
    randomTable: randomTable.bind(null, core),
    experiment: experiment.bind(null, core),
  };
  // Not enumerable, so that a program which lists the methods finds only the public ones.
  return Object.defineProperties(methods, {
    vocabularyOf: { value: vocabularyOf.bind(null, core) },
    typedTheory: { value: typedTheory.bind(null, core) },
  }) as Gradus;
}
