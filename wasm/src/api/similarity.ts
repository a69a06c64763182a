// Reads a column's similarity as a matrix of degrees between the column's distinct values.
import type { PackedColumn } from '../core/packed.ts';
import { readNumeral, textOf } from '../degrees/numeral.ts';
import { compare, gcd, type Rational } from '../degrees/rational.ts';
import type { Scale } from '../degrees/scale.ts';
import type { DataTable, Similarity } from '../model/dependencies.ts';
import { GradusError } from '../model/errors.ts';
import { listed, quoted } from '../model/wording.ts';
import { isBlank } from '../scaling/column.ts';

type Matrix = Extract<Similarity, { kind: 'matrix' }>;

/** How alike two of the distinct values are, by their positions, as the index of a degree. */
type Likeness = (a: number, b: number) => number;

export function cellText(cell: unknown): string {
  return (textOf(cell) ?? '').trim().normalize();
}

/** One column of a data table. */
export class DataColumn {
  readonly #data: DataTable;
  readonly #attribute: number;
  readonly #cells: readonly string[];
  readonly #distinct: readonly string[];
  readonly #similarity: Similarity;

  constructor(data: DataTable, attribute: number, similarity: Similarity) {
    this.#data = data;
    this.#attribute = attribute;
    this.#cells = data.rows.map((row) => cellText(row[attribute]));
    this.#distinct = [...new Set(this.#cells)];
    this.#similarity = similarity;
    if (!['equality', 'closeness', 'matrix'].includes(similarity?.kind)) {
      const found = quoted(similarity?.kind ?? similarity);
      throw this.#badSetting(
        `expected the kind equality, closeness, matrix or ignore, found ${found}`,
      );
    }
    if (similarity.kind === 'matrix') this.#checkShape(similarity);
  }

  /** The degrees that it wants on the chain, where none is given. */
  wantedDegrees(): readonly string[] {
    if (this.#similarity.kind === 'matrix') return this.#similarity.matrix.flat();
    return this.#similarity.kind === 'closeness' ? ['0.25', '0.5', '0.75'] : [];
  }

  pack(scale: Scale): PackedColumn {
    const given = this.#similarity;
    let likeness: Likeness = () => 0;
    if (given.kind === 'closeness') likeness = this.#closeness(given.range, scale);
    if (given.kind === 'matrix') likeness = this.#typed(given, scale);
    const size = this.#distinct.length;
    const similarity = new Uint8Array(size * size).fill(scale.degrees.length - 1);
    for (let a = 0; a < size; a++) {
      for (let b = 0; b < a; b++) {
        const degree = likeness(a, b);
        similarity[a * size + b] = degree;
        similarity[b * size + a] = degree;
      }
    }
    const positions = new Map(this.#distinct.map((text, position) => [text, position]));
    return { values: this.#cells.map((text) => positions.get(text) ?? 0), size, similarity };
  }

  #closeness(written: unknown, scale: Scale): Likeness {
    const range = readNumeral(cellText(written))?.value;
    if (!range || range.numerator <= 0n) {
      throw this.#badSetting(`expected a range above 0, found ${quoted(written)}`);
    }
    const degrees = this.#numericDegrees(scale);
    const numbers = this.#distinct.map((text) => {
      const value = readNumeral(text)?.value;
      if (value || isBlank(text)) return value;
      throw this.#badCell(text, 'closeness needs a number');
    });
    // In a unit that makes all of them whole, each degree is reached up to a whole distance.
    let unit = 1n;
    for (const { denominator } of numbers.filter((value) => value !== undefined)) {
      unit *= denominator / gcd(unit, denominator);
    }
    const whole = numbers.map((value) => value && (value.numerator * unit) / value.denominator);
    const reach = degrees.map(
      ({ numerator, denominator }) =>
        ((denominator - numerator) * range.numerator * unit) / (denominator * range.denominator),
    );
    return (a, b) => {
      const [x, y] = [whole[a], whole[b]];
      if (x === undefined || y === undefined) return x === y ? degrees.length - 1 : 0;
      const distance = x < y ? y - x : x - y;
      let degree = 0;
      while (distance <= (reach[degree + 1] ?? -1n)) degree++;
      return degree;
    };
  }

  #numericDegrees({ degrees, logic }: Scale): Rational[] {
    const numbers = degrees.flatMap((name) => readNumeral(name)?.value ?? []);
    const ascends = numbers.every(
      (value, i) => i === 0 || compare(numbers[i - 1] as Rational, value) < 0,
    );
    const isChain = typeof logic === 'string' || !logic.order;
    if (isChain && ascends && numbers.length === degrees.length) return numbers;
    throw this.#badSetting(
      'closeness needs a chain of numbers as its degrees; type a matrix instead',
    );
  }

  #checkShape({ values, matrix }: Matrix): void {
    const fits = (row: unknown): boolean => Array.isArray(row) && row.length === values.length;
    if (!Array.isArray(values) || !fits(matrix) || !matrix.every(fits)) {
      throw this.#badSetting('expected `values`, and a `matrix` with a row and a column for each');
    }
    const twin = values.map(cellText).find((text, i, all) => all.indexOf(text) !== i);
    if (twin !== undefined) throw this.#badSetting(`${quoted(twin)} is listed twice`);
  }

  #typed({ values, matrix }: Matrix, scale: Scale): Likeness {
    const pair = (a: number, b: number): string => `${quoted(values[a])} ≈ ${quoted(values[b])}`;
    const cells = matrix.map((row, a) =>
      row.map((text, b) => {
        const degree = scale.indexOf(text);
        if (degree !== undefined) return degree;
        throw this.#badSetting(`${pair(a, b)}: ${scale.problemWith(text)}`);
      }),
    );
    const at: Likeness = (a, b) => cells[a]?.[b] ?? 0;
    const stated = (a: number, b: number): string => `${pair(a, b)} is ${scale.degrees[at(a, b)]}`;
    for (const a of values.keys()) {
      if (at(a, a) !== scale.degrees.length - 1) {
        throw this.#badSetting(
          `it must be reflexive, but ${stated(a, a)}, not ${scale.degrees.at(-1)}`,
        );
      }
      const b = values.findIndex((_, other) => at(a, other) !== at(other, a));
      if (b >= 0)
        throw this.#badSetting(`it must be symmetric, but ${stated(a, b)} and ${stated(b, a)}`);
    }
    const names = values.map(cellText);
    const positions = this.#distinct.map((text) => {
      if (text === '' || names.includes(text)) return names.indexOf(text);
      throw this.#badCell(text, `expected one of the matrix's values, ${listed(names)}`);
    });
    return (a, b) => at(positions[a] ?? -1, positions[b] ?? -1);
  }

  #badSetting(problem: string): GradusError {
    const attribute = this.#attribute;
    const message = `similarity of ${quoted(this.#data.attributes[attribute])}: ${problem}`;
    return new GradusError('option', message, { option: 'similarities', attribute });
  }

  #badCell(text: string, expected: string): GradusError {
    const place = { object: this.#cells.indexOf(text), attribute: this.#attribute };
    return badCell(this.#data, place, `${expected}, found ${quoted(text)}`);
  }
}

export function badCell(
  data: DataTable,
  place: { object: number; attribute: number },
  problem: string,
): GradusError {
  const where = `row ${quoted(data.objects[place.object])}, column ${quoted(data.attributes[place.attribute])}`;
  return new GradusError('input', `${where}: ${problem}`, place);
}
