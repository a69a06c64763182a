// In the worker: from a focus as typed to the options of a base, and back from their faults.
import {
  type Base,
  type Gradus,
  GradusError,
  type Project,
  type Semantics,
  type Table,
  type Vocabulary,
} from '../../../wasm/src/internal.ts';
import type { Focus } from './focus.ts';

export interface TableSource extends Omit<Focus, 'ownWords' | 'suggestedHedge'> {
  readonly table: Table;
  readonly semantics: Semantics;
  /** Present if the scales or the background need it. */
  readonly scaling?: Project['scaling'];
}

export type Options = NonNullable<Parameters<Gradus['base']>[1]>;

function inBackground(error: unknown, line?: number): unknown {
  if (!(error instanceof GradusError)) return error;
  const message = line === undefined ? error.message : `line ${line}: ${error.message}`;
  return new GradusError(error.code, message, { line, ...error.place, option: 'background' });
}

/**
 * The base under the source's focus. A fault in the focus has the name of its part as
 * `place.option`, and is thrown only once the table has been read.
 */
export function focusedBase(gradus: Gradus, source: TableSource, more: Options = {}): Base {
  const { table, scaling, minSupport, short } = source;
  let vocabulary: Vocabulary | undefined;
  const onRead = (read: Vocabulary): void => {
    if (!vocabulary) more.onRead?.(read);
    vocabulary = read;
  };
  const readTable = (): Vocabulary => {
    const read = vocabulary ?? gradus.vocabularyOf(table, source.semantics);
    onRead(read);
    return read;
  };

  let typed: ReturnType<Gradus['typedTheory']> | undefined;
  if (source.background !== undefined) {
    // The table alone decides the degrees, so that a slip in a rule cannot change them.
    const { degrees, attributes } = readTable();
    const settled = { ...source.semantics, degrees };
    try {
      typed = gradus.typedTheory(source.background, settled, { attributes, scaling });
    } catch (error) {
      throw inBackground(error);
    }
  }
  try {
    return gradus.base(table, {
      ...source.semantics,
      minSupport,
      // The API words the fault of anything that is no whole number.
      maxConditions: source.maxConditions as number | undefined,
      background: typed?.theory.rules,
      scales: source.scales ? scaling : undefined,
      short,
      ...more,
      onRead,
    });
  } catch (error) {
    if (!(error instanceof GradusError)) throw error;
    readTable();
    const { object, rule } = error.place;
    if (object === undefined) throw error;
    if (rule !== undefined) throw inBackground(error, typed?.lines[rule]);
    throw new GradusError(error.code, error.message, { object, option: 'scales' });
  }
}
