// The one place where bytes become text.

import { optionError } from '../degrees/option-error.ts';
import { quoted } from '../model/wording.ts';
import { checkBytes, inputError, placeAt } from './faults.ts';

/** A file's bytes, or text that is already decoded. */
export type Source = Uint8Array | string;

export interface Decoded {
  readonly text: string;
  readonly encoding?: string;
  readonly notices: readonly string[];
}

const MARKS: readonly [string, readonly number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const NOT_TEXT: readonly [string, readonly number[]][] = [
  [
    'an old or encrypted Excel workbook; save it as plain .xlsx or as CSV',
    [0xd0, 0xcf, 0x11, 0xe0],
  ],
  ['compressed with gzip; unpack it first', [0x1f, 0x8b]],
  ['a PDF document, not a table or rules', [0x25, 0x50, 0x44, 0x46, 0x2d]],
  ['a workbook or ZIP archive, where text was expected', [0x50, 0x4b, 3, 4]],
];

function startsWith(bytes: Uint8Array, start: readonly number[]): boolean {
  return start.every((byte, index) => bytes[index] === byte);
}

/** Checks the type and size of what a caller passed. */
export function checkedSource(input: unknown): Source {
  let source: Source;
  if (typeof input === 'string') source = input;
  else if (input instanceof ArrayBuffer) source = new Uint8Array(input);
  else if (ArrayBuffer.isView(input)) {
    source = new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  } else throw inputError(`expected text or bytes, found ${quoted(input)}`);
  checkBytes(source.length);
  return source;
}

export function isZip(source: Source): source is Uint8Array {
  return typeof source !== 'string' && startsWith(source, [0x50, 0x4b, 3, 4]);
}

/** The encoding that a file shows: by a mark, or by the zeros of UTF-16. */
function shownEncoding(bytes: Uint8Array): string | undefined {
  const marked = MARKS.find(([, mark]) => startsWith(bytes, mark));
  if (marked) return marked[0];
  const head = bytes.subarray(0, 4096);
  const zeros = (parity: number): number => head.filter((b, i) => !b && i % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (odd > head.length / 16 + 4 * even) return 'utf-16le';
  if (even > head.length / 16 + 4 * odd) return 'utf-16be';
  return undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(head)?.[1];
  return declared === undefined || /^utf/i.test(declared) ? undefined : declared;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string | undefined {
  if (bytes.length % 4 !== 0) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const characters: string[] = [];
  for (let i = 0; i < bytes.length; i += 4) {
    const code = view.getUint32(i, littleEndian);
    if (code > 0x10ffff) return undefined;
    characters.push(String.fromCodePoint(code));
  }
  return characters.join('');
}

/** Undefined if the bytes are not in this encoding. */
function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  if (/^utf-32[lb]e$/.test(encoding)) return decodeUtf32(bytes, encoding === 'utf-32le');
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    const expected = 'a name such as utf-8, utf-16le, windows-1252 or windows-1250';
    throw optionError('encoding', `encoding: expected ${expected}, found ${quoted(encoding)}`);
  }
  try {
    // Without `stream`, some versions of Node read Windows-1252 as Latin-1 and lose € and š.
    return decoder.decode(bytes, { stream: decoder.encoding !== 'utf-8' }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function decodeBytes(bytes: Uint8Array, asked: string | undefined): Decoded {
  const binary = NOT_TEXT.find(([, start]) => startsWith(bytes, start));
  if (binary) throw inputError(`the file is ${binary[0]}`);
  const known = asked ?? shownEncoding(bytes);
  const utf8 = known === undefined ? decodeAs(bytes, 'utf-8') : undefined;
  if (utf8 !== undefined) return { text: utf8, encoding: 'utf-8', notices: [] };

  const stated = known ?? declaredEncoding(bytes);
  const encoding = stated ?? 'windows-1252';
  const text = decodeAs(bytes, encoding);
  if (text === undefined) {
    const problem = `the file is not valid ${encoding}; it is damaged, or needs another encoding`;
    throw inputError(problem, { option: 'encoding' });
  }
  if (stated !== undefined) return { text, encoding, notices: [] };
  const damaged = new TextDecoder().decode(bytes);
  const { line } = placeAt(damaged, damaged.indexOf('\ufffd'));
  const notice = `Line ${line} is not UTF-8, so the file was read as Windows-1252. If letters look wrong, choose another encoding.`;
  return { text, encoding, notices: [notice] };
}

/** Text copied from Markdown may bring its code fence along. Line numbers are kept. */
function withoutFence(text: string): string {
  const opening = /^```\w*(?=[\r\n])/.exec(text)?.[0];
  const end = text.trimEnd();
  return opening && /[\r\n]```$/.test(end.slice(-4)) ? end.slice(opening.length, -3) : text;
}

export function decode(input: Source, encoding?: string): Decoded {
  const source = checkedSource(input);
  const decoded: Decoded =
    typeof source === 'string' ? { text: source, notices: [] } : decodeBytes(source, encoding);
  let text = decoded.text.replace(/^\ufeff+/, '');
  // Old DOS programs end a file with Ctrl-Z.
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  text = withoutFence(text);
  if (typeof source !== 'string' && text.includes('\0')) {
    const { line } = placeAt(text, text.indexOf('\0'));
    throw inputError('found a zero byte, so this is not a text file', { line });
  }
  return { ...decoded, text };
}

export interface Line {
  /** Without its padding. */
  readonly text: string;
  readonly line: number;
}

/** The lines that are not blank, one at a time. */
export function* filledLines(text: string): Generator<Line, void> {
  let [line, start] = [1, 0];
  for (let end = 0; end <= text.length; end++) {
    const code = text.charCodeAt(end);
    if (code !== 10 && code !== 13 && end < text.length) continue;
    const content = end > start ? text.slice(start, end).trim() : '';
    if (content !== '') yield { text: content, line };
    if (code === 13 && text.charCodeAt(end + 1) === 10) end++;
    start = end + 1;
    line++;
  }
}

const SAMPLE_LINES = 200;
const SAMPLE_LENGTH = 1 << 18;

/** The first lines, with each quoted stretch blanked to `""`: enough to tell formats apart. */
export function sampleLines(text: string): string[] {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/(?<=^|[\s,;|{/])"[^"]*(?:""[^"]*)*"/g, '""')
    .split(/[\r\n]+/);
  if (text.length > SAMPLE_LENGTH && lines.length > 1) lines.pop();
  return lines.filter((line) => line.trim() !== '').slice(0, SAMPLE_LINES);
}
