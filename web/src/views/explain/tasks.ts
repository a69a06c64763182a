import {
  type Explanations,
  explanationChunks,
  type Gradus,
  type RuleOutput,
} from '../../../../wasm/src/internal.ts';

/** `opened` is the index of the rule whose witnesses are on the screen. */
function writeExplanations(
  _gradus: Gradus,
  result: Explanations,
  format: RuleOutput,
  objects: readonly string[],
  opened: number | undefined,
): string {
  const isOpened = (index: number): boolean => index === opened;
  return [...explanationChunks(result, format, { objects, isOpened })].join('');
}

export const tasks = { writeExplanations };
