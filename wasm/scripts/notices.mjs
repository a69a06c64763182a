// The licence notices that must travel with bundled code.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^(licen[cs]e|copying)/i.test(entry));
  if (!file) throw new Error(`${name} is bundled, but has no licence file to pass on.`);
  return `${name} ${version} (${license})\n\n${readFileSync(join(folder, file), 'utf8').trim()}`;
}

/**
 * The notices of the npm packages that these modules belong to, and of Emscripten's runtime.
 * @param {Iterable<string>} modules Paths of bundled files.
 */
export function thirdPartyNotices(modules) {
  const folders = new Set(
    [...modules].flatMap((path) => /^\/.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const runtime = readFileSync(new URL('runtime-notices.txt', import.meta.url), 'utf8').trim();
  return `${[...[...folders].sort().map(noticeOf), runtime].join(`\n\n${'-'.repeat(72)}\n\n`)}\n`;
}
