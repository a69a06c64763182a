// Writes the rule notation. What it writes reads back without knowing the logic.

import { jsonText } from '../../input/json.ts';
import { degreeIn } from '../../model/graded-set.ts';
import type { Degree, GradedSet, Rule } from '../../model/values.ts';

/** The order of the attributes, and the degrees with the top last. A result will do. */
export interface Terms {
  readonly attributes?: readonly string[];
  readonly degrees?: readonly Degree[];
}

const positionsByList = new WeakMap<readonly string[], ReadonlyMap<string, number>>();

/** A set's members in the attributes' order, which an object loses for names such as `10`. */
export function membersOf(set: GradedSet, attributes: readonly string[] = []): [string, Degree][] {
  const names = Object.keys(set);
  if (names.length > 1 && attributes.length > 0) {
    let positions = positionsByList.get(attributes);
    if (positions?.size !== attributes.length) {
      positions = new Map(attributes.map((name, index) => [name, index]));
      positionsByList.set(attributes, positions);
    }
    const position = (name: string): number => positions.get(name) ?? attributes.length;
    names.sort((a, b) => position(a) - position(b));
  }
  return names.map((name) => [name, String(degreeIn(set, name))]);
}

/** An attribute's name, in quotes unless it is one plain word. */
export function formatName(name: string): string {
  return /^[\p{L}_][\p{L}\p{M}\p{N}_.]*$/u.test(name) ? name : jsonText(name);
}

/** A bare attribute reads as degree 1, so a top degree of another name is written out. */
export function isBare(degree: Degree, degrees?: readonly Degree[]): boolean {
  return degree === '1' && (degrees?.at(-1) ?? '1') === '1';
}

function formatDegree(degree: Degree): string {
  if (/^\d+\/\d+$/.test(degree)) return `(${degree})`;
  return /^[\p{L}\p{N}_.%]+$/u.test(degree) ? degree : jsonText(degree);
}

/** Writes many sets with `member`, which it calls once for each attribute and degree. */
export function membersWriter(
  attributes: readonly string[] | undefined,
  member: (name: string, degree: Degree) => string,
): (set: GradedSet) => string[] {
  const known = new Map<Degree, Map<string, string>>();
  return (set) =>
    membersOf(set, attributes).map(([name, degree]) => {
      let texts = known.get(degree);
      if (!texts) {
        texts = new Map();
        known.set(degree, texts);
      }
      let text = texts.get(name);
      if (text === undefined) {
        text = member(name, degree);
        texts.set(name, text);
      }
      return text;
    });
}

/** `formatSet` for many sets. */
export function setWriter({ attributes, degrees }: Terms): (set: GradedSet) => string {
  const members = membersWriter(attributes, (name, degree) =>
    isBare(degree, degrees) ? formatName(name) : `${formatDegree(degree)}/${formatName(name)}`,
  );
  return (set) => `{${members(set).join(', ')}}`;
}

export function formatSet(set: GradedSet, terms: Terms = {}): string {
  return setWriter(terms)(set);
}

export function formatRule(rule: Rule, terms: Terms = {}, arrow: '=>' | '⇒' = '=>'): string {
  return `${formatSet(rule.antecedent, terms)} ${arrow} ${formatSet(rule.consequent, terms)}`;
}
