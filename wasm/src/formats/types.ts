import type { BaseRule, Bounds } from '../model/results.ts';
import type { Degree, Rule, Semantics, Table, Theory } from '../model/values.ts';
import type { Scaling } from '../scaling/types.ts';

/** Each format that is read, with its name in a menu. */
export const TABLE_FORMAT_NAMES = {
  csv: 'CSV or TSV',
  pairs: 'List of pairs',
  long: 'Long table',
  baskets: 'Baskets',
  fimi: 'FIMI',
  json: 'JSON',
  xlsx: 'Excel .xlsx',
  ods: 'OpenDocument .ods',
  arff: 'Weka .arff',
  cxt: 'Burmeister .cxt',
  cex: 'ConExp .cex',
  clj: 'conexp-clj',
  printed: 'Printed by conexp-clj',
  colibri: 'Colibri .con',
  oal: 'Object-attribute list',
  galicia: 'Galicia XML',
  slf: 'Galicia .slf',
  rcft: 'fca4j .rcft',
} as const;
/**
 * `csv` (one object a row, with any delimiter), `pairs`, `long` and `baskets` are shapes, which
 * the cells of a workbook or of JSON can have too.
 */
export type TableFormat = keyof typeof TABLE_FORMAT_NAMES;
export const TABLE_FORMATS = Object.keys(TABLE_FORMAT_NAMES) as readonly TableFormat[];

export const THEORY_FORMATS = ['text', 'csv', 'json'] as const;
export type TheoryFormat = (typeof THEORY_FORMATS)[number];

export const TABLE_OUTPUTS = ['csv', 'tsv', 'json', 'cxt', 'latex'] as const;
export type TableOutput = (typeof TABLE_OUTPUTS)[number];

/** What any result can be written as. Rules can be sentences too. */
export const ANSWER_OUTPUTS = ['text', 'csv', 'json', 'latex'] as const;
export type AnswerOutput = (typeof ANSWER_OUTPUTS)[number];

export const RULE_OUTPUTS = [...ANSWER_OUTPUTS, 'words'] as const;
export type RuleOutput = (typeof RULE_OUTPUTS)[number];

/** What a reader guesses. Each guess can be overruled by the option of the same name. */
export interface Layout {
  readonly format: TableFormat;
  /** Such as `utf-8`, `utf-16le` or `windows-1252`. Absent for text and workbooks. */
  readonly encoding?: string;
  /** One character; a space stands for any run of spaces. */
  readonly delimiter?: string;
  readonly decimal?: '.' | ',';
  /** The line, from 1, that names the attributes, or 0 for none. Lines above it are left out. */
  readonly headerRow?: number;
  /** The line, from 1, of the first object, where more rows of headings follow the header. */
  readonly dataRow?: number;
  /** The column, from 1, that names the objects, or 0 for none. */
  readonly objectColumn?: number;
  /** In a list of pairs or a long table: the column, from 1, that names the attributes. */
  readonly attributeColumn?: number;
  /** In a long table: the column, from 1, of the values. */
  readonly valueColumn?: number;
  /** A workbook's sheet or one of a file's contexts, by name or by number from 1. */
  readonly sheet?: string | number;
}

export interface TableOptions extends Partial<Layout> {
  /**
   * Cells such as `NA`: refuse the file, read them as 0, or skip their objects. Without a choice
   * they are refused among degrees, and kept in a table that needs scaling.
   */
  readonly missing?: 'refuse' | 'zero' | 'skip';
  /** Rows with too few cells: refuse the file (default), or pad them with empty cells. */
  readonly ragged?: 'refuse' | 'pad';
  /** Attributes without a name of their own: refuse the file (default), or number them. */
  readonly duplicates?: 'refuse' | 'number';
  /** The file has its objects in columns. */
  readonly transpose?: boolean;
  /** Ordinary data, not degrees: `yes`, `x` and `NA` stay as they are. */
  readonly raw?: boolean;
  /** The logic in use. One given by tables lends its names to the cells. */
  readonly logic?: Semantics['logic'];
  /** @internal The cells are to be written again, so a column with a slip stays as it is. */
  readonly verbatim?: boolean;
}

