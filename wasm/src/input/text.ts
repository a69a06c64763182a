// The one place where bytes become text.

import { optionError } from '../degrees/option-error.ts';
import { grouped, quoted } from '../model/wording.ts';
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
  ['a picture, not a table or rules', [0x89, 0x50, 0x4e, 0x47]],
  ['a picture, not a table or rules', [0xff, 0xd8, 0xff]],
];

/** Binary files of other programs, by the letters that they start with. */
const DATA_FILES: readonly [string, RegExp][] = [
  ['an SQLite database', /^SQLite format 3/],
  ['a Parquet file', /^PAR1\p{Cc}/u],
  ['an Arrow or Feather file', /^ARROW1\0/],
  ['an SPSS file', /^\$FL[23]@/],
  ['a Stata file', /^<stata_dta>/],
  ['an R data file', /^(?:RD[AX][23]\n|X\n\0)/],
  ['an HDF5 file', /^\x89HDF/],
  ['a MATLAB file', /^MATLAB \d\.\d MAT/],
  ['a NumPy file', /^\x93NUMPY/],
];

const MOST_STRAY_BYTES = 100_000;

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

/** The length of the UTF-8 sequence that starts at a byte above 127, or 0 if none does. */
function sequenceAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] as number;
  const length = lead > 0xf4 || lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let i = 1; i < length; i++) if (((bytes[at + i] ?? 0) & 0xc0) !== 0x80) return 0;
  return length;
}

/** UTF-8 with some bytes from an older program. Other code pages seldom make valid sequences. */
function decodeMixed(bytes: Uint8Array): Decoded | undefined {
  const strays: number[] = [];
  let valid = 0;
  for (let at = 0; at < bytes.length; at++) {
    if ((bytes[at] as number) < 0x80) continue;
    const length = sequenceAt(bytes, at);
    if (length > 0) valid++;
    else if (strays.push(at) > MOST_STRAY_BYTES) return undefined;
    at += Math.max(0, length - 1);
  }
  // In East Asian code pages the bytes come in runs, and some runs are valid by chance.
  const inRuns = strays.filter(
    (at) => Math.max(bytes[at - 1] ?? 0, bytes[at + 1] ?? 0) > 0x7f,
  ).length;
  if (strays.length === 0 || strays.length > 3 * valid || inRuns > strays.length / 2)
    return undefined;
  const utf8 = new TextDecoder();
  const parts = [-1, ...strays].map((at, i) => utf8.decode(bytes.subarray(at + 1, strays[i])));
  const letters =
    decodeAs(
      Uint8Array.from(strays, (at) => bytes[at] as number),
      'windows-1252',
    ) ?? '';
  const text = parts.map((part, i) => part + (letters[i] ?? '')).join('');
  const { line, column } = placeAt(text, parts[0]?.length ?? 0);
  const others = strays.length > 1 ? ` and ${grouped(strays.length - 1)} more like it` : '';
  const notice = `Line ${line} is not UTF-8 in column ${column}. That byte (${quoted(letters[0])})${others} ${others ? 'were' : 'was'} read as Windows-1252, and the rest as UTF-8. If letters look wrong, choose another encoding.`;
  return { text, encoding: 'utf-8', notices: [notice] };
}

function decodeBytes(bytes: Uint8Array, asked: string | undefined): Decoded {
  const binary = NOT_TEXT.find(([, start]) => startsWith(bytes, start));
  if (binary) throw inputError(`the file is ${binary[0]}`);
  const head = String.fromCharCode(...bytes.subarray(0, 20));
  const [data] = DATA_FILES.find(([, start]) => start.test(head)) ?? [];
  if (data) throw inputError(`the file is ${data}, which is not read; export its table as CSV`);
  const known = asked ?? shownEncoding(bytes);
  const utf8 = known === undefined ? decodeAs(bytes, 'utf-8') : undefined;
  if (utf8 !== undefined) return { text: utf8, encoding: 'utf-8', notices: [] };

  const stated = known ?? declaredEncoding(bytes);
  const mixed =
    stated === undefined || (asked === undefined && stated === 'utf-8')
      ? decodeMixed(bytes)
      : undefined;
  if (mixed) return mixed;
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
