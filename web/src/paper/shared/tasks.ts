// Reading what a student types, and the theory that a transformation starts from.
import type { Gradus } from '../../../../wasm/src/api/gradus.ts';
import { resolveScale } from '../../../../wasm/src/degrees/scale.ts';
import { LIMITS, readTheory, writeRules } from '../../../../wasm/src/formats/index.ts';
import { GradusError } from '../../../../wasm/src/model/errors.ts';
import type { Semantics, Table, Theory } from '../../../../wasm/src/model/values.ts';
import { tasks as store } from '../../store/tasks.ts';

/** The theory with its degrees spelled as in results, so that sets can be compared as they stand. */
export function spelled({ attributes, rules }: Theory, semantics: Semantics): Theory {
  const written: Theory = JSON.parse(writeRules({ attributes, rules }, 'json', { semantics }));
  return { attributes, rules: written.rules };
}

/** Typed rules, checked against the logic and, if they are given, the attributes. */
function typedTheory(
  gradus: Gradus,
  text: string,
  semantics: Semantics,
  attributes?: readonly string[],
): Theory {
  if (attributes) readTheory(text, { attributes, logic: semantics.logic });
  const { rules, ...own } = store.readSource(gradus, { text, semantics }).theory as Theory;
  return spelled({ attributes: attributes ?? own.attributes, rules }, semantics);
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
    : spelled(theory, semantics);
}

function theoryAsText(_gradus: Gradus, theory: Theory, semantics: Semantics): string {
  return writeRules({ ...theory, degrees: resolveScale(semantics, []).degrees });
}

export const tasks = { typedTheory, rulesFileAsText, startingTheory, theoryAsText };
