// Checks that imports point one way, between the three layers and between the folders of each.
import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { fail, root } from './run.mjs';

/**
 * Lowest first. A room imports only from those on earlier lines, and from itself. The files that
 * stand directly in a layer are above all of its rooms.
 * @type {Record<string, string[][]>}
 */
const ROOMS = {
  core: [['support'], ['logic'], ['theory'], ['context'], ['*']],
  'wasm/src': [
    ['model'],
    ['degrees', 'figures'],
    ['input'],
    ['scaling'],
    ['project'],
    ['formats'],
    ['core'],
    ['api'],
    ['*'],
    ['cli'],
  ],
  'web/src': [
    ['styles', 'worker'],
    ['store'],
    ['examples'],
    ['components'],
    ['editor'],
    ['files'],
    ['views'],
    ['shell'],
  ],
};

/** What else a layer may import. */
const DOORS = [
  ['wasm/src', 'wasm/generated/core.js'],
  ['wasm/src', 'package.json'],
  ['web/src', 'wasm/src/internal.ts'],
  ['web/src/views/similarity', 'docs/examples/flats.csv'],
  // The licences are gathered when the page is built.
  ['web/src/files/hosting', 'wasm/scripts/notices.mjs'],
];

/** @param {string} file @returns {string[]} */
function importsOf(file) {
  const text = readFileSync(posix.join(root, file), 'utf8');
  if (file.endsWith('pp')) {
    return Array.from(text.matchAll(/^#include "(\w+\/.+)"/gm), ([, path = '']) => path);
  }
  const found = text.matchAll(/(?:from |import |import\()'(\.[^'?]+)/g);
  return Array.from(found, ([, path = '']) => posix.join(posix.dirname(file), path));
}

/** @param {string[][]} rooms @param {string[]} parts A path within the layer. @returns {number} */
function heightOf(rooms, [room = '', ...rest]) {
  if (rest.length === 0) return rooms.length;
  const listed = rooms.findIndex((names) => names.includes(room));
  return listed >= 0 ? listed : rooms.findIndex((names) => names.includes('*'));
}

/**
 * @param {string} layer
 * @param {string} file
 * @param {string} target
 * @returns {string | undefined}
 */
function faultOf(layer, file, target) {
  if (!target.startsWith(`${layer}/`)) {
    const isDoor = DOORS.some(([from, to]) => file.startsWith(`${from}/`) && target === to);
    return isDoor ? undefined : 'that is outside its layer, and no door';
  }
  const rooms = ROOMS[layer] ?? [];
  const [from = [], to = []] = [file, target].map((path) => posix.relative(layer, path).split('/'));
  if (heightOf(rooms, from) < 0) return 'its folder is not listed in check-imports.mjs';
  if (from[0] === 'views' && to[0] === 'views' && from[1] !== to[1]) {
    return 'what views share belongs in components/';
  }
  return heightOf(rooms, to) > heightOf(rooms, from) ? 'that is above it' : undefined;
}

/** The two folders, side by side, that an import leads between. @param {string[]} ends */
function siblingsOf(...ends) {
  const [from = [], to = []] = ends.map((path) => posix.dirname(path).split('/'));
  const depth = from.findIndex((name, at) => name !== to[at]) + 1;
  if (depth === 0 || depth > to.length) return undefined;
  return [from, to].map((parts) => parts.slice(0, depth).join('/'));
}

/** @param {Map<string, Set<string>>} edges @returns {string[]} */
function inCircles(edges) {
  return [...edges.keys()].filter((folder) => {
    const reached = new Set(edges.get(folder));
    for (const one of reached) for (const next of edges.get(one) ?? []) reached.add(next);
    return reached.has(folder);
  });
}

const faults = [];
/** @type {Map<string, Set<string>>} */
const edges = new Map();
/** Between the files of the page. @type {Map<string, Set<string>>} */
const pageEdges = new Map();
for (const layer of Object.keys(ROOMS)) {
  const names = readdirSync(posix.join(root, layer), { recursive: true, encoding: 'utf8' });
  for (const name of names.filter((each) => /\.(tsx?|[ch]pp)$/.test(each))) {
    const file = posix.join(layer, ...name.split(sep));
    if (layer === 'web/src') pageEdges.set(file, new Set(importsOf(file)));
    for (const target of importsOf(file)) {
      const fault = faultOf(layer, file, target);
      if (fault) faults.push(`${file} imports ${target}: ${fault}`);
      const [from, to] = siblingsOf(file, target) ?? [];
      if (from && to) edges.set(from, (edges.get(from) ?? new Set()).add(to));
    }
  }
}
const circling = [...inCircles(edges), ...inCircles(pageEdges)];
if (circling.length > 0) faults.push(`These import in a circle:\n${circling.join('\n')}`);
if (faults.length > 0) fail(faults.join('\n'));
