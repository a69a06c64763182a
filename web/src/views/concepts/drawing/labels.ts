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

/** Attributes stand above their concept and objects below it. Each name starts a line. */
export interface Labels {
  readonly above: readonly string[];
  readonly below: readonly string[];
}

export const SIDES = ['above', 'below'] as const;

export const FONT_SIZE = 13;
export const RADIUS = 6;
export const LINE = 15;

/** A list of more than `names` shows its first three. A name has at most `characters`. */
export interface Brevity {
  readonly names: number;
  readonly characters: number;
}

export const SHORT: Brevity = { names: 8, characters: 120 };
const FIRST_NAMES = 3;

/** `terms.attributes` gives the order of the names, be they attributes or objects. */
export function namesOf(set: GradedSet, terms: Terms, brevity?: Brevity): string[] {
  const shortened = (name: string): string => {
    const characters = [...name];
    return brevity && characters.length > brevity.characters
      ? `${characters.slice(0, brevity.characters - 1).join('')}…`
      : name;
  };
  const members = membersOf(set, terms.attributes);
  const shown = brevity && members.length > brevity.names ? members.slice(0, FIRST_NAMES) : members;
  const names = shown.map(([name, degree]) => {
    const written = degree.includes('/') ? `(${degree})` : degree;
    const prefix = degree === terms.degrees?.at(-1) ? '' : `${written}/`;
    return escapeControls(prefix + shortened(name).replace(/\s+/g, ' '));
  });
  const left = members.length - shown.length;
  return left > 0 ? [...names, `and ${grouped(left)} more`] : names;
}

/** In ems, as in DejaVu Serif, the widest type that a label is likely to meet. */
const WIDTHS = [
  [" .,'ijl", 0.33],
  ['/()-:;Ifrt', 0.44],
  ['csvxyz_', 0.57],
  ['DGHNOQU&<=>+#~^w', 0.88],
  ['mMW@%…', 1.03],
] as const;

function emsOf(character: string): number {
  const known = WIDTHS.find(([characters]) => characters.includes(character));
  if (known) return known[1];
  if (character >= '\u2000') return character.length > 1 ? 1.3 : 1;
  const usual = character === character.toLowerCase() ? 0.645 : 0.78;
  return character >= '\u0370' ? usual * 1.15 : usual;
}

/** A generous guess: a worker has no fonts to measure, and an exported file meets unknown ones. */
export function widthOf(lines: readonly string[], ems = emsOf): number {
  const widths = lines.map((line) => [...line].reduce((sum, next) => sum + ems(next), 0));
  return FONT_SIZE * widths.reduce((most, width) => Math.max(most, width), 0);
}

/** A word is broken only if it is wider than this. */
const WIDEST_WORD = 240;

const piecesOf = (name: string): string[] =>
  (name.match(/[^ _-]*[ _-]*/g) ?? []).flatMap((word) =>
    widthOf([word]) > WIDEST_WORD ? [...word] : word,
  );

function wrappedName(name: string, measure: number): string[] {
  const lines = [''];
  for (const piece of piecesOf(name)) {
    const line = lines.at(-1) as string;
    // A very short word does not get a line of its own.
    const fits = line.length < 4 || !piece || widthOf([(line + piece).trimEnd()]) <= measure;
    if (fits) lines[lines.length - 1] = line + piece;
    else lines.push(piece);
  }
  return lines.map((line) => line.trimEnd());
}

/** The names on lines about as wide as `wanted`. Where one takes several, commas tell them apart. */
export function wrapped(names: readonly string[], wanted: number): readonly string[] {
  // Nothing is gained by lines shorter than the longest word.
  const measure = Math.max(
    wanted,
    widthOf(names.flatMap(piecesOf).map((piece) => piece.trimEnd())),
  );
  if (names.every((name) => wrappedName(name, measure).length === 1)) return names;
  return names.flatMap((name, at) =>
    wrappedName(at + 1 < names.length ? `${name},` : name, measure),
  );
}

export const wrappedLabels = ({ above, below }: Labels, measure: number): Labels => ({
  above: wrapped(above, measure),
  below: wrapped(below, measure),
});

export function roomOf({ above, below }: Labels, ems?: (character: string) => number): Room {
  return {
    width: Math.max(2 * RADIUS, widthOf(above, ems), widthOf(below, ems)),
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
