// The data's own words for the attributes that a scaling made. A phrase is used only if it reads
// back as what it stands for; any other member is left to be said by its degree.

import { jsonText } from '../../input/json.ts';
import { GradusError } from '../../model/errors.ts';
import type { Table } from '../../model/values.ts';
import { type Condition, type Meaning, meaningOf } from '../../scaling/meaning.ts';
import type { Scaling } from '../../scaling/types.ts';
import { ColumnOrder, joined } from './column-order.ts';
import { conditionPhrase, readConditions } from './conditions.ts';
import { isOdd, Names } from './lexicon.ts';
import { type Member, type Phrase, phraseText } from './phrase.ts';
import { readYesNo, YesNoColumns, yesNoPhrase } from './yes-no.ts';

/** A scaling with every value filled in. With its `source`, whole numbers get whole bounds. */
export type KnownScaling = Scaling & { readonly source?: Table };

export type Said = { readonly phrase: Phrase } | { readonly member: Member };

interface Manner {
  /** False after "has". */
  readonly verb: boolean;
  /** Under globalization, members with the same condition say the same. */
  readonly global: boolean;
  /** The members of the rule's other side. */
  readonly beside: readonly Member[];
  /** The then-part is all that follows, so it also fills the gaps between a scale's degrees. */
  readonly saturated: boolean;
  /** "has milk" for "milk is TRUE". */
  readonly onPage?: boolean;
}

/** A condition, and the one member that it reads back as. */
export interface Entry {
  readonly member: Member;
  readonly condition: Condition;
  /** Its attribute is always 0 or 1. */
  readonly crisp: boolean;
}

const keyOf = (members: readonly Member[]): string =>
  members
    .map((member) => member.join('\0'))
    .sort()
    .join('\0');

export class OwnWords {
  readonly scaling: KnownScaling;
  readonly meaning: Meaning;
  private readonly columns: Names;
  private readonly attributes: Names;
  private readonly yesNo: YesNoColumns;
  private readonly orders = new Map<string, ColumnOrder>();
  private readonly entries = new Map<string, Entry | undefined>();
  private readonly phrases = new Map<string, Phrase | undefined>();
  private readonly readings = new Map<string, Member[]>();

  /** `attributes` are those of the scaled table, which a phrase must not be mistaken for. */
  constructor(scaling: KnownScaling, attributes: readonly string[]) {
    this.scaling = scaling;
    this.meaning = meaningOf(scaling);
    this.columns = new Names(this.meaning.columns);
    this.attributes = new Names(attributes);
    this.yesNo = new YesNoColumns(scaling);
  }

  /** The members' phrases, with those on one column merged, in the members' order. */
  say(members: readonly Member[], { verb, global, beside, saturated, onPage }: Manner): Said[] {
    const groups = new Map<string | Member, Entry[]>();
    for (const member of members) {
      const entry = this.entryOf(member);
      // "If x ≥ 3, then x ≥ 3" would hide what a rule about the scale itself says.
      const isTwin = (other: Member): boolean => other !== member && this.entryOf(other) === entry;
      const fills = (other: Member): boolean =>
        isTwin(other) || (saturated && other[0] === entry?.member[0]);
      const fits =
        entry &&
        (keyOf([entry.member]) === keyOf([member]) ||
          (global && !members.some(isTwin) && !beside.some(fills)));
      if (!fits) groups.set(member, []);
      else
        groups.set(entry.condition.column, [...(groups.get(entry.condition.column) ?? []), entry]);
    }
    return [...groups].flatMap(([key, entries]): Said[] => {
      if (typeof key === 'string') return this.merged(key, entries, verb, onPage);
      const phrase = onPage && this.unscaledPhrase(key, verb);
      return [phrase ? { phrase } : { member: key }];
    });
  }

  /** What a phrase asks for, or undefined if the scales cannot say it. */
  read(text: string): Member[] | undefined {
    const known = this.readings.get(text);
    if (known) return known;
    for (const conditions of this.conditionsIn(text)) {
      const demands = conditions.map((condition) => this.meaning.demandsOf(condition));
      if (!demands.every((some) => some !== undefined)) continue;
      const members = demands.flat().map(({ attribute, degree }): Member => [attribute, degree]);
      this.readings.set(text, members);
      return members;
    }
    const { name, word } = readYesNo(text);
    const attribute = word === 'has' ? this.attributes.find(name) : undefined;
    return attribute === undefined || this.speaksOf(attribute) ? undefined : [[attribute, '1']];
  }

  /** The ways in which a text is about a column, whether or not its scale can say that. */
  *conditionsIn(text: string): Generator<Condition[]> {
    yield* readConditions(text, (name) => this.columns.find(name));
    const { name, word } = readYesNo(text);
    const column = this.columns.find(name);
    if (column === undefined) return;
    // A bare name is first of all an attribute's.
    const isAttribute = (this.attributes.find(name) ?? this.meaning.columnOf(column)) !== undefined;
    const condition = (word || !isAttribute) && this.yesNo.conditionOn(column, word !== 'no');
    if (condition) yield [condition];
  }

  /** All that one member can say about a column. */
  choicesOn(column: string, onPage = false): (Entry & { readonly phrase: Phrase })[] {
    return this.meaning.conditionsOn(column).flatMap(({ attribute, degree }) => {
      const entry = this.entryOf([attribute, degree]);
      const phrase = entry?.member[0] === attribute && this.phraseOf([entry], true, onPage);
      return phrase ? [{ ...entry, phrase }] : [];
    });
  }

