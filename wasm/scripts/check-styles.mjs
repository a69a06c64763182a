// Keeps each style sheet to its own folder, so that a rule for one view cannot reach another's
// elements. The sheets of web/src/styles are shared, and their classes are anybody's.
import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { fail, root } from './run.mjs';

const PAGE = 'web/src';

const files = readdirSync(posix.join(root, PAGE), { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.(css|tsx?)$/.test(name))
  .map((name) => name.split(sep).join('/'))
  .map((name) => ({ name, text: readFileSync(posix.join(root, PAGE, name), 'utf8') }));
const sheets = files.filter(({ name }) => name.endsWith('.css'));
const sources = files.filter(({ name }) => !name.endsWith('.css'));

/** @param {string} text @param {RegExp} pattern @returns {string[]} */
const all = (text, pattern) => Array.from(text.matchAll(pattern), ([whole, part = whole]) => part);

/** @param {string} selector */
const classesIn = (selector) => all(selector, /\.([a-z][\w-]*)/g);

/** Split at the commas that no parentheses hold. @param {string} sheet */
function selectorsOf(sheet) {
  const rules = sheet.replace(/\/\*.*?\*\/|@keyframes[^{]*\{.*?\n\}/gs, '');
  const lists = all(rules, /([^{};]+)\{/g).filter((list) => !list.trim().startsWith('@'));
  return lists.flatMap((list) => all(list, /(?:[^,(]|\((?:[^()]|\([^()]*\))*\))+/g));
}

/** The words that a file puts in `class` attributes, and all that it has in quotes. */
const words = sources.map(({ name, text }) => {
  /** @param {string[]} texts */
  const wordsIn = (texts) => new Set(texts.flatMap((one) => all(one, /[a-z][\w-]*/g)));
  const attributes = all(text, /\bclass=("[^"]*"|\{(?:[^{}]|\{[^{}]*\})*\})/g);
  const literals = attributes.flatMap((one) => [
    ...all(one, /"[^"]*"|'[^']*'/g),
    ...all(one, /`[^`]*`/g).map((template) => template.replace(/\$\{[^}]*\}/g, ' ')),
  ]);
  return { name, given: wordsIn(literals), quoted: wordsIn(all(text, /["'`].*["'`]/g)) };
});

const shared = new Set(
  sheets
    .filter(({ name }) => name.startsWith('styles/'))
    .flatMap(({ text }) => selectorsOf(text).flatMap(classesIn)),
);

const faults = [];
for (const { name, text } of sheets) {
  const folder = `${posix.dirname(name)}/`;
  /** @param {string} one */
  const isOwn = (one) =>
    !shared.has(one) &&
    words.some((file) => file.name.startsWith(folder) && file.quoted.has(one)) &&
    !words.some((file) => !file.name.startsWith(folder) && file.given.has(one));
  for (const selector of selectorsOf(text)) {
    const classes = classesIn(selector);
    const dead = classes.find((one) => !words.some(({ quoted }) => quoted.has(one)));
    const place = `${PAGE}/${name}: ${selector.trim()}`;
    if (dead) faults.push(`${place}: nothing has the class ${dead}`);
    else if (folder !== 'styles/' && !classes.some(isOwn)) {
      faults.push(`${place}: it names no class that only its own folder uses`);
    }
  }
}
if (faults.length > 0) fail(faults.join('\n'));
