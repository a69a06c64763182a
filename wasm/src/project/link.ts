// A project in a URL's fragment: `project=1.` and the project file, as zlib data in base64url.

import { Unzlib, zlibSync } from 'fflate';
import { checkBytes, inputError } from '../input/faults.ts';
import { feed, joined, sizeGuard } from '../input/inflate.ts';
import { GradusError } from '../model/errors.ts';
import { readProject, writeProject } from './file.ts';
import type { Project } from './types.ts';
import { newerVersion } from './validate.ts';

const LINK = /(?:^|#)project(?:=|%3D)(\d{1,9})\./i;

/** Is this URL or fragment meant to carry a project? */
export function isShareLink(link: string): boolean {
  return typeof link === 'string' && LINK.test(link.trim());
}

/** The fragment, without its `#`. */
export function encodeShareLink(project: Project): string {
  const bytes = zlibSync(new TextEncoder().encode(writeProject(project)), { level: 9 });
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `project=1.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** The checksum that ends zlib data (RFC 1950), which the inflater does not verify. */
function adler32(bytes: Uint8Array): number {
  let [a, b] = [1, 0];
  for (const byte of bytes) {
    a = (a + byte) % 65521;
    b = (b + a) % 65521;
  }
  return b * 65536 + a;
}

function unpack(payload: string): Uint8Array | undefined {
  const chunks: Uint8Array[] = [];
  const guard = sizeGuard('the link');
  try {
    const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
    feed(new Unzlib((chunk) => void chunks.push(guard(chunk))), bytes);
    const file = joined(chunks);
    return new DataView(bytes.buffer).getUint32(bytes.length - 4) === adler32(file)
      ? file
      : undefined;
  } catch (error) {
    if (error instanceof GradusError) throw error;
    return undefined;
  }
}

/** Takes a whole URL or its fragment. Line breaks and a full stop from an e-mail do no harm. */
export function decodeShareLink(link: string): Project {
  if (!isShareLink(link)) throw inputError('not a share link: expected #project= in it');
  checkBytes(link.length, 'the link');
  const text = link.replace(/\s|%20|%0[AD]/gi, '');
  const { 0: prefix, 1: version, index } = LINK.exec(text) as RegExpExecArray;
  if (Number(version) > 1) throw newerVersion('link', Number(version));
  const file = unpack(/^[\w-]*/.exec(text.slice(index + prefix.length))?.[0] ?? '');
  if (!file)
    throw inputError('the link is damaged or cut short; ask for it again, or for a project file');
  return readProject(file);
}
