// What can come next in a rule that is being typed, as a sentence or in notation.

import { formatName } from '../rules/format.ts';
import { folded } from '../spellings.ts';
import { spokenDegree } from './lexicon.ts';
import { phraseText } from './phrase.ts';
import { OPENING } from './read-sentence.ts';
import { type SentenceTerms, spellerOf } from './sentence.ts';

export interface Completion {
  readonly text: string;
  /** How many characters before the caret it takes the place of. */
  readonly replaces: number;
  /** More must follow, so a space is put after it. */
  readonly goesOn: boolean;
}

const MOST = 8;
/** Only the end of a longer line is looked at. */
const LONGEST_PHRASE = 200;
const OPENINGS = ['If', 'Always', 'No object has'];

const plain = (text: string): string => folded(text).replace(/["“”„]/g, '');

/** Those that start with what is typed, then those with a word that does. None once it is whole. */
function matching(typed: string, texts: readonly string[], goesOn = false): Completion[] {
  const start = plain(typed.replace('>=', '≥').replace('<=', '≤'));
  const first: string[] = [];
  const later: string[] = [];
  for (const text of texts) {
    const other = plain(text);
    if (other === start.trim() && !/^["“„][^"“”]*$/.test(typed)) return [];
    if (other.startsWith(start)) first.push(text);
    else if (other.replace(/[._-]/g, ' ').includes(` ${start}`)) later.push(text);
  }
  return [...first, ...later].map((text) => ({ text, replaces: typed.length, goesOn }));
}

/** What follows the last match of `joints` outside quotes. */
function lastPhrase(text: string, joints: RegExp): string {
  const masked = text.replace(/"(?:\\.|[^"\\])*"?/g, (name) => '"'.repeat(name.length));
  const last = [...masked.matchAll(joints)].at(-1);
  return text.slice(last ? last.index + last[0].length : 0).trimStart();
}

function inSentence(body: string, terms: SentenceTerms, expectsThen: boolean): Completion[] {
  const { attributes, degrees = [], ownWords } = terms;
  const typed = lastPhrase(body, /,(?!\d)|(?<=[\s,])(?:and|then)\s/gi);
  const names = attributes.map(spellerOf(attributes));
  const [, joint] = /\S\s+(an?|th?e?)$/i.exec(typed) ?? [];
  const joints = joint ? matching(joint, expectsThen ? ['and', 'then'] : ['and'], true) : [];
  const [, amount] = /^at\s+least\s+(\S*)$/i.exec(typed) ?? [];
  if (amount !== undefined) return matching(amount, degrees.slice(1).map(spokenDegree), true);
  const [, name] = /^(?:fully|at\s+least\s+(?:"[^"]*"|\S+))\s+(.*)$/i.exec(typed) ?? [];
  if (name !== undefined) return [...matching(name, names), ...joints];
  if (typed === '') return [];
  const [word = ''] = plain(typed)
    .replace(/^(?:has|no)(?: |$)/, '')
    .split(/[\s<>=≤≥]/);
  const conditions = (ownWords?.meaning.columns ?? [])
    .filter((column) => plain(column).includes(word))
    .slice(0, 5 * MOST)
    .flatMap((column) => ownWords?.choicesOn(column, true) ?? [])
    .map(({ phrase }) => phraseText(phrase));
  const others = names.filter((_, at) => !ownWords?.speaksOf(attributes[at] as string));
  const words = [
    ...(degrees.length > 2 ? ['at least', 'fully'] : []),
    ...(expectsThen ? ['then'] : []),
  ];
  const found = [
    ...matching(typed, [...conditions, ...others]),
    ...matching(typed, words, true).filter(({ text }) => text.startsWith(plain(typed))),
  ];
  return found.length > 0 ? found : joints;
}

/** `before` is the text up to the caret. A `set` is always in notation. */
export function completionsAt(before: string, terms: SentenceTerms, set = false): Completion[] {
  const line = lastPhrase(before.slice(before.lastIndexOf('\n') + 1), /;/g);
  if (/(?:^|\s)#|^attributes\s*:/i.test(line.replace(/"[^"]*"?/g, ''))) return [];
  OPENING.lastIndex = 0;
  const opening = set || /[=-]>|[⇒→]/.test(line) ? null : OPENING.exec(line);
  if (opening) {
    const body = line.slice(opening[0].length);
    const expectsThen = /^if$/i.test(opening[1] ?? '') && !/\bthen\s/i.test(body);
    return body.length > 50 * LONGEST_PHRASE
      ? []
      : inSentence(body, terms, expectsThen).slice(0, MOST);
  }
  const typed = lastPhrase(line, /[,{}/⇒→]|[=-]>/g);
  if (typed === '' || typed.length > LONGEST_PHRASE) return [];
  const names = matching(typed, terms.attributes.map(formatName));
  const openings = typed === line && !set ? matching(typed, OPENINGS, true) : [];
  const starts = openings.filter(({ text }) => plain(text).startsWith(plain(typed)));
  return [...names, ...starts].slice(0, MOST);
}
