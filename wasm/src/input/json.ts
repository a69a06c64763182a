// JSON.parse neither limits nesting, nor minds a repeated key, nor says in every engine where a
// fault is, nor keeps keys such as "10" in their order. So the text is walked once before it is parsed.

import { textOf } from '../degrees/numeral.ts';
import { escapeControls, quoted } from '../model/wording.ts';
import { checkNesting, inputError, placeAt } from './faults.ts';

export type JsonObject = Readonly<Record<string, unknown>>;

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;

type Path = (string | number)[];

const writtenKeys = new WeakMap<JsonObject, readonly string[]>();

/** Begins a stand-in for a key. */
const STAND_IN = '\ue000';

class JsonChecker {
  /** The keys that need a stand-in, each with its place in the text. */
  readonly escaped: { key: string; start: number; end: number }[] = [];
  /** The objects with a key that JavaScript moves to the front, each with its keys as written. */
  readonly reordered: [Path, string[]][] = [];
  private readonly path: Path = [];
  private readonly text: string;
  private at = 0;

  constructor(text: string) {
    this.text = text;
  }

  check(): void {
    this.value(0);
    if (this.next() !== undefined) this.fail('the end of the file');
  }

  private fail(expected: string): never {
    const found = this.at < this.text.length ? quoted(this.text[this.at]) : 'the end of the file';
    const problem = `not valid JSON: expected ${expected}, found ${found}`;
    throw inputError(problem, placeAt(this.text, this.at));
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private next(): string | undefined {
    if (this.text.charCodeAt(this.at) <= 32) this.skip(SPACE);
    return this.text[this.at];
  }

  private take(character: string): boolean {
    if (this.next() !== character) return false;
    this.at++;
    return true;
  }

  private value(depth: number): void {
    checkNesting(depth, 'the JSON');
    if (this.take('[')) {
      if (this.take(']')) return;
      let index = 0;
      do this.valueAt(index++, depth + 1);
      while (this.take(','));
      if (!this.take(']')) this.fail('a comma or ]');
    } else if (this.take('{')) {
      if (!this.take('}')) this.members(depth + 1);
    } else if (this.take('"')) this.string();
    else if (!this.skip(SCALAR)) this.fail('a value');
  }

  private valueAt(step: Path[number], depth: number): void {
    this.path.push(step);
    this.value(depth);
    this.path.pop();
  }

  private members(depth: number): void {
    const keys = new Set<string>();
    let hasIndex = false;
    do {
      if (!this.take('"')) this.fail('a name in double quotes');
      const start = this.at - 1;
      this.string();
      const written = this.text.slice(start, this.at);
      const key: string = written.includes('\\') ? JSON.parse(written) : written.slice(1, -1);
      if (written.includes('\\') || key.startsWith(STAND_IN)) {
        this.escaped.push({ key, start, end: this.at });
      }
      if (keys.has(key)) {
        throw inputError(`${quoted(key)} stands twice in one object`, placeAt(this.text, start));
      }
      keys.add(key);
      hasIndex ||= /^\d+$/.test(key);
      if (!this.take(':')) this.fail('a colon');
      this.valueAt(key, depth);
    } while (this.take(','));
    if (!this.take('}')) this.fail('a comma or }');
    if (hasIndex) this.reordered.push([[...this.path], [...keys]]);
  }

  private string(): void {
    while (this.text[this.at] !== '"') {
      if (!(this.text.charCodeAt(this.at) >= 32)) this.fail('a closing quote');
      if (this.text[this.at] !== '\\') this.at++;
      else if (!this.skip(ESCAPE)) this.fail('an escape such as \\\\ or \\n');
    }
    this.at++;
  }
}

/**
 * The JSON.parse of Node 26 may take a key with an escape for an earlier key with a backslash, such
 * as "\r" for "\\". So it is never shown such keys.
 */
function parseWithStandIns(text: string, escaped: JsonChecker['escaped']): unknown {
  const keys = [...new Set(escaped.map(({ key }) => key))];
  const standIns = new Map(keys.map((key, at) => [key, `"${STAND_IN}${at}"`]));
  const parts = escaped.map(
    ({ key, start }, at) => text.slice(escaped[at - 1]?.end ?? 0, start) + standIns.get(key),
  );
  const keyFor = (key: string): string | undefined =>
    key.startsWith(STAND_IN) ? keys[Number(key.slice(1))] : key;
  return JSON.parse(parts.join('') + text.slice(escaped.at(-1)?.end), (_, value) =>
    isObject(value)
      ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [keyFor(key), inner]))
      : value,
  );
}

