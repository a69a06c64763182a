// Reading what a student types, and the theory that a transformation starts from.
import {
  type Gradus,
  GradusError,
  LIMITS,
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
): Theory {
  const { theory } = gradus.typedTheory(text, semantics, { attributes });
  return spelledTheory({ ...theory, attributes: attributes ?? theory.attributes }, semantics);
}

export async function bytesOf(file: Blob): Promise<Uint8Array> {
  if (file.size <= LIMITS.bytes) return new Uint8Array(await file.arrayBuffer());
  throw new GradusError('too-large', `the file is larger than ${LIMITS.bytes / 2 ** 20} MB`);
}

/** A file of rules in any format, as text to edit. */
async function rulesFileAsText(_gradus: Gradus, file: Blob, semantics: Semantics): Promise<string> {
  const { logic } = semantics;
  return writeRules(readTheory(await bytesOf(file), { logic }).theory, 'text', {
    semantics: { logic },
  });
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

export const tasks = { typedTheory, rulesFileAsText, startingTheory, theoryAsText };
