// Which columns of small numbers answer on one ladder, such as 1 to 5. An item that nobody gave
// a 1 or a 5 still has them, so sharing is the rule, and standing apart needs a reason.

export interface Item {
  readonly name: string;
  readonly index: number;
  /** The distinct answers, ascending, and how many cells hold one. */
  readonly levels: readonly number[];
  readonly filled: number;
  /** Its numbers come with words, as in "4 - Agree": it is on a ladder from 1, even alone. */
  readonly labelled?: boolean;
}

export type Span = readonly [lowest: number, highest: number];

/** With fewer answers, a level that is absent may be so by chance. */
const MANY_ANSWERS = 30;
const USUAL_SPANS = /^(?:1,(?:[3-79]|10)|0,(?:[2-6]|10)|-(\d),\1)$/;
/** Names of columns that count or code something, and are no ratings. */
const NO_RATING =
  /^(?:gender|sex|age|education|educ?|race|ethnicity|marital|region|group|p?class|grade|year|month|(?:week)?day|children|kids|siblings|(?:bed|bath)?rooms|doors|legs|gears?|cyl(?:inders)?|count|(?:n|num|number)[ _.].*|.*[ _.](?:count|code|type|group|status))$/i;

const lowest = ({ levels }: Item): number => levels[0] as number;
const highest = ({ levels }: Item): number => levels.at(-1) as number;
const spanOf = (items: readonly Item[]): Span => [
  Math.min(...items.map(lowest)),
  Math.max(...items.map(highest)),
];
const fits = (item: Item, [from, to]: Span): boolean => lowest(item) >= from && highest(item) <= to;
/** `Q` of `Q12`, and the question of `How was it? [Soup]`. */
const stemOf = ({ name }: Item): string | undefined => /^(.{0,200}?)(?:\d|\[)/.exec(name)?.[1];

/** Runs of three or more neighbours that many answers take to the same usual top. */
function batteries(items: readonly Item[]): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && highest(run[0] as Item) === highest(item)) run.push(item);
    else runs.push([item]);
  }
  const isWhole = (item: Item): boolean =>
    item.filled >= MANY_ANSWERS && item.levels.length >= Math.max(4, highest(item));
  return runs.filter((run) => run.filter(isWhole).length >= 3 && highest(run[0] as Item) <= 7);
}

/** Where most items end at 5 or 7, a 0 or a 10 belongs to another kind of question. */
function withoutStrangers(items: Item[]): Item[][] {
  for (const top of [5, 7]) {
    const reaching = items.filter((item) => lowest(item) >= 1 && highest(item) === top);
    if (reaching.length < 2 || reaching.length < items.length / 2) continue;
    const isKin = (item: Item): boolean =>
      reaching.length < 3 &&
      reaching.some((other) => stemOf(item) && stemOf(other) === stemOf(item));
    const isStranger = (item: Item): boolean =>
      lowest(item) < 1 ? highest(item) !== top : highest(item) > 7 && !isKin(item);
    return [items.filter((item) => !isStranger(item)), items.filter(isStranger)];
  }
  return [items];
}

function groupsOf(items: readonly Item[]): Item[][] {
  const runs = batteries(items);
  const homes = runs.map((run) => ({ span: spanOf(run), run: [...run], members: run }));
  const placed = new Set(runs.flat());
  const rest: Item[] = [];
  for (const item of items.filter((one) => !placed.has(one))) {
    const distance = ({ run }: (typeof homes)[number]): number =>
      Math.min(...run.map(({ index }) => Math.abs(index - item.index)));
    const [home] = homes
      .filter(({ span }) => fits(item, span))
      .sort((a, b) => distance(a) - distance(b));
    (home?.members ?? rest).push(item);
  }
  return [...runs, ...withoutStrangers(rest)].filter((group) => group.length > 0);
}

function wholeSpan(group: readonly Item[]): Span {
  const [from, to] = spanOf(group);
  const reach = Math.max(-from, to);
  return from < 0 ? [-reach, reach] : [Math.min(from, 1), to];
}

/** The ladder of each item that has one; two codes, such as 1 and 2 for gender, are none. */
export function sharedSpans(items: readonly Item[]): Map<number, Span> {
  const graded = items.filter((item) => highest(item) > 2 || item.levels.length > 2);
  const [stems, zeroStems] = [graded, graded.filter((item) => lowest(item) <= 0)].map(
    (some) => new Set(some.flatMap((item) => stemOf(item) ?? [])) as Set<string | undefined>,
  );
  const mayShare = (item: Item): boolean => {
    if (NO_RATING.test(item.name.trim())) return false;
    // Zeros and ones are no and yes, and many ones and twos are codes, unless the name says more.
    if (fits(item, [0, 1]) && lowest(item) === 0) return !!zeroStems?.has(stemOf(item));
    const isCode = fits(item, [1, 2]) && item.filled >= 3 * MANY_ANSWERS;
    return !isCode || !!stems?.has(stemOf(item));
  };
  const spans = new Map<number, Span>();
  for (const item of items)
    if (item.levels.length > 2) spans.set(item.index, (item.labelled ? wholeSpan : spanOf)([item]));
  for (const group of groupsOf(items.filter(mayShare))) {
    const span = wholeSpan(group);
    const few = group.some(({ filled }) => filled < MANY_ANSWERS);
    const isFamily = group.every((item) => stemOf(item) !== undefined);
    const isLadder = few || isFamily || USUAL_SPANS.test(span.join());
    if (group.length < 2 || span[1] - span[0] < 2 || !isLadder) continue;
    for (const { index } of group) spans.set(index, span);
  }
  return spans;
}