export function parseJson(written: string): unknown {
  const text = written.trimEnd();
  const checker = new JsonChecker(text);
  checker.check();
  const { escaped } = checker;
  const json = escaped.length > 0 ? parseWithStandIns(text, escaped) : JSON.parse(text);
  for (const [path, keys] of checker.reordered) {
    writtenKeys.set(
      path.reduce((parent, step) => parent[step], json),
      keys,
    );
  }
  return json;
}

/** In the order of the text, if the object was parsed from one. */
export function keysOf(object: JsonObject): readonly string[] {
  return writtenKeys.get(object) ?? Object.keys(object);
}

/** Rules open with a brace too, but never with a quoted name and a colon. */
export function looksLikeJson(text: string): boolean {
  // JSON has no comments, but a file that opens with one should hear that from the JSON reader.
  const head = text
    .trimStart()
    .slice(0, 2000)
    .replace(/^(?:\/\/.*[\r\n]+)+/, '');
  return /^(?:\{\s*(?:["'](?:[^"\\\n]|\\.)*["']\s*:|\}\s*$)|\[\s*[[{\]])/.test(head);
}

/** JSON on one line that is also safe on a terminal. */
export function jsonText(value: unknown): string {
  return escapeControls(JSON.stringify(value));
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !(Symbol.iterator in value);
}

export function wrongShape(path: string, expected: string, found: unknown): never {
  const what = found === undefined ? 'nothing' : quoted(found);
  throw inputError(`${path}: expected ${expected}, found ${what}`);
}

export function objectAt(value: unknown, path: string): JsonObject {
  return isObject(value) ? value : wrongShape(path, 'an object', value);
}

export function listAt(value: unknown, path: string): readonly unknown[] {
  return Array.isArray(value) ? value : wrongShape(path, 'a list', value);
}

/** Other tools write names and degrees as numbers too. */
export function textAt(value: unknown, path: string): string {
  return textOf(value) ?? wrongShape(path, 'text or a number', value);
}

export function textsAt(value: unknown, path: string): string[] {
  return listAt(value, path).map((item, i) => textOf(item) ?? textAt(item, `${path}[${i}]`));
}

/** Refuses the results of a later Gradus, whose fields may mean something else. */
export function checkFormatField({ format }: JsonObject): void {
  if (typeof format === 'string' && format.startsWith('gradus/') && format !== 'gradus/1') {
    throw inputError(
      `the file has the format ${quoted(format)}, of a newer Gradus; this one reads "gradus/1"`,
    );
  }
}

/** An object with one field a line. A field given as lines becomes a list with one item a line. */
export function* jsonDocument(
  fields: readonly (readonly [string, unknown] | readonly [string, 'lines', Iterable<string>])[],
): Generator<string> {
  let separator = '{\n';
  for (const [key, value, lines] of fields) {
    if (value === undefined) continue;
    yield `${separator}  ${jsonText(key)}: ${lines ? '[' : jsonText(value)}`;
    separator = ',\n';
    if (!lines) continue;
    let empty = true;
    for (const line of lines) {
      yield `${empty ? '' : ','}\n    ${line}`;
      empty = false;
    }
    yield empty ? ']' : '\n  ]';
  }
  yield '\n}\n';
}
