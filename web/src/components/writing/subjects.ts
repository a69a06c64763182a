// What a rule can be tapped together from: an attribute's degrees, or a scaled column's conditions.
import { type Member, phraseText, type SentenceTerms } from '../../../../wasm/src/internal.ts';

type Choice = readonly [label: string, member: Member];

const subjectOf = (attribute: string, { ownWords }: SentenceTerms): string =>
  (ownWords?.speaksOf(attribute) && ownWords.meaning.columnOf(attribute)) || attribute;

/** In the table's order. */
export const subjectsOf = (terms: SentenceTerms): string[] => [
  ...new Set(terms.attributes.map((attribute) => subjectOf(attribute, terms))),
];

export function choicesOn(name: string, terms: SentenceTerms): Choice[] {
  const { attributes, degrees = [], ownWords } = terms;
  const conditions = (ownWords?.choicesOn(name, true) ?? [])
    .filter(({ member }) => attributes.includes(member[0]))
    .map(({ member, phrase }): Choice => {
      // The column is named beside them, and need not be repeated unless it stands in the middle.
      return [phraseText(phrase[0]?.kind === 'name' ? phrase.slice(1) : phrase).trim(), member];
    });
  const isPlain = attributes.includes(name) && !ownWords?.speaksOf(name);
  const amounts = (isPlain ? degrees.slice(1).reverse() : []).map(
    (degree, at): Choice => [at === 0 ? 'fully' : `at least ${degree}`, [name, degree]],
  );
  return [...amounts, ...conditions];
}
