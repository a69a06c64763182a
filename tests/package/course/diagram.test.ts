import { describe, expect, test } from 'vitest';
import { latexText } from '../../../wasm/src/formats/latex-text.ts';
import { elementsAt, readXml } from '../../../wasm/src/formats/xml.ts';
import { load } from '../../../wasm/src/index.ts';
import { EXAMPLES } from '../../../web/src/examples/examples.ts';
import { fitted, onScreen, zoomed } from '../../../web/src/views/concepts/camera.ts';
import { allowedMove, draw, withMoves } from '../../../web/src/views/concepts/drawing/drawing.ts';
import { roomOf } from '../../../web/src/views/concepts/drawing/labels.ts';
import { svgOf } from '../../../web/src/views/concepts/drawing/svg.ts';
import { tikzOf } from '../../../web/src/views/concepts/drawing/tikz.ts';
import { legibleLabels } from '../../../web/src/views/concepts/legibility.ts';
import { tasks } from '../../../web/src/views/concepts/tasks.ts';
import { compiled } from './pdflatex.ts';

const gradus = await load();

const tableOf = (attributes, rows) => ({
  attributes,
  objects: rows.map((_, x) => `x${x + 1}`),
  rows: rows.map((row) => row.map(String)),
});
const drawn = (table, options = {}, labelling = 'short') =>
  draw(gradus.conceptLattice(table, options), labelling);
const side = (p, q, r) => (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);

function crossings({ nodes, covers }) {
  const lines = covers.map((cover) => cover.map((end) => nodes[end]));
  const cross = ([a, b], [c, d]) =>
    side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
  return lines.flatMap((line, i) => lines.slice(i + 1).filter((other) => cross(line, other)))
    .length;
}

/** How close any line comes to a concept that it passes. */
function clearance({ nodes, covers }) {
  const distances = covers.flatMap(([lower, upper]) => {
    const [a, b] = [nodes[lower], nodes[upper]];
    const passed = nodes.filter(({ y }) => y > b.y && y < a.y);
    return passed.map((node) => Math.abs(side(a, b, node)) / Math.hypot(a.x - b.x, a.y - b.y));
  });
  return Math.min(...distances);
}

const random = Array.from({ length: 60 }, (_, seed) => {
  const degrees = 2 + (seed % 3);
  const [objects, attributes] = degrees === 2 ? [7, 6] : [4, 3];
  const logic = ['lukasiewicz', 'godel'][seed % 2];
  const hedge = seed % 5 === 0 ? 'globalization' : 'identity';
  return drawn(gradus.randomTable({ objects, attributes, degrees, seed }), {
    degrees,
    logic,
    hedge,
  });
});

