// The sentences of one text. They share its attributes with the rules in notation around them.

import { readNumeral } from '../../degrees/numeral.ts';
import { compare } from '../../degrees/rational.ts';
import { Scanner } from '../../input/scanner.ts';
import { gradedSet } from '../../model/graded-set.ts';
import type { Degree, Rule } from '../../model/values.ts';
import { SetReader } from '../rules/sets.ts';
import type { NotationOptions } from '../types.ts';
import { Names } from './lexicon.ts';
import { notedScaling, SATURATED_NOTE } from './notes.ts';
import { type KnownScaling, type OwnWords, ownWordsOf } from './own-words.ts';
import { PhraseReader } from './read-phrase.ts';
import { type Placed, takeSentence } from './read-sentence.ts';

/** The names in a text's `attributes:` line, which may come after its sentences. */
function listedIn(text: string, options: NotationOptions): string[] | undefined {
  const heading = /^[^\S\r\n]*attributes[^\S\r\n]*:/im.exec(text);
  if (!heading) return undefined;
  const scanner = new Scanner(text);
  scanner.at = heading.index + heading[0].length;
  const sets = new SetReader(options);
  sets.declare(scanner);
  return [...sets.attributes];
}

export class SentenceReader {
  /** The scaling that the sentences were read with. */
  scaling: KnownScaling | undefined;
  private readonly scanner: Scanner;
  private readonly sets: SetReader;
  private readonly options: NotationOptions;
  private phrases: PhraseReader | undefined;
  private ownWords: OwnWords | undefined;
  private names = new Names();
  private closed = false;
  private saturated: boolean;
  private mentioned = 0;

  /** With `saturated`, a then-part is taken to include the if-part, which a sentence leaves out. */
  constructor(scanner: Scanner, sets: SetReader, options: NotationOptions, saturated = false) {
    this.saturated = saturated;
    this.scanner = scanner;
    this.sets = sets;
    this.options = options;
  }

  /** The rule, if a sentence starts here. */
  take(): Rule | undefined {
    const sentence = takeSentence(this.scanner, () => this.prepared());
    if (!sentence) return undefined;
    const { given, added, at } = sentence;
    const conditions = this.membersOf(given);
    const antecedent = gradedSet(conditions);
    if (added === 'everything') return { antecedent, consequent: this.sets.everything(at) };
    const gains = this.membersOf(added);
    if (!this.saturated) return { antecedent, consequent: gradedSet(gains) };
    const all = [...conditions, ...gains].filter(
      ([name, degree], at) => at < conditions.size || !this.isBelow(degree, conditions.get(name)),
    );
    const implied = all
      .flatMap((member) => this.ownWords?.impliedBy(member) ?? [])
      .filter(([name]) => this.names.all.has(name));
    for (const [name] of implied) this.sets.attributes.add(name);
    return { antecedent, consequent: gradedSet([...all, ...implied]) };
  }

  /** Text in notation alone pays for none of this. */
  private prepared(): PhraseReader {
    this.phrases ??= this.newPhraseReader();
    const { attributes } = this.sets;
    if (!this.closed && attributes.size > this.mentioned) {
      for (const name of attributes) this.names.add(name);
      this.mentioned = attributes.size;
    }
    return this.phrases;
  }

  private newPhraseReader(): PhraseReader {
    const { options, sets } = this;
    const { text } = this.scanner;
    const { attributes, logic, mentioned } = options;
    const listed = sets.declared ? [...sets.attributes] : listedIn(text, options);
    const known = attributes ?? listed ?? mentioned;
    this.closed = (attributes ?? listed) !== undefined;
    this.names = new Names(known);
    this.saturated ||= text.includes(SATURATED_NOTE);
    this.scaling = options.scaling ?? notedScaling(text);
    this.ownWords = ownWordsOf(this.scaling, known ?? []);
    return new PhraseReader({
      names: this.names,
      closed: this.closed,
      given: known !== undefined,
      cells: sets.cells,
      degrees: typeof logic === 'object' ? logic.degrees.map(String) : undefined,
      ownWords: this.ownWords,
    });
  }

  /** Is one degree at most the other? Named degrees are not compared. */
  private isBelow(degree: Degree | undefined, other: Degree | undefined): boolean {
    if (degree === undefined || other === undefined || this.sets.cells.named) return false;
    const [a, b] = [readNumeral(degree), readNumeral(other)];
    return !!a && !!b && compare(a.value, b.value) <= 0;
  }

  /** Of two degrees for one attribute, as in "x ≥ 2 and x ≥ 5", the higher says it all. */
  private membersOf(side: readonly Placed[]): Map<string, Degree> {
    const { scanner, sets } = this;
    const members = new Map<string, Degree>();
    for (const { member, at } of side) {
      const [name, degree] = member;
      const before = members.get(name);
      if (this.isBelow(degree, before)) continue;
      if (this.isBelow(before, degree)) members.delete(name);
      sets.admit(scanner, members, { name, degree }, at);
    }
    return members;
  }
}
