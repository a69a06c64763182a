// Graded sets in the rule notation: {0.5/p, (1/3)/"has fur", q}, or as fcaR has them, {p [0.5], q}.

import { readNumeral } from '../../degrees/numeral.ts';
import { resolveScale } from '../../degrees/scale.ts';
import { type CellReader, cellReader } from '../../input/cell-kinds.ts';
import { checkSize } from '../../input/faults.ts';
import type { Scanner } from '../../input/scanner.ts';
import { gradedSet } from '../../model/graded-set.ts';
import type { Degree, GradedSet } from '../../model/values.ts';
import { listed, quoted } from '../../model/wording.ts';
import { Spellings } from '../spellings.ts';
import type { NotationOptions } from '../types.ts';
import { nearest, suggesting } from './nearest.ts';

export const ARROW = /={1,2}>|-{1,2}>|[⇒→⟹⟶]/y;
const BARE_END = /[,;{}#\r\n⇒→⟹⟶"“„]|={1,2}>|-{1,2}>|$/g;
const WRAPPED_WORD = /(?:\r\n?|\n)[^\S\r\n]+(?=[^\s,;{}#])(?![=-]>)/y;
const SLASH = /[^\S\r\n]*\/[^\S\r\n]*/y;
const ENCLOSED_DEGREE = /\(([^()\r\n]{1,500})\)[^\S\r\n]*\/[^\S\r\n]*/y;
const COMMA_DEGREE = /((?:0,\d+|1,0+|\d{1,2},\d+ ?%))[^\S\r\n]*\/[^\S\r\n]*/y;
const BRACKETED_DEGREE = /[^\S\r\n]*\[([^[\]\r\n]{1,500})\]/y;
const EVERYTHING = /everything(?=[^\S\r\n]*(?:[;#\r\n]|$))/iy;

/** As in `0.5`, `0.5p`, `[0.5]`, `p 0.5/q` and `p [0.5] q`. */
const DEGREE_IN_NAME = /^0?\.\d|(?:^|\s)\(?[\d.]+(?:\/\d+\))?\/|(?:^|\s)\[[\d.,/%]+\]/;

/** A longer list of attributes is shortened in a message. */
const MOST_LISTED = 13;

interface Member {
  readonly name: string;
  readonly degree?: string;
}

function unquotedDegree(text: string): Degree {
  return readNumeral(text) ? text.trim().replace(',', '.') : text.trim();
}

/** Reads sets, and keeps track of the attributes that they mention. */
export class SetReader {
  /** In order of first mention, or as declared. */
  attributes = new Set<string>();
  /** fcaR quotes no names: they may hold slashes and brackets, and be wrapped in the middle. */
  fromFcaR = false;
  /** Names without quotes that might be two attributes, or a degree and an attribute. */
  readonly doubtful = new Set<string>();
  /** Names that a # touches, which may have been meant as part of them. */
  readonly cutShort = new Set<string>();
  /** The attributes have been listed. */
  declared = false;
  /** Where the text first says "everything". */
  everythingAt: number | undefined;
  /** A rule ends in `=> everything`, which was read as an attribute. */
  everythingAsName = false;
  readonly cells: CellReader;
  private readonly all: Record<string, Degree> = {};
  private spellings: Spellings;
  private readonly allowed: ReadonlySet<string> | undefined;
  private readonly mentioned: NotationOptions['mentioned'];
  private readonly logic: NotationOptions['logic'];

  constructor(options: NotationOptions) {
    const { attributes, logic, mentioned } = options;
    this.mentioned = mentioned;
    this.allowed = attributes && new Set(attributes);
    this.spellings = new Spellings(attributes);
    this.logic = logic;
    this.cells = cellReader(logic);
  }

  /** The names after `attributes:`, which are then the only ones. */
  declare(scanner: Scanner): void {
    const start = scanner.at;
    if (this.declared) throw scanner.error('the attributes are listed a second time');
    const names = new Set<string>();
    scanner.skipSpace();
    const braced = scanner.takeCharacter('{');
    scanner.skipSpace();
    while (!scanner.peek(/[;}\r\n]|$/y)) {
      const at = scanner.at;
      const written = this.name(scanner);
      const name = this.allowed ? this.spellings.of(written) : written;
      if (names.has(name)) throw scanner.error(`${quoted(name)} is listed twice`, at);
      checkSize(0, names.add(name).size);
      scanner.skipSpace();
      if (!scanner.takeCharacter(',')) break;
      scanner.skipWraps();
    }
    if (braced && !scanner.takeCharacter('}')) throw scanner.expected('a comma or }');
    const unlisted = [...this.attributes].find((name) => !names.has(name));
    if (unlisted !== undefined) {
      throw scanner.error(`the list lacks ${quoted(unlisted)}, which a rule above mentions`, start);
    }
    this.attributes = names;
    this.spellings = new Spellings([...names, ...(this.allowed ?? [])]);
    this.declared = true;
  }

  /** A set with or without braces. Without them, nothing at all is the empty set. */
  read(scanner: Scanner): GradedSet {
    if (scanner.take(/∅(?=\s*(?:[=\-⇒→⟹⟶;#]|$)|[^\S\r\n]*[\r\n])/y)) return gradedSet([]);
    const members = new Map<string, Degree>();
    const braced = scanner.takeCharacter('{');
    const skip = (): void => (braced ? scanner.skipWraps() : scanner.skipSpace());
    skip();
    let more = braced ? scanner.next !== '}' : !scanner.peek(ARROW) && !scanner.peek(/[;\r\n]|$/y);
    while (more) {
      this.add(scanner, members, braced);
      skip();
      more = scanner.takeCharacter(',');
      if (more) scanner.skipWraps();
      if (braced && scanner.next === '}') break;
    }
    if (braced && !scanner.takeCharacter('}')) throw scanner.expected('a comma or }');
    return gradedSet(members);
  }

  /** The set of all attributes. It is empty until `settle`, since later rules may name more. */
  everything(at: number): GradedSet {
    this.everythingAt ??= at;
    return this.all;
  }

  /** Fills `everything`, from the attributes listed or allowed, or else all those named. */
  settle(): void {
    if (this.everythingAt === undefined) return;
    if (!this.declared)
      for (const name of this.allowed ?? this.mentioned ?? []) this.attributes.add(name);
    const names = [...this.attributes].filter((name) => this.allowed?.has(name) ?? true);
    const set = gradedSet(names.map((name) => [name, this.cells.top]));
    // Assigning would lose an attribute called __proto__.
    Object.defineProperties(this.all, Object.getOwnPropertyDescriptors(set));
  }

  /** The page's `⇒ everything`. Where no attributes are known, it is the name of one. */
  takeEverything(scanner: Scanner): GradedSet | undefined {
    const start = scanner.at;
    const word = scanner.peek(EVERYTHING)?.[0];
    if (word === undefined || this.isKnown(word)) return undefined;
    if (this.attributes.has(word) || this.mentioned?.includes(word)) return undefined;
    if (!this.declared && !this.allowed && !this.mentioned) {
      this.everythingAsName = true;
      return undefined;
    }
    scanner.at += word.length;
    return this.everything(start);
  }

  private add(scanner: Scanner, members: Map<string, Degree>, braced: boolean): void {
    const start = scanner.at;
    this.admit(scanner, members, this.member(scanner, braced), start);
  }

  /** Checks a member that was read at `start`, and adds it to a set. */
  admit(scanner: Scanner, members: Map<string, Degree>, member: Member, start: number): void {
    const { name: typed, degree: written } = member;
    const name = this.spellings.of(typed);
    const degree = written === undefined ? this.cells.top : this.degree(scanner, written, start);
    const known = this.declared && !this.attributes.has(name) ? this.attributes : this.allowed;
    if (known && !known.has(name)) {
      const choice = known.size === 0 ? 'there are none' : `expected one of ${listed([...known])}`;
      const near = known.size > MOST_LISTED ? suggesting(nearest(name, known)) : '';
      throw scanner.error(`${quoted(name)} is not among the attributes; ${choice}${near}`, start);
    }
    if ((members.get(name) ?? degree) !== degree) {
      throw scanner.error(`${quoted(name)} stands twice in one set, with different degrees`, start);
    }
    members.set(name, degree);
    checkSize(0, this.attributes.add(name).size);
  }

  private degree(scanner: Scanner, text: string, at: number): Degree {
    const { kindOf } = this.cells;
    if (kindOf(text) === 'empty') throw scanner.error('expected a degree', at);
    if (this.logic !== undefined && kindOf(text) !== 'degree') {
      const hint = kindOf(text) === 'number' ? '' : '; a name with / or [ ] in it needs quotes';
      throw scanner.error(resolveScale({ logic: this.logic }, []).problemWith(text) + hint, at);
    }
    return text;
  }

  private isKnown(name: string): boolean {
    return (this.declared && this.attributes.has(name)) || !!this.allowed?.has(name);
  }

  private member(scanner: Scanner, braced: boolean): Member {
    const start = scanner.at;
    const comma = this.isKnown(scanner.peek(/\d+(?=,)/y)?.[0] ?? ',')
      ? null
      : scanner.take(COMMA_DEGREE);
    const prefix = comma ?? scanner.take(ENCLOSED_DEGREE);
    if (prefix) return { degree: unquotedDegree(prefix[1] as string), name: this.name(scanner) };

    const text = scanner.takeQuoted();
    if (text !== undefined) {
      if (scanner.take(SLASH)) return { degree: text, name: this.name(scanner) };
      const bracketed = scanner.take(BRACKETED_DEGREE)?.[1];
      return { name: text, degree: bracketed && unquotedDegree(bracketed) };
    }
    let bare = this.bare(scanner);
    while (this.fromFcaR && braced && scanner.peek(/(?<=\S)#/y)) bare += this.afterHash(scanner);
    while (this.fromFcaR && braced && scanner.take(WRAPPED_WORD)) bare += ` ${this.bare(scanner)}`;
    if (bare.endsWith('/') && scanner.peek(/["“„]/y)) {
      return { degree: bare.slice(0, -1).trim(), name: this.name(scanner) };
    }
    const member = this.split(bare, this.fromFcaR || !braced);
    if (member.name === '') throw scanner.expected('an attribute');
    if (!this.fromFcaR && !this.isKnown(member.name))
      this.checkUnquoted(scanner, member.name, start);
    return member;
  }

  /** Slips such as a lost comma or slash would otherwise pass as odd names. */
  private checkUnquoted(scanner: Scanner, name: string, at: number): void {
    if (name.endsWith('<') && scanner.peek(ARROW)) {
      throw scanner.error('an arrow points one way; write two rules', scanner.at - 1);
    }
    if (DEGREE_IN_NAME.test(name)) {
      const expected = 'a degree and an attribute such as 0.5/p, or a name in quotes';
      throw scanner.error(`expected ${expected}, found ${quoted(name)}`, at);
    }
    if (/[\s/]/.test(name)) this.doubtful.add(name);
  }

  /** Tells the degree from the name. In fcaR's two forms, what is no degree belongs to the name. */
  private split(bare: string, asFcaR: boolean): Member {
    if (this.isKnown(bare)) return { name: bare };
    const isDegree = (text: string): boolean =>
      !asFcaR || ['degree', 'number'].includes(this.cells.kindOf(text.trim()));
    const bracket = bare.endsWith(']') ? bare.lastIndexOf('[') : -1;
    if (bracket > 0 && isDegree(bare.slice(bracket + 1, -1))) {
      return {
        name: bare.slice(0, bracket).trim(),
        degree: unquotedDegree(bare.slice(bracket + 1, -1)),
      };
    }
    const slash = /^\d+\s*\/\s*\d+\s*(?=\/)/.exec(bare)?.[0].length ?? bare.indexOf('/');
    const [degree, name] = [bare.slice(0, slash).trim(), bare.slice(slash + 1).trim()];
    return slash >= 0 && (isDegree(degree) || this.isKnown(name))
      ? { degree, name }
      : { name: bare };
  }

  private name(scanner: Scanner): string {
    const name = scanner.takeQuoted() ?? (this.bare(scanner) || undefined);
    if (name === undefined) throw scanner.expected('an attribute');
    return name;
  }

  private afterHash(scanner: Scanner): string {
    const start = scanner.at++;
    this.bare(scanner);
    return scanner.text.slice(start, scanner.at).trim();
  }

  /** Text up to the next comma, brace or arrow. A comma in brackets, as in (0,5], ends nothing. */
  private bare(scanner: Scanner): string {
    const { text, at: start } = scanner;
    BARE_END.lastIndex = start;
    scanner.at = BARE_END.exec(text)?.index ?? text.length;
    if (
      scanner.next === ',' &&
      /[[(][ \d.e+-]*$/.test(text.slice(Math.max(start, scanner.at - 30), scanner.at))
    ) {
      scanner.take(/,[ \d.e+%-]{1,30}[\])](?:[^\S\r\n]*\[[\d.]{1,30}\])?/y);
    }
    const bare = text.slice(start, scanner.at).trim();
    if (bare && !this.fromFcaR && scanner.peek(/(?<=\S)#/y)) this.cutShort.add(`${bare}#`);
    return bare;
  }
}
