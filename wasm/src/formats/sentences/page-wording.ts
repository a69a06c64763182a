// The sentence writer as the page calls it. What the command line and the API write is released, so
// the page's wording is an option of that one writer: see `SentenceTerms.onPage`.

import type { GradedSet, Rule } from '../../model/values.ts';
import type { Phrase } from './phrase.ts';
import * as writer from './sentence.ts';

type Terms = writer.SentenceTerms;

const onPage = (terms: Terms): Terms => ({ ...terms, onPage: true });

export const setPhrases = (set: GradedSet, terms: Terms): Phrase[] =>
  writer.setPhrases(set, onPage(terms));

export const sentenceOf = (rule: Rule, terms: Terms, unmet = false): writer.Sentence =>
  writer.sentenceOf(rule, onPage(terms), unmet);

export const formatSentence = (rule: Rule, terms: Terms, unmet = false): string =>
  writer.formatSentence(rule, onPage(terms), unmet);
