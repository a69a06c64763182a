// Reading what a student types, and the theory that a transformation starts from.
import type { Gradus } from '../../../../wasm/src/api/gradus.ts';
import { resolveScale } from '../../../../wasm/src/degrees/scale.ts';
import { LIMITS, readTheory, writeRules } from '../../../../wasm/src/formats/index.ts';
import { GradusError } from '../../../../wasm/src/model/errors.ts';
import { degreeIn, gradedSet } from '../../../../wasm/src/model/graded-set.ts';
import type {
  GradedSet,
  Rule,
  Semantics,
  Table,
  Theory,
} from '../../../../wasm/src/model/values.ts';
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

/** How many cells may be read in all to lower if-parts; the rules after that keep theirs. */
const LOWERING_WORK = 2_000_000;
/** What a call costs beside its cells, in cells. */
const CALL_WORK = 500;
const SPARE_RULES = 2;

function withoutWhatIsGiven({ antecedent, consequent }: Rule): Rule {
  const adds = ([name, degree]: [string, string]): boolean => degreeIn(antecedent, name) !== degree;
  return { antecedent, consequent: gradedSet(Object.entries(consequent).filter(adds)) };
}

/**
 * A complete theory of a table that leaves work for each stage of the transformation. A rule of the
 * base only gets stronger when its if-part is lowered, so the theory stays complete for as long as
 * the table bears each rule out.
 */
function unreducedTheory(gradus: Gradus, table: Table, base: Theory, semantics: Semantics): Theory {
  const { attributes } = base;
  const { degrees, covers } = gradus.describeLogic(semantics);
  const [bottom, top = '1'] = [degrees[0], degrees.at(-1)];
  let calls = LOWERING_WORK / (table.rows.length * attributes.length + CALL_WORK);

  const lowered = ({ antecedent, consequent }: Rule): Rule => {
    const holdsFrom = (set: GradedSet): boolean =>
      calls-- > 0 &&
      gradus.truthInTable(table, { antecedent: set, consequent }, semantics).degree === top;
    let least = antecedent;
    for (const name of Object.keys(antecedent)) {
      for (let next: GradedSet | undefined = least; next && calls > 0; ) {
        least = next;
        next = covers
          .filter(([, higher]) => higher === degreeIn(least, name))
          .map(([lower]) => Object.entries({ ...least, [name]: lower }))
          .map((members) => gradedSet(members.filter(([, degree]) => degree !== bottom)))
          .find(holdsFrom);
      }
    }
    return withoutWhatIsGiven({ antecedent: least, consequent });
  };
  const rules = base.rules.map(lowered);

  const given = new Set(rules.map(({ antecedent }) => JSON.stringify(antecedent)));
  const spare: Rule[] = [];
  for (const name of attributes.slice(0, 20)) {
    const antecedent = gradedSet([[name, top]]);
    if (spare.length === SPARE_RULES || given.has(JSON.stringify(antecedent))) continue;
    const { intent } = gradus.conceptOf(table, { attributes: antecedent }, semantics);
    const rule = withoutWhatIsGiven({ antecedent, consequent: intent });
    if (Object.keys(rule.consequent).length > 0) spare.push(rule);
  }
  return { attributes, rules: [...spare, ...rules] };
}

function startingTheory(
  gradus: Gradus,
  theory: Theory,
  semantics: Semantics,
  table?: Table,
): Theory {
  return table ? unreducedTheory(gradus, table, theory, semantics) : spelled(theory, semantics);
}

function theoryAsText(_gradus: Gradus, theory: Theory, semantics: Semantics): string {
  return writeRules({ ...theory, degrees: resolveScale(semantics, []).degrees });
}

export const tasks = { typedTheory, rulesFileAsText, startingTheory, theoryAsText };
