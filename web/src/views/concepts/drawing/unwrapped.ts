// The first release cut long labels short instead of wrapping them. Moves that were saved then are
// places in the layout that those labels gave, so it must still be made exactly.

import { type Brevity, type Labels, roomOf } from './labels.ts';
import type { Room } from './layout.ts';

export const CUT_SHORT: Brevity = { names: 4, characters: 24 };

function emsOf(character: string): number {
  if (character >= '\u2e80' || 'mwMW@%'.includes(character)) return 1;
  if (" ./,'()ijlft".includes(character)) return 0.36;
  return character === character.toLowerCase() ? 0.62 : 0.72;
}

export const unwrappedRoomOf = (names: Labels): Room => roomOf(names, emsOf);
