// What the page needs to show sentences and to help write them.

export { columnValues } from './column-values.ts';
export { type Completion, completionsAt } from './complete.ts';
export { furtherRules } from './further.ts';
export { type OwnWords, ownWordsOf } from './own-words.ts';
export { formatSentence, sentenceOf, setPhrases } from './page-wording.ts';
export { type Member, type Phrase, phraseText } from './phrase.ts';
export {
  isEverything,
  isGlobal,
  listText,
  type SentenceTerms,
} from './sentence.ts';
export { yesNoOf } from './yes-no.ts';