describe('the layout', () => {
  test('every line rises, and no labels in a layer overlap', () => {
    for (const { nodes, covers } of random) {
      for (const [lower, upper] of covers) expect(nodes[lower].y).toBeGreaterThan(nodes[upper].y);
      for (const [i, a] of nodes.entries()) {
        for (const b of nodes.slice(i + 1).filter(({ y }) => y === a.y)) {
          expect(Math.abs(a.x - b.x) + 2).toBeGreaterThan((roomOf(a).width + roomOf(b).width) / 2);
        }
      }
    }
  });

  test('no line touches a concept that is not its own', () => {
    for (const drawing of random) expect(clearance(drawing)).toBeGreaterThan(6);
  });

  test('lattices that can be drawn without a crossing are', () => {
    const range = [0, 1, 2, 3, 4];
    // Columns in no useful order: the intervals of five points, and a grid.
    const shuffled = [3, 0, 4, 1, 2];
    const intervals = range.map((x) => shuffled.flatMap((y) => [Number(x <= y), Number(x >= y)]));
    expect(crossings(drawn(tableOf([...'abcdefghij'], intervals)))).toBe(0);
    const grid = drawn(
      tableOf(
        ['p', 'q'],
        [
          [0, 1],
          [1, 0],
        ],
      ),
      { degrees: 5 },
    );
    expect([grid.nodes.length, crossings(grid)]).toEqual([25, 0]);
  });

  test('the cube has the two crossings that its layers force', () => {
    const cube = drawn(
      tableOf(
        ['p', 'q', 'r'],
        [
          [0, 1, 1],
          [1, 0, 1],
          [1, 1, 0],
        ],
      ),
    );
    expect([cube.nodes.length, cube.covers.length, crossings(cube)]).toEqual([8, 12, 2]);
  });

  test('it has under half the crossings of the same layers in the order given', () => {
    const untouched = ({ nodes, covers }) => {
      const placed = nodes.map((node) => {
        const layer = nodes.filter(({ y }) => y === node.y);
        return { y: node.y, x: 60 * layer.indexOf(node) - 30 * layer.length };
      });
      return { nodes: placed, covers };
    };
    const total = (drawings) => drawings.reduce((sum, drawing) => sum + crossings(drawing), 0);
    expect(total(random)).toBeLessThan(total(random.map(untouched)) / 2);
  });

  test('a single concept, repeated rows and a full column are drawn', () => {
    expect(drawn(tableOf(['p'], [[1]])).nodes).toMatchObject([{ above: ['p'], below: ['x1'] }]);
    const { nodes } = drawn(
      tableOf(
        ['all', 'q'],
        [
          [1, 1],
          [1, 0],
          [1, 1],
        ],
      ),
    );
    expect(nodes.map(({ above, below }) => [above, below])).toEqual([
      [['all'], ['x2']],
      [['q'], ['x1', 'x3']],
    ]);
  });

  test('labels carry their degrees, and many are cut short unless asked for', () => {
    const chain = drawn(tableOf(['p'], [['1/3']]), { degrees: 4 });
    expect(chain.nodes.map(({ above, below }) => [...above, ...below])).toEqual([
      ['(1/3)/p', 'x1'],
      ['(2/3)/p', '(2/3)/x1'],
      ['p', '(1/3)/x1'],
    ]);
    const alike = tableOf(['p'], Array(9).fill([1]));
    expect(drawn(alike).nodes[0].below).toEqual(['x1', 'x2', 'x3', 'and 6 more']);
    expect(drawn(alike, {}, 'full').nodes[0].below).toEqual(alike.objects);
  });

  test('the top of a large lattice is laid out', () => {
    const table = gradus.randomTable({ objects: 30, attributes: 12, degrees: 3, seed: 1 });
    const { nodes, covers, complete } = drawn(table, { limit: 1000 });
    expect([nodes.length, complete]).toEqual([1000, false]);
    expect(covers.every(([lower, upper]) => nodes[lower].y > nodes[upper].y)).toBe(true);
    expect(new Set(nodes.map(({ x, y }) => `${x} ${y}`)).size).toBe(1000);
  });
});

describe('moving and looking', () => {
  const diamond = drawn(
    tableOf(
      ['p', 'q'],
      [
        [0, 1],
        [1, 0],
      ],
    ),
  );

  test('a concept cannot be dragged past its neighbours', () => {
    const [, x, y] = allowedMove(diamond, 1, { x: 500, y: -500 });
    expect(x).toBe(500);
    expect(y).toBeGreaterThan(diamond.nodes[0].y);
  });

  test('saved moves that would turn a line over are ignored', () => {
    expect(withMoves(diamond, [[1, 7, -500]])).toBe(diamond);
    expect(
      withMoves(diamond, [
        [99, 0, 0],
        [1, 1e300, 30],
      ]).nodes,
    ).toEqual(diamond.nodes);
    expect(withMoves(diamond, [[1, 7, 30]]).nodes[1]).toMatchObject({ x: 7, y: 30 });
  });

  test('labels that collide step aside, then wait for a zoom, but never the chosen one', () => {
    const nodes = [0, 1, 2].map(() => ({ above: ['a long label'], below: [] }));
    const shown = (gap, favoured?) => {
      const points = nodes.map((_, at) => ({ x: at * gap, y: 0 }));
      return legibleLabels(nodes, points, 1, favoured).map(
        ({ concept, shift }) => `${concept} ${shift}`,
      );
    };
    expect(shown(200)).toEqual(['0 0', '1 0', '2 0']);
    expect(shown(20)).toEqual(['0 0', '1 -15']);
    expect(shown(20, 2)).toEqual(['2 0', '0 -15']);
  });

  test('a fitted drawing is all in sight, and zooming keeps its centre', () => {
    for (const { nodes } of random) {
      const camera = fitted(nodes, { width: 320, height: 400 }, 1);
      for (const { x, y } of nodes.map((node) => onScreen(camera, node))) {
        expect(x > 0 && x < 320 && y > 0 && y < 400).toBe(true);
      }
      const about = onScreen(camera, nodes[0]);
      expect(onScreen(zoomed(camera, 2, about), nodes[0]).y).toBeCloseTo(about.y);
    }
  });
});

