import { explanationChunks, type Gradus, type RuleOutput } from '../../../../wasm/src/internal.ts';
import type { Found } from './parts.tsx';

/** `opened` is the index of the rule whose witnesses are on the screen. */
function writeExplanations(
  _gradus: Gradus,
  result: Found,
  format: RuleOutput,
  objects: readonly string[],
  opened: number,
): string {
  const isOpened = (index: number): boolean => index === opened;
  return [...explanationChunks(result, format, { ...result, objects, isOpened })].join('');
}

export const tasks = { writeExplanations };
