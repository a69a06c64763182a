import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const root = new URL('../../../', import.meta.url);
const pages = readdirSync(new URL('docs', root), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const prose = (url) => readFileSync(url, 'utf8').replace(/^```.*?^```/gms, '');

/** As GitHub makes them. */
const anchorsOf = (url) =>
  Array.from(prose(url).matchAll(/^#+ (.*)$/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

const linksOf = (page) =>
  Array.from(
    prose(new URL(page, root))
      .replace(/`[^`]*`/g, '')
      .matchAll(/\]\(([^)]+)\)/g),
    ([, target]) => new URL(target, new URL(page, root)),
  ).filter(({ protocol }) => protocol === 'file:');

const resolves = (url) =>
  existsSync(url) && (!url.hash || anchorsOf(url).includes(decodeURIComponent(url.hash.slice(1))));

test.each(['README.md', ...pages])('every link and anchor in %s resolves', (page) => {
  const broken = linksOf(page).filter((url) => !resolves(url));
  expect(broken.map(({ href }) => href.replace(root.href, ''))).toEqual([]);
});

test('every page of the manual is linked from another', () => {
  const linked = ['README.md', ...pages].flatMap((page) =>
    linksOf(page)
      .map(({ pathname }) => pathname.replace(root.pathname, ''))
      .filter((target) => target !== page),
  );
  expect(pages.filter((page) => !linked.includes(page))).toEqual([]);
});

test('the architecture names every folder of the core and of the package', () => {
  const text = prose(new URL('docs/architecture.md', root));
  const named = Array.from(text.matchAll(/`((?:core|wasm\/src)\/[a-z]+)`/g), ([, path]) => path);
  const folders = ['core', 'wasm/src'].flatMap((layer) =>
    readdirSync(new URL(layer, root), { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => `${layer}/${name}`),
  );
  expect([...new Set(named)].sort()).toEqual(folders.sort());
});
