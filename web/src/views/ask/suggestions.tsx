import type { JSX } from 'preact';
import { formatRule, formatSentence, listText, setPhrases } from '../../../../wasm/src/internal.ts';
import { sampleRule } from '../../components/document/notation-hint.tsx';
import { Button } from '../../components/index.ts';
import { writingTerms } from '../../components/writing/terms.ts';
import { input } from '../../store/document.ts';
import { vocabulary } from '../../store/result.ts';
import { theoryName } from './answers.tsx';

/** One question of each kind, in the document's own names and degrees. */
export function Suggestions({ onTake }: { onTake(text: string): void }): JSX.Element | null {
  const [terms, words] = [vocabulary.value, writingTerms.value];
  // Two values of one column would make a senseless rule.
  const columnOf = (name = ''): string => words.ownWords?.meaning.columnOf(name) ?? name;
  const first = columnOf(terms?.attributes[0]);
  const attributes = terms?.attributes.filter((name, at) => at === 0 || columnOf(name) !== first);
  const rule = attributes && terms && sampleRule({ ...terms, attributes });
  if (!rule) return null;
  const isTable = input.value === 'table';
  const converse = { antecedent: rule.consequent, consequent: rule.antecedent };
  const example = (text: string): JSX.Element => (
    <Button kind="link" onClick={() => onTake(text)}>
      {text}
    </Button>
  );
  return (
    <dl class="ask-suggestions">
      <dt>A rule</dt>
      <dd>
        {isTable && 'How true is it? '}Does it follow from {theoryName.value}, and by what proof?
        {example(formatSentence(rule, words))}
        {example(formatRule(rule, terms))}
        <span class="hint">A degree stands before the slash, and a bare name means fully.</span>
      </dd>
      <dt>What you know of an object</dt>
      <dd>
        What else follows{isTable && ', and which objects are like it'}?
        {example(listText(setPhrases(rule.antecedent, words)))}
      </dd>
      <dt>Several rules, one a line</dt>
      <dd>
        {isTable ? 'Are they a base of the table?' : 'Do they say the same as the theory?'}
        {example([rule, converse].map((one) => formatSentence(one, words)).join('\n'))}
      </dd>
    </dl>
  );
}
