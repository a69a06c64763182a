import type { Arrow, Arrows } from '../../../wasm/src/internal.ts';

/** The selector after each keeps a phone from drawing it as an emoji. */
const SIGNS: Record<Arrow, string> = { none: '', down: '↙\ufe0e', up: '↗\ufe0e', both: '↕\ufe0e' };

/** The sign that a cell shows in place of its bottom degree; empty if it has no arrow. */
export const arrowAt = (
  arrows: Arrows['arrows'] | undefined,
  row: number,
  column: number,
): string => SIGNS[arrows?.[row]?.[column] ?? 'none'];
