// What the build, the page and the service worker must agree on.

export const SERVICE_WORKER = 'service-worker.js';
export const MANIFEST = 'manifest.webmanifest';

/** The ids of the blocks of text that the build adds to the page. */
export const LICENCES = 'gradus-licences';
export const SCRIPT = 'gradus-script';
export const WORKER = 'gradus-worker';
export const VERSION = 'gradus-version';
export const OUTLINE = 'gradus-outline';

/** Marks the scripts and styles that the outline leaves empty. */
export const OWN = 'data-gradus';

/** The page again, from its outline and the texts of the marked elements. */
export function filledOutline(outline: string, texts: readonly string[]): string {
  let next = 0;
  return outline.replaceAll(`${OWN}>`, (mark) => mark + texts[next++]);
}
