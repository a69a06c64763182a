import { isShareLink } from '../../../../wasm/src/internal.ts';

/** A link that was cut or mangled at its very start still deserves a word. */
const isMeantAsLink = (fragment: string): boolean =>
  isShareLink(fragment) || /^#project/i.test(fragment);

/** Takes a share link out of the address, where a reload would open it again over later edits. */
export function takeLinkFromAddress(): string | undefined {
  const { hash, href } = location;
  if (!isMeantAsLink(hash)) return undefined;
  history.replaceState(history.state, '', href.slice(0, href.indexOf('#')));
  return hash;
}

export function followLinks(open: (link: string) => unknown): void {
  addEventListener('hashchange', () => {
    const link = takeLinkFromAddress();
    if (link) open(link);
  });
}

/** Pasted text that is an address with a project in it, rather than a table that mentions one. */
export function isPastedLink(text: string): boolean {
  return /^\s*(?:<?(?:https?|file):[^\s#]*)?#?project/i.test(text) && isShareLink(text);
}
