import { Fragment, type JSX } from 'preact';
import { type Degree, degreeIn, type GradedSet } from '../../../wasm/src/internal.ts';
import { type Shading, useShading } from './shading.ts';

/** More members than this are cut short, unless the whole set is asked for. */
export const MOST_SHOWN = 24;

export interface Member {
  readonly attribute: string;
  readonly degree: Degree;
}

const positions = new WeakMap<readonly string[], Map<string, number>>();

/** In the order of `attributes`: an object's own order would put names like `10` first. */
export function membersOf(set: GradedSet, attributes: readonly string[]): Member[] {
  const position = positions.get(attributes) ?? new Map(attributes.map((name, at) => [name, at]));
  positions.set(attributes, position);
  const at = (name: string): number => position.get(name) ?? attributes.length;
  return Object.entries(set)
    .map(([attribute, degree]) => ({ attribute, degree }))
    .sort((a, b) => at(a.attribute) - at(b.attribute));
}

/** Does the member go beyond what `set` has? */
export function addsTo(set: GradedSet, { attribute, degree }: Member, shading: Shading): boolean {
  const had = degreeIn(set, attribute) ?? shading.bottom;
  return had !== degree && (shading.level(degree) ?? 1) >= (shading.level(had) ?? 0);
}

interface Props {
  readonly set: GradedSet;
  readonly attributes: readonly string[];
  /** What goes beyond this set is set off, and the rest recedes. */
  readonly over?: GradedSet;
  readonly whole?: boolean;
}

/** A graded set in the paper's notation. Its text reads `{0.5/p, q}`. */
export function GradedSetView({ set, attributes, over, whole }: Props): JSX.Element {
  const shading = useShading();
  const members = membersOf(set, attributes);
  const isNew = (member: Member): boolean => over !== undefined && addsTo(over, member, shading);
  let shown = members;
  if (!whole && members.length > MOST_SHOWN + 2) {
    const ranked = [...members.filter(isNew), ...members.filter((member) => !isNew(member))];
    const kept = new Set(ranked.slice(0, MOST_SHOWN));
    shown = members.filter((member) => kept.has(member));
  }
  return (
    <span class={over ? 'set compared' : 'set'}>
      {shown.length === 0 && '{}'}
      {shown.map((member, index) => {
        const { attribute, degree } = member;
        const Tag = isNew(member) ? 'b' : 'span';
        // Braces and commas stand inside a member's box, so that no line begins with one.
        return (
          <Fragment key={index}>
            {index > 0 && ' '}
            <span class="member">
              {index === 0 && '{'}
              <Tag>
                {degree !== shading.top && (
                  <sup>{degree.includes('/') ? `(${degree})` : degree}</sup>
                )}
                {degree === shading.top ? attribute : `/${attribute}`}
              </Tag>
              {index === members.length - 1 ? '}' : ','}
            </span>
          </Fragment>
        );
      })}
      {shown !== members && (
        <>
          <i> and {members.length - shown.length} more</i>
          {'}'}
        </>
      )}
    </span>
  );
}
