import { describe, expect, test } from 'vitest';
import { associationChunks, load, proofLatex, readTheory } from '../../../wasm/src/internal.ts';
import { boxesOf, overlap } from '../../../web/src/views/concepts/drawing/boxes.ts';
import { draw, LAYOUTS } from '../../../web/src/views/concepts/drawing/drawing.ts';
import { widthOf, wrapped } from '../../../web/src/views/concepts/drawing/labels.ts';
import { tikzOf } from '../../../web/src/views/concepts/drawing/tikz.ts';
import { tasks } from '../../../web/src/views/concepts/tasks.ts';
import { compiled } from './pdflatex.ts';
import { WORDY } from './wordy-table.ts';

const gradus = await load();
const wordy = gradus.conceptLattice(WORDY);
const random = (seed, degrees = 2) =>
  gradus.randomTable({
    objects: degrees === 2 ? 9 : 4,
    attributes: degrees === 2 ? 7 : 3,
    degrees,
    seed,
  });
const LOOK = { limit: 'auto', labels: 'short' } as const;

describe('labels', () => {
  test('names wrap at spaces and underscores, lose nothing, and stay apart', () => {
    const lines = wrapped(WORDY.attributes.slice(0, 2), 120);
    expect(lines.join('').replaceAll(' ', '')).toBe(
      WORDY.attributes.slice(0, 2).join().replaceAll(' ', ''),
    );
    expect(widthOf(lines)).toBeLessThanOrEqual(120);
    expect(wrapped(['one', 'two'], 120)).toEqual(['one', 'two']);
    expect(wrapped([WORDY.attributes[4]], 120)).toHaveLength(1);
    expect(widthOf(wrapped(['語'.repeat(40)], 120))).toBeLessThanOrEqual(120);
  });

  test.each(LAYOUTS)('nothing collides in the %s layout', (layout) => {
    const others = [1, 2, 3].map((seed) => gradus.conceptLattice(random(seed, seed === 3 ? 3 : 2)));
    for (const lattice of [wordy, ...others]) {
      const { nodes } = draw(lattice, 'short', { layout });
      const boxes = nodes.flatMap((node) => boxesOf(node, node).map((box) => ({ ...box, node })));
      // Two labels may share the space that each keeps beside it.
      const collide = (a, b) => a.node !== b.node && overlap({ ...a, width: a.width - 8 }, b);
      expect(boxes.filter((a) => boxes.some((b) => collide(a, b)))).toEqual([]);
    }
  });
});

test('in the additive layout, lines that add the same attributes are equal vectors', () => {
  let compared = 0;
  const lattices = [
    gradus.conceptLattice(random(4)),
    gradus.conceptLattice(random(5), { limit: 15 }),
    gradus.conceptLattice(
      gradus.randomTable({ objects: 30, attributes: 12, degrees: 2, seed: 1 }),
      { limit: 150 },
    ),
  ];
  for (const lattice of lattices) {
    const { nodes, covers } = draw(lattice, 'short', { layout: 'additive' });
    const vectors = new Map();
    for (const [lower, upper] of covers) {
      const [a, b] = [nodes[lower], nodes[upper]];
      expect(a.y).toBeGreaterThan(b.y);
      if (lattice.complete && lower === nodes.length - 1) continue;
      const added = Object.keys(a.intent)
        .filter((name) => !b.intent[name])
        .join();
      const vector = [a.x - b.x, a.y - b.y];
      if (vectors.has(added)) compared++;
      else vectors.set(added, vector);
      expect(vector).toEqual(vectors.get(added));
    }
    expect(new Set(nodes.map(({ x, y }) => `${x} ${y}`)).size).toBe(nodes.length);
  }
  expect(compared).toBeGreaterThan(100);
});

test('moves saved by the first release find the layout that they were made in', () => {
  // The ids that the first release gave these diagrams.
  for (const [lattice, labelling, id] of [
    [wordy, 'short', 441270562],
    [wordy, 'full', 3341312627],
    [wordy, 'attributes', 1157858227],
    [gradus.conceptLattice(random(3)), 'short', 1612636749],
  ]) {
    expect(draw(lattice, labelling, { arranged: [7, id] }).id).toBe(id);
  }
  expect(draw(wordy, 'short', { arranged: [7] })).toEqual(draw(wordy, 'short'));
  expect(draw(wordy, 'short').id).not.toBe(441270562);
});

test('the limit auto draws a small lattice whole, and the top of a large one', () => {
  const large = gradus.randomTable({ objects: 30, attributes: 12, degrees: 2, seed: 1 });
  const shown = [WORDY, large].map((table) => tasks.drawLattice(gradus, table, {}, LOOK));
  expect(shown.map(({ drawing, cut }) => [drawing.nodes.length, cut])).toEqual([
    [wordy.concepts.length, false],
    [15, true],
  ]);
});

test('each association rule stands on its own line, under any hedge', () => {
  const table = gradus.randomTable({ objects: 8, attributes: 3, degrees: 3, seed: 2 });
  const found = gradus.associations(table, { minSupport: 2, minConfidence: 0.6 });
  const { drawing } = tasks.drawAssociations(gradus, table, { hedge: 'identity' }, LOOK, found);
  const { nodes, covers, captions } = drawing;
  expect(captions).toEqual(
    covers.map(([lower, upper]) => {
      const share = nodes[lower].support.full / nodes[upper].support.full;
      return share >= 0.6 ? `${Math.round(100 * share)}%` : '';
    }),
  );
  expect(captions.filter(Boolean)).toHaveLength(found.rules.length);
  expect(captions).toContain('');
  expect(Math.min(...nodes.map(({ support }) => support.full))).toBe(2);
});

test('association rules, their diagram and a proof compile as LaTeX', { tags: 'tex' }, () => {
  const table = {
    ...WORDY,
    attributes: ['\\input{x} $&%#_^~', 'Žluť 日本', ...WORDY.attributes.slice(2)],
  };
  const found = gradus.associations(table, { minConfidence: 0.5 });
  const rare = { ...found, rules: [...found.rules, { ...found.rules[0], meet: 1000, hold: 1 }] };
  const { drawing } = tasks.drawAssociations(
    gradus,
    table,
    {},
    { ...LOOK, layout: 'additive' },
    found,
  );
  const { theory } = readTheory('"50% & up" => q; q => r');
  const rule = { antecedent: { '50% & up': '1/3' }, consequent: { r: '1' } };
  const entailed = gradus.entails(theory, rule, { proof: true });
  for (const chunks of [
    associationChunks(rare, 'latex'),
    [tikzOf(drawing)],
    proofLatex(entailed.proof, entailed),
  ]) {
    expect(compiled([...chunks].join(''))).toContain('export.pdf (1 page');
  }
});
