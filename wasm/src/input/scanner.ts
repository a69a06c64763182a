import type { GradusError } from '../model/errors.ts';
import { quoted } from '../model/wording.ts';
import { inputError, placeAt } from './faults.ts';

const SPACE = /[^\S\r\n]*(?:#[^\r\n]*)?/y;
/** A line break after which a rule goes on: the next line is indented, or closes the set. */
const WRAP = /(?:\r\n?|\n)(?=[^\S\r\n]|\})/y;
const CLOSING_QUOTES = new Map([
  ['"', '"'],
  ['“', '”"'],
  ['”', '”'],
  ['„', '“”'],
]);
const ESCAPES = new Map(
  Object.entries({ n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', '"': '"', '\\': '\\' }),
);

/** A position in the text of some rules. */
export class Scanner {
  readonly text: string;
  at = 0;
  private counted = 0;
  private lineCount = 1;

  constructor(text: string) {
    this.text = text;
  }

  get next(): string | undefined {
    return this.text[this.at];
  }

  /** The current line. Counting resumes where it stopped, so that reading stays linear. */
  get line(): number {
    for (; this.counted < this.at; this.counted++) {
      const character = this.text[this.counted];
      if (character === '\n' || (character === '\r' && this.text[this.counted + 1] !== '\n')) {
        this.lineCount++;
      }
    }
    return this.lineCount;
  }

  /** Matches a sticky pattern here without moving. */
  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  /** Matches a sticky pattern here and moves past it. */
  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  takeCharacter(character: string): boolean {
    if (this.next !== character) return false;
    this.at++;
    return true;
  }

  /** Skips spaces and a comment, up to the end of the line. */
  skipSpace(): void {
    this.take(SPACE);
  }

  /** Skips spaces, comments and the line breaks of a wrapped rule. */
  skipWraps(): void {
    do this.skipSpace();
    while (this.take(WRAP));
  }

  /** A name in quotes, if one starts here. A backslash that starts no escape is itself. */
  takeQuoted(): string | undefined {
    const closing = CLOSING_QUOTES.get(this.next ?? '');
    if (closing === undefined) return undefined;
    const start = this.at++;
    let name = '';
    for (let character = this.next; ; character = this.next) {
      if (character === undefined || character === '\n' || character === '\r') {
        throw this.error('a quote opens here and is never closed', start);
      }
      this.at++;
      if (closing.includes(character)) return name;
      const code = character === '\\' ? this.take(/u[0-9a-fA-F]{4}|["\\nrtbf]/y)?.[0] : undefined;
      if (code === undefined) name += character;
      else name += ESCAPES.get(code) ?? String.fromCharCode(Number.parseInt(code.slice(1), 16));
    }
  }

  error(problem: string, at: number = this.at): GradusError {
    return inputError(problem, placeAt(this.text, at));
  }

  expected(what: string): GradusError {
    const found = this.peek(/[=-]>|[\p{L}\p{N}]{1,30}|[^\r\n]/uy)?.[0];
    return this.error(`expected ${what}, found ${found ? quoted(found) : 'the end of the line'}`);
  }
}
