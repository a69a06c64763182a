// Reading what a student types, and the theory that a transformation starts from.
import {
  attempt,
  type Gradus,
  GradusError,
  LIMITS,
  type NotationOptions,
  type Origins,
  originsOf,
  type Project,
  readTheory,
  resolveScale,
  type Semantics,
  spelledTheory,
  type Table,
  type Theory,
  writeRules,
} from '../../../../wasm/src/internal.ts';

/** Typed rules, checked against the logic and, if they are given, the attributes. */
function typedTheory(
  gradus: Gradus,
  text: string,
  semantics: Semantics,
  attributes?: readonly string[],
  known?: NotationOptions,
): Theory {
  const { theory } = gradus.typedTheory(text, semantics, { ...known, attributes });
  return spelledTheory({ ...theory, attributes: attributes ?? theory.attributes }, semantics);
}

export async function bytesOf(file: Blob): Promise<Uint8Array> {
  if (file.size <= LIMITS.bytes) return new Uint8Array(await file.arrayBuffer());
  throw new GradusError('too-large', `the file is larger than ${LIMITS.bytes / 2 ** 20} MB`);
}

/** A file of rules in any format, as text to edit. */
async function rulesFileAsText(
  _gradus: Gradus,
  file: Blob,
  { logic }: Semantics,
  known?: NotationOptions,
): Promise<string> {
  const bytes = await bytesOf(file);
  const textUnder = (options?: NotationOptions): string =>
    writeRules(readTheory(bytes, { ...options, logic }).theory, 'text', { semantics: { logic } });
  // Rules that do not fit the table still open, and the editor shows where they do not.
  return attempt(() => textUnder(known)) ?? textUnder();
}

function startingTheory(
  gradus: Gradus,
  theory: Theory,
  semantics: Semantics,
  table?: Table,
): Theory {
  return table
    ? gradus.unreducedTheory(table, theory.rules, semantics)
    : spelledTheory(theory, semantics);
}

function theoryAsText(_gradus: Gradus, theory: Theory, semantics: Semantics): string {
  return writeRules({ ...theory, degrees: resolveScale(semantics, []).degrees });
}

/** Undefined where the scaling does not give this table: it was edited, or a file is at fault. */
function findOrigins(
  _: Gradus,
  table: Table,
  scaling: NonNullable<Project['scaling']>,
): Origins | undefined {
  return attempt(() => originsOf(table, scaling));
}

export const tasks = { findOrigins, typedTheory, rulesFileAsText, startingTheory, theoryAsText };
