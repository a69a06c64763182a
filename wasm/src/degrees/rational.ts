/** An exact number in lowest terms, with a positive denominator. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function gcd(a: bigint, b: bigint): bigint {
  let [x, y] = [a < 0n ? -a : a, b < 0n ? -b : b];
  while (y !== 0n) {
    const rest = x % y;
    x = y;
    y = rest;
  }
  return x;
}

export function rational(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
  const [top, bottom] = [BigInt(numerator), BigInt(denominator)];
  const divisor = bottom < 0n ? -gcd(top, bottom) : gcd(top, bottom);
  return { numerator: top / divisor, denominator: bottom / divisor };
}

/** digits / 10^places. Only twos and fives can cancel, which spares Euclid on every cell. */
export function decimal(digits: bigint, places: number): Rational {
  if (places <= 0) return { numerator: digits * 10n ** BigInt(-places), denominator: 1n };
  let [numerator, denominator] = [digits, 10n ** BigInt(places)];
  for (const prime of [2n, 5n]) {
    while (numerator % prime === 0n && denominator % prime === 0n) {
      numerator /= prime;
      denominator /= prime;
    }
  }
  return { numerator, denominator };
}

export const ZERO: Rational = rational(0);
export const ONE: Rational = rational(1);

export function compare(a: Rational, b: Rational): number {
  const difference = a.numerator * b.denominator - b.numerator * a.denominator;
  return difference < 0n ? -1 : difference > 0n ? 1 : 0;
}

export function add(a: Rational, b: Rational): Rational {
  const sum = a.numerator * b.denominator + b.numerator * a.denominator;
  return rational(sum, a.denominator * b.denominator);
}

export function subtract(a: Rational, b: Rational): Rational {
  return add(a, { numerator: -b.numerator, denominator: b.denominator });
}

export function multiply(a: Rational, b: Rational): Rational {
  return rational(a.numerator * b.numerator, a.denominator * b.denominator);
}

export function divide(a: Rational, b: Rational): Rational {
  return rational(a.numerator * b.denominator, a.denominator * b.numerator);
}

export function inUnitInterval(value: Rational): boolean {
  return value.numerator >= 0n && value.numerator <= value.denominator;
}

/** The k for which k/steps is nearest to a value that is not negative; a tie goes up. */
export function nearestStep(value: Rational, steps: number | bigint): bigint {
  return (2n * value.numerator * BigInt(steps) + value.denominator) / (2n * value.denominator);
}

/** An exact decimal where one exists, else a fraction. Equal numbers get equal names. */
export function nameOf({ numerator, denominator }: Rational): string {
  if (denominator === 1n) return String(numerator);
  let rest = denominator;
  let [twos, fives] = [0, 0];
  for (; rest % 2n === 0n; rest /= 2n) twos++;
  for (; rest % 5n === 0n; rest /= 5n) fives++;
  if (rest !== 1n) return `${numerator}/${denominator}`;
  const places = Math.max(twos, fives);
  const size = numerator < 0n ? -numerator : numerator;
  const digits = String((size * 10n ** BigInt(places)) / denominator).padStart(places + 1, '0');
  return `${numerator < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}
