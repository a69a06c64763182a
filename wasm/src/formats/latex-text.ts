// Any text as LaTeX that plain pdflatex compiles, with no font or package beyond the basic ones.

const pairs = (list: string): [string, string][] =>
  list.split(' ').map((entry) => [entry[0] as string, entry.slice(1)]);

const ACCENTS = new Map(
  pairs(
    '\u0300` \u0301\' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308" \u030ar \u030bH \u030cv \u0323d \u0327c',
  ),
);

const TEXT_COMMANDS =
  '\\textbackslash ^textasciicircum ~textasciitilde <textless >textgreater |textbar ßss æae ÆAE œoe ŒOE øo ØO łl ŁL ıi –textendash —textemdash ‘textquoteleft ’textquoteright “textquotedblleft ”textquotedblright …dots ¡textexclamdown ¿textquestiondown';

const MATH_COMMANDS =
  'αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu µmu νnu ξxi πpi ρrho σsigma ςvarsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega ≤leq ≥geq ≠neq ≈approx ×times ±pm ·cdot ¬neg →rightarrow ⇒Rightarrow ⊗otimes ⊤top ⊥bot ∞infty ∅emptyset';

const SYMBOLS = new Map([
  ...[...'#%&_{}'].map((c): [string, string] => [c, `\\${c}`]),
  ...pairs(TEXT_COMMANDS).map(([c, name]): [string, string] => [c, `\\${name}{}`]),
  ...pairs(MATH_COMMANDS).map(([c, name]): [string, string] => [c, `\\ensuremath{\\${name}}`]),
  // Braces stop ligatures such as -- and !`, and keep [ and * from being an argument of \\.
  ...[...'[]*`'].map((c): [string, string] => [c, `{${c}}`]),
  ...pairs(
    '$\\ensuremath{\\$} "\\texttt{"} °\\ensuremath{^\\circ} ²\\ensuremath{^2} ³\\ensuremath{^3} −\\ensuremath{-}',
  ),
]);

/** Shows a character that pdflatex has no glyph for by its code; other engines get the character. */
export const UNICODE_MACRO =
  '\\providecommand{\\unicodechar}[2]{\\ifdefined\\Umathcode#2\\else\\texttt{[U+#1]}\\fi}\n';

function latexCharacter(character: string): string {
  const symbol = SYMBOLS.get(character);
  if (symbol !== undefined) return symbol;
  if (/[ -~]/.test(character)) return character;
  if (/\s/.test(character)) return ' ';
  const [base = '', ...marks] = character.normalize('NFD');
  if (/[A-Za-z]/.test(base) && marks.length === 1 && ACCENTS.has(marks[0] as string)) {
    const accent = ACCENTS.get(marks[0] as string);
    return `\\${accent}{${base === 'i' && accent !== 'd' ? '\\i' : base}}`;
  }
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
  return `\\unicodechar{${code}}{${/\p{C}/u.test(character) ? '' : character}}`;
}

export function latexText(text: string): string {
  return Array.from(text.normalize(), latexCharacter)
    .join('')
    .replace(/-(?=-)/g, '-{}');
}
