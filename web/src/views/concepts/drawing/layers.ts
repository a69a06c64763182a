// The first two phases of a layered drawing (Sugiyama, Tagawa and Toda): a layer for each concept,
// and an order within each layer that makes few lines cross.

/** Indexes (lower, upper). The upper concept always has the smaller index. */
export type Cover = readonly [lower: number, upper: number];

/** A concept, or the place where a long line passes through a layer. */
export interface Slot {
  readonly concept?: number;
  readonly passing?: Cover;
  readonly uppers: Slot[];
  readonly lowers: Slot[];
  /** From the left, within its layer. */
  rank: number;
}

export type Layers = Slot[][];

/** Each concept stands midway between the highest and the lowest layer that it could have. */
export function depthsOf(count: number, covers: readonly Cover[], hasBottom: boolean): number[] {
  const fromTop = new Array<number>(count).fill(0);
  const fromBottom = new Array<number>(count).fill(0);
  for (const [lower, upper] of covers.toSorted((a, b) => a[0] - b[0])) {
    fromTop[lower] = Math.max(fromTop[lower] ?? 0, (fromTop[upper] ?? 0) + 1);
  }
  if (!hasBottom) return fromTop;
  for (const [lower, upper] of covers.toSorted((a, b) => b[1] - a[1])) {
    fromBottom[upper] = Math.max(fromBottom[upper] ?? 0, (fromBottom[lower] ?? 0) + 1);
  }
  const height = fromBottom[0] ?? 0;
  return fromTop.map((depth, at) => Math.floor((depth + height - (fromBottom[at] ?? 0)) / 2));
}

export function layersOf(depths: readonly number[], covers: readonly Cover[]): Layers {
  const layers: Layers = Array.from({ length: Math.max(...depths) + 1 }, () => []);
  const add = (depth: number, what: Pick<Slot, 'concept' | 'passing'>): Slot => {
    const layer = layers[depth] as Slot[];
    const slot = { ...what, uppers: [], lowers: [], rank: layer.length };
    layer.push(slot);
    return slot;
  };
  const slots = depths.map((depth, concept) => add(depth, { concept }));
  for (const cover of covers) {
    const [lower, upper] = cover;
    const end = depths[lower] as number;
    let above = slots[upper] as Slot;
    for (let depth = (depths[upper] as number) + 1; depth <= end; depth++) {
      const slot = depth === end ? (slots[lower] as Slot) : add(depth, { passing: cover });
      above.lowers.push(slot);
      slot.uppers.push(above);
      above = slot;
    }
  }
  return layers;
}

function sortLayer(layer: Slot[], weight: (slot: Slot) => number): void {
  const weights = layer.map(weight);
  layer.sort((a, b) => (weights[a.rank] as number) - (weights[b.rank] as number));
  layer.forEach((slot, rank) => {
    slot.rank = rank;
  });
}

function meanRank(slots: readonly Slot[]): number | undefined {
  return slots.length ? slots.reduce((sum, { rank }) => sum + rank, 0) / slots.length : undefined;
}

/** How many more lines cross with `left` on the left of `right` than the other way round. */
function gainOfSwap(left: Slot, right: Slot): number {
  let gain = 0;
  for (const a of left.uppers) for (const b of right.uppers) gain += Math.sign(a.rank - b.rank);
  for (const a of left.lowers) for (const b of right.lowers) gain += Math.sign(a.rank - b.rank);
  return gain;
}

function swapNeighbours(layer: Slot[]): boolean {
  let swapped = false;
  for (let rank = 0; rank + 1 < layer.length; rank++) {
    const [left, right] = [layer[rank] as Slot, layer[rank + 1] as Slot];
    if (gainOfSwap(left, right) <= 0) continue;
    [layer[rank], layer[rank + 1]] = [right, left];
    [right.rank, left.rank] = [rank, rank + 1];
    swapped = true;
  }
  return swapped;
}

const SWEEPS = 6;
const MOST_SWAP_ROUNDS = 12;

/** Reorders the layers in place. Each `attempt` starts from another order, the same every time. */
export function untangle(layers: Layers, attempt: number): void {
  let seed = attempt * 7919;
  const random = (): number => {
    seed = (seed * 48271) % 2147483647;
    return seed;
  };
  if (attempt > 0) for (const layer of layers) sortLayer(layer, random);
  for (let sweep = attempt; sweep < attempt + SWEEPS; sweep++) {
    const side = sweep % 2 === 0 ? 'uppers' : 'lowers';
    for (const layer of side === 'uppers' ? layers : layers.toReversed()) {
      sortLayer(layer, (slot) => meanRank(slot[side]) ?? slot.rank);
    }
  }
  for (let round = 0; round < MOST_SWAP_ROUNDS; round++) {
    if (!layers.map(swapNeighbours).includes(true)) return;
  }
}
