// A rule as a sentence: in parts, for the page to typeset, and as plain text.

import { degreeIn } from '../../model/graded-set.ts';
import type { Degree, GradedSet, Hedge, Rule } from '../../model/values.ts';
import { membersOf } from '../rules/format.ts';
import { EMPTY_RULE, Names, spokenDegree } from './lexicon.ts';
import type { OwnWords } from './own-words.ts';
import { link, type Member, type Phrase, phraseText } from './phrase.ts';

/** What a sentence is written in. A result will do, with the `hedge` that it was computed under. */
export interface SentenceTerms {
  readonly attributes: readonly string[];
  /** The top last. Default: numbers up to 1. */
  readonly degrees?: readonly Degree[];
  readonly hedge?: Hedge;
  /** Conditions on the columns that the attributes were scaled from. */
  readonly ownWords?: OwnWords;
  /**
   * The page's wording: "fully" wherever there are more than two degrees, "has milk" for a column
   * of yes and no, and a sentence of its own for the empty rule.
   */
  readonly onPage?: boolean;
}

export interface Sentence {
  readonly opening: 'If' | 'Always' | 'No object has' | typeof EMPTY_RULE;
  /** Empty after "Always". */
  readonly given: readonly Phrase[];
  /** What the rule adds to its if-part. Empty after "No object has". */
  readonly added: readonly Phrase[] | 'everything' | 'nothing more';
}

/** Up to this many attributes, naming them all is as short as saying "everything". */
const FEW = 4;

export function isEverything(set: GradedSet, attributes: readonly string[], top: Degree): boolean {
  return attributes.length > FEW && attributes.every((name) => degreeIn(set, name) === top);
}

/** Do rules apply only to objects that meet their if-part in full? */
export function isGlobal({ hedge, degrees }: Pick<SentenceTerms, 'hedge' | 'degrees'>): boolean {
  if (degrees?.length === 2) return true;
  return typeof hedge === 'string' ? /^\s*globali/i.test(hedge) : hedge?.length === 2;
}

/** Does the then-part repeat the attributes of the if-part, as in a base that is not short? */
export function isSaturated({ antecedent, consequent }: Rule): boolean {
  return Object.keys(antecedent).every((name) => degreeIn(consequent, name) !== undefined);
}

const spellers = new WeakMap<readonly string[], (name: string) => string>();

/** Writes the attributes' names, in quotes where they need them. */
export function spellerOf(attributes: readonly string[]): (name: string) => string {
  let speller = spellers.get(attributes);
  if (!speller) {
    const names = new Names(attributes);
    const written = new Map(attributes.map((name) => [name, names.write(name)]));
    speller = (name) => written.get(name) ?? names.write(name);
    spellers.set(attributes, speller);
  }
  return speller;
}

/** "at least 0.5 warm", "fully warm" or just "warm". */
function memberPhrase([name, degree]: Member, terms: SentenceTerms, sayFully: boolean): Phrase {
  const attribute = { kind: 'name', text: spellerOf(terms.attributes)(name) } as const;
  if (degree === (terms.degrees?.at(-1) ?? '1')) {
    return sayFully ? [link('fully '), attribute] : [attribute];
  }
  const amount = { kind: 'degree', text: spokenDegree(degree), degree } as const;
  return [link('at least '), amount, link(' '), attribute];
}

/** Members of one side of a rule, and those of the other. */
type Side = readonly [members: readonly Member[], beside: readonly Member[]];

function phrasesOf(
  sides: readonly Side[],
  terms: SentenceTerms,
  { verb = true, saturated = false } = {},
): Phrase[][] {
  const top = terms.degrees?.at(-1) ?? '1';
  const global = isGlobal(terms);
  const { onPage, degrees = [] } = terms;
  const said = sides.map(
    ([members, beside]) =>
      terms.ownWords?.say(members, { verb, global, beside, saturated, onPage }) ??
      members.map((member) => ({ member })),
  );
  // Beside partial degrees, a bare name would seem to share its neighbour's.
  const isMixed = said.some((side) => side.some((one) => 'member' in one && one.member[1] !== top));
  const sayFully = isMixed || (onPage === true && degrees.length > 2);
  return said.map((side) =>
    side.map((one) => ('member' in one ? memberPhrase(one.member, terms, sayFully) : one.phrase)),
  );
}

/** A graded set as the phrases that an if-part would have. */
export function setPhrases(set: GradedSet, terms: SentenceTerms): Phrase[] {
  return phrasesOf([[membersOf(set, terms.attributes), []]], terms)[0] ?? [];
}

/**
 * `unmet` says that no object meets the if-part in full. Under globalization that is all that the
 * rule tells about the table; under another hedge it also speaks of objects that meet it in part.
 */
export function sentenceOf(rule: Rule, terms: SentenceTerms, unmet = false): Sentence {
  const { antecedent, consequent } = rule;
  const { attributes } = terms;
  const conditions = membersOf(antecedent, attributes);
  const gains = membersOf(consequent, attributes).filter(
    ([name, degree]) => degreeIn(antecedent, name) !== degree,
  );
  const saturated = isSaturated(rule);
  if (unmet && conditions.length > 0 && isGlobal(terms)) {
    const [given = []] = phrasesOf([[conditions, gains]], terms, { verb: false, saturated });
    return { opening: 'No object has', given, added: [] };
  }
  const everything = isEverything(consequent, attributes, terms.degrees?.at(-1) ?? '1');
  const sides: Side[] = [
    [conditions, gains],
    [everything ? [] : gains, conditions],
  ];
  const [given = [], added = []] = phrasesOf(sides, terms, { saturated });
  const isEmpty = terms.onPage && !everything && added.length === 0;
  return {
    opening: given.length > 0 ? 'If' : isEmpty ? EMPTY_RULE : 'Always',
    given,
    added: everything ? 'everything' : added.length > 0 ? added : 'nothing more',
  };
}

/** "a, b and c" */
export function listText(phrases: readonly Phrase[]): string {
  const texts = phrases.map(phraseText);
  const last = texts.pop() ?? '';
  return texts.length > 0 ? `${texts.join(', ')} and ${last}` : last;
}

export function sentenceText({ opening, given, added }: Sentence): string {
  if (opening === EMPTY_RULE) return opening;
  const conclusion = typeof added === 'string' ? added : listText(added);
  if (opening === 'If') return `If ${listText(given)}, then ${conclusion}`;
  return `${opening} ${opening === 'Always' ? conclusion : listText(given)}`;
}

/** `If fully cheap, then at least 0.75 green` */
export function formatSentence(rule: Rule, terms: SentenceTerms, unmet = false): string {
  return sentenceText(sentenceOf(rule, terms, unmet));
}