/** A guess that may be wrong. */
export interface Doubt {
  /** As it stands among the notices. */
  readonly notice: string;
  /** The other plausible readings, each with the options that choose it. */
  readonly others: readonly { readonly label: string; readonly options: TableOptions }[];
}

/** What a saved file says about the terms it was written in. */
export interface Saved {
  /** Pass them to `withSavedDegrees`. */
  readonly degrees?: readonly Degree[];
  /** Only a project file has these. */
  readonly semantics?: Semantics;
}

export interface TableReading extends Saved {
  /** The cells are not checked: the computation names one that is no degree. */
  readonly table: Table;
  readonly notices: readonly string[];
  readonly understood: Layout;
  /** Absent where no guess is in doubt. */
  readonly doubts?: readonly Doubt[];
  /** The line, or the sheet's row, of each object. Empty where objects have no lines. */
  readonly lines: readonly number[];
  /** Some cells are words or numbers outside 0…1. */
  readonly needsScaling: boolean;
  /** The names of all sheets or contexts in the file. */
  readonly sheets?: readonly string[];
}

export type Note = string | Doubt;

/** What a reader of one format finds. */
export interface Found extends Saved {
  readonly table: Table;
  readonly notices?: readonly Note[];
  readonly understood?: Partial<Layout>;
  readonly lines?: readonly number[];
  /** The column in the file, from 1, of each attribute. */
  readonly columns?: readonly number[];
  /** The reader has already obeyed `transpose`. */
  readonly isTransposed?: boolean;
  /** Where a cell stands, if its object and attribute do not tell. */
  readonly placeOf?: (object: number, attribute: number) => { line?: number; column?: number };
  readonly sheets?: readonly string[];
}

export interface NotationOptions {
  /** The only attributes that may be mentioned, such as those of a table. */
  readonly attributes?: readonly string[];
  /** The logic in use. With it, a bad degree is refused with its line and column. */
  readonly logic?: Semantics['logic'];
  /** How the table was scaled. With it, sentences may be in the data's own words. */
  readonly scaling?: Scaling & { readonly source?: Table };
  /** @internal Attributes that are known already, where others are welcome too. */
  readonly mentioned?: readonly string[];
}

export interface TheoryOptions extends NotationOptions {
  readonly format?: TheoryFormat;
  readonly encoding?: string;
}

export interface TheoryReading extends Saved {
  readonly theory: Theory;
  readonly notices: readonly string[];
  readonly understood: { readonly format: TheoryFormat; readonly encoding?: string };
  /** The line on which each rule starts. Empty for JSON. */
  readonly lines: readonly number[];
  /** The scaling that sentences were read with: the one given, or the one that the file notes. */
  readonly scaling?: NotationOptions['scaling'];
}

export type FoundTheory = Omit<TheoryReading, 'understood'>;

/** Its support and its witness are written if it has them. */
export interface WritableRule extends BaseRule {
  /** The number to show it with, as in a list that was filtered. */
  readonly number?: number;
}

/** A theory, or a computed base with what it says about itself. */
export interface WritableRules extends Theory {
  readonly rules: readonly WritableRule[];
  readonly bounds?: Bounds;
  readonly background?: readonly Rule[];
  readonly degrees?: readonly Degree[];
  readonly complete?: boolean;
  readonly stoppedBy?: string;
  readonly minimal?: boolean;
  readonly lowerBound?: number;
}

export interface WriteOptions {
  /** Settles the degrees of an input that lists none. Words also depend on its hedge. */
  readonly semantics?: Semantics;
  /** LaTeX: leave out the preamble, for pasting into a document. */
  readonly fragment?: boolean;
  /** Lines to stand above the rules, such as the logic or a filter. */
  readonly heading?: readonly string[];
  /** Words: how the table was scaled, best with the original table as `source`. */
  readonly scaling?: Scaling & { readonly source?: Table };
  /** @internal Words: as the page words its sentences. */
  readonly onPage?: boolean;
  /** JSON: further fields, such as `steps`. */
  readonly fields?: Readonly<Record<string, unknown>>;
}
