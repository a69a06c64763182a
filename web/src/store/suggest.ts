// In the worker: bounds under which a table's rules are few enough to read and quick to find.
// They depend on the table alone, never on a clock, so every machine suggests the same.
import {
  type Base,
  type Gradus,
  leastSupport,
  type Project,
  type Semantics,
  type Table,
} from '../../../wasm/src/internal.ts';
import type { Focus } from './focus.ts';
import { focusedBase, type TableSource } from './focus-options.ts';

/** Shares of the objects, and the one that is tried first. */
const SHARES = [50, 40, 30, 25, 20, 10, 5, 2, 1];
const USUAL = SHARES.indexOf(10);
/** A list of this length is worth reading. */
const [FEW, MANY] = [12, 150];
/** A trial that finds more rules than this is given up. */
const RULE_LIMIT = 3000;
/** About how many if-parts a trial may walk, times the 64-bit words of a set of objects. */
const WORK = 3_000_000;
const MOST_CONDITIONS = 3;

/** The longest if-parts of which all can be tried in a moment. */
function affordableConditions({ rows, attributes }: Table): number {
  const kinds = attributes.map((_, y) => new Set(rows.map((row) => row[y])).size - 1);
  const conditions = kinds.reduce((sum, count) => sum + count, 0);
  const words = 8 + rows.length / 64;
  let [most, ifParts] = [1, conditions];
  for (; most < MOST_CONDITIONS; most++) {
    ifParts *= conditions / (most + 1);
    if (ifParts * words > WORK) break;
  }
  return most;
}

export interface Suggestion {
  readonly focus: Pick<Focus, 'minSupport' | 'maxConditions' | 'short'>;
  readonly base: Base;
}

/** A short, bounded base. Its bounds are no looser than those that the source has. */
export function suggestBounds(gradus: Gradus, source: TableSource): Suggestion {
  const objects = source.table.rows.length;
  const floor = Math.max(objects < 10 ? 1 : 2, leastSupport(source.minSupport ?? 0, objects));
  const most = Math.min(affordableConditions(source.table), Number(source.maxConditions ?? 9));
  const supportAt = (step: number): number =>
    Math.max(floor, leastSupport(`${SHARES[step]}%`, objects));
  const trial = (step: number, conditions: number): Suggestion => {
    const bounds = { minSupport: String(supportAt(step)), maxConditions: String(conditions) };
    const focus = { ...bounds, short: true };
    const more = { ruleLimit: RULE_LIMIT, withSupport: true };
    return { focus, base: focusedBase(gradus, { ...source, ...focus }, more) };
  };
  const sizeOf = ({ base }: Suggestion): number => (base.complete ? base.rules.length : Infinity);

  // Two conditions read well. A third mostly adds coincidences, so it is tried only for want of rules.
  let [step, conditions] = [USUAL, Math.min(2, most)];
  let best = trial(step, conditions);
  if (sizeOf(best) > MANY) {
    while (sizeOf(best) > MANY && (step > 0 || conditions > 1)) {
      best = step > 0 ? trial(--step, conditions) : trial(step, --conditions);
    }
    return best;
  }
  if (sizeOf(best) < FEW && conditions < most) {
    const longer = trial(step, most);
    if (sizeOf(longer) <= MANY) [best, conditions] = [longer, most];
  }
  while (sizeOf(best) < FEW && step < SHARES.length - 1 && supportAt(step) > floor) {
    const next = trial(++step, conditions);
    if (sizeOf(next) > (sizeOf(best) > 0 ? MANY : RULE_LIMIT)) break;
    best = next;
  }
  return best;
}

/** How data that had to be scaled opens. */
export function readyToRead(
  gradus: Gradus,
  parts: { table: Table; semantics: Semantics; scaling?: Project['scaling'] },
): { semantics: Semantics; focus: Focus } {
  const semantics: Semantics = { ...parts.semantics, hedge: 'globalization' };
  const { focus } = suggestBounds(gradus, { ...parts, semantics, scales: true });
  const hedge = parts.semantics.hedge !== 'globalization' && { suggestedHedge: true };
  return { semantics, focus: { ...focus, scales: true, ownWords: true, ...hedge } };
}
