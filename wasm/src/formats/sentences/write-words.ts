// Rules as a file of sentences. The notes at its end let it be read back with no table at hand.

import type { Hedge } from '../../model/values.ts';
import { escapeControls } from '../../model/wording.ts';
import { formatName } from '../rules/format.ts';
import type { WritableRules } from '../types.ts';
import { notesOn, SATURATED_NOTE } from './notes.ts';
import { type KnownScaling, ownWordsOf } from './own-words.ts';
import { formatSentence, isGlobal, isSaturated } from './sentence.ts';

export interface WordsOptions {
  /** Default: the identity. */
  readonly hedge?: Hedge;
  /** How the table was scaled. With it, the sentences are in the data's own words. */
  readonly scaling?: KnownScaling;
  /** As in `SentenceTerms`. */
  readonly onPage?: boolean;
  /** The number that a rule is shown with. Default: its index, counted from 1. */
  number?(index: number): number;
  /** A few words after a rule, such as its support. */
  comment?(index: number): string | undefined;
  /** Whether no object meets a rule's if-part in full. */
  unmet?(index: number): boolean;
}

const HEDGE_NOTE =
  '# With this hedge a rule can say more than its sentence: it also binds objects that meet its if-part only in part.\n';

/** A line for each rule, then the notes. `degreesNote` is as in the notation's `# degrees:`. */
export function* wordsLines(
  theory: WritableRules,
  options: WordsOptions = {},
  degreesNote?: string,
): Generator<string> {
  const { attributes, degrees, rules } = theory;
  const ownWords = ownWordsOf(options.scaling, attributes);
  const terms = { attributes, degrees, hedge: options.hedge, ownWords, onPage: options.onPage };
  if (theory.complete === false) yield '# incomplete: these rules hold, but they are not a base\n';
  for (const [index, rule] of rules.entries()) {
    const sentence = formatSentence(rule, terms, options.unmet?.(index));
    const comment = options.comment?.(index);
    const number = options.number?.(index) ?? index + 1;
    yield `${number}. ${sentence}${comment ? `  # ${escapeControls(comment)}` : ''}\n`;
  }
  if (rules.length > 0) yield '\n';
  if (rules.length > 0 && !isGlobal(terms)) yield HEDGE_NOTE;
  if (rules.length > 0 && rules.every(isSaturated)) yield `${SATURATED_NOTE}\n`;
  if (degreesNote) yield `# degrees: ${degreesNote}\n`;
  if (ownWords) yield* notesOn(ownWords);
  yield `${`attributes: ${attributes.map(formatName).join(', ')}`.trimEnd()}\n`;
}
