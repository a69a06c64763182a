import type { Base } from '../model/results.ts';
import type { Semantics, Table } from '../model/values.ts';
import type { Scaling } from '../scaling/types.ts';

export const PROJECT_FORMAT = 'gradus-project';
export const PROJECT_VERSION = 1;

/** Everything that somebody has typed, chosen and computed. Mistakes are kept like the rest. */
export interface Project {
  readonly title: string;
  /** Which of the two inputs the base is of. */
  readonly active: 'table' | 'theory';
  /** The cells exactly as typed. */
  readonly table?: Table;
  /** The rules exactly as typed. */
  readonly theory?: string;
  readonly semantics: Semantics;
  /** The many-valued table that `table` was made from, and how. */
  readonly scaling?: Scaling & { readonly source: Table };
  /** Checked for shape only: a file may claim any rules. */
  readonly base?: Base;
  /** Each view's own state, as any JSON, under the view's name. */
  readonly views: Readonly<Record<string, unknown>>;
}
