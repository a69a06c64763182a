import { Option } from 'commander';
import { load } from '../../api/gradus.ts';
import { formatRule, formatSet, readRule, withSavedDegrees } from '../../formats/index.ts';
import { proofCsv, proofLatex, proofLines } from '../../formats/write-proof.ts';
import { jsonText } from '../../input/json.ts';
import { decode } from '../../input/text.ts';
import type { Entailment } from '../../model/reasoning.ts';
import { reading } from '../faults.ts';
import { examples } from '../help.ts';
import { rulesOf, semanticsOf } from '../inputs.ts';
import { readInput } from '../io/input.ts';
import { print } from '../io/output.ts';
import {
  computingCommand,
  type OutputFlags,
  type RulesFlags,
  rulesOptions,
  type WorkFlags,
} from '../options.ts';
import { printAnswer } from '../results.ts';
import { compute } from '../work.ts';

type Flags = RulesFlags & WorkFlags & OutputFlags & { readonly proof?: boolean };

/** The degree stands alone on the first line, for scripts; the reasons follow as comments. */
function* textOf(result: Entailment): Generator<string> {
  yield result.degree;
  if (result.proof) yield* proofLines(result.proof, result).map((line) => `# ${line}`);
  for (const { using, firing, after } of result.proof ? [] : result.chain) {
    yield `# rule ${using + 1} fires to degree ${firing} and leads to ${formatSet(after, result)}`;
  }
  if (!result.countermodel) return;
  const set = formatSet(result.countermodel.set, result);
  yield `# ${set} obeys every rule, but this one only to degree ${result.degree}`;
}

async function entails(path: string, text: string, flags: Flags): Promise<void> {
  const given = semanticsOf(flags);
  const file = readInput(path);
  const input = rulesOf(file, flags, given);
  // Rules that list their attributes admit no others, which catches a mistyped name.
  const isOpen =
    input.understood.format === 'text' &&
    !/(?:^|;)[ \t]*attributes[ \t]*:/im.test(decode(file.bytes, flags.encoding).text);
  const attributes = isOpen ? undefined : input.theory.attributes;
  const { logic = 'lukasiewicz' } = input.semantics;
  const known = { attributes, mentioned: input.theory.attributes, logic, scaling: input.scaling };
  const rule = reading('the question', () => readRule(text, known));
  const asked = { rules: [rule] };
  const semantics = withSavedDegrees(input.semantics, input.degrees, input.theory, asked);
  const gradus = await load();
  const result = await compute({ rules: input }, flags, (limits) =>
    gradus.entails(input.theory, rule, { ...semantics, ...limits, proof: flags.proof }),
  );
  const { degree, follows, leastModel, chain, countermodel, proof } = result;
  if (proof && flags.format === 'latex') {
    return print(proofLatex(proof, result, flags.fragment), flags.output);
  }
  printAnswer(
    result,
    {
      text: () => textOf(result),
      json: () => [
        ...Object.entries({ degree, follows, leastModel, chain, countermodel }),
        ...(proof ? [['proof', 'lines', proof.map(jsonText)] as const] : []),
      ],
      csv: proof && (() => proofCsv(proof, result)),
      table: () => ({
        objects: [formatRule(rule, result)],
        attributes: ['degree'],
        rows: [[degree]],
      }),
    },
    flags,
  );
}

export const entailsCommand = computingCommand(
  'entails',
  [new Option('--proof', 'a formal proof, by axiom, cut and multiplication')],
  rulesOptions,
)
  .summary('the degree to which a rule follows from others')
  .description(
    'Prints the degree of entailment, then the rules that derive it, or a model that shows it to be no higher.',
  )
  .argument('<rules>', 'rules in any format, or - for standard input')
  .argument('<question>', "one rule, such as '{0.5/p} => {q}' or 'if p and q then r'")
  .addHelpText(
    'after',
    examples(
      "entails rules.txt '{0.5/p} => {q}' --logic godel",
      "entails rules.txt 'p => r' --proof --format latex",
    ),
  )
  .action(entails);
