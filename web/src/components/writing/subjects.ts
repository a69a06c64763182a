// What can be tapped: an attribute with its degrees, or a scaled column with its conditions.
import { type Member, phraseText, type SentenceTerms } from '../../../../wasm/src/internal.ts';

export interface Subject {
  readonly name: string;
  /** A column has no condition that a tap on its name could stand for. */
  readonly isColumn: boolean;
  readonly attributes: readonly string[];
}

export interface Option {
  readonly label: string;
  readonly member: Member;
}

/** In the table's order. */
export function subjectsOf({ attributes, ownWords }: SentenceTerms): Subject[] {
  const subjects = new Map<string, Subject>();
  for (const attribute of attributes) {
    const column = ownWords?.speaksOf(attribute) ? ownWords.meaning.columnOf(attribute) : undefined;
    const [name, isColumn] = [column ?? attribute, column !== undefined];
    const key = `${isColumn} ${name}`;
    const before = subjects.get(key)?.attributes ?? [];
    subjects.set(key, { name, isColumn, attributes: [...before, attribute] });
  }
  return [...subjects.values()];
}

export function optionsOf(subject: Subject, { degrees = [], ownWords }: SentenceTerms): Option[] {
  const { name, isColumn, attributes } = subject;
  if (!isColumn) {
    const label = (degree: string): string => (degree === degrees.at(-1) ? 'fully' : degree);
    return degrees.slice(1).map((degree) => ({ label: label(degree), member: [name, degree] }));
  }
  const choices = ownWords?.choicesOn(name) ?? [];
  // Upper bounds come first, rising from left to right as the lower ones do.
  const upper = choices.filter(({ condition }) => condition.kind === 'within' && !condition.lower);
  upper.sort((a, b) => Number(a.phrase.at(-1)?.text) - Number(b.phrase.at(-1)?.text) || 0);
  return [...new Set([...upper, ...choices])]
    .filter(({ member }) => attributes.includes(member[0]))
    .map(({ member, phrase }) => ({
      // The column is named beside them, and need not be repeated unless it stands in the middle.
      label: phraseText(phrase[0]?.kind === 'name' ? phrase.slice(1) : phrase).trim(),
      member,
    }));
}