test('hedges are compared from the identity down, each lattice within the first', () => {
  for (const { document } of EXAMPLES.filter(({ document }) => document.table)) {
    const all = tasks.compareHedges(gradus, document.table, document.semantics);
    expect(all.map(({ current }) => current)).toEqual(all.map((_, at) => at === 0));
    const keys = all.map(({ drawing }) => drawing?.nodes.map(({ key }) => key));
    for (const [at, { hedge, count }] of all.entries()) {
      expect(count).toBe(gradus.concepts(document.table, { ...document.semantics, hedge }).count);
      if (keys[at]) expect(keys[at]).toEqual(expect.arrayContaining(keys.at(-1)));
    }
  }
});

describe('exports', () => {
  const names = [
    '<img src=x onerror=alert(1)>',
    '\\input{x} $&%#_^~',
    '}]; --',
    'Žluť 日本 😀',
    '__proto__',
  ];
  const table = {
    attributes: names,
    objects: ['</text><script>', 'a\u0000b\ud800\uffff', 'two\nlines', '"q" & [1]', '\\\\'],
    rows: names.map((_, x) => names.map((_, y) => (x === y ? '1' : x === y + 1 ? '0.5' : '0'))),
  };
  const drawing = drawn(table, { logic: 'godel' }, 'full');

  test('SVG is well-formed, holds every line, and keeps names as text', () => {
    const root = readXml(svgOf(drawing, '<title> & co'));
    expect(elementsAt(root, 'title')[0].text).toBe('<title> & co');
    const place = (x, y) => drawing.nodes.findIndex((node) => node.x === +x && node.y === +y);
    const lines = elementsAt(root, 'g', 'line').map(({ attributes: { x1, y1, x2, y2 } }) => [
      place(x1, y1),
      place(x2, y2),
    ]);
    expect(lines).toEqual(drawing.covers);
    const texts = elementsAt(root, 'g', 'g', 'text').map(({ text }) => text);
    expect(texts).toEqual(expect.arrayContaining([...names, '</text><script>', 'two lines']));
  });

  test('TikZ holds every line, and escapes names', () => {
    const tikz = tikzOf(drawing);
    const lines = [...tikz.matchAll(/\\draw \(c(\d+)\) -- \(c(\d+)\);/g)];
    expect(lines.map(([, lower, upper]) => [lower - 1, upper - 1])).toEqual(drawing.covers);
    for (const name of names) expect(tikz).toContain(`{${latexText(name)}};`);
    expect(tikz).not.toContain('\\input');
  });

  test('TikZ compiles to one page', { tags: 'tex' }, () => {
    const wide = drawn(gradus.randomTable({ objects: 20, attributes: 9, degrees: 3, seed: 2 }));
    for (const subject of [drawing, wide]) {
      expect(compiled(tikzOf(subject, 'Only 15 of 146 concepts.'))).toContain('export.pdf (1 page');
    }
  });
});
