// What the writer and the reader of sentences must agree on: which names can stand without quotes.

import { jsonText } from '../../input/json.ts';
import { Scanner } from '../../input/scanner.ts';
import { escapeControls } from '../../model/wording.ts';
import { folded } from '../spellings.ts';

/** A degree before a name, without "at least": `0.5 warm`, `1/2 warm`, `50%/warm`. */
export const LEADING_DEGREE = /^(0?\.\d+|\(?\d+\/\d+\)?|\d+%)[ /]+(?=\S)/;
/** How the page ends a long list that it has cut short. */
export const CUT_SHORT = /^\d+ more$/i;

/** The page's sentence for `{} => {}`. It cannot be mistaken for a rule about any names. */
export const EMPTY_RULE = 'Nothing is given, and nothing follows';

/** The source of a pattern for a name in quotes, as the scanner reads one. */
export const QUOTED = [
  ['"', '"'],
  ['“', '”"'],
  ['”', '”'],
  ['„', '“”'],
]
  .map(([open, close]) => `${open}(?:\\\\["\\\\]|\\\\(?!["\\\\])|[^${close}\\\\\\r\\n])*[${close}]`)
  .join('|');
const WHOLLY_QUOTED = new RegExp(`^(?:${QUOTED})$`);

const PUNCTUATION = /[,;{}"“”„⇒→⟹⟶]|[=-]>|(?:^| )#|\.$|^$|^ | $| {2}|[^\S ]/;
const GRAMMAR =
  /(?:^| )(?:and|then|or)(?: |$)|^(?:at least|at most|fully)(?: |$)|^(?:everything|nothing more)$/i;

/** Would the name, without quotes, be taken for a part of the sentence around it? */
export function isOdd(name: string): boolean {
  return (
    [PUNCTUATION, GRAMMAR, LEADING_DEGREE, CUT_SHORT].some((pattern) => pattern.test(name)) ||
    escapeControls(name) !== name
  );
}

/** The name, if the text is one name in quotes. */
export function unquoted(text: string): string | undefined {
  if (!WHOLLY_QUOTED.test(text)) return undefined;
  const scanner = new Scanner(text);
  const name = scanner.takeQuoted();
  return scanner.next === undefined ? name : undefined;
}

/** Finds names in any letter case, and writes them so that they are found again. */
export class Names {
  private readonly exact = new Set<string>();
  private readonly alike = new Map<string, string[]>();

  constructor(names: Iterable<string> = []) {
    for (const name of names) this.add(name);
  }

  add(name: string): void {
    if (this.exact.has(name)) return;
    this.exact.add(name);
    const key = folded(name);
    this.alike.set(key, [...(this.alike.get(key) ?? []), name]);
  }

  get all(): ReadonlySet<string> {
    return this.exact;
  }

  /** The name itself, or else the only one that is like it. */
  find(text: string): string | undefined {
    if (this.exact.has(text)) return text;
    const alike = this.alike.get(folded(text));
    return alike?.length === 1 ? alike[0] : undefined;
  }

  /** In quotes if it is odd, or if only its letter case tells it from another. */
  write(name: string, odd: boolean = isOdd(name)): string {
    return odd || (this.alike.get(folded(name))?.length ?? 0) > 1 ? jsonText(name) : name;
  }
}

/** A degree's name is one word, so that the attribute's name can follow it. */
export function spokenDegree(degree: string): string {
  return isOdd(degree) || /[ ()]/.test(degree) ? jsonText(degree) : degree;
}
