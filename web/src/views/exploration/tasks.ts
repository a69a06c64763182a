import type { Gradus, Rule } from '../../../../wasm/src/internal.ts';
import { focusedBase, type TableSource } from '../../store/focus-options.ts';

/** The source's background rules and those of its scales, checked against its table. */
function grantedRules(gradus: Gradus, source: TableSource): readonly Rule[] {
  const unbounded = { ...source, minSupport: undefined, short: false };
  return focusedBase(gradus, unbounded, { maxConditions: 0 }).background ?? [];
}

export const tasks = { grantedRules };
