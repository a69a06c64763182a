import type { Gradus } from '../../../wasm/src/api/gradus.ts';
import { readTheory } from '../../../wasm/src/formats/index.ts';
import { GradusError } from '../../../wasm/src/model/errors.ts';
import type { Base, Progress, Support } from '../../../wasm/src/model/results.ts';
import type { Rule, Semantics, Table, Theory, Vocabulary } from '../../../wasm/src/model/values.ts';
import { roundTable } from '../../../wasm/src/scaling/round.ts';
import type { Rounded } from '../../../wasm/src/scaling/types.ts';
import type { TaskModule } from '../worker/protocol.ts';

/** What a base is computed from. */
export type Source = { readonly semantics: Semantics } & (
  | { readonly table: Table }
  | { readonly text: string }
);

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

interface Listeners {
  readonly minimal?: boolean;
  readonly onRead?: (reading: Reading) => void;
  readonly onAdvance?: (advance: Advance) => void;
}

/** The part of the time that may go into sending unfinished rules ahead. */
const SHARE_FOR_SENDING = 0.2;

const NO_RULE: Rule = { antecedent: {}, consequent: {} };

function vocabularyOf({ degrees, attributes, notices }: Vocabulary): Vocabulary {
  return { degrees, attributes, notices };
}

function readSource(gradus: Gradus, source: Source): Reading {
  if ('table' in source) {
    const truth = gradus.truthInTable(source.table, NO_RULE, source.semantics);
    return { vocabulary: vocabularyOf(truth) };
  }
  const { theory, lines } = readTheory(source.text, { logic: source.semantics.logic });
  try {
    return { theory, vocabulary: vocabularyOf(gradus.truthInSet(theory, {}, source.semantics)) };
  } catch (error) {
    // The core knows a rule by its number, and the editor by its line.
    const line = error instanceof GradusError ? lines[error.place.rule ?? -1] : undefined;
    if (line === undefined) throw error;
    const { code, message, place } = error as GradusError;
    throw new GradusError(code, `line ${line}, ${message}`, { ...place, line });
  }
}

function findBase(gradus: Gradus, source: Source, listeners: Listeners): Finding {
  const reading = readSource(gradus, source);
  listeners.onRead?.(reading);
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
  const options = { ...source.semantics, minimal: listeners.minimal, onProgress };
  if (!('table' in source)) return { base: gradus.reduce(reading.theory as Theory, options) };
  const base = gradus.base(source.table, options);
  // Millions of unfinished rules are shown first, and their support follows.
  if (!base.complete) return { base };
  return { base, support: gradus.support(source.table, base.rules, source.semantics) };
}

function roundCells(_gradus: Gradus, table: Table, degrees: number): Rounded {
  return roundTable(table, degrees);
}

export const tasks = { readSource, findBase, roundCells } satisfies TaskModule;
