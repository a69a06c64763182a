import { degreesOf } from '../degrees/saved.ts';
import { resolveScale, type Scale } from '../degrees/scale.ts';
import { checkChoice, inputError } from '../input/faults.ts';
import { jsonDocument, listAt, objectAt } from '../input/json.ts';
import { theoryAt } from '../input/values.ts';
import { gradedSet } from '../model/graded-set.ts';
import type { GradedSet, Semantics } from '../model/values.ts';
import { escapeControls, quoted } from '../model/wording.ts';
import { rulesLatex } from './latex.ts';
import { rulesCsvLines } from './rules/csv.ts';
import { formatName, setWriter } from './rules/format.ts';
import { jsonRuleLines } from './rules/json.ts';
import { focusLines, oncePerSet, remarkOn, supportOf, supportText } from './rules/listing.ts';
import { savedDegrees } from './rules/notation.ts';
import { wordsLines } from './sentences/write-words.ts';
import {
  RULE_OUTPUTS,
  type RuleOutput,
  type WritableRule,
  type WritableRules,
  type WriteOptions,
} from './types.ts';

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
    ...given.rules[index],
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

function comments(lines: readonly string[]): string[] {
  return lines.map((line) => `# ${escapeControls(line)}\n`);
}

function* textLines(theory: WritableRules, heading: readonly string[]): Generator<string> {
  yield* comments(heading);
  if (theory.complete === false) yield '# incomplete: these rules hold, but they are not a base\n';
  const note = degreesNote(theory);
  if (note) yield `# degrees: ${note}\n`;
  yield `${`attributes: ${theory.attributes.map(formatName).join(', ')}`.trimEnd()}\n`;
  const set = setWriter(theory);
  const consequent = oncePerSet(set);
  for (const rule of theory.rules) {
    const number = rule.number === undefined ? '' : `${rule.number}. `;
    const remark = remarkOn(rule, set);
    yield `${number}${set(rule.antecedent)} => ${consequent(rule.consequent)}${remark && `  # ${remark}`}\n`;
  }
}

function* sentenceLines(
  theory: WritableRules,
  heading: readonly string[],
  { semantics, scaling, onPage }: WriteOptions,
): Generator<string> {
  yield* comments(heading);
  const ruleAt = (index: number): WritableRule => theory.rules[index] as WritableRule;
  const options = {
    hedge: semantics?.hedge,
    scaling,
    onPage,
    number: (index: number) => ruleAt(index).number ?? index + 1,
    unmet: (index: number) => supportOf(ruleAt(index))?.full === 0,
    comment: (index: number) => {
      const support = supportOf(ruleAt(index));
      return support && supportText(support);
    },
  };
  yield* wordsLines(theory, options, degreesNote(theory));
}

function jsonLines(theory: WritableRules, { heading, fields }: WriteOptions): Iterable<string> {
  const { degrees, attributes, complete, stoppedBy, minimal, lowerBound, bounds } = theory;
  return jsonDocument([
    ['format', 'gradus/1'],
    ['degrees', degrees],
    ['attributes', attributes],
    ['rules', 'lines', jsonRuleLines(theory)],
    ...Object.entries({ complete, stoppedBy, minimal, lowerBound, bounds, heading, ...fields }),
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
  if (format === 'json') return jsonLines(theory, options);
  const heading = [...(options.heading ?? []), ...focusLines(theory)];
  if (format === 'words') return sentenceLines(theory, heading, options);
  if (format === 'latex') return rulesLatex(theory, heading, options.fragment);
  return format === 'csv'
    ? rulesCsvLines(theory, heading, degreesNote(theory))
    : textLines(theory, heading);
}

/** Writes a theory or a computed base. */
export function writeRules(
  theory: WritableRules,
  format: RuleOutput = 'text',
  options: WriteOptions = {},
): string {
  return [...ruleChunks(theory, format, options)].join('');
}
