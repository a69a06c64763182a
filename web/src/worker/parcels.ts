// Copying a million cells or 15,000 rules between threads in one message would freeze the page.
// So long lists are cut out of a message and travel ahead of it as parcels, slice by slice.

/** About how many strings and numbers one message carries. */
const SLICE_WEIGHT = 20_000;
/** How deep in a message lists are looked for. */
const DEPTH = 5;
/** How many parcels the receiver keeps, so that a large table is not sent for every call. */
const KEPT = 4;

type List = readonly unknown[];
type Path = readonly string[];

interface Slice {
  readonly parcel: number;
  /** Rows of strings go as JSON: the parser shares equal cells, and structured cloning does not. */
  readonly items: List | string;
}

interface Letter {
  readonly body: unknown;
  readonly enclosed: readonly { readonly path: Path; readonly parcel: number }[];
  readonly keep: readonly number[];
}

export type Packet = Slice | Letter;

function isPlain(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
  );
}

/** Counts up to about a slice's worth. An object met before is copied once, so it weighs nothing. */
function weigh(value: unknown, seen: Set<unknown>): number {
  if (!Array.isArray(value) && !isPlain(value)) return 1;
  if (seen.has(value)) return 1;
  seen.add(value);
  let weight = 4;
  // A property costs more to rebuild than a list's item.
  const cost = Array.isArray(value) ? 0 : 2;
  for (const item of Array.isArray(value) ? value : Object.values(value)) {
    weight += cost + weigh(item, seen);
    if (weight > SLICE_WEIGHT) break;
  }
  return weight;
}

const isHeavy = (value: unknown): boolean => weigh(value, new Set()) > SLICE_WEIGHT;

const isRow = (item: unknown): boolean =>
  Array.isArray(item) && item.every((cell) => typeof cell === 'string');

function* slices(list: List, parcel: number): Generator<Slice> {
  for (let start = 0, end = 0; start < list.length; start = end) {
    const seen = new Set<unknown>();
    for (let weight = 0; end < list.length && weight < SLICE_WEIGHT; end++) {
      weight += weigh(list[end], seen);
    }
    const items = list.slice(start, end);
    yield { parcel, items: items.every(isRow) ? JSON.stringify(items) : items };
  }
}

function withoutLongLists(value: unknown, path: Path, found: [Path, List][]): unknown {
  if (path.length > DEPTH || !isHeavy(value)) return value;
  const inner = (item: unknown, key: string): unknown =>
    withoutLongLists(item, [...path, key], found);
  if (!Array.isArray(value)) {
    const entries = Object.entries(value as object);
    return Object.fromEntries(entries.map(([key, item]) => [key, inner(item, key)]));
  }
  if (value.length <= 8) return value.map((item, index) => inner(item, String(index)));
  found.push([path, value]);
  return null;
}

/** The sending end. Lists must not change once sent, as they are recognised by identity. */
export class Packer {
  #kept = new Map<List, number>();
  #count = 0;

  constructor(private readonly remembers: boolean) {}

  *pack(message: object): Generator<Packet> {
    const found: [Path, List][] = [];
    const body = withoutLongLists(message, [], found);
    const enclosed: { path: Path; parcel: number }[] = [];
    for (const [path, list] of found) {
      let parcel = this.#kept.get(list);
      if (parcel === undefined) {
        parcel = this.#count++;
        yield* slices(list, parcel);
      }
      this.#kept.delete(list);
      this.#kept.set(list, parcel);
      enclosed.push({ path, parcel });
    }
    this.#kept = new Map(this.remembers ? [...this.#kept].slice(-KEPT) : []);
    yield { body, enclosed, keep: [...this.#kept.values()] };
  }
}

/** The receiving end. */
export class Unpacker<Message> {
  readonly #parcels = new Map<number, unknown[]>();

  /** The message, once its last packet has come. */
  unpack(packet: Packet): Message | undefined {
    if ('parcel' in packet) {
      const list = this.#parcels.get(packet.parcel) ?? [];
      const items: List =
        typeof packet.items === 'string' ? JSON.parse(packet.items) : packet.items;
      for (const item of items) list.push(item);
      this.#parcels.set(packet.parcel, list);
      return undefined;
    }
    for (const { path, parcel } of packet.enclosed) {
      let owner = packet.body as Record<string, unknown>;
      for (const key of path.slice(0, -1)) owner = owner[key] as Record<string, unknown>;
      owner[path.at(-1) ?? ''] = this.#parcels.get(parcel);
    }
    for (const parcel of this.#parcels.keys()) {
      if (!packet.keep.includes(parcel)) this.#parcels.delete(parcel);
    }
    return packet.body as Message;
  }
}
