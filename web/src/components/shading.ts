import { computed } from '@preact/signals';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import {
  type Degree,
  degreeFinder,
  inUnitInterval,
  type LogicTables,
  readNumeral,
  type Semantics,
  standsFor,
} from '../../../wasm/src/internal.ts';
import { semantics } from '../store/document.ts';

/** How a logic's degrees look. */
export interface Shading {
  readonly bottom: Degree;
  readonly top: Degree;
  /** From 0 to 1, greater for a higher degree; undefined for a text that is no degree. */
  level(degree: Degree): number | undefined;
}

const levels = new Map<Degree, number | undefined>();

const NUMERIC: Shading = {
  bottom: '0',
  top: '1',
  level(degree) {
    if (!levels.has(degree)) {
      const value = readNumeral(degree.trim() || '0')?.value;
      const fits = value && inUnitInterval(value);
      const millionths = fits ? (value.numerator * 1_000_000n) / value.denominator : undefined;
      levels.set(degree, millionths === undefined ? undefined : Number(millionths) / 1e6);
    }
    return levels.get(degree);
  },
};

const shortNames = new WeakMap<readonly Degree[], Map<string, Degree>>();

/** A cell such as `0.333333333333333` is shown as the degree that it is read as. */
export function shortName(text: string, degrees: readonly Degree[] | undefined): string {
  if (text.length <= 5 || !degrees || degrees.includes(text)) return text;
  const known = shortNames.get(degrees) ?? new Map<string, Degree>();
  shortNames.set(degrees, known);
  if (!known.has(text)) {
    const numeral = readNumeral(text);
    const readings = degrees.filter((degree) => {
      const value = readNumeral(degree)?.value;
      return numeral && value && standsFor(numeral, value);
    });
    known.set(text, readings.length === 1 ? (readings[0] as Degree) : text);
  }
  return known.get(text) as string;
}

/** Degrees are shaded by their height in the order, so incomparable ones may look alike. */
function byHeight({ degrees, order }: LogicTables): Shading {
  const find = degreeFinder(degrees);
  const heights = degrees.map((_, index) => (order ? Math.min(index, 1) : index));
  const pairs = (order ?? []).map(([low, high]) => [find(low) ?? 0, find(high) ?? 0] as const);
  for (let round = 0, raised = true; raised && round < degrees.length; round++) {
    raised = false;
    for (const [low, high] of pairs) {
      const least = (heights[low] ?? 0) + 1;
      if (low === high || (heights[high] ?? 0) >= least) continue;
      heights[high] = least;
      raised = true;
    }
  }
  const tallest = Math.max(1, ...heights);
  return {
    bottom: degrees[0] ?? '0',
    top: degrees.at(-1) ?? '1',
    level(degree) {
      const height = heights[find(degree) ?? -1];
      return height === undefined ? undefined : height / tallest;
    },
  };
}

const shadings = new WeakMap<LogicTables, Shading>();

export function shadingOf(logic: Semantics['logic']): Shading {
  if (typeof logic !== 'object') return NUMERIC;
  const shading = shadings.get(logic) ?? byHeight(logic);
  shadings.set(logic, shading);
  return shading;
}

/** Provide `shadingOf(logic)` around degrees of a logic other than the document's. */
export const ShadingContext = createContext<Shading | undefined>(undefined);

const documentShading = computed(() => shadingOf(semantics.value.logic));

export function useShading(): Shading {
  return useContext(ShadingContext) ?? documentShading.value;
}
