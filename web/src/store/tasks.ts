import {
  type Base,
  type BaseRule,
  type Evaluation,
  type Gradus,
  type Progress,
  type Rounded,
  type Rule,
  roundTable,
  type Semantics,
  type Support,
  type Table,
  type Theory,
  type Vocabulary,
} from '../../../wasm/src/internal.ts';
import type { TaskModule } from '../worker/protocol.ts';
import { focusedBase, type TableSource } from './focus-options.ts';
import { type Suggestion, suggestBounds } from './suggest.ts';

/** What a base is computed from. */
export type Source =
  TableSource | ({ readonly text: string } & Pick<TableSource, 'semantics' | 'scaling'>);

/** What is known once the input has been read, before the search. */
export interface Reading {
  readonly vocabulary: Vocabulary;
  /** The typed rules, if they are the input. */
  readonly theory?: Theory;
}

export interface Advance {
  readonly progress: Omit<Progress, 'takeRules'>;
  /** Left out when sending the rules again so soon would slow the search. */
  readonly found?: { readonly keep: number; readonly rules: readonly Rule[] };
}

export interface Finding {
  readonly base: Base;
  /** For a table: one for each rule. */
  readonly support?: readonly Support[];
}

export type Interim = Finding & Pick<Suggestion, 'focus'>;

interface Listeners {
  readonly minimal?: boolean;
  readonly onRead?: (reading: Reading) => void;
  readonly onAdvance?: (advance: Advance) => void;
}

/** The part of the time that may go into sending unfinished rules ahead. */
const SHARE_FOR_SENDING = 0.2;

function readSource(gradus: Gradus, source: Source): Reading {
  if ('table' in source) return { vocabulary: gradus.vocabularyOf(source.table, source.semantics) };
  const { text, semantics, scaling } = source;
  const { theory, vocabulary } = gradus.typedTheory(text, semantics, { scaling });
  return { theory, vocabulary };
}

function findBase(gradus: Gradus, source: Source, listeners: Listeners): Finding {
  let nextTaking = 0;
  let bestSent = Number.POSITIVE_INFINITY;
  const onProgress = (report: Progress): void => {
    const { phase, rules, lowerBound, seconds } = report;
    const progress = { phase, rules, lowerBound, seconds };
    const start = performance.now();
    // Stop must be able to keep the base whose size is shown.
    const isBetter = phase === 'minimizing' && rules < bestSent;
    if (isBetter) bestSent = rules;
    if (start < nextTaking && !isBetter) {
      listeners.onAdvance?.({ progress });
    } else {
      listeners.onAdvance?.({ progress, found: report.takeRules() });
      nextTaking = start + (performance.now() - start) / SHARE_FOR_SENDING;
    }
  };
  const options = { minimal: listeners.minimal, onProgress };
  if ('table' in source) {
    const onRead = (vocabulary: Vocabulary): void => listeners.onRead?.({ vocabulary });
    return findingOf(focusedBase(gradus, source, { ...options, onRead, withSupport: true }));
  }
  const reading = readSource(gradus, source);
  listeners.onRead?.(reading);
  return { base: gradus.reduce(reading.theory as Theory, { ...source.semantics, ...options }) };
}

/** A base that is saved or exported holds no support, so the page keeps that beside it. */
function findingOf(base: Base): Finding {
  const rules = base.rules.map(({ support: _, ...rule }) => rule);
  return { base: { ...base, rules }, support: base.rules.map(({ support }) => support as Support) };
}

function findInterim(gradus: Gradus, source: TableSource): Interim {
  const { focus, base } = suggestBounds(gradus, source);
  return { focus, ...findingOf(base) };
}

export interface Verdicts {
  /** Of the rule whose witness it is. */
  readonly own: Evaluation;
  /** The indexes of the rules that it breaks. */
  readonly broken: readonly number[];
}

/** A long base has as many evaluations as rules, and the page needs only the verdicts. */
function judgeWitness(
  gradus: Gradus,
  theory: Theory,
  index: number,
  semantics: Semantics,
): Verdicts {
  const { antecedent, witness = antecedent } = theory.rules[index] as BaseRule;
  const { evaluations, degrees } = gradus.truthInSet(theory, witness, semantics);
  const broken = [...evaluations.keys()].filter((at) => evaluations[at]?.truth !== degrees.at(-1));
  return { own: evaluations[index] as Evaluation, broken };
}

function roundCells(_gradus: Gradus, table: Table, degrees: number): Rounded {
  return roundTable(table, degrees);
}

export const tasks = {
  readSource,
  findBase,
  findInterim,
  judgeWitness,
  roundCells,
} satisfies TaskModule;
