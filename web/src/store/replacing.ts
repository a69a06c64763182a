// What is said when another document takes the place of the user's work.

import { LOGIC_TITLES, type Semantics } from '../../../wasm/src/internal.ts';
import type { Focus } from './focus.ts';
import { notify } from './notices.ts';

interface Settings {
  readonly semantics: Semantics;
  readonly focus?: Focus;
  readonly scaling?: unknown;
}

/** Milliseconds for which a notice stays that the user may overlook. */
const A_WHILE = 20_000;

export const logicName = ({ logic = 'lukasiewicz' }: Semantics): string =>
  typeof logic === 'string' ? `${LOGIC_TITLES[logic] ?? logic} logic` : 'your own lattice';

export const nameOf = ({ title }: { readonly title: string }): string =>
  `“${title.slice(0, 60) || 'Untitled'}”`;

const differ = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);

/** Defaults are nobody's choice, and neither is what a scaling has set. */
export function lostSettings(before: Settings, after: Settings, hasOwnDegrees: boolean): string[] {
  const { logic = 'lukasiewicz', hedge = 'identity', degrees } = before.semantics;
  const { suggestedHedge, minSupport, maxConditions, background } = before.focus ?? {};
  const isChosenHedge = hedge !== 'identity' && !(suggestedHedge && hedge === 'globalization');
  const isNarrowed = minSupport || maxConditions || background;
  const count = typeof degrees === 'object' ? degrees.length : degrees;
  const losesDegrees =
    !before.scaling && !hasOwnDegrees && differ(degrees, after.semantics.degrees);
  return [
    logic !== 'lukasiewicz' && differ(logic, after.semantics.logic) && logicName(before.semantics),
    isChosenHedge &&
      differ(hedge, after.semantics.hedge) &&
      (hedge === 'globalization' ? 'the hedge globalization' : 'your listed hedge'),
    count && losesDegrees && `the choice of ${count} degrees`,
    !before.scaling && isNarrowed && !after.focus && 'the focus',
  ].filter((lost) => typeof lost === 'string' && lost !== '') as string[];
}

/** A notice about the document on the page: `until` aborts when another takes it. */
export function mention(
  notice: Parameters<typeof notify>[0],
  until: AbortSignal,
  lasts = false,
): void {
  const withdraw = notify(notice);
  if (!lasts) setTimeout(withdraw, A_WHILE);
  until.addEventListener('abort', withdraw);
}

/** `kept` is the work that was replaced, if there was any. */
export function tellOfReplacing(
  kept: { readonly title: string; back(): void } | undefined,
  lost: readonly string[],
  until: AbortSignal,
): void {
  const sentences = [
    kept && `${nameOf(kept)} was closed, and is kept under Open ▸ Earlier work.`,
    lost.length > 0 && `Not carried over: ${lost.join(', ')}.`,
  ].filter(Boolean);
  if (sentences.length === 0) return;
  const action = kept && { label: `Back to ${nameOf(kept)}`, run: kept.back };
  mention({ text: sentences.join(' '), action }, until, lost.length > 0);
}
