// The text beside a concept, and the room that it takes.

import {
  escapeControls,
  type GradedSet,
  grouped,
  membersOf,
  type Terms,
} from '../../../../../wasm/src/internal.ts';
import type { Room } from './layout.ts';

export const LABELLINGS = ['short', 'full', 'attributes'] as const;
export type Labelling = (typeof LABELLINGS)[number];

/** Attributes stand above their concept and objects below it, one a line. */
export interface Labels {
  readonly above: readonly string[];
  readonly below: readonly string[];
}

export const FONT_SIZE = 13;
export const RADIUS = 6;
export const LINE = 15;
const MOST_LINES = 4;
const LONGEST_NAME = 24;

function shortened(name: string): string {
  const characters = [...name];
  return characters.length > LONGEST_NAME
    ? `${characters.slice(0, LONGEST_NAME - 1).join('')}…`
    : name;
}

/** `terms.attributes` gives the order of the names, be they attributes or objects. */
export function labelLines(set: GradedSet, terms: Terms, whole: boolean): string[] {
  const members = membersOf(set, terms.attributes);
  const shown = whole || members.length <= MOST_LINES ? members : members.slice(0, MOST_LINES - 1);
  const lines = shown.map(([name, degree]) => {
    const written = degree.includes('/') ? `(${degree})` : degree;
    const prefix = degree === terms.degrees?.at(-1) ? '' : `${written}/`;
    return escapeControls(prefix + (whole ? name : shortened(name)).replace(/\s+/g, ' '));
  });
  const left = members.length - shown.length;
  return left > 0 ? [...lines, `and ${grouped(left)} more`] : lines;
}

/** A generous guess: a worker has no fonts to measure, and an exported file meets unknown ones. */
export function widthOf(lines: readonly string[]): number {
  const ems = (character: string): number => {
    if (character >= '\u2e80' || 'mwMW@%'.includes(character)) return 1;
    if (" ./,'()ijlft".includes(character)) return 0.36;
    return character === character.toLowerCase() ? 0.62 : 0.72;
  };
  const widths = lines.map((line) => [...line].reduce((sum, next) => sum + ems(next), 0));
  return FONT_SIZE * widths.reduce((most, width) => Math.max(most, width), 0);
}

export function roomOf({ above, below }: Labels): Room {
  return {
    width: Math.max(2 * RADIUS, widthOf(above), widthOf(below)),
    above: RADIUS + 2 + above.length * LINE,
    below: RADIUS + 2 + below.length * LINE,
  };
}

export interface Line {
  readonly text: string;
  /** Of its baseline, down from the concept's centre. */
  readonly y: number;
}

export function linesAt(labels: Labels, side: keyof Labels): Line[] {
  const lines = labels[side];
  const first = side === 'above' ? -RADIUS - 6 - (lines.length - 1) * LINE : RADIUS + LINE;
  return lines.map((text, at) => ({ text, y: first + at * LINE }));
}
