// The sentence that says what a table's list of rules is complete for.
import { type Base, counted, grouped } from '../../../wasm/src/internal.ts';
import type { Focus } from './focus.ts';

function within({ minSupport = 0, maxConditions }: NonNullable<Base['bounds']>): string {
  const parts = [
    maxConditions !== undefined && `has at most ${counted(maxConditions, 'condition')}`,
    minSupport > 0 &&
      `is fully met by at least ${minSupport === 1 ? 'one object' : `${grouped(minSupport)} objects`}`,
  ].filter(Boolean);
  return parts.length > 0 ? `, and whose if-part ${parts.join(' and ')},` : '';
}

export function completeness({ bounds, background, rules }: Base, focus?: Focus): string {
  const rule = `rule that holds in the table${within(bounds ?? {})}`;
  const known = background
    ? [focus?.scales && 'the scales', focus?.background?.trim() && 'the background rules']
    : [];
  const granted = known.filter(Boolean).join(' and ');
  if (rules.length === 0) {
    return granted
      ? `Every ${rule} follows from ${granted} alone.`
      : `Every ${rule} is trivial, such as “if p, then p”.`;
  }
  const from = granted ? `these together with ${granted}` : 'these';
  return `Every ${rule} follows from ${from}, and none can be left out.`;
}
