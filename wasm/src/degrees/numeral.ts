import { compare, decimal, nearestStep, type Rational, rational } from './rational.ts';

/** A number as somebody wrote it. */
export interface Numeral {
  readonly value: Rational;
  /** Decimal places written: two for both `0.33` and `33%`, none for a fraction. */
  readonly places: number;
}

// These bounds keep the arithmetic on hostile input cheap, and still admit every double.
const LONGEST = 500;
const LARGEST_EXPONENT = 330;

const DECIMAL = /^([+-]?)(\d*)(?:[.,](\d*))?(?:e([+-]?\d+))?\s*(%?)$/i;
const FRACTION = /^([+-]?\d+)\s*[/⁄]\s*(\d+)$/;
/** Fractions in one character, and the full-width digits of East Asian keyboards. */
const COMPATIBLE = /^[¼-¾⅐-⅞]$|^[\d.％，-９]+$/;

/** Reads `0.5`, `0,5`, `.5`, `5e-1`, `1/2`, `½` or `50%`, of any size and sign. */
export function readNumeral(written: string): Numeral | undefined {
  let text = written.trim();
  if (text.length > LONGEST) return undefined;
  text = COMPATIBLE.test(text) ? text.normalize('NFKC') : text.replace('−', '-');
  const match = DECIMAL.exec(text);
  if (match) {
    const [, sign, whole = '', part = '', exponent = '0', percent] = match;
    if (whole + part === '' || Math.abs(Number(exponent)) > LARGEST_EXPONENT) return undefined;
    const places = part.length - Number(exponent) + (percent ? 2 : 0);
    return { value: decimal(BigInt(`${sign}${whole}${part}`), places), places };
  }
  const [, top, bottom] = FRACTION.exec(text) ?? [];
  if (top === undefined || bottom === undefined || BigInt(bottom) === 0n) return undefined;
  return { value: rational(BigInt(top), BigInt(bottom)), places: 0 };
}

/** Programs cut long expansions off as often as they round them: 2/3 prints as 0.6666666666666666. */
const CUT_OFF_FROM_PLACES = 4;
/** Later digits are the noise of floating point, as in 0.30000000000000004. */
const TRUSTED_PLACES = 14;

/** Is this what one gets by writing `fraction` to two or more places? */
export function standsFor({ value, places }: Numeral, fraction: Rational): boolean {
  if (compare(value, fraction) === 0) return true;
  if (places < 2) return false;
  const power = 10n ** BigInt(Math.min(places, TRUSTED_PLACES));
  const unit = value.denominator * fraction.denominator;
  const excess =
    (value.numerator * fraction.denominator - fraction.numerator * value.denominator) * power;
  const distance = excess < 0n ? -excess : excess;
  if (places >= CUT_OFF_FROM_PLACES) return distance < unit;
  if (2n * distance !== unit) return 2n * distance < unit;
  // A tie is rounded up by people and to the even digit by R: 1/8 is 0.13 or 0.12.
  return excess > 0n || nearestStep(value, power) % 2n === 0n;
}

/** The text of a cell or setting that a JavaScript caller gave as a string, number or boolean. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  if (typeof value === 'boolean') return value ? '1' : '0';
  return undefined;
}
