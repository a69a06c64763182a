import { degreesOf } from '../degrees/saved.ts';
import { resolveScale, type Scale } from '../degrees/scale.ts';
import { checkChoice, inputError } from '../input/faults.ts';
import { jsonDocument, listAt, objectAt } from '../input/json.ts';
import { theoryAt } from '../input/values.ts';
import { gradedSet } from '../model/graded-set.ts';
import type { GradedSet, Semantics } from '../model/values.ts';
import { quoted } from '../model/wording.ts';
import { rulesLatex } from './latex.ts';
import { rulesCsvLines } from './rules/csv.ts';
import { formatName, formatRule } from './rules/format.ts';
import { jsonRuleLines } from './rules/json.ts';
import { savedDegrees } from './rules/notation.ts';
import { RULE_OUTPUTS, type RuleOutput, type WritableRules, type WriteOptions } from './types.ts';

function scaleFor(values: readonly string[], semantics: Semantics = {}): Scale {
  const scale = resolveScale(semantics, values);
  const holdsAll = values.every((value) => scale.indexOf(value) !== undefined);
  // Writing needs no logic, so degrees that fit no equidistant chain are no reason to refuse.
  return holdsAll || semantics.logic
    ? scale
    : resolveScale({ ...semantics, logic: 'godel' }, values);
}

/** Spells a typed theory as a result is spelled: by entries of `degrees`, without the bottom. */
function asResult(given: WritableRules, semantics: Semantics | undefined): WritableRules {
  const { attributes, rules } = theoryAt({ attributes: given.attributes, rules: given.rules });
  const scale = scaleFor([...degreesOf({ rules })], semantics);
  const spell = (set: GradedSet, rule: number): GradedSet =>
    gradedSet(
      Object.entries(set).flatMap(([name, text]) => {
        const index = scale.indexOf(text);
        if (index !== undefined)
          return index === 0 ? [] : [[name, scale.degrees[index] as string] as const];
        throw inputError(
          `rule ${rule + 1}, attribute ${quoted(name)}: ${scale.problemWith(text)}`,
          { rule },
        );
      }),
    );
  const spelled = rules.map(({ antecedent, consequent }, index) => ({
    antecedent: spell(antecedent, index),
    consequent: spell(consequent, index),
  }));
  return { ...given, attributes, degrees: scale.degrees, rules: spelled };
}

/** The degrees, if they are numbers and the rules alone would suggest others. */
function degreesNote(theory: WritableRules): string | undefined {
  const note = theory.degrees?.join(', ') ?? '';
  if (!savedDegrees(note)) return undefined;
  const mentioned = degreesOf(theory);
  const inferred = (['lukasiewicz', 'godel'] as const).map((logic) =>
    resolveScale({ logic }, mentioned),
  );
  return inferred.every(({ degrees }) => degrees.join(', ') === note) ? undefined : note;
}

function* textLines(theory: WritableRules): Generator<string> {
  if (theory.complete === false) yield '# incomplete: these rules hold, but they are not a base\n';
  const note = degreesNote(theory);
  if (note) yield `# degrees: ${note}\n`;
  yield `${`attributes: ${theory.attributes.map(formatName).join(', ')}`.trimEnd()}\n`;
  for (const rule of theory.rules) yield `${formatRule(rule, theory)}\n`;
}

function jsonLines(theory: WritableRules, fields: WriteOptions['fields']): Iterable<string> {
  const { degrees, attributes, complete, stoppedBy, minimal, lowerBound } = theory;
  return jsonDocument([
    ['format', 'gradus/1'],
    ['degrees', degrees],
    ['attributes', attributes],
    ['rules', 'lines', jsonRuleLines(theory)],
    ...Object.entries({ complete, stoppedBy, minimal, lowerBound, ...fields }),
  ]);
}

/** The file in pieces, about one a rule, so that a large base need not become one string. */
export function ruleChunks(
  given: WritableRules,
  format: RuleOutput = 'text',
  options: WriteOptions = {},
): Iterable<string> {
  checkChoice('format', format, RULE_OUTPUTS);
  listAt(objectAt(given, 'the theory').rules, 'rules');
  const theory = given.degrees ? given : asResult(given, options.semantics);
  if (format === 'json') return jsonLines(theory, options.fields);
  if (format === 'latex') return rulesLatex(theory, options.fragment);
  return format === 'csv' ? rulesCsvLines(theory, degreesNote(theory)) : textLines(theory);
}

/** Writes a theory or a computed base. */
export function writeRules(
  theory: WritableRules,
  format: RuleOutput = 'text',
  options: WriteOptions = {},
): string {
  return [...ruleChunks(theory, format, options)].join('');
}
