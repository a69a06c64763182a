// The paper's definitions for a case of small-tables.json, sharing nothing with the product.
// Degrees are positions in the list of degrees, and graded sets are arrays of them.

const CHAINS = {
  lukasiewicz: (a, b, top) => Math.max(0, a + b - top),
  godel: (a, b) => Math.min(a, b),
  'nilpotent-minimum': (a, b, top) => (a + b > top ? Math.min(a, b) : 0),
};

function structureOf({ logic, degrees }) {
  if (typeof logic === 'string') {
    const top = degrees - 1;
    const position = (text) => {
      const [numerator, denominator = 1] = text.split('/');
      return Math.round((numerator / denominator) * top);
    };
    return { top, position, leq: (a, b) => a <= b, times: (a, b) => CHAINS[logic](a, b, top) };
  }
  const position = (name) => logic.degrees.indexOf(name);
  const pairs = logic.order?.map((pair) => pair.map(position));
  const leq = (a, b) =>
    pairs ? a === b || pairs.some(([low, high]) => low === a && leq(high, b)) : a <= b;
  const times = (a, b) => position(logic.multiplication[a][b]);
  return { top: logic.degrees.length - 1, position, leq, times };
}

export function definitionsFor(example) {
  const { top, position, leq, times } = structureOf(example);
  const all = Array.from({ length: top + 1 }, (_, a) => a);
  const greatest = (degrees) => degrees.find((a) => degrees.every((b) => leq(b, a)));
  const tabulate = (holds) =>
    all.map((a) => all.map((b) => greatest(all.filter((c) => holds(a, b, c)))));
  const meet = tabulate((a, b, c) => leq(c, a) && leq(c, b));
  const residuum = tabulate((a, b, c) => leq(times(a, c), b));
  const star = all.map((a) => greatest(example.hedge.map(position).filter((c) => leq(c, a))));
  const infimum = (degrees) => degrees.reduce((a, b) => meet[a][b], top);
  const subsethood = (a, b) => infimum(a.map((degree, y) => residuum[degree][b[y]]));
  const rows = example.rows.map((row) => row.map(position));
  return {
    position,
    allSets: rows[0].reduce((sets) => sets.flatMap((set) => all.map((a) => [...set, a])), [[]]),
    obeys: (set, [a, b]) => leq(star[subsethood(a, set)], subsethood(b, set)),
    downUp: (set) =>
      set.map((_, y) => infimum(rows.map((row) => residuum[star[subsethood(set, row)]][row[y]]))),
  };
}