  /** Did a scale make the attribute, so that a condition can be said in its place? */
  speaksOf(attribute: string): boolean {
    return this.entryOf([attribute, LEAST]) !== undefined;
  }

  /** Does every object meet the member either in full or not at all? */
  isCrisp(member: Member): boolean {
    const entry = this.entryOf(member);
    return entry?.crisp === true && member[1] === '1';
  }

  /** The weaker conditions that merging leaves out beside this member. */
  impliedBy(member: Member): Member[] {
    const entry = this.entryOf(member);
    if (!entry || !this.isCrisp(member)) return [];
    const { column } = entry.condition;
    return this.choicesOn(column)
      .filter(
        (other) => other.crisp && this.orderOf(column).implies(entry.condition, other.condition),
      )
      .map((other) => other.member);
  }

  private orderOf(column: string): ColumnOrder {
    const order = this.orders.get(column) ?? new ColumnOrder(this.scaling, column);
    this.orders.set(column, order);
    return order;
  }

  private entryOf(member: Member): Entry | undefined {
    const key = keyOf([member]);
    if (!this.entries.has(key)) this.entries.set(key, this.newEntry(member));
    return this.entries.get(key);
  }

  private newEntry(member: Member): Entry | undefined {
    const given = this.meaning.conditionOf(...member);
    const [demand, further] = (given && this.meaning.demandsOf(given)) ?? [];
    if (!given || !demand || further) return undefined;
    const { attribute, degree } = demand;
    if (attribute !== member[0] || degree !== member[1]) return this.entryOf([attribute, degree]);
    const crisp = this.meaning.conditionOf(attribute, LEAST) === given && degree === '1';
    const entry = { member, condition: this.orderOf(given.column).numeric(given), crisp };
    return this.phraseOf([entry], true) && this.phraseOf([entry], false) && entry;
  }

  private merged(column: string, given: readonly Entry[], verb: boolean, onPage = false): Said[] {
    const order = this.orderOf(column);
    let entries = [...new Set(given)];
    for (const entry of [...entries].reverse()) {
      const isImplied = entries.some(
        (other) =>
          other !== entry && other.crisp && order.implies(other.condition, entry.condition),
      );
      if (entry.crisp && isImplied) entries = entries.filter((other) => other !== entry);
    }
    const phrase = this.phraseOf(entries, verb, onPage);
    return phrase
      ? [{ phrase }]
      : entries.map((entry) => ({ phrase: this.phraseOf([entry], verb, onPage) as Phrase }));
  }

  private unscaledPhrase([name, degree]: Member, verb: boolean): Phrase | undefined {
    if (degree !== '1' || !this.yesNo.isUnscaled(name)) return undefined;
    const phrase = yesNoPhrase(this.attributes.write(name), true, verb);
    return !verb || this.readsAs(phrase, keyOf([[name, degree]])) ? phrase : undefined;
  }

  private readsAs(phrase: Phrase | undefined, wanted: string): boolean {
    const text = phraseText(phrase ?? []);
    const name = this.attributes.find(text);
    return wanted === keyOf(name === undefined ? (this.read(text) ?? []) : [[name, '1']]);
  }

  /** One phrase that reads back as just these entries, with as few quotes as will do. */
  private phraseOf(entries: readonly Entry[], verb: boolean, onPage = false): Phrase | undefined {
    const wanted = keyOf(entries.map(({ member }) => member));
    const key = `${verb}${onPage}${wanted}`;
    if (this.phrases.has(key)) return this.phrases.get(key);
    const conditions = joined(entries.map(({ condition }) => condition));
    const [only] = onPage && conditions?.length === 1 ? conditions : [];
    const has = only && this.yesNo.has(only);
    const plain =
      only && has !== undefined ? [yesNoPhrase(this.columns.write(only.column), has, verb)] : [];
    const readsBack = (phrase: Phrase | undefined): boolean => this.readsAs(phrase, wanted);
    const phrase =
      plain.find(readsBack) ??
      (conditions &&
        [0, 1, 2]
          .map((quotes) =>
            conditionPhrase(conditions, {
              verb,
              column: (name) => this.columns.write(name, quotes > 1 || isOdd(name)),
              value: (name) => (quotes > 0 || isOdd(name) ? jsonText(name) : name),
            }),
          )
          .find(readsBack));
    this.phrases.set(key, phrase);
    return phrase;
  }
}

/** Below every degree of a chain but 0. */
const LEAST = '0.001';

const made = new WeakMap<KnownScaling, { attributes: readonly string[]; words?: OwnWords }>();

/** Undefined without a scaling, and for one that cannot be applied: a file may hold any. */
export function ownWordsOf(
  scaling: KnownScaling | undefined,
  attributes: readonly string[],
): OwnWords | undefined {
  if (!scaling) return undefined;
  if (made.get(scaling)?.attributes !== attributes) {
    try {
      made.set(scaling, { attributes, words: new OwnWords(scaling, attributes) });
    } catch (error) {
      if (!(error instanceof GradusError)) throw error;
      made.set(scaling, { attributes });
    }
  }
  return made.get(scaling)?.words;
}
