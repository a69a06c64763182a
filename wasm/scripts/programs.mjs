// Where the system's programs are. Runs before `npm ci`, so it imports nothing but Node.
import { spawnSync } from 'node:child_process';
import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';

/** @param {string} path */
function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/**
 * The path of the first of these programs that exists. A name is looked up on the PATH.
 * @param {...string} names
 * @returns {string | undefined}
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names
    .flatMap((name) => (isAbsolute(name) ? [name] : folders.map((folder) => join(folder, name))))
    .find(isExecutable);
}

/**
 * Debian's names for an LLVM tool. Version 16 comes first, since the project is checked with it.
 * @param {string} tool
 */
export const llvmNames = (tool) => [16, 17, 18, 19, 20].map((version) => `${tool}-${version}`);

/**
 * One of those, or else the tool under its bare name, as on macOS, if its version is recent enough.
 * @param {string} tool
 * @param {number} oldest
 */
export function findLlvmTool(tool, oldest) {
  const bare = findProgram(tool);
  const numbered = findProgram(...llvmNames(tool));
  if (numbered || !bare) return numbered;
  const said = spawnSync(bare, ['--version'], { encoding: 'utf8' }).stdout ?? '';
  return Number(/version (\d+)/.exec(said)?.[1]) >= oldest ? bare : undefined;
}

/** Ubuntu's browsers are snaps, which have a /tmp of their own and cannot see the system's. */
export function hasSnapBrowser() {
  return ['chromium', 'firefox'].some((name) => existsSync(join('/snap/bin', name)));
}

/** The browser named by GRADUS_CHROMIUM, or else the system's Chromium or Chrome. */
export function findChromium() {
  const chosen = process.env.GRADUS_CHROMIUM;
  if (chosen) return findProgram(chosen);
  return findProgram(
    'chromium',
    'chromium-browser',
    'google-chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  );
}

/** The browser named by GRADUS_FIREFOX, or else the system's Firefox. */
export function findFirefox() {
  const chosen = process.env.GRADUS_FIREFOX;
  if (chosen) return findProgram(chosen);
  return findProgram('firefox-esr', 'firefox', '/Applications/Firefox.app/Contents/MacOS/firefox');
}

/** WebKitGTK's driver, if there is also a way to give its window a screen. */
export function findWebKitDriver() {
  return findProgram('xvfb-run') && findProgram('WebKitWebDriver');
}
